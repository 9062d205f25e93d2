// The map from the sections of the book to our pages, made from the notebooks' metadata.
import path from "node:path";
import { CHAPTER_TITLES, type Page } from "./chapters";
import { frontMatter, pageFileOf } from "./page";
import { SECTIONS } from "./sections";

export const CONTENTS_FILE = "site/generated/reference/contents.md";

function linkTo(page: Page): string {
  const file = pageFileOf(`notebooks/${page.path}.ipynb`);
  return `[${page.title}](${path.posix.relative(path.posix.dirname(CONTENTS_FILE), file)})`;
}

export function contentsMarkdown(pages: readonly Page[]): string {
  const chapters = SECTIONS.map((subjects, chapter) => {
    const rows = subjects.map((subject, k) => {
      const section = `${chapter + 1}.${k + 1}`;
      const links = pages.filter(({ sections }) => sections.includes(section)).map(linkTo);
      return `| ${section} | ${subject} | ${links.join(" · ")} |`;
    });
    const heading = `## ${Object.values(CHAPTER_TITLES)[chapter]}\n`;
    return [heading, "| § | In the book | Here |", "|---|---|---|", ...rows].join("\n");
  });
  const others = pages.filter(({ sections }) => sections.length === 0).map(linkTo);
  const blocks = [
    frontMatter({ title: "Contents, by the book's sections", slug: "/reference/contents" }),
    `Romanovsky's book has ${SECTIONS.flat().length} sections. These are the pages that teach them.`,
    ...chapters,
    `## Appendix\n\n${others.join(" · ")}`,
  ];
  return `${blocks.join("\n\n")}\n`;
}
