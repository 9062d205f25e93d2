import type { Answer, Instance, Side } from "./family";

const TOLERANCE = 1e-6;
const WARM_UP_SECONDS = 0.4;
const MEASURE_SECONDS = 0.3;
/** Beside a solve this long, compiling is a small part, and the first run counts. */
const LONG_SECONDS = 3;

export interface Measurement {
  readonly outcome: "right" | "wrong" | "timeLimit";
  readonly seconds: number;
  readonly peakBytes?: number;
  /** What went wrong. */
  readonly detail?: string;
}

function faultIn({ status, objective = NaN }: Answer, { expected }: Instance) {
  const wanted = typeof expected === "string" ? expected : "optimal";
  if (status !== wanted) return `${status}, not ${wanted}`;
  if (typeof expected === "string") return undefined;
  const isClose = Math.abs(objective - expected) <= TOLERANCE * Math.max(1, Math.abs(expected));
  return isClose ? undefined : `${objective}, not ${expected}`;
}

/** Every side gets the same treatment: a warm-up on the instance, then the median of its runs. */
export async function measure(
  side: Side,
  instance: Instance,
  timeLimit: number,
): Promise<Measurement> {
  const solve = await side.prepare(instance, timeLimit);
  let peakBytes: number | undefined;
  let failure: Measurement | undefined;

  const runFor = (seconds: number) => {
    const times: number[] = [];
    const end = performance.now() + 1000 * seconds;
    while (!failure && (times.length === 0 || performance.now() < end)) {
      const answer = solve();
      // After one solve, before repeats pile up garbage.
      peakBytes ??= answer.peakBytes ?? 1024 * process.resourceUsage().maxRSS;
      times.push(answer.seconds);
      if (answer.status === "timeLimit") failure = { outcome: "timeLimit", seconds: timeLimit };
      else {
        const detail = faultIn(answer, instance) ?? answer.fault?.();
        if (detail) failure = { outcome: "wrong", seconds: answer.seconds, detail };
      }
    }
    return times.sort((a, b) => a - b);
  };

  const warmUp = runFor(WARM_UP_SECONDS);
  const times = warmUp[0] >= LONG_SECONDS ? warmUp : runFor(MEASURE_SECONDS);
  return { outcome: "right", seconds: times[times.length >> 1], peakBytes, ...failure };
}
