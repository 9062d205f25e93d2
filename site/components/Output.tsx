import type { ReactNode } from "react";
import Chart from "./Chart";
import Figure3d from "./Figure3d";
import Markup from "./Markup";

/** One output of a cell. `html` is also the still picture of a chart or a 3D figure. */
export interface PageOutput {
  readonly text?: string;
  readonly isError?: boolean;
  readonly html?: string;
  readonly vegaLite?: object;
  readonly plotly?: object;
}

function content({ text, isError, html, vegaLite, plotly }: PageOutput): ReactNode {
  if (html === undefined) {
    return (
      <pre className={isError ? "cell-error" : undefined} tabIndex={0}>
        {text}
      </pre>
    );
  }
  if (vegaLite) return <Chart spec={vegaLite} svg={html} />;
  return plotly ? <Figure3d figure={plotly} still={html} /> : <Markup html={html} />;
}

export default function Output({ output }: { output: PageOutput }): ReactNode {
  return <div className="cell-output">{content(output)}</div>;
}
