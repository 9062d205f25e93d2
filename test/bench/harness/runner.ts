import { fork, type ChildProcess } from "node:child_process";
import path from "node:path";
import type { Instance } from "./family";
import type { Measurement } from "./measure";

const PREPARING_SECONDS = 120;
/** Otherwise a peer in WebAssembly runs its slow first draft until a background compiler is done. */
const OPTIMISED_WASM = "--no-liftoff";

/** Keeps one side's process from instance to instance, and starts another if it dies. */
export class Runner {
  private child?: ChildProcess;
  private errors = "";

  /** `grace` is how long past its limit the side may run before it is stopped. */
  constructor(
    private readonly family: string,
    private readonly side: string,
    private readonly timeLimit: number,
    private readonly grace: number,
  ) {}

  private start() {
    const job = [this.family, this.side, String(this.timeLimit)];
    const child = fork(path.join(__dirname, "child.ts"), job, {
      execArgv: [OPTIMISED_WASM, "--require", require.resolve("tsx/cjs")],
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    child.stderr!.on("data", (text) => (this.errors += text));
    return child;
  }

  stop() {
    this.child?.kill("SIGKILL");
    this.child = undefined;
  }

  measure(instance: Instance): Promise<Measurement> {
    const child = (this.child ??= this.start());
    this.errors = "";
    return new Promise((resolve) => {
      let timer: NodeJS.Timeout | undefined;
      const finish = (measured: Measurement) => {
        clearTimeout(timer);
        child.removeAllListeners("message").removeAllListeners("close");
        resolve(measured);
      };
      const abandon = (measured: Measurement) => {
        this.stop();
        finish(measured);
      };
      const allow = (seconds: number) => {
        clearTimeout(timer);
        timer = setTimeout(abandon, 1000 * seconds, { outcome: "timeLimit" });
      };
      child.on("message", (message) => {
        if (message === "solving") allow(this.timeLimit + this.grace);
        else finish(message as Measurement);
      });
      child.on("close", (code, signal) => {
        const cause = /^\w*Error\b.*/m.exec(this.errors)?.[0] ?? signal ?? `exit ${code}`;
        abandon({ outcome: "wrong", detail: `crashed: ${cause.slice(0, 200)}` });
      });
      allow(PREPARING_SECONDS);
      child.send(instance);
    });
  }
}
