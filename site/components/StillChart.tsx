import { useEffect, useMemo, useRef, useState, type PointerEvent, type ReactNode } from "react";
import { focusableWhenScrolling } from "./scrolling";

/** A finished chart. Vega has labelled each mark with its values, and those make the tooltips. */
export default function StillChart({ svg }: { svg: string }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [tip, setTip] = useState<{ text: string; left: number; top: number }>();
  const markup = useMemo(() => ({ __html: svg }), [svg]);
  useEffect(() => focusableWhenScrolling([box.current as HTMLElement]), []);
  const point = ({ target, clientX, clientY }: PointerEvent): void => {
    const mark = (target as Element).closest(".role-mark:not(.mark-line) > [aria-label]");
    const text = mark?.getAttribute("aria-label")?.replaceAll("; ", "\n");
    setTip(text ? { text, left: clientX, top: clientY } : undefined);
  };
  return (
    <div ref={box} className="chart" onPointerMove={point} onPointerLeave={() => setTip(undefined)}>
      <div dangerouslySetInnerHTML={markup} />
      {tip && (
        <div className="chart-tip" style={{ left: tip.left, top: tip.top }} aria-hidden>
          {tip.text}
        </div>
      )}
    </div>
  );
}
