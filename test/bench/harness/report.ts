// The tables that a run prints.
import { CLOCKS, columnOf, isFinished, meanRatio, pairsOf, ratioOfTotals } from "./compare";
import { total } from "./family";
import type { Measurement } from "./measure";
import type { FamilyRun, Row } from "./results";

const NAME_WIDTH = 24;
const CELL_WIDTH = 21;

/** Two significant digits, or all the whole ones. */
export const figure = (value: number) =>
  (value < 99.5 ? Number(value.toPrecision(2)) : Math.round(value)).toLocaleString("en", {
    maximumFractionDigits: 10,
  });

export const percent = (share: number) => `${figure(Number((100 * share).toFixed(2)))}%`;

function columns(name: string, cells: readonly string[]) {
  return name.padEnd(NAME_WIDTH) + cells.map((cell) => ` ${cell.padStart(CELL_WIDTH)}`).join("");
}

export function heading({ sides }: FamilyRun) {
  return columns(
    "ms, alone / plain",
    sides.map(({ name }) => name),
  );
}

function cell(measured: Measurement | null) {
  if (!measured) return "";
  if (!isFinished(measured)) return measured.outcome === "wrong" ? "WRONG" : "time limit";
  return CLOCKS.map((clock) => measured[clock])
    .map((seconds) => (seconds === undefined ? "-" : figure(1000 * seconds)))
    .join(" / ");
}

export function line({ sides }: FamilyRun, { name, measured }: Row) {
  const remarks = measured.map((each, k) => {
    const { detail, gap, peakBytes } = each ?? {};
    const notes = [
      detail,
      gap && `${percent(gap)} off`,
      peakBytes && `${figure(peakBytes / 1e6)} MB`,
    ];
    return notes.some(Boolean) ? `  ${sides[k].name}: ${notes.filter(Boolean).join(", ")}` : "";
  });
  return columns(name, measured.map(cell)) + remarks.join("");
}

export function summary(run: FamilyRun) {
  const bySide = (name: string, text: (side: number) => string) =>
    columns(name, [...run.sides.keys()].map(text));
  const ratios = (ratio: typeof meanRatio) => (peer: number) =>
    peer === 0
      ? ""
      : CLOCKS.map((clock) => pairsOf(run, peer, clock))
          .map((pairs) => (pairs.length > 0 ? figure(ratio(pairs)) : "-"))
          .join(" / ");
  const lines = [
    bySide("finished", (side) => {
      const column = columnOf(run, side);
      return `${column.filter(isFinished).length} of ${column.length}`;
    }),
    bySide("seconds on those", (side) => {
      const finished = columnOf(run, side).filter(isFinished);
      return figure(total(finished.map(({ alone, plain }) => alone ?? plain!)));
    }),
    bySide("ours ÷ theirs, mean", ratios(meanRatio)),
    bySide("ours ÷ theirs, in total", ratios(ratioOfTotals)),
  ];
  return lines.slice(0, run.sides.length > 1 ? undefined : 2).join("\n");
}
