import { createContext, useContext, useEffect, useState, useSyncExternalStore } from "react";
import { LivePage, type PageState, type StoredCell } from "../live/page/live-page";

export const LiveContext = createContext<LivePage | undefined>(undefined);

/** A page that lives as long as the component, and takes its worker with it. */
export function useNewLivePage(slug: string, cells: readonly StoredCell[]): LivePage {
  const [page] = useState(() => new LivePage(slug, cells));
  useEffect(() => {
    page.restoreEdits();
    return () => page.stop();
  }, [page]);
  return page;
}

export function useLivePage(): [LivePage, PageState] {
  const page = useContext(LiveContext) as LivePage;
  const state = useSyncExternalStore(
    page.subscribe,
    () => page.state,
    () => page.published,
  );
  return [page, state];
}
