// The options of the form, which are those of `extremal solve`.
import type { FileRequest } from "./messages";

/** As typed. An empty field leaves the choice to the solver. */
export interface Fields {
  readonly problem: string;
  readonly timeLimit: string;
  readonly source: string;
  readonly target: string;
  readonly weight: string;
  readonly stock: string;
  readonly kerf: string;
  readonly encoding: string;
  readonly layout: string;
  readonly maximize: boolean;
  readonly undirected: boolean;
}

export const EMPTY_FIELDS: Fields = {
  problem: "",
  timeLimit: "60",
  source: "",
  target: "",
  weight: "",
  stock: "",
  kerf: "",
  encoding: "",
  layout: "",
  maximize: false,
  undirected: false,
};

export function optionsOf(fields: Fields): FileRequest["options"] {
  const given = Object.entries(fields).filter(([, value]) => value !== "" && value !== false);
  const isNumber = (name: string): boolean => ["timeLimit", "stock", "kerf"].includes(name);
  return Object.fromEntries(given.map(([name, value]) => [name, isNumber(name) ? +value : value]));
}
