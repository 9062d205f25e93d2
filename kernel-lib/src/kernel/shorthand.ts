import type * as TypeScript from "typescript";

/** Spells `{ x }` as `{ x: x }` throughout a cell. `ts` is the compiler that will read it. */
export function expandShorthand(ts: typeof TypeScript, source: string): string {
  const file = ts.createSourceFile("cell.ts", source, ts.ScriptTarget.Latest);
  let [expanded, copied] = ["", 0];
  const visit = (node: TypeScript.Node): void => {
    // Spelt out, __proto__ would set the prototype.
    if (ts.isShorthandPropertyAssignment(node) && node.name.text !== "__proto__") {
      expanded += `${source.slice(copied, node.name.end)}: ${node.name.text}`;
      copied = node.name.end;
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return expanded + source.slice(copied);
}
