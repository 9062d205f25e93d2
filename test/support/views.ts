import { ownView } from "../../kernel-lib/src/show";

/** The SVG of each figure in a value's view. */
export function figuresOf(value: unknown) {
  const images = [...ownView(value).html.matchAll(/base64,([^"]+)"/g)];
  return images.map(([, data]) => Buffer.from(data, "base64").toString());
}

/** All of a view's markup, with its figures unpacked. */
export function markupOf(value: unknown) {
  return [ownView(value).html, ...figuresOf(value)].join("\n");
}
