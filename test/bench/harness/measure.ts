import type { Answer, Instance, Solve, Times } from "./family";

const TOLERANCE = 1e-6;
/** A side is warm once its best time has not fallen by this share, for this long and this many runs. */
const STEADY = { gain: 0.03, ms: 100, runs: 2 };
/** No further run starts after this long. */
const LONGEST_MS = 700;
/** A process that has solved nothing yet still has its code to compile, so it gets longer. */
const COLD = { steadyMs: 400, longestMs: 1500 };

export interface Measurement extends Times {
  /** "heuristic" is a solution with no claim to be the best. */
  readonly outcome: "right" | "wrong" | "timeLimit" | "heuristic";
  readonly objective?: number;
  /** How far an unproved solution is from the optimum, as a share of it. */
  readonly gap?: number;
  readonly peakBytes?: number;
  /** What went wrong. */
  readonly detail?: string;
}

type Judgement = Pick<Measurement, "outcome" | "gap" | "detail">;

const roomAround = (value: number) => TOLERANCE * Math.max(1, Math.abs(value));

function faultIn({ status, objective = NaN }: Answer, expected: Instance["expected"]) {
  const wanted = typeof expected === "string" ? expected : "optimal";
  if (status !== wanted) return `${status}, not ${wanted}`;
  if (typeof expected !== "number") return undefined;
  const isClose = Math.abs(objective - expected) <= roomAround(expected);
  return isClose ? undefined : `${objective}, not ${expected}`;
}

/** An unfinished solve must still tell the truth. */
function judgeUnproved(answer: Answer, expected: Instance["expected"]): Judgement {
  const { objective, bound = expected as number } = answer;
  const outcome = answer.status === "heuristic" ? "heuristic" : "timeLimit";
  if (typeof expected !== "number" || objective === undefined) return { outcome };
  const room = roomAround(expected);
  if (Math.min(objective, bound) - room > expected || expected > Math.max(objective, bound) + room)
    return { outcome: "wrong", detail: `${expected} is not between ${bound} and ${objective}` };
  const gap = Math.abs((objective - expected) / expected);
  return Number.isFinite(gap) ? { outcome, gap } : { outcome };
}

function judge(answer: Answer, expected: Instance["expected"]): Judgement {
  if (["timeLimit", "memoryLimit", "heuristic"].includes(answer.status))
    return judgeUnproved(answer, expected);
  const detail = faultIn(answer, expected);
  return detail ? { outcome: "wrong", detail } : { outcome: "right" };
}

const least = (a?: number, b?: number) => (a === undefined ? b : Math.min(a, b ?? a));

/**
 * Every side gets the same treatment: it solves the instance until it stops getting faster, and its
 * best times count. A fixed warm-up would favour whichever side's compiler finishes first.
 */
export async function measure(
  solve: Solve,
  expected: Instance["expected"],
  { timeLimit, isCold = false, once = false }: { timeLimit: number; isCold?; once? },
): Promise<Measurement> {
  const { steadyMs, longestMs } = isCold ? COLD : { steadyMs: STEADY.ms, longestMs: LONGEST_MS };
  let [spentMs, peakBytes] = [0, 0];
  let best: Times = {};
  let lastGain = { seconds: Infinity, atMs: 0, run: 0 };
  for (let run = 0; ; run++) {
    const started = performance.now();
    const answer = await solve();
    spentMs += performance.now() - started;
    // After one solve, before repeats pile up garbage.
    peakBytes ||= 1024 * process.resourceUsage().maxRSS;
    const judged = judge(answer, expected);
    const detail = judged.detail ?? (run === 0 ? answer.fault?.() : undefined);
    if (detail) return { outcome: "wrong", detail };
    if (judged.outcome === "timeLimit") {
      const [alone, plain] = [answer.alone && timeLimit, answer.plain && timeLimit];
      return { ...judged, alone, plain, peakBytes };
    }

    best = { alone: least(best.alone, answer.alone), plain: least(best.plain, answer.plain) };
    const seconds = (best.alone ?? 0) + (best.plain ?? 0);
    if (seconds < (1 - STEADY.gain) * lastGain.seconds) lastGain = { seconds, atMs: spentMs, run };
    const isSteady = spentMs - lastGain.atMs >= steadyMs && run - lastGain.run >= STEADY.runs;
    if (once || isSteady || spentMs >= longestMs)
      return { ...judged, ...best, objective: answer.objective, peakBytes };
  }
}
