import { useEffect, useRef, useState, type ReactNode } from "react";
import type { VisualizationSpec } from "vega-embed";

/** A finished picture, which Vega brings to life (for its tooltips) when a mouse first enters. */
export default function Chart({ spec, svg }: { spec: object; svg: string }): ReactNode {
  const stage = useRef<HTMLDivElement>(null);
  const [isWanted, setWanted] = useState(false);
  const [isLive, setLive] = useState(false);
  useEffect(() => {
    if (!isWanted) return;
    const embedded = import("vega-embed").then(({ default: embed }) =>
      stage.current ? embed(stage.current, spec as VisualizationSpec) : undefined,
    );
    // If the script cannot be fetched, the picture stays.
    embedded.then(() => setLive(true), console.warn);
    return () => void embedded.then((result) => result?.finalize(), console.warn);
  }, [isWanted, spec]);
  return (
    <div
      className="chart"
      onPointerEnter={({ pointerType }) => pointerType === "mouse" && setWanted(true)}
    >
      {!isLive && <div dangerouslySetInnerHTML={{ __html: svg }} />}
      <div hidden={!isLive}>
        <div ref={stage} />
      </div>
    </div>
  );
}
