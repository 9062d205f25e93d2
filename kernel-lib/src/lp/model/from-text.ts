import { quote } from "../../core/errors";
import type { LinearProgram } from "../problem";
import { ModelBuilder } from "./builder";
import { accumulate, constantForm, readExpression, type Expression } from "./expression";
import { fail, Tokens, type Token } from "./tokens";

const HEADINGS = ["subject to", "such that", "s.t.", "st", "bounds", "end"].map((heading) =>
  heading.split(" "),
);
const DECLARATIONS = ["free", "integer", "binary"];

/** Limits that a statement sets. A side that it does not mention is undefined. */
interface Limits {
  lower?: number;
  upper?: number;
}

/** What "quantity relation value" says, or "value relation quantity". */
export function limitsOf(relation: string, value: number, valueIsOnRight = true): Limits {
  if (relation === "=") return { lower: value, upper: value };
  return (relation === "<=") === valueIsOnRight ? { upper: value } : { lower: value };
}

class TextReader {
  private readonly model = new ModelBuilder();
  private readonly tokens: Tokens;
  /** The first stated lower bound replaces the default of 0; later ones can only tighten it. */
  private readonly hasStatedFloor = new Set<number>();
  /** Where each variable was first named, until a formula uses it. */
  private readonly onlyDeclared = new Map<string, Token>();

  constructor(source: string) {
    this.tokens = new Tokens(source);
  }

  read(): LinearProgram {
    const { tokens } = this;
    this.readObjective();
    for (tokens.skipBreaks(); tokens.peek().type !== "end"; tokens.skipBreaks()) {
      if (this.takeHeading()) continue;
      if (!this.readDeclaration() && !this.readBoundOnList()) this.readRelation();
      if (!tokens.atLineEnd()) tokens.expected("+, - or the end of the line");
    }
    for (const [name, token] of this.onlyDeclared) {
      fail(`${quote(name)} is declared but never used; check its spelling`, token);
    }
    return this.model.build();
  }

  private readObjective(): void {
    const { tokens, model } = this;
    tokens.skipBreaks();
    const sense = /^(min|max)(imi[sz]e)?$/.exec(tokens.peek().text.toLowerCase());
    if (sense === null) tokens.expected('"minimize" or "maximize"');
    model.sense = sense?.[1] === "min" ? "min" : "max";
    tokens.next();
    tokens.take(":");
    tokens.skipBreaks();
    const start = tokens.peek();
    if (this.takeHeading())
      fail("the objective is missing; write 0 if any solution will do", start);
    model.name = this.readName() ?? "";
    const objective = readExpression(tokens, () => this.nextLineContinues(false));
    if (!Number.isFinite(objective.constant)) fail("the objective is not finite", start);
    model.constant = objective.constant;
    for (const [column, value] of this.columnsOf(objective, start)) model.cost[column] = value;
    if (!tokens.atLineEnd() && !this.takeHeading()) tokens.expected('+, - or "subject to"');
  }

  /** Whether the next line goes on with a sum. One that holds a relation may start a new row. */
  private nextLineContinues(awaitingRelation: boolean): boolean {
    const { tokens } = this;
    let ahead = 0;
    for (; tokens.peek(ahead).type === "break"; ahead++) {
      if (tokens.peek(ahead).text === ";") return false;
    }
    const first = tokens.peek(ahead);
    if (first.type === "relation") return awaitingRelation;
    if (first.text !== "+" && first.text !== "-") return false;
    for (; !tokens.atLineEnd(ahead); ahead++) {
      if (tokens.peek(ahead).type === "relation") return awaitingRelation;
    }
    if (awaitingRelation || this.model.variables.size === 0) return true;
    return fail(
      "cannot tell which row this line belongs to; end the line above with its sign",
      first,
    );
  }

  private takeHeading(): boolean {
    const { tokens } = this;
    const heading = HEADINGS.find((words) =>
      words.every((word, ahead) => tokens.peek(ahead).text.toLowerCase() === word),
    );
    if (heading === undefined) return false;
    // A variable or a row may be called "end" or "st" too.
    const after = heading.length + (tokens.peek(heading.length).text === ":" ? 1 : 0);
    const couldBeName = heading.length === 1 && heading[0] !== "s.t.";
    const follows = tokens.peek(after).type;
    const isPlain = after === 1 && ["word", "number", "quoted"].includes(follows);
    if (couldBeName && !tokens.atLineEnd(after) && !isPlain) return false;
    tokens.position += after;
    return true;
  }

  private readName(): string | undefined {
    const { tokens } = this;
    if (!tokens.atName() || tokens.peek(1).text !== ":") return undefined;
    const name = tokens.name();
    tokens.next();
    tokens.skipBreaks();
    return name;
  }

  /** "x, y, z", as columns. A declaration alone does not count as a use. */
  private readVariableList(declaring: boolean): number[] {
    const columns: number[] = [];
    do {
      const token = this.tokens.peek();
      const name = this.tokens.name();
      if (declaring && !this.model.variables.has(name)) this.onlyDeclared.set(name, token);
      columns.push(this.model.variable(name));
    } while (this.tokens.take(","));
    return columns;
  }

