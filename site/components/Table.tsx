import { useEffect, useRef, type ComponentProps, type ReactNode } from "react";
import { focusableWhenScrolling } from "./scrolling";

/** A Markdown table, which scrolls sideways on a phone. */
export default function Table(props: ComponentProps<"table">): ReactNode {
  const table = useRef<HTMLTableElement>(null);
  useEffect(() => focusableWhenScrolling([table.current as HTMLElement]), []);
  return <table ref={table} {...props} />;
}
