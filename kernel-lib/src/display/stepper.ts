import { countOf } from "../core/format";
import { footnote, htmlOf, paragraph, stack } from "./compose";
import { RULE } from "./palette";
import { addStepperControls } from "./stepper-controls";
import { escapeMarkup, printable } from "./text";
import { htmlView, type View } from "./view";

export interface Frame {
  /** One sentence: what happened, and why. */
  readonly caption: string;
  readonly view: View;
}

// Stored with every stepper, so its indentation and comments are dropped.
const CONTROLS = String(addStepperControls).replace(/^\s*(\/\/.*\n)?/gm, "");

/** Folded steps that gain controls where scripts run. `omitted` counts steps that were not kept. */
export function stepperView(frames: readonly Frame[], omitted = 0): View {
  if (frames.length === 0) return paragraph("There are no steps to show.");
  const steps = frames.map(
    ({ caption, view }, k) =>
      `<details${k === 0 ? " open" : ""} style="margin:.3em 0"><summary style="cursor:pointer">` +
      `<b>${k + 1}.</b> <span>${escapeMarkup(caption)}</span></summary>` +
      `<div style="margin:.6em 0">${htmlOf(view)}</div></details>`,
  );
  const style = `border:1px solid ${RULE};border-radius:8px;padding:.6em .9em;margin:.3em 0`;
  const script = `<script>(${CONTROLS})(document.currentScript.parentElement)</script>`;
  return stack(
    htmlView(
      frames
        .map(({ caption, view }, k) => `Step ${k + 1}. ${printable(caption)}\n${view.text}`)
        .join("\n\n"),
      `<div class="extremal-stepper" style="${style}">${steps.join("\n")}${script}</div>`,
    ),
    omitted > 0 &&
      footnote(
        `The trace keeps ${countOf(frames.length, "step")} and omits ` +
          `${omitted.toLocaleString("en-US")} more. Give trace a number to keep that many.`,
      ),
  );
}
