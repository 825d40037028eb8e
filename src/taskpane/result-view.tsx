/** The Result tab: the verdict and z, then the plan, then the pivots. */
import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { replay, waitingStep } from "../app/by-hand.ts";
import { removeResults, restoreValues, showSolution } from "../app/result-actions.ts";
import type { Outcome } from "../app/solve-in-workbook.ts";
import { methodText, resultText, VERDICTS, verdictSentence } from "../app/words.ts";
import type { Workbook } from "../workbook/workbook.ts";
import { ByHandView } from "./by-hand-view.tsx";
import { Callout, Fold, Heading, Note, Stack, Wrap } from "./layout.tsx";
import { Pictures } from "./pictures/pictures.tsx";
import { PivotList } from "./pivot-list.tsx";
import { OtherPlans, Plan } from "./plan-view.tsx";
import { RuleComparison } from "./rule-comparison.tsx";
import type { Run } from "./use-actions.ts";

interface ResultViewProps {
  readonly workbook: Workbook;
  readonly outcome: Outcome;
  readonly run: Run;
  /** `null` once the sheets are removed. */
  readonly onOutcome: (outcome: Outcome | null) => void;
}

function Verdict({ outcome, run, onOutcome }: ResultViewProps): ReactElement {
  const { model, solution } = outcome.context;
  const z = solution.objective === null ? "" : `: z = ${resultText(solution.objective, solution.objectiveExact)}`;
  return (
    <>
      <Heading>{(VERDICTS[solution.status] + z).replace("= ≈", "≈")}</Heading>
      <div>
        {verdictSentence(model, solution)} {solution.unique && "No other plan does as well."}
      </div>
      {outcome.warning && <Callout>{outcome.warning}</Callout>}
      <Plan outcome={outcome} run={run} />
      {outcome.answer && (
        <Wrap>
          <Note>{solution.status === "optimal" ? "The" : "An earlier"} answer is in your cells.</Note>
          <Button size="small" onClick={() => run(async (session) => onOutcome(await restoreValues(session, outcome)))}>
            Restore my values
          </Button>
        </Wrap>
      )}
      {outcome.reading.notes?.map((note) => (
        <Note key={note}>{note}</Note>
      ))}
    </>
  );
}

export function ResultView(props: ResultViewProps): ReactElement {
  const { outcome, run, onOutcome } = props;
  const { model, solution } = outcome.context;
  const step = waitingStep(outcome);
  const moves = step ? [] : (outcome.moves ?? []);
  const pivotByHand = (): void =>
    run(async (session) => onOutcome(await replay(session, outcome, moves.slice(0, -1), true)));
  return (
    <Stack>
      {step ? <ByHandView key={outcome.id.run} {...props} step={step} /> : <Verdict {...props} />}
      <div key={step ? "by hand" : outcome.id.run}>
        <OtherPlans outcome={outcome} />
        {solution.history && (
          <>
            <PivotList outcome={outcome} run={run} />
            <Fold title="Pictures" open>
              <Pictures model={model} solution={solution} />
            </Fold>
          </>
        )}
      </div>
      <Note>{methodText(solution)}.</Note>
      <Wrap key={outcome.id.run + " actions"}>
        <Button size="small" onClick={() => run((session) => showSolution(session, outcome))}>
          Show the Solution sheet
        </Button>
        <Button
          size="small"
          onClick={() => run((session) => removeResults(session, outcome.id.model).then(() => onOutcome(null)))}
        >
          Remove the sheets
        </Button>
        {!step && solution.engine === "tableau" && (
          <Button size="small" onClick={pivotByHand}>
            {moves.length > 0 ? "Undo my last pivot" : "Pivot by hand"}
          </Button>
        )}
        {solution.engine !== "highs" && <RuleComparison outcome={outcome} run={run} />}
      </Wrap>
    </Stack>
  );
}
