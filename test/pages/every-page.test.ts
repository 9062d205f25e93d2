import { expect } from "chai";
import { readChapters } from "../../site/generate/chapters";
import { addressOf, faultsOfPage, faultsOfRun, PHONE } from "../support/page-audit";
import { useSite } from "../support/site";

describe("every page of the site", function () {
  const site = useSite(this);
  const chapters = readChapters();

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
});
