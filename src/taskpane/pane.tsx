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
import { type ReactElement, useState } from "react";
import { waitingStep } from "../app/by-hand.ts";
import { understood } from "../app/read-model.ts";
import {
  type ByHand,
  describeForWriting,
  keepingOriginals,
  type Outcome,
  solveInWorkbook,
} from "../app/solve-in-workbook.ts";
import type { ModelSpec } from "../reading/spec.ts";
import type { Workbook } from "../workbook/workbook.ts";
import { Footer } from "./footer.tsx";
import { ModelView } from "./model-view.tsx";
import { ResultView } from "./result-view.tsx";
import { useActions } from "./use-actions.ts";
import { useForm } from "./use-form.ts";

const useStyles = makeStyles({
  pane: { display: "flex", flexDirection: "column", height: "100%", overflowWrap: "anywhere" },
  tabs: { padding: "0 6px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  view: { flexGrow: 1, minHeight: 0, overflowY: "auto", padding: "8px 12px" },
});

type View = "model" | "result";

export function Pane({ workbook, dark }: { readonly workbook: Workbook; readonly dark: boolean }): ReactElement {
  const styles = useStyles();
  const actions = useActions(workbook);
  const { run, dismiss } = actions;
  const state = useForm(workbook, actions.activity !== null, dismiss);
  const [outcome, setOutcome] = useState<Outcome | null>(null);
  const [chosenView, setView] = useState<View>("model");
  const view = outcome ? chosenView : "model";

  const solve = (byHand?: ByHand): void =>
    run(async (session) => {
      session.onActivity?.({ stage: "reading" });
      const info = await describeForWriting(workbook);
      const solved = await solveInWorkbook(session, info, state.follow(info), byHand);
      state.open(solved.saved, understood(solved.reading));
      setOutcome(keepingOriginals(solved, outcome));
      setView("result");
    });

  return (
    <FluentProvider
      className={styles.pane}
      theme={dark ? webDarkTheme : webLightTheme}
      style={{ colorScheme: dark ? "dark" : "light" }}
    >
      <TabList
        className={styles.tabs}
        size="small"
        selectedValue={view}
        onTabSelect={(_, data) => setView(data.value as View)}
      >
        <Tab value="model">Model</Tab>
        <Tab value="result" disabled={!outcome}>
          Result
        </Tab>
      </TabList>
      <main key={view} className={styles.view}>
        {view === "model" && <ModelView state={state} run={run} onByHand={() => solve({ moves: [], pause: true })} />}
        {view === "result" && outcome && (
          <ResultView
            workbook={workbook}
            outcome={outcome}
            run={run}
            onOutcome={setOutcome}
            onSolveWith={(change) => {
              state.edit((old) => ({ ...old, spec: { ...old.spec, ...change } as ModelSpec }));
              solve();
            }}
            onOpen={(model) => {
              state.open(model);
              setView("model");
            }}
          />
        )}
      </main>
      <Footer
        workbook={workbook}
        actions={actions}
        preview={state.preview}
        onSolve={() => solve()}
        quiet={view === "result" && outcome !== null && waitingStep(outcome) !== null}
      />
    </FluentProvider>
  );
}
