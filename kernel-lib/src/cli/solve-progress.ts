import { countOf, formatNumber } from "../core/format";
import type { Progress } from "../core/options";

const CLEAR_LINE = "\r\x1b[K";

function describe({ seconds, iterations, objective, bound }: Progress): string {
  const figures = Object.entries({ objective, bound }).flatMap(([name, value]) =>
    value !== undefined && Number.isFinite(value) ? `${name} ${formatNumber(value, 8)}` : [],
  );
  return [`${seconds.toFixed(1)} s`, countOf(iterations, "iteration"), ...figures].join(", ");
}

/** One line that rewrites itself and is gone at the end. Nothing, if the stream is no terminal. */
export function progressLine(
  stream: NodeJS.WriteStream,
): ((progress: Progress) => void) | undefined {
  if (!stream.isTTY) return undefined;
  return (progress) => {
    // A line that wraps could not be rewritten.
    const text = progress.done ? "" : describe(progress).slice(0, (stream.columns || 80) - 1);
    stream.write(CLEAR_LINE + text);
  };
}
