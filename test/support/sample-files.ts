import * as library from "../../kernel-lib/src";

/** The bytes of a text in a code page of one byte a character. */
export function encoded(text: string, encoding: string) {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const characters = new TextDecoder(encoding).decode(bytes, { stream: true });
  return Uint8Array.from(text, (character) => characters.indexOf(character));
}

/** How a file is typed. */
export interface Style {
  number(plain: string): string;
  keyword(word: string): string;
  label(label: string): string;
  labels: readonly string[];
  delimiter: string;
}

export const CLEAN: Style = {
  number: String,
  keyword: String,
  label: String,
  labels: ["ash", "birch", "cedar", "elm"],
  delimiter: ",",
};

/**
 * A small file for each reader. In a template, {…} is a keyword, #… a number, @0 to @3 a label and
 * | the delimiter. `showsEnd` says that no shorter file is whole, and `countsLines` that none with
 * fewer lines is.
 */
export const SAMPLES = [
  {
    read: library.readMps,
    ending: ".mps",
    showsEnd: true,
    template: `{NAME} plan
{ROWS}
 {N} cost
 {L} @0
 {G} @1
{COLUMNS}
 @2 cost #-1250 @0 #1.125
 @2 @1 #1
 @3 cost #-2.5 @0 #3
{RHS}
 rhs @0 #1234567.5 @1 #-4000
{BOUNDS}
 {UP} bnd @2 #12000
{ENDATA}`,
  },
  {
    read: library.readLp,
    ending: ".lp",
    showsEnd: true,
    template: `{Minimize}
 cost: #-1250 @2 + #2.5 @3
{Subject To}
 @0: #1.125 @2 + #3 @3 <= #1234567.5
 @1: @2 >= #-4000
{Bounds}
 @2 <= #12000
{End}`,
  },
  {
    read: library.readDimacsMin,
    ending: ".min",
    countsLines: true,
    template:
      "{c} @0\n{p min} 3 2\n{n} 1 #1250\n{n} 3 #-1250\n{a} 1 2 0 #12000 #1.125\n{a} 2 3 0 {inf} #-2.5",
  },
  {
    read: library.readDimacsMax,
    ending: ".max",
    countsLines: true,
    template: "{c} @0\n{p max} 3 2\n{n} 1 {s}\n{n} 3 {t}\n{a} 1 2 #1250\n{a} 2 3 #1234.5",
  },
  {
    read: library.readDimacsAsn,
    ending: ".asn",
    countsLines: true,
    template: "{c} @0\n{p asn} 4 3\n{n} 1\n{n} 2\n{a} 1 3 #1250\n{a} 1 4 #-2.5\n{a} 2 4 #1.125",
  },
  {
    read: library.readDimacsGr,
    ending: ".gr",
    countsLines: true,
    request: { source: "1" },
    template: "{c} @0\n{p sp} 3 3\n{a} 1 2 #1250\n{a} 2 3 #-2.5\n{a} 1 3 #1234567",
  },
  {
    read: library.readDimacsCol,
    ending: ".col",
    countsLines: true,
    request: { problem: "clique" },
    template: "{c} @0\n{p edge} #1200 2\n{e} 1 2\n{e} 2 #1101",
  },
  {
    read: library.readTsplib,
    ending: ".tsp",
    countsLines: true,
    template: `{NAME}: towns
{COMMENT}: @0
{TYPE}: {TSP}
{DIMENSION}: 3
{EDGE_WEIGHT_TYPE}: {EUC_2D}
{NODE_COORD_SECTION}
1 #1250 #-2.5
2 #1.125 #12000
3 #-4000 #1234567.5
{EOF}`,
  },
  {
    read: library.readTsplib,
    ending: ".atsp",
    countsLines: true,
    template: `{TYPE}: {ATSP}
{DIMENSION}: 3
{EDGE_WEIGHT_TYPE}: {EXPLICIT}
{EDGE_WEIGHT_FORMAT}: {FULL_MATRIX}
{EDGE_WEIGHT_SECTION}
0 #1250 #-4000
#2.5 0 #12000
#7 #1234567 0
{EOF}`,
  },
  {
    read: library.readStp,
    ending: ".stp",
    showsEnd: true,
    template: `33D32945 {STP File, STP Format Version} 1.0
{SECTION Comment}
{Name} "@0"
{END}
{SECTION Graph}
{Nodes} #1200
{Edges} 2
{E} 1 2 #1250
{E} 2 #1101 #2.5
{END}
{SECTION Terminals}
{Terminals} 2
{T} 1
{T} #1101
{END}
{EOF}`,
  },
  {
    read: library.readTransportCsv,
    ending: ".csv",
    countsLines: true,
    template:
      "|@0|@1|{supply}\n@2|#1.125|#-2.5|#12000\n@3|#1250|{x}|#1234567.5\n{demand}|#4000|#750|",
  },
  {
    read: library.readAssignmentCsv,
    ending: ".csv",
    request: { problem: "assignment" },
    template: "|@0|@1\n@2|#-1250|#2.5\n@3|#1.125|{x}",
  },
  {
    read: library.readTaskCsv,
    ending: ".csv",
    template: "{task}|{duration}|{predecessors}\n@0|#1250|\n@1|#1.125|@0\n@2|#2.5|@1",
  },
  {
    read: library.readCutListCsv,
    ending: ".csv",
    request: { stock: 6000 },
    template: "{name}|{length}|{quantity}\n@0|#1250|#4\n@1|#2000.5|#1200",
  },
  {
    read: library.readArcListCsv,
    ending: ".csv",
    request: { problem: "spanning-tree" },
    template: "{from}|{to}|{length}\n@0|@1|#1250\n@1|@2|#-2.5\n@0|@3|#1.125",
  },
  {
    read: library.readArcListCsv,
    ending: ".tsv",
    request: { problem: "spanning-tree" },
    template: "@0|@1|#1250\n@1|@2|#-2.5\n@0|@3|#1.125",
  },
].map((sample) => ({
  ...sample,
  title: `${sample.read.name} (${sample.ending})`,
  isCsv: sample.template.includes("|"),
}));

export type Sample = (typeof SAMPLES)[number];

export function typed({ template, isCsv }: Sample, style: Style = CLEAN) {
  const cell = (text: string) => (isCsv && text.includes(style.delimiter) ? `"${text}"` : text);
  const text = template.replace(/\{(.*?)\}|#([-\d.]+)|@(\d)|\|/g, (_, word, number, k) => {
    if (word) return style.keyword(word);
    if (number) return cell(style.number(number));
    if (k) return isCsv ? style.label(style.labels[k]) : style.labels[k];
    return style.delimiter;
  });
  return `${text}\n`;
}
