/** The sections whose value may follow on the same line. */
export const SETTINGS = new Set(["NAME", "OBJSENSE", "OBJSENS", "OBJNAME"]);
export const TABLES = new Set(["ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA"]);
/** Sections that a linear program cannot hold, each with what it is for. */
export const UNSUPPORTED = new Map(
  Object.entries({
    "quadratic terms": "QUADOBJ QMATRIX QSECTION QCMATRIX",
    cones: "CSECTION",
    "special ordered sets (SOS)": "SOS SETS",
    "indicator constraints": "INDICATORS",
    "general constraints": "GENCONS PWLOBJ PWLNAM PWLCON",
    "lazy constraints and cuts": "LAZYCONS USERCUTS DELAYEDROWS MODELCUTS",
  }).flatMap(([what, sections]) => sections.split(" ").map((section) => [section, what])),
);

export function isSectionName(word: string): boolean {
  return [SETTINGS, TABLES, UNSUPPORTED].some((names) => names.has(word.toUpperCase()));
}
