// Docusaurus fetches the script of every page that a visible link leads to. Ours hold all their
// pictures, so the sidebar alone would cost megabytes. A page is still fetched on hover.
export function onRouteDidUpdate(): void {
  window.docusaurus = { ...window.docusaurus, prefetch: () => false };
}
