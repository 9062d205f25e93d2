import { parse, View } from "vega";
import { compile, type TopLevelSpec } from "vega-lite";
import type { Output } from "../../kernel-lib/src/kernel/cells";
import { pageOutput, type PageOutput } from "../components/page-output";

/** A chart is drawn here, so that a page needs no Vega until the reader runs a cell. */
export async function storedOutput(output: Output): Promise<PageOutput> {
  const shown = pageOutput(output);
  if (shown.vegaLite === undefined) return shown;
  const view = new View(parse(compile(shown.vegaLite as TopLevelSpec).spec), { renderer: "none" });
  return { chartSvg: await view.toSVG().finally(() => view.finalize()) };
}
