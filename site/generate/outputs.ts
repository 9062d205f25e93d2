import { parse, View } from "vega";
import { compile, type TopLevelSpec } from "vega-lite";
import { PLOTLY_MIME, VEGA_LITE_MIME } from "../../kernel-lib/src/display/view";
import { contentOf, joined, type Output } from "../../kernel-lib/src/kernel/cells";
import type { PageOutput } from "../components/Output";

/** Drawn at build time, so that a chart needs no script until the reader points at it. */
async function chartAsSvg(spec: TopLevelSpec): Promise<string> {
  const view = new View(parse(compile(spec).spec), { renderer: "none" });
  return view.toSVG().finally(() => view.finalize());
}

export async function pageOutput({
  output_type,
  name,
  text,
  data = {},
}: Output): Promise<PageOutput> {
  if (output_type === "stream") return { text: joined(text), isError: name === "stderr" };
  const [plain, html] = ["text/plain", "text/html"].map(
    (mime) => contentOf(mime, data[mime]) as string | undefined,
  );
  const vegaLite = data[VEGA_LITE_MIME] as TopLevelSpec | undefined;
  if (vegaLite) return { vegaLite, html: await chartAsSvg(vegaLite) };
  if (html === undefined) return { text: plain ?? "" };
  // The site adds a stepper's controls itself, after React has taken the page over.
  return {
    html: html.replace(/<script>.*?<\/script>/gs, ""),
    plotly: data[PLOTLY_MIME] as PageOutput["plotly"],
  };
}
