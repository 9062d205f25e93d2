import { source } from "axe-core";

/** The rules whose outcome depends on the theme. */
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

async function audit(page, theme: string, rules?: string[]) {
  await page.evaluate((name) => (document.documentElement.dataset.theme = name), theme);
  const options = { resultTypes: ["violations"], ...(rules && { runOnly: rules }) };
  const violations = await page.evaluate(
    (each) => window["axe"].run(document, each).then((results) => results.violations),
    options,
  );
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => {
      const { html, failureSummary } = nodes[0];
      return `${id} (${theme}, ${nodes.length} times): ${html.slice(0, 200)} ${failureSummary}`;
    });
}

/** What axe finds serious or critical, in either theme, with the solutions unfolded. */
export async function seriousFaults(page): Promise<string[]> {
  await page.addStyleTag({
    content: `* { transition: none !important }
      details.alert > div { display: block !important; height: auto !important }`,
  });
  await page.evaluate(async () => {
    document.querySelectorAll("details.alert").forEach((fold) => fold.setAttribute("open", ""));
    // What has begun to scroll becomes focusable a frame later.
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  });
  await page.evaluate(source);
  return [...(await audit(page, "light")), ...(await audit(page, "dark", COLOUR_RULES))];
}
