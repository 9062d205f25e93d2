// A cell's TypeScript as JavaScript that keeps its line numbers.
import { parse, type ImportDeclaration, type Program } from "acorn";
import { transform } from "sucrase";

/** A cell that cannot be parsed. */
export class CellSyntaxError extends SyntaxError {
  constructor(
    message: string,
    readonly line: number | undefined,
  ) {
    super(message);
  }
}

/** The function through which a compiled cell imports. Whoever evaluates the cell provides it. */
export const IMPORT = "__import";

function parseCell(source: string): { code: string; program: Program } {
  try {
    const { code } = transform(source, {
      transforms: ["typescript"],
      disableESTransforms: true,
      // A later cell may be the one that uses them.
      keepUnusedImports: true,
    });
    const options = { ecmaVersion: "latest", sourceType: "module" } as const;
    return { code, program: parse(code, options) };
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw new CellSyntaxError(message.replace(/ \(\d+:\d+\)$/, ""), loc?.line);
  }
}

function importAsConstants({ source, specifiers }: ImportDeclaration, code: string): string {
  const module = `${IMPORT}(${source.raw})`;
  const constants = specifiers.map((specifier) => {
    const { name } = specifier.local;
    if (specifier.type !== "ImportSpecifier") return `const ${name} = ${module};`;
    const { start, end } = specifier.imported;
    return `const { ${code.slice(start, end)}: ${name} } = ${module};`;
  });
  return constants.join(" ");
}

/**
 * An expression that runs the cell and promises `{ value, evaluate }`: its last expression, and an
 * `eval` inside its scope. The next cell is given to that `eval`, so it sees this cell's variables
 * themselves, may declare the same names again, and leaves the worker's globals alone.
 */
export function compileCell(source: string, name: string): string {
  const { code, program } = parseCell(source);
  let [body, copied] = ["", 0];
  const replace = (start: number, end: number, text: string): void => {
    body += code.slice(copied, start) + text + code.slice(start, end).replace(/[^\n]/g, "");
    copied = end;
  };
  for (const statement of program.body) {
    const { start, end } = statement;
    if (statement.type === "ImportDeclaration") {
      replace(start, end, importAsConstants(statement, code));
    } else if (statement.type === "ExportNamedDeclaration") {
      replace(start, statement.declaration?.start ?? end, "");
    } else if (statement.type === "ExpressionStatement" && statement === program.body.at(-1)) {
      replace(start, start, ";__value = (");
      const close = code[end - 1] === ";" ? end - 1 : end;
      replace(close, close, ")");
    }
  }
  return [
    `(async () => { "use strict"; let __value; ${body}${code.slice(copied)}`,
    ";return { value: __value, evaluate: (__code) => eval(__code) }; })()",
    `//# sourceURL=${name}`,
  ].join("\n");
}
