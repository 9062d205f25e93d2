import { memo, type ReactNode } from "react";
import Chart from "./Chart";
import Figure3d from "./Figure3d";
import Markup from "./Markup";
import type { PageOutput } from "./page-output";
import StillChart from "./StillChart";

function content({ text, isError, html, vegaLite, chartSvg, plotly }: PageOutput): ReactNode {
  if (chartSvg) return <StillChart svg={chartSvg} />;
  if (vegaLite) return <Chart spec={vegaLite} text={text} />;
  if (html === undefined) {
    return (
      <pre className={isError ? "cell-error" : undefined} tabIndex={0}>
        {text}
      </pre>
    );
  }
  return plotly ? <Figure3d figure={plotly} still={html} /> : <Markup html={html} />;
}

export default memo(function Output(output: PageOutput): ReactNode {
  return <div className="cell-output">{content(output)}</div>;
});
