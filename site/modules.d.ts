declare module "@theme-init/MDXComponents" {
  const components: Record<string, unknown>;
  export default components;
}

declare module "plotly.js-gl3d-dist-min" {
  const Plotly: {
    newPlot(element: HTMLElement, figure: object): Promise<unknown>;
    purge(element: HTMLElement): void;
  };
  export default Plotly;
}

declare module "*/generated/sample.json" {
  const sample: { source: string; html: string; firstPage: string };
  export default sample;
}
