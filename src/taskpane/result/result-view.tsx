/** The Result tab: the verdict and z, then the plan, then the pivots. */
import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { PaneStore } from "../../app/pane/store.ts";
import type { UndoRecord } from "../../app/writing/undo.ts";
import { waitingStep } from "../../app/by-hand.ts";
import { insertDual, showSolution } from "../../app/result-actions.ts";
import type { Outcome } from "../../app/writing/write-result.ts";
import { Boundary } from "../boundary.tsx";
import { AlgebraView } from "../understood/algebra-view.tsx";
import { ByHandView } from "./by-hand-view.tsx";
import { Explanation } from "./explanation-view.tsx";
import { Callout, Fold, Stack, Wrap } from "../layout.tsx";
import { LazyFold } from "../lazy-fold.tsx";
import { Pictures } from "../pictures/pictures.tsx";
import { PivotList } from "./pivot-list.tsx";
import { PlanDetails } from "./plan-details.tsx";
import { OtherPlans } from "./plan-view.tsx";
import { RuleComparison } from "./rule-comparison.tsx";
import { VerdictView } from "./verdict-view.tsx";
import { WhatIfView } from "./what-if-view.tsx";

interface ResultViewProps {
  readonly store: PaneStore;
  readonly outcome: Outcome;
  /** Set while an answer of this model is in the user's cells. */
  readonly undo?: UndoRecord;
  /** Why the result is out of date, if it is. */
  readonly stale: string | null;
}

export function ResultView(props: ResultViewProps): ReactElement {
  const { store, outcome, stale } = props;
  const { run } = store;
  const { model, solution } = outcome.context;
  const { reading } = outcome;
  const step = waitingStep(outcome);
  const moves = step ? [] : (outcome.moves ?? []);
  const isContinuous = !model.variables.some(({ integer }) => integer);
  const action = (label: string, act: (label: string) => void): ReactElement => (
    <Button size="small" onClick={() => act(label)}>
      {label}
    </Button>
  );
  return (
    <Stack>
      {stale && <Callout>{stale}</Callout>}
      {step ? <ByHandView key={outcome.id.run} {...props} step={step} /> : <VerdictView {...props} />}
      <div key={step ? "by hand" : outcome.id.run}>
        {!step && (
          <Fold title="The model that was solved" open={reading.found !== undefined || Boolean(reading.notes?.length)}>
            <AlgebraView
              reading={reading}
              onShow={store.show}
              onAnswer={(answers) => store.decide(reading.found!, answers)}
            />
          </Fold>
        )}
        <Explanation outcome={outcome} store={store} />
        {!step && !outcome.context.game && <PlanDetails context={outcome.context} />}
        <OtherPlans outcome={outcome} />
        {isContinuous && !step && <WhatIfView outcome={outcome} run={run} />}
        {!step && (
          <LazyFold title="Scenarios" load={() => import("./scenarios-view.tsx")}>
            {({ ScenariosView }) => <ScenariosView outcome={outcome} run={run} />}
          </LazyFold>
        )}
        {solution.nodes && (
          <LazyFold title="Branch and bound" load={() => import("./tree-view.tsx")}>
            {({ TreeView }) => (
              <Boundary subject={solution}>
                <TreeView outcome={outcome} run={run} />
              </Boundary>
            )}
          </LazyFold>
        )}
        {solution.history && (
          <>
            <PivotList outcome={outcome} run={run} />
            <Fold title="Pictures" open={step !== null}>
              <Boundary subject={solution}>
                <Pictures model={model} solution={solution} />
              </Boundary>
            </Fold>
          </>
        )}
      </div>
      <Wrap key={`${outcome.id.run} actions`}>
        {action("Show the Solution sheet", (label) => run(label, (session) => showSolution(session, outcome)))}
        {solution.engine === "revised" &&
          !solution.history &&
          action("List the pivots", (label) => store.solveAgain(label, outcome, { listsPivots: true }))}
        {action("Remove the sheets", () => store.removeResults(outcome))}
        {!step &&
          isContinuous &&
          solution.engine === "tableau" &&
          action(moves.length > 0 ? "Undo my last pivot" : "Pivot by hand", (label) =>
            store.replay(label, outcome, moves.slice(0, -1), true),
          )}
        {model.variables.length === 2 &&
          action("Write the graph", (label) =>
            run(label, async (session) => (await import("../../app/graph.ts")).writeGraph(session, outcome)),
          )}
        {isContinuous &&
          action("Write the dual model", (label) =>
            store.insertModel(label, (session) => insertDual(session, outcome)),
          )}
        {isContinuous && solution.engine !== "highs" && <RuleComparison outcome={outcome} run={run} />}
      </Wrap>
    </Stack>
  );
}
