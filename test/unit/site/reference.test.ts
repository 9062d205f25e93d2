import { readFileSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import * as library from "../../../kernel-lib/src";
import * as onDisk from "../../../kernel-lib/src/node";
import { apiFiles } from "../../../site/generate/api";
import { readChapters, ROOT } from "../../../site/generate/chapters";
import { contentsMarkdown } from "../../../site/generate/contents";

describe("the reference pages", () => {
  const pages = readChapters().flatMap((chapter) => chapter.pages);

  it("map each of the book's 57 sections to a page, and no page to any other section", () => {
    const rows = [...contentsMarkdown(pages).matchAll(/^\| (\d\.\d+) \|.*\| (.*) \|$/gm)];
    expect(rows).to.have.length(57);
    expect(rows.filter(([, , links]) => links === "").map(([row]) => row)).to.deep.equal([]);
    const sections = rows.map(([, section]) => section);
    expect(sections).to.include.members(pages.flatMap((page) => page.sections));
  });

  it("recommend only functions that exist", () => {
    const table = readFileSync(path.join(ROOT, "site/reference/solvers.md"), "utf8");
    const names = [...table.matchAll(/`(\w+)`/g)].map(([, name]) => name);
    expect(names.length).to.be.above(40);
    expect(Object.keys(library)).to.include.members(names);
  });

  it("give every export an entry with an example", async () => {
    const api = (await apiFiles()).filter(([file]) => file.endsWith(".md"));
    const entries = api.flatMap(([, page]) => page.split(/^### /m));
    const explained = entries.filter((entry) => entry.includes('title="Example"'));
    const names = explained.map((entry) => /^\w+/.exec(entry)[0]);
    expect(
      Object.keys({ ...library, ...onDisk }).filter((name) => !names.includes(name)),
    ).to.deep.equal([]);
  });
});
