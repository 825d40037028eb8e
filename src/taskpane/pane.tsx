/** The whole pane, for Excel and the playground alike. */
import {
  FluentProvider,
  makeStyles,
  Tab,
  TabList,
  tokens,
  webDarkTheme,
  webLightTheme,
} from "@fluentui/react-components";
import {
  type ReactElement,
  useContext,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from "react";
import { removeLeftovers } from "../app/check/leftovers.ts";
import { staleness } from "../app/pane/staleness.ts";
import type { View } from "../app/pane/state.ts";
import { PaneStore } from "../app/pane/store.ts";
import { waitingStep } from "../app/by-hand.ts";
import type { Workbook } from "../workbook/workbook.ts";
import { Boundary } from "./boundary.tsx";
import { Footer } from "./footer.tsx";
import { ModelView } from "./form/model-view.tsx";
import { HostContext } from "./host-context.ts";
import { headline } from "./result/headline.ts";
import { ResultView } from "./result/result-view.tsx";
import { useFocusKeeper } from "./use-focus-keeper.ts";
import { computeInWorker, prepareWorker } from "./worker-compute.ts";
import { BROWSER_STYLE_MEMORY } from "./remembered-style.ts";

const useStyles = makeStyles({
  pane: { display: "flex", flexDirection: "column", height: "100%", overflowWrap: "anywhere" },
  tabs: { padding: "0 6px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  view: { flexGrow: 1, minHeight: 0, overflowY: "auto", padding: "8px 12px", outlineStyle: "none" },
});

export function Pane({ workbook, dark }: { readonly workbook: Workbook; readonly dark: boolean }): ReactElement {
  const styles = useStyles();
  const [store] = useState(() => new PaneStore(workbook, computeInWorker, BROWSER_STYLE_MEMORY));
  const host = useContext(HostContext);
  useEffect(() => {
    const tell = (isHidden: boolean): void => store.dispatch({ type: "visibility-changed", isHidden });
    tell(host?.startsHidden ?? false);
    const stops = [host?.watchVisibility(tell), store.connect()];
    return () => stops.forEach((stop) => stop?.());
  }, [store, host]);
  const state = useSyncExternalStore(store.subscribe, store.getState);
  const { view, outcome, preview, form } = state;
  useEffect(() => {
    if (host && form.hasScratchSheets) removeLeftovers(store, host);
  }, [store, host, form.hasScratchSheets]);
  const stale = useMemo(() => outcome && staleness(outcome, form.base, preview), [outcome, form.base, preview]);
  const pane = useRef<HTMLDivElement>(null);
  const main = useRef<HTMLElement>(null);
  useFocusKeeper(pane);
  const shown = `${view} ${outcome?.id.run}`;
  // A layout effect runs before the effects of the view, which may scroll to a part of it.
  useLayoutEffect(() => void main.current?.scrollTo(0, 0), [shown]);
  const onUse = (): void => {
    // The engines are no part of the first load. They come once the user turns to the pane.
    prepareWorker();
    // Excel may have opened the pane before it was asked to tell.
    if (state.isHidden) store.dispatch({ type: "visibility-changed", isHidden: false });
  };

  return (
    <FluentProvider
      ref={pane}
      className={styles.pane}
      theme={dark ? webDarkTheme : webLightTheme}
      style={{ colorScheme: dark ? "dark" : "light" }}
      onPointerMove={onUse}
      onKeyDown={onUse}
    >
      <TabList
        className={styles.tabs}
        size="small"
        selectedValue={view}
        onTabSelect={(_, data) => store.dispatch({ type: "view-chosen", view: data.value as View })}
      >
        <Tab value="model">Model</Tab>
        <Tab value="result" disabled={!outcome}>
          Result
        </Tab>
      </TabList>
      <main ref={main} className={styles.view} tabIndex={-1}>
        <Boundary subject={shown}>
          {view === "model" && <ModelView store={store} state={state} />}
          {view === "result" && outcome && (
            <ResultView store={store} outcome={outcome} undo={state.undo[outcome.id.model]} stale={stale} />
          )}
        </Boundary>
      </main>
      <Footer
        store={store}
        state={state}
        announcement={outcome && headline(outcome)}
        quiet={view === "result" && outcome !== null && waitingStep(outcome) !== null}
      />
    </FluentProvider>
  );
}
