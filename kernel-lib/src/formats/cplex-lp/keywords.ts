/** The sections that may follow the objective. Any other string names what is not supported. */
export type Section = "constraints" | "bounds" | "general" | "binary" | "end" | (string & {});

const SPELLINGS: Record<Section, string> = {
  constraints: "subject to, such that, st, s.t., st.",
  bounds: "bounds, bound",
  general: "general, generals, gen, integer, integers",
  binary: "binary, binaries, bin",
  end: "end",
  "semi-continuous variables": "semi, semis",
  "special ordered sets (SOS)": "sos",
  "lazy constraints and cuts": "lazy constraints, user cuts",
  "general constraints": "general constraints, general constraint, gencons, pwl, pwlobj",
};

/** The section that each heading of one or two words, in lower case, starts. */
export const HEADINGS: ReadonlyMap<string, Section> = new Map(
  Object.entries(SPELLINGS).flatMap(([section, spellings]) =>
    spellings.split(", ").map((heading) => [heading, section]),
  ),
);

export const FIRST_WORDS: ReadonlySet<string> = new Set(
  [...HEADINGS.keys()].map((heading) => heading.split(" ")[0]),
);

export const SENSE_WORD: RegExp = /^(min|max)(?:imi[sz]e|imum)?$/i;
export const INFINITY_WORD: RegExp = /^(?:inf|infinity|∞)$/i;

/**
 * Few readers know ranges, so a range is written as two rows. This comment on the second lets our
 * reader join them again.
 */
export const SAME_ROW = "\\ upper limit of the row above";
