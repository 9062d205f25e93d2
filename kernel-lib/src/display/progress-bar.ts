import { formatNumber } from "../core/format";
import { onlyKeys, wholeNumber } from "../core/input";
import type { Progress } from "../core/options";
import { publish } from "./host";
import { MARKS } from "./palette";
import { escapeMarkup, printable } from "./text";
import { htmlView, type View } from "./view";

/** Options of `progressBar`. */
export interface ProgressBarOptions {
  /** The number of iterations at which the work is done, if that is known. */
  readonly total?: number;
}

const MS_BETWEEN_REDRAWS = 80;
const PULSE_PERCENT = 20;

/** Seconds are left out, so that a finished bar is the same in every run. */
function summary(
  { iterations = 0, objective, bound, done }: Partial<Progress>,
  total?: number,
): string {
  const count = [iterations, total].flatMap((n) => n?.toLocaleString("en-US") ?? []).join(" of ");
  const figure = (name: string, value?: number): string[] =>
    value !== undefined && Number.isFinite(value) ? [`${name} ${formatNumber(value, 7)}`] : [];
  return [
    total === undefined ? `iteration ${count}` : count,
    ...figure("objective", objective),
    ...figure("bound", bound === objective ? undefined : bound),
    ...(done ? ["done"] : []),
  ].join(", ");
}

function barView(label: string, words: string, from: number, width: number, done: boolean): View {
  const colour = MARKS[done ? "optimal" : "entering"].middle;
  const fill = `height:8px;border-radius:4px;margin-left:${from}%;width:${width}%;background-color:${colour}`;
  const track =
    "max-width:26em;margin:.3em 0;border-radius:4px;background-color:rgba(128,136,150,.25)";
  return htmlView(
    printable(`${label}: ${words}`),
    `<div><b>${escapeMarkup(label)}</b> ${words}</div><div style="${track}"><div style="${fill}"></div></div>`,
  );
}

/**
 * A bar that moves while a cell runs. Pass it to a solver as `onProgress`, or call it from a loop
 * of your own with the count so far. It redraws a dozen times a second at most. Outside a kernel
 * it prints one line at the end.
 *
 * @example
 * solveLp("maximize x subject to cap: x <= 4", { onProgress: progressBar("Solving") });
 */
export function progressBar(
  label = "Progress",
  options: ProgressBarOptions = {},
): (progress: Partial<Progress> | number) => void {
  onlyKeys(options, ["total"], "the options of progressBar");
  const total = options.total === undefined ? undefined : wholeNumber(options.total, "total", 1);
  const redraw = publish(barView(label, summary({}, total), 0, 0, false));
  let [lastDrawn, pulses] = [-Infinity, 0];
  return (report) => {
    const progress = typeof report === "number" ? { iterations: report } : report;
    const counted = total === undefined ? undefined : (progress.iterations ?? 0) / total;
    const done = progress.done ?? (counted ?? 0) >= 1;
    if (!done && performance.now() - lastDrawn < MS_BETWEEN_REDRAWS) return;
    lastDrawn = performance.now();
    const fraction = done ? 1 : (progress.fraction ?? counted);
    // With no known end, a short bar travels along the track.
    const [from, width] =
      fraction === undefined
        ? [(5 * pulses++) % (100 - PULSE_PERCENT), PULSE_PERCENT]
        : [0, Math.round(100 * Math.min(1, Math.max(0, fraction)))];
    const view = barView(label, summary({ ...progress, done }, total), from, width, done);
    if (redraw) redraw(view);
    else if (done) console.log(view.text);
  };
}
