// Just enough of Jupyter's messaging protocol to run cells, with no Python.
import { createHmac, randomUUID } from "node:crypto";
import { Dealer, Subscriber } from "zeromq";
import { KernelProcess } from "./process";

export interface Message {
  readonly type: string;
  readonly content: Record<string, unknown>;
}

/** The kernel died, did not answer in time, or wrote without end. */
export class KernelFailure extends Error {}

const DELIMITER = "<IDS|MSG>";
const START_SECONDS = 120;
const MOST_STARTS = 4;
/** An endless loop that prints would fill the memory long before its time is up. */
const MOST_OUTPUT_BYTES = 50_000_000;
const FLOOD = `its output passed ${MOST_OUTPUT_BYTES / 1e6} MB; print less, or write to a file`;
const MS_BETWEEN_GREETINGS = 250;
/** The longest that setTimeout can wait. */
const LONGEST_WAIT_MS = 2 ** 31 - 1;

export class KernelClient {
  /** Receives everything that the kernel publishes about cells. */
  onOutput: (message: Message) => void = () => {};
  private onFlood: () => void = () => {};
  private outputBytes = 0;
  private readonly shell = new Dealer({ linger: 0, sendTimeout: 0 });
  private readonly iopub = new Subscriber({ linger: 0, receiveHighWaterMark: 0 });
  private readonly session: string = randomUUID();
  /** What to do with a reply, or with the idle status, for each open request. */
  private readonly waiting = new Map<string, (message: Message) => void>();

  private constructor(private readonly kernel: KernelProcess) {
    const { ip, shell_port, iopub_port } = kernel.connection;
    this.shell.connect(`tcp://${ip}:${shell_port}`);
    this.iopub.connect(`tcp://${ip}:${iopub_port}`);
    this.iopub.subscribe();
    for (const socket of [this.shell, this.iopub]) this.listen(socket).catch(() => kernel.kill());
  }

  /** Another program may take a port between our choosing it and the kernel's binding it. */
  static async start(workingFolder: string, program?: string[]): Promise<KernelClient> {
    for (let tries = 1; ; tries++) {
      try {
        return await KernelClient.startOnce(workingFolder, program);
      } catch (error) {
        if (tries === MOST_STARTS || !String(error).includes("Address already in use")) throw error;
      }
    }
  }

  private static async startOnce(workingFolder: string, program?: string[]): Promise<KernelClient> {
    const client = new KernelClient(await KernelProcess.start(workingFolder, program));
    // What is published before our subscription arrives is lost, so ask until both sockets answer.
    let timer: NodeJS.Timeout | undefined;
    const greeted = new Promise((resolve) => {
      timer = setInterval(
        () => client.request("kernel_info_request", {}).then(resolve, () => {}),
        MS_BETWEEN_GREETINGS,
      );
    });
    try {
      await client.within(START_SECONDS, greeted, "the kernel did not start in time");
      client.kernel.removeConnectionFile();
      return client;
    } catch (error) {
      await client.close();
      throw error;
    } finally {
      clearInterval(timer);
    }
  }

  /** Runs one cell. Resolves, once all its output has come, to whether it ran without error. */
  async execute(code: string, seconds: number): Promise<boolean> {
    const request = { code, silent: false, store_history: true, user_expressions: {} };
    const reply = new Promise<Message>((resolve, reject) => {
      this.outputBytes = 0;
      this.onFlood = () => reject(new KernelFailure(FLOOD));
      this.request("execute_request", request).then(resolve, reject);
    });

    const { content } = await this.within(seconds, reply, `timed out after ${seconds} s`);
    return content.status === "ok";
  }

  interrupt(): void {
    this.kernel.interrupt();
  }

  async close(): Promise<void> {
    this.kernel.kill();
    this.shell.close();
    this.iopub.close();
    await this.kernel.ended;
  }

  private within<T>(seconds: number, work: Promise<T>, lateness: string): Promise<T> {
    let timer: NodeJS.Timeout;
    return new Promise<T>((resolve, reject) => {
      timer = setTimeout(
        () => reject(new KernelFailure(lateness)),
        Math.min(1000 * seconds, LONGEST_WAIT_MS),
      );
      void this.kernel.ended.then((how) => reject(new KernelFailure(how)));
      work.then(resolve, reject);
    }).finally(() => clearTimeout(timer));
  }

  private sign(parts: readonly (string | Buffer)[]): string {
    const hmac = createHmac("sha256", this.kernel.connection.key);
    for (const part of parts) hmac.update(part);
    return hmac.digest("hex");
  }

  /** Resolves to the reply when the kernel is idle again. */
  private request(type: string, content: object): Promise<Message> {
    const id = randomUUID();
    const header = {
      msg_id: id,
      msg_type: type,
      session: this.session,
      username: "",
      version: "5.3",
    };
    const parts = [header, {}, {}, content].map((part) => JSON.stringify(part));
    return new Promise((resolve, reject) => {
      let [reply, isIdle]: [Message | undefined, boolean] = [undefined, false];
      this.waiting.set(id, (message) => {
        if (message.type === "status") isIdle = message.content.execution_state === "idle";
        else reply = message;
        if (reply === undefined || !isIdle) return;
        this.waiting.delete(id);
        resolve(reply);
      });
      this.shell.send([DELIMITER, this.sign(parts), ...parts]).catch(reject);
    });
  }

  /** A redrawn display replaces the one before, so it does not count. */
  private floods({ type }: Message, bytes: number): boolean {
    if (type !== "update_display_data") this.outputBytes += bytes;
    if (this.outputBytes > MOST_OUTPUT_BYTES) this.onFlood();
    return this.outputBytes > MOST_OUTPUT_BYTES;
  }

  private async listen(socket: Dealer | Subscriber): Promise<void> {
    for await (const frames of socket) {
      const [signature, ...parts] = frames.slice(
        frames.findIndex((frame) => String(frame) === DELIMITER) + 1,
      );
      if (String(signature) !== this.sign(parts.slice(0, 4))) continue;
      const [header, parent, , content] = parts.slice(0, 4).map((part) => JSON.parse(String(part)));
      const message: Message = { type: header.msg_type, content };
      if (socket === this.shell || message.type === "status")
        this.waiting.get(parent.msg_id)?.(message);
      else if (!this.floods(message, parts[3].length)) this.onOutput(message);
    }
  }
}
