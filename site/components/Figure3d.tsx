import { useEffect, useRef, useState, type ReactNode } from "react";
import Markup from "./Markup";

function hasWebGl(): boolean {
  return document.createElement("canvas").getContext("webgl") !== null;
}

/** The still picture, until it nears the screen: only then is Plotly fetched. */
export default function Figure3d({ figure, still }: { figure: object; still: string }): ReactNode {
  const stage = useRef<HTMLDivElement>(null);
  const [isLive, setLive] = useState(false);
  useEffect(() => {
    const element = stage.current as HTMLDivElement;
    let purge: (() => void) | undefined;
    const draw = async (): Promise<void> => {
      const { default: Plotly } = await import("plotly.js-gl3d-dist-min");
      if (!element.isConnected) return;
      purge = () => Plotly.purge(element);
      await Plotly.newPlot(element, structuredClone(figure));
      setLive(true);
    };
    const observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
        observer.disconnect();
        if (hasWebGl()) draw().catch(console.warn);
      },
      { rootMargin: "300px" },
    );
    observer.observe(element.parentElement as Element);
    return () => {
      observer.disconnect();
      purge?.();
    };
  }, [figure]);
  return (
    <div className={isLive ? "figure-3d figure-3d-live" : "figure-3d"}>
      {!isLive && <Markup html={still} />}
      <div ref={stage} className="figure-3d-stage" />
    </div>
  );
}
