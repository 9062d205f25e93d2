import type { Message } from "./client";
import { joined, type Output } from "./cells";

/** Adds an output to a list, joining text to earlier text of the same stream. */
export function appendOutput(outputs: Output[], output: Output): void {
  const last = outputs.at(-1);
  if (
    output.output_type === "stream" &&
    last?.output_type === "stream" &&
    last.name === output.name
  ) {
    outputs[outputs.length - 1] = { ...last, text: joined(last.text) + joined(output.text) };
  } else outputs.push(output);
}

/** Turns a kernel's messages into what a notebook stores. An updated display keeps its last state. */
export class OutputCollector {
  private outputs: Output[] = [];
  private readonly displays = new Map<string, Output>();

  /** The list that messages go to from now on. */
  startCell(): Output[] {
    return (this.outputs = []);
  }

  add({ type, content }: Message): void {
    const { name, text, data, metadata = {} } = content as Omit<Output, "output_type">;
    const id = (content.transient as { display_id?: string } | undefined)?.display_id;
    if (type === "stream") appendOutput(this.outputs, { output_type: type, name, text });
    else if (type === "display_data") {
      const output = { output_type: type, data, metadata };
      this.outputs.push(output);
      if (id !== undefined) this.displays.set(id, output);
    } else if (type === "update_display_data") {
      Object.assign(this.displays.get(id ?? "") ?? {}, { data, metadata });
    }
  }
}
