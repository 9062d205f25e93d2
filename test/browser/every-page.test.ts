import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { outputDiff } from "../../kernel-lib/src/kernel/compare";
import { readChapters } from "../../site/generate/chapters";
import { seriousFaults } from "../support/accessibility";
import { downloadedBy, useSite } from "../support/site";

const PHONE = { viewport: { width: 375, height: 700 } };
const MOST_SCRIPT_BYTES = 400_000;

const packedSizes = new Map();
function packedSize(script: string) {
  if (!packedSizes.has(script)) packedSizes.set(script, gzipSync(script).length);
  return packedSizes.get(script);
}

function layoutFaults() {
  const prose = document.querySelector(".main-wrapper").cloneNode(true) as HTMLElement;
  prose.querySelectorAll(".cell, .katex, code").forEach((element) => element.remove());
  const { scrollWidth } = document.documentElement;
  return [
    document.querySelectorAll("h1").length !== 1 && "it has not one title",
    scrollWidth > innerWidth && `it is ${scrollWidth} px wide`,
    document.querySelector(".katex-error")?.textContent,
    /.*(\$|\\[a-z]{3}).*/.exec(prose.textContent)?.[0],
  ].filter(Boolean);
}

const plainText = (outputs) =>
  outputs.map((output) =>
    output.data ? { ...output, data: { "text/plain": output.data["text/plain"] } } : output,
  );

const scriptBytes = (tab) => tab.scripts().reduce((sum, script) => sum + packedSize(script), 0);

/** Opens a page, and lists what is wrong with it as it first appears. */
async function faultsOfPage(tab, address) {
  const page = await tab.go(address);
  const faults = await page.evaluate(layoutFaults);
  const has3d = (await page.locator(".figure-3d").count()) > 0;
  faults.push(...(await seriousFaults(page)));
  const bytes = scriptBytes(tab);
  if (bytes > MOST_SCRIPT_BYTES && !has3d) faults.push(`it loads ${bytes} bytes of script`);
  return faults.map((fault) => `/${address}: ${fault}`);
}

/** Runs the open page in its worker, and lists the cells whose text is not the stored text. */
async function faultsOfRun(page, { slug, notebook }) {
  // With the stored outputs taken out, whatever the download holds came from the worker.
  const cells = notebook.cells.map((cell) => ({ ...cell, outputs: cell.outputs && [] }));
  const bare = { json: { ...notebook, cells } };
  await page.route("**/*.ipynb", (route) => route.fulfill(bare), { times: 1 });
  await page.locator(".notebook-header button").click();
  await page.locator(".notebook-header", { hasText: "Run all" }).waitFor({ timeout: 200_000 });
  const fresh = JSON.parse(await downloadedBy(page.locator(".notebook-header a")));
  const diffs = notebook.cells.map(({ outputs = [] }, k) =>
    outputDiff(plainText(outputs), plainText(fresh.cells[k].outputs ?? [])),
  );
  return diffs.flatMap((diff, k) => (diff ? `${slug}, cell ${k + 1}:\n${diff}` : []));
}

describe("every page of the site", function () {
  const site = useSite(this);
  const chapters = readChapters();
  const addressOf = ({ slug }) => `${slug.slice(1)}/`;

  for (const { title, pages } of chapters) {
    it(`in "${title}" fits a phone, passes axe, and gives its stored text when run`, async () => {
      const inspect = async (tab, page) => [
        ...(await faultsOfPage(tab, addressOf(page))),
        ...(await faultsOfRun(tab.page, page)),
      ];
      expect((await site.inTwoTabs(pages, inspect, PHONE)).join("\n")).to.equal("");
    });
  }

  it("outside the book fits a phone and passes axe", async () => {
    const book = chapters.flatMap(({ pages }) => pages.map(addressOf));
    // The listings of source files are one template, so every twentieth stands for the rest.
    const others = site
      .addresses()
      .filter((address, k) =>
        address.startsWith("source/") ? k % 20 === 0 : !book.includes(address),
      );
    expect(others).to.include.members(["", "solve/", "reference/api/lp/"]);
    expect((await site.inTwoTabs(others, faultsOfPage, PHONE)).join("\n")).to.equal("");
  });

  it("shows whole lines of code on a laptop", async () => {
    const page = await site.open("linear-programming/blocks/", {
      viewport: { width: 1280, height: 800 },
    });
    const hidden = await page
      .locator(".cell .theme-code-block pre")
      .evaluateAll((listings) => listings.map((each) => each.scrollWidth - each.clientWidth));
    expect(new Set(hidden)).to.deep.equal(new Set([0]));
  });

  it("is audited closely enough to find one faint kind of token in one theme", async () => {
    const page = await site.open("linear-programming/duality/", PHONE);
    await page.addStyleTag({
      content: "[data-theme=dark] .token.number { color: #444 !important }",
    });
    expect((await seriousFaults(page)).join()).to.match(/^color-contrast \(dark/);
  });

  it("stays under the limit on script with the editor open, on the largest page", async () => {
    const weight = ({ notebook }) => packedSize(JSON.stringify(notebook));
    const [largest] = chapters
      .flatMap((chapter) => chapter.pages)
      .filter(({ notebook }) => !JSON.stringify(notebook).includes("plotly"))
      .sort((a, b) => weight(b) - weight(a));
    const tab = await site.newTab();
    const page = await tab.go(addressOf(largest));
    await page.getByRole("button", { name: "Edit" }).first().click();
    await page.locator(".cm-content").waitFor();
    await page.locator(".footer").scrollIntoViewIfNeeded();
    await page.waitForLoadState("networkidle");
    expect(scriptBytes(tab)).to.be.below(MOST_SCRIPT_BYTES);
  });
});
