import { useEffect, useRef, useState } from "react";
import { NO_WORKER } from "../live/page/kernel";
import type { FileReply, FileRequest } from "./messages";

export type SolverState = FileReply | { readonly type: "idle" | "reading" };

export interface Solver {
  readonly state: SolverState;
  readonly isBusy: boolean;
  solve(request: FileRequest): void;
  /** Ends any solve, and shows `next` in place of its answer. */
  stop(next?: SolverState): void;
}

/** Each solve has a worker of its own, whose memory is freed when it ends. */
export function useSolver(): Solver {
  const [state, setState] = useState<SolverState>({ type: "idle" });
  const worker = useRef<Worker>(undefined);
  useEffect(() => () => worker.current?.terminate(), []);
  const stop = (next: SolverState = { type: "idle" }): void => {
    if (worker.current) worker.current.onmessage = null;
    worker.current?.terminate();
    setState(next);
  };
  const solve = (request: FileRequest): void => {
    stop({ type: "reading" });
    worker.current = new Worker(new URL("./solve.worker.ts", import.meta.url));
    worker.current.onmessage = ({ data }: MessageEvent<FileReply>) =>
      data.type === "progress" ? setState(data) : stop(data);
    worker.current.onerror = () => stop({ type: "refusal", message: NO_WORKER });
    worker.current.postMessage(request);
  };
  return { state, isBusy: state.type === "reading" || state.type === "progress", solve, stop };
}
