// A server for the built site and a browser, for a suite of tests.
import { readFileSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { findChromium, launchChromium, requireTool, serveFolder, watchedPage } from "./browser";
import { builtSite } from "./site-build";

/** Adds the hooks to a suite. Any console error or outside request fails the test that made it. */
export function useSite(suite: Mocha.Suite) {
  suite.timeout(600_000);
  let browser, server, folder;
  let tabs = [];

  before(async function () {
    requireTool(this, findChromium(), "no Chromium; install it, or set CHROMIUM to its path.");
    const site = await builtSite();
    folder = site.folder;
    [browser, server] = await Promise.all([launchChromium(), serveFolder(folder, site.base)]);
  });
  const closeTabs = async () => {
    const closing = tabs;
    tabs = [];
    await Promise.all(closing.map(({ page }) => page.close()));
    return closing.flatMap(({ faults }) => faults);
  };
  afterEach(async function () {
    const faults = await closeTabs();
    // Thrown from a hook, an error would cancel the tests that follow.
    if (faults.length > 0) this.test["error"](new Error(faults.join("\n")));
  });
  after(() => Promise.all([browser?.close(), server?.close()]));

  async function newTab(options = {}) {
    const tab = await watchedPage(browser, server.origin, options);
    tabs.push(tab);
    const go = async (address: string) => {
      tab.requests.length = 0;
      const response = await tab.page.goto(server.url + address);
      expect(response.status(), address).to.equal(200);
      if (options["javaScriptEnabled"] !== false)
        await tab.page.locator("html[data-has-hydrated=true]").waitFor();
      return tab.page;
    };
    const scripts = () =>
      [...new Set(tab.requests)]
        .filter((url) => url.endsWith(".js"))
        .map((url) => readFileSync(path.join(folder, url.slice(server.url.length)), "utf8"));
    return Object.assign(tab, { go, scripts });
  }

  return {
    url: () => server.url,
    newTab,
    open: async (address: string, options = {}) => (await newTab(options)).go(address),
    /** The scripts that the test's last tab has fetched and that hold a word. */
    scriptsWith: (word: string) =>
      tabs
        .at(-1)
        .scripts()
        .filter((script) => script.includes(word)),
    /** Every page that was built, as an address for `open`. */
    addresses: () =>
      [
        ...readFileSync(path.join(folder, "sitemap.xml"), "utf8").matchAll(/<loc>(.*?)<\/loc>/g),
      ].map(([, url]) => new URL(url).pathname.slice(new URL(server.url).pathname.length)),
    /** Does the work in two tabs at once, and returns all that it reports. */
    async inTwoTabs(items, work, options = {}) {
      const [queue, reports] = [[...items], []];
      const drain = async () => {
        const tab = await newTab(options);
        while (queue.length > 0) reports.push(...(await work(tab, queue.shift())));
      };
      await Promise.all([drain(), drain()]);
      return reports;
    },
  };
}

/** The text of the file that a click saves. */
export async function downloadedBy(locator) {
  const [download] = await Promise.all([locator.page().waitForEvent("download"), locator.click()]);
  return readFileSync(await download.path(), "utf8");
}
