// A remark plug-in: in a table of "Which solver", a function's name links to its entry in the API.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "./chapters";

interface MarkdownNode {
  type: string;
  value?: string;
  url?: string;
  children?: MarkdownNode[];
}

function addressesOfFunctions(): Map<string, string> {
  const folder = path.join(ROOT, "site/generated/reference/api");
  const addresses = new Map<string, string>();
  for (const file of readdirSync(folder).filter((name) => name.endsWith(".md"))) {
    const text = readFileSync(path.join(folder, file), "utf8");
    for (const [, name] of text.matchAll(/^### (\w+)\(\)/gm)) {
      addresses.set(name, `/reference/api/${path.basename(file, ".md")}/#${name.toLowerCase()}`);
    }
  }
  return addresses;
}

export function linksToApi(): (tree: MarkdownNode, file: { path: string }) => void {
  return (tree, file) => {
    if (path.basename(file.path) !== "solvers.md") return;
    const addresses = addressesOfFunctions();
    const linked = (node: MarkdownNode, parent?: MarkdownNode): MarkdownNode => {
      const isName = node.type === "inlineCode" && parent?.type === "tableCell";
      const url = isName ? addresses.get(node.value ?? "") : undefined;
      if (url) return { type: "link", url, children: [node] };
      node.children &&= node.children.map((child) => linked(child, node));
      return node;
    };
    linked(tree);
  };
}
