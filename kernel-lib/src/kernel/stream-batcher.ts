const BURST = 20;
const MS_A_MESSAGE = 25;
/** A loop can print gigabytes between two messages. */
const LONGEST_MESSAGE = 1_000_000;

/**
 * Joins printed text into fewer messages, since a Jupyter server drops output that comes faster
 * than 1,000 messages a second. A few lines go out at once, so that they show during a long loop.
 */
export class StreamBatcher {
  private stream = "";
  private text = "";
  private allowance = BURST;
  private lastWrite: number = performance.now();
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly send: (stream: string, text: string) => void) {}

  write(stream: string, text: string): void {
    if (stream !== this.stream) this.flush();
    this.stream = stream;
    this.text += text;
    const now = performance.now();
    this.allowance = Math.min(BURST, this.allowance + (now - this.lastWrite) / MS_A_MESSAGE);
    this.lastWrite = now;
    if (this.text.length >= LONGEST_MESSAGE) this.flush();
    else if (this.allowance >= 1) {
      this.allowance--;
      this.flush();
    } else this.timer ??= setTimeout(() => this.flush(), MS_A_MESSAGE);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.text !== "") this.send(this.stream, this.text);
    this.text = "";
  }
}
