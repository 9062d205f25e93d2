// Our time as a share of each peer's, on a logarithmic scale. Narrow enough to read on a phone.
import { CLOCKS, type Clock } from "../harness/compare";
import type { Comparison } from "./comparisons";

const WIDTH = 440;
const PLOT = { left: 172, right: 426, top: 62 };
const LINE = 15;
const TICKS = [0.001, 0.01, 0.1, 1, 10];

const STYLE = `
text { font: 11.5px system-ui, sans-serif; fill: #1c1e21 }
.family { font-weight: 600 } .middle { text-anchor: middle } .end { text-anchor: end }
.paper { fill: #fff } .slower { fill: #d55e00; opacity: .1 }
line { stroke: #888; stroke-opacity: .3 } .level { stroke-opacity: 1 }
.alone { fill: #0072b2 } .plain { fill: none; stroke: #b35900; stroke-width: 1.6 }
@media (prefers-color-scheme: dark) {
  text { fill: #e3e3e3 } .paper { fill: #1b1b1d } .slower { opacity: .18 }
  .alone { fill: #56b4e9 } .plain { stroke: #f0a848 }
}`;

/** A ratio beyond the scale stands at its end. */
function across(ratio: number) {
  const share = Math.log(ratio / TICKS[0]) / Math.log(TICKS.at(-1)! / TICKS[0]);
  return Math.round(PLOT.left + Math.min(1, Math.max(0, share)) * (PLOT.right - PLOT.left));
}

function text(x: number, y: number, words: string, kind = "") {
  const safe = words.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y + 4}" class="${kind}">${safe}</text>`;
}

const mark = (clock: Clock, x: number, y: number) =>
  clock === "alone"
    ? `<circle class="alone" cx="${x}" cy="${y}" r="3.5"/>`
    : `<path class="plain" d="M${x - 6} ${y}l6 -6 6 6 -6 6z"/>`;

export function chart(comparisons: readonly Comparison[]) {
  const rows: string[] = [];
  let y = PLOT.top - LINE / 2;
  comparisons.forEach(({ title, peer, ratios }, k) => {
    if (title !== comparisons[k - 1]?.title) rows.push(text(6, (y += LINE + 4), title, "family"));
    rows.push(text(14, (y += LINE), peer));
    rows.push(`<line x1="${PLOT.left}" x2="${PLOT.right}" y1="${y}" y2="${y}"/>`);
    for (const clock of CLOCKS) if (ratios[clock]) rows.push(mark(clock, across(ratios[clock]), y));
  });
  const [bottom, level] = [y + LINE, across(1)];
  const axis = TICKS.flatMap((tick) => [
    `<line x1="${across(tick)}" x2="${across(tick)}" y1="${PLOT.top}" y2="${bottom}"${tick === 1 ? ' class="level"' : ""}/>`,
    ...[PLOT.top - 9, bottom + 9].map((at) =>
      text(across(tick), at, tick === TICKS[0] ? `≤ ${tick}` : String(tick), "middle"),
    ),
  ]);
  const height = bottom + 22;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${1.3 * WIDTH}" height="${Math.round(1.3 * height)}">`,
    `<style>${STYLE}</style>`,
    `<rect class="paper" width="${WIDTH}" height="${height}"/>`,
    `<rect class="slower" x="${level}" y="${PLOT.top}" width="${PLOT.right - level}" height="${bottom - PLOT.top}"/>`,
    text(6, 13, "Our time ÷ the peer's", "family"),
    mark("alone", PLOT.left, 13) + text(PLOT.left + 10, 13, "solve alone"),
    mark("plain", PLOT.left + 100, 13) + text(PLOT.left + 112, 13, "from plain input"),
    text(level - 6, 35, "← we are faster", "end") + text(level + 6, 35, "slower →"),
    ...axis,
    ...rows,
    "</svg>\n",
  ].join("\n");
}