  /** "free x, y", "integer n", or the same with the word last. */
  private readDeclaration(): boolean {
    const { tokens, model } = this;
    let last = 0;
    while (!tokens.atLineEnd(last + 1)) last++;
    const wordAt = (ahead: number): string => tokens.peek(ahead).text.toLowerCase();
    const leads = DECLARATIONS.includes(wordAt(0)) && tokens.atName(1);
    const trails = last > 0 && DECLARATIONS.includes(wordAt(last)) && tokens.atName(last - 1);
    if (!leads && !trails) return false;
    const word = wordAt(leads ? 0 : last);
    if (leads) tokens.next();
    const columns = this.readVariableList(true);
    if (!leads && !tokens.take(word)) tokens.expected(`"," or "${word}"`);
    for (const column of columns) {
      if (word === "free") this.bound(column, { lower: -Infinity });
      else model.integer[column] = 1;
      if (word === "binary") this.bound(column, { lower: 0, upper: 1 });
    }
    return true;
  }

  /** "x, y >= 0". */
  private readBoundOnList(): boolean {
    const { tokens } = this;
    if (!tokens.atName() || tokens.peek(1).text !== ",") return false;
    const columns = this.readVariableList(true);
    const relation = tokens.peek();
    if (relation.type !== "relation") tokens.expected("<=, >= or =");
    tokens.next();
    const { terms, constant } = readExpression(tokens, () => false);
    if (terms.size > 0) fail("a list of variables can be compared only with a number", relation);
    const limits = this.possible(limitsOf(relation.text, constant, true), relation);
    for (const column of columns) this.bound(column, limits);
    return true;
  }

  private readRelation(): void {
    const { tokens, model } = this;
    const start = tokens.peek();
    const name = this.readName();
    const { form, limits, isBare } = this.readComparison();
    const columns = this.columnsOf(form, start);
    const { lower = -Infinity, upper = Infinity } = this.possible(limits, start);
    if (name === undefined && isBare) return this.bound(columns[0][0], limits);
    if (name !== undefined && model.hasConstraint(name)) {
      fail(`two constraints are called ${quote(name)}; rename one`, start);
    }
    const row = model.addConstraint(name, lower, upper);
    for (const [column, value] of columns) model.addEntry(row, column, value);
  }

  /** "a <= b" or "a <= b <= c", as limits on a form with no constant. */
  private readComparison(): { form: Expression; limits: Limits; isBare: boolean } {
    const { tokens } = this;
    const sides: Expression[] = [];
    const relations: Token[] = [];
    let bareSides = 0;
    for (;;) {
      const [from, startsWithName] = [tokens.position, tokens.atName()];
      const side = readExpression(tokens, () => this.nextLineContinues(sides.length === 0));
      if (startsWithName && tokens.position === from + 1) bareSides += side.terms.size;
      sides.push(side);
      if (tokens.peek().type !== "relation") break;
      relations.push(tokens.next());
      tokens.skipBreaks();
    }
    if (relations.length === 0) tokens.expected("+, -, <=, >= or =");
    const isBare = bareSides === 1 && sides.filter(({ terms }) => terms.size > 0).length === 1;
    const [left, middle, right] = sides;
    const against = (side: Expression, form: Expression): number =>
      accumulate(constantForm(side.constant), constantForm(form.constant), -1).constant;

    if (relations.length === 1) {
      const onRight = left.terms.size > 0 || middle.terms.size === 0;
      const [form, other] = onRight ? [left, middle] : [middle, left];
      const limits = limitsOf(relations[0].text, against(other, form), onRight);
      return { form: accumulate(form, other, -1), limits, isBare };
    }
    const [first, second] = relations;
    const isRange = relations.length === 2 && first.text === second.text && first.text !== "=";
    if (!isRange || left.terms.size + right.terms.size > 0) {
      fail("a range is written as number <= expression <= number", second);
    }
    const limits = {
      ...limitsOf(first.text, against(left, middle), false),
      ...limitsOf(second.text, against(right, middle), true),
    };
    return { form: middle, limits, isBare };
  }

  private possible(limits: Limits, at: Token): Limits {
    const { lower = 0, upper = 0 } = limits;
    if (lower < Infinity && upper > -Infinity) return limits;
    return fail("infinity can stand only for a missing limit, as in -inf <= x <= inf", at);
  }

  private columnsOf({ terms }: Expression, at: Token): [number, number][] {
    return [...terms].map(([name, value]) => {
      if (!Number.isFinite(value)) fail(`the coefficient of ${quote(name)} is not finite`, at);
      this.onlyDeclared.delete(name);
      return [this.model.variable(name), value];
    });
  }

  private bound(column: number, { lower, upper = Infinity }: Limits): void {
    const { model, hasStatedFloor } = this;
    model.upper[column] = Math.min(model.upper[column], upper);
    if (lower === undefined) return;
    model.lower[column] = hasStatedFloor.has(column) ? Math.max(model.lower[column], lower) : lower;
    hasStatedFloor.add(column);
  }
}

export function modelFromText(source: string): LinearProgram {
  return new TextReader(source).read();
}
