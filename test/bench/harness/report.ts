import os from "node:os";
import type { Measurement } from "./measure";

const SHIFT_SECONDS = 0.01;
const NAME_WIDTH = 22;
const CELL_WIDTH = 12;

/** The shift keeps instances that take next to no time from ruling the mean. */
export function shiftedGeometricMean(seconds: readonly number[]) {
  const logs = seconds.reduce((sum, time) => sum + Math.log(time + SHIFT_SECONDS), 0);
  return Math.exp(logs / seconds.length) - SHIFT_SECONDS;
}

export function machine() {
  const cpus = os.cpus();
  const memory = `${(os.totalmem() / 1e9).toFixed(0)} GB`;
  const load = `load ${os.loadavg()[0].toFixed(1)}`;
  return `${cpus[0]?.model.trim()}, ${cpus.length} cores, ${memory}, ${load}; ${os.type()} ${os.arch()}; Node ${process.versions.node}`;
}

function line(name: string, cells: readonly string[]) {
  return name.padEnd(NAME_WIDTH) + cells.map((cell) => ` ${cell.padStart(CELL_WIDTH)}`).join("");
}

function figures(seconds: readonly number[], peaks: readonly (number | undefined)[] = []) {
  return [
    ...seconds.map((time) => (1000 * time).toFixed(time < 1 ? 2 : 0)),
    ...seconds.slice(1).map((time) => (seconds[0] / time).toFixed(2)),
    ...peaks.map((bytes) => (bytes ? (bytes / 1e6).toFixed(0) : "-")),
  ];
}

export function heading(sides: readonly string[]) {
  const peers = sides.slice(1);
  const units = [
    ...sides.map(() => "ms"),
    ...peers.map(() => "ratio"),
    ...sides.map(() => "peak MB"),
  ];
  return `${line("", [...sides, ...peers.map((peer) => `÷ ${peer}`), ...sides])}\n${line("", units)}`;
}

export function row(name: string, sides: readonly string[], measured: readonly Measurement[]) {
  const remarks = measured.map(({ outcome, detail }, k) => {
    if (outcome === "right") return "";
    return `  ${sides[k]}: ${outcome === "wrong" ? `WRONG (${detail})` : `time limit${detail ? ` (${detail})` : ""}`}`;
  });
  const cells = figures(
    measured.map((each) => each.seconds),
    measured.map((each) => each.peakBytes),
  );
  return line(name, cells) + remarks.join("");
}

/** A wrong answer has no time worth comparing, so its instance is left out on every side. */
export function summary(sides: readonly string[], table: readonly (readonly Measurement[])[]) {
  const fair = table.filter((measured) => measured.every(({ outcome }) => outcome !== "wrong"));
  const times = sides.map((_, k) => fair.map((measured) => measured[k].seconds));
  const peaks = sides.map((_, k) =>
    Math.max(...table.map((measured) => measured[k].peakBytes ?? 0)),
  );
  const right = sides.map((_, k) => table.filter((measured) => measured[k].outcome === "right"));
  const lines = [
    line(
      "right answers",
      right.map(({ length }) => `${length}/${table.length}`),
    ),
  ];
  if (fair.length > 0) {
    const totals = times.map((seconds) => seconds.reduce((sum, time) => sum + time));
    lines.push(line("total; highest peak", figures(totals, peaks)));
    lines.push(line("shifted geometric mean", figures(times.map(shiftedGeometricMean))));
  }
  if (fair.length < table.length) lines.push("The times leave out instances with a wrong answer.");
  return lines.join("\n");
}
