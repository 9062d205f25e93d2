import type { Answer, Instance, Side } from "./family";

const TOLERANCE = 1e-6;
/** A side is warm once its best time has not fallen by this share, for this long and this many runs. */
const STEADY = { gain: 0.03, ms: 1000, runs: 2 };
/** No further run starts after this long. The first includes compiling, so it stands only if long. */
const LONGEST_MS = { first: 30_000, later: 10_000 };

export interface Measurement {
  readonly outcome: "right" | "wrong" | "timeLimit";
  readonly seconds: number;
  readonly peakBytes?: number;
  /** What went wrong, or how far an unfinished solve got. */
  readonly detail?: string;
}

function faultIn({ status, objective = NaN }: Answer, { expected }: Instance) {
  const wanted = typeof expected === "string" ? expected : "optimal";
  if (status !== wanted) return `${status}, not ${wanted}`;
  if (typeof expected === "string") return undefined;
  const isClose = Math.abs(objective - expected) <= TOLERANCE * Math.max(1, Math.abs(expected));
  return isClose ? undefined : `${objective}, not ${expected}`;
}

/** An unfinished solve must still tell the truth. Its detail is how far each side is from the optimum. */
function atLimit(
  { objective, bound, fault }: Answer,
  { expected }: Instance,
): Pick<Measurement, "outcome" | "detail"> {
  if (typeof expected === "string" || objective === undefined || bound === undefined)
    return { outcome: "timeLimit" };
  const room = TOLERANCE * Math.max(1, Math.abs(expected));
  const brackets =
    Math.min(objective, bound) - room <= expected && expected <= Math.max(objective, bound) + room;
  const detail = brackets ? fault?.() : `${expected} is not between ${bound} and ${objective}`;
  if (detail) return { outcome: "wrong", detail };
  const off = (value: number) =>
    `${((100 * Math.abs(value - expected)) / Math.abs(expected)).toFixed(2)}%`;
  return {
    outcome: "timeLimit",
    detail: `solution off by ${off(objective)}, bound by ${off(bound)}`,
  };
}

/**
 * Every side gets the same treatment: it solves the instance until it stops getting faster, and its
 * best time counts. A fixed warm-up would favour whichever side's compiler finishes first.
 */
export async function measure(
  side: Side,
  instance: Instance,
  timeLimit: number,
): Promise<Measurement> {
  const solve = await side.prepare(instance, timeLimit);
  const started = performance.now();
  let peakBytes: number | undefined;
  let best = Infinity;
  let lastGain = { seconds: Infinity, at: started, run: 0 };
  for (let run = 0; ; run++) {
    const answer = await solve();
    // After one solve, before repeats pile up garbage.
    peakBytes ??= answer.peakBytes ?? 1024 * process.resourceUsage().maxRSS;
    if (["timeLimit", "memoryLimit"].includes(answer.status)) {
      return { ...atLimit(answer, instance), seconds: timeLimit, peakBytes };
    }
    const detail = faultIn(answer, instance) ?? answer.fault?.();
    if (detail) return { outcome: "wrong", seconds: answer.seconds, peakBytes, detail };

    const now = performance.now();
    best = Math.min(best, answer.seconds);
    if (best < (1 - STEADY.gain) * lastGain.seconds) lastGain = { seconds: best, at: now, run };
    const isSteady = now - lastGain.at >= STEADY.ms && run - lastGain.run >= STEADY.runs;
    if (isSteady || now - started >= LONGEST_MS[run === 0 ? "first" : "later"])
      return { outcome: "right", seconds: best, peakBytes };
  }
}
