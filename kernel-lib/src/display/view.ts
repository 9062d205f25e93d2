/** Something drawn. As a cell's last expression, or passed to `show`, it appears in the output. */
export interface View {
  readonly kind: "view";
  /** What a terminal shows. */
  readonly text: string;
  /** A fragment that survives JupyterLab's sanitiser: inline styles only, figures as images. */
  readonly html?: string;
  /** A Vega-Lite 5 specification. Such a view has no `html`, which would outrank it. */
  readonly vegaLite?: object;
  /** A Plotly figure, for which `html` is the still picture. */
  readonly plotly?: object;
}

/** A Jupyter MIME bundle. */
export type Bundle = Readonly<Record<string, string | object>>;

export const VEGA_LITE_MIME = "application/vnd.vegalite.v5+json";
export const PLOTLY_MIME = "application/vnd.plotly.v1+json";

export function htmlView(text: string, html: string): View {
  return { kind: "view", text, html };
}

export function bundleOf({ text, html, vegaLite, plotly }: View): Bundle {
  // The other two classes keep MathJax from typesetting a label such as "$x$".
  const open = '<div class="extremal mathjax_ignore tex2jax_ignore" style="line-height:1.45">';
  return {
    "text/plain": text,
    ...(html !== undefined && { "text/html": `${open}${html}</div>` }),
    ...(vegaLite && { [VEGA_LITE_MIME]: vegaLite }),
    ...(plotly && { [PLOTLY_MIME]: plotly }),
  };
}
