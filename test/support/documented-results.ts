import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { transform } from "sucrase";
import * as library from "../../kernel-lib/src";

const SOURCE = path.resolve(__dirname, "../../kernel-lib/src");

/** The kinds of result that `verify` knows. */
export function checkedKinds() {
  const text = readFileSync(path.join(SOURCE, "verify.ts"), "utf8");
  return [...text.matchAll(/\["([a-z-]+)", check/g)].map(([, kind]) => kind);
}

/** A result of each of those kinds, got by running the examples in the doc comments. */
export function documentedResults() {
  const kinds = checkedKinds();
  const results = new Map();
  const keep = (value) => {
    if (kinds.includes(value?.kind) && !results.has(value.kind)) results.set(value.kind, value);
    return value;
  };
  const watched = Object.values(library).map((value) =>
    typeof value === "function"
      ? new Proxy(value, { apply: (call, _, args) => keep(call(...args)) })
      : value,
  );
  const files = readdirSync(SOURCE, { recursive: true, encoding: "utf8" }).filter((file) =>
    /^(?!core|display|formats|node|kernel|cli)\w+[\\/].*\.ts$/.test(file),
  );
  for (const file of files.sort()) {
    const text = readFileSync(path.join(SOURCE, file), "utf8");
    for (const [, example, name] of text.matchAll(
      /^ \* @example\n((?: \*(?!\/).*\n)+) \*\/\nexport function (\w+)/gm,
    )) {
      if (!(name in library) || name.startsWith("draw")) continue;
      const { code } = transform(example.split("@example")[0].replace(/^ \*/gm, ""), {
        transforms: ["typescript"],
      });
      new Function(...Object.keys(library), `{${code}}`)(...watched);
    }
  }
  return results;
}
