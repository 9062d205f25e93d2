import { memo, useEffect, useRef, type ReactNode } from "react";
import { addStepperControls } from "../../kernel-lib/src/display/stepper-controls";
import { focusableWhenScrolling } from "./scrolling";

/** A view's HTML. It is memoised, because a new render would wipe out a stepper's controls. */
export default memo(function Markup({ html }: { html: string }): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const all = (selector: string): HTMLElement[] => [
      ...(root.current?.querySelectorAll<HTMLElement>(selector) ?? []),
    ];
    all(".extremal-stepper").forEach(addStepperControls);
    return focusableWhenScrolling(all(".extremal-scroll"));
  }, [html]);
  return <div ref={root} dangerouslySetInnerHTML={{ __html: html }} />;
});
