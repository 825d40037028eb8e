/** The Result tab: the verdict and z, then the plan, then the pivots. */
import { Button, Link, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { removeResults, showSolution } from "../app/result-actions.ts";
import type { Outcome } from "../app/solve-in-workbook.ts";
import { counted, decimalText, methodText, resultText, VERDICTS, verdictSentence } from "../app/words.ts";
import { Note, Stack, Table, Wrap } from "./layout.tsx";
import { PivotList } from "./pivot-list.tsx";
import type { Run } from "./use-actions.ts";

/** The Solution sheet has them all. */
const MOST_VARIABLES: number = 12;

const useStyles = makeStyles({
  verdict: {
    margin: 0,
    fontSize: tokens.fontSizeBase500,
    lineHeight: tokens.lineHeightBase500,
    fontWeight: tokens.fontWeightSemibold,
  },
  sentence: { margin: 0 },
});

interface ResultViewProps {
  readonly outcome: Outcome;
  readonly run: Run;
  readonly onRemoved: () => void;
}

function Plan({ outcome, run }: Omit<ResultViewProps, "onRemoved">): ReactElement | null {
  const { variables, ray } = outcome.context.solution;
  if (variables[0].value === null) return null;
  const all = [...variables.keys()];
  const inUse = all.length > MOST_VARIABLES ? all.filter((j) => variables[j].value !== 0 || ray?.[j]) : all;
  const shown = inUse.slice(0, MOST_VARIABLES);
  const rows = shown.map((j) => {
    const { name, value, exact } = variables[j];
    return [name, resultText(value!, exact), ...(ray ? [decimalText(ray[j], 6)] : [])];
  });
  return (
    <>
      <Table
        label="Variables"
        header={ray ? ["Variable", "Starts at", "Direction"] : ["Variable", "Value (λⱼ)"]}
        rows={rows}
      />
      {shown.length < all.length && (
        <Link onClick={() => run((session) => showSolution(session, outcome))}>
          See all {counted(all.length, "variable")} on the Solution sheet
        </Link>
      )}
    </>
  );
}

export function ResultView({ outcome, run, onRemoved }: ResultViewProps): ReactElement {
  const styles = useStyles();
  const { model, solution } = outcome.context;
  const z = solution.objective === null ? "" : `: z = ${resultText(solution.objective, solution.objectiveExact)}`;
  return (
    <Stack>
      <h2 className={styles.verdict}>{(VERDICTS[solution.status] + z).replace("= ≈", "≈")}</h2>
      <p className={styles.sentence}>{verdictSentence(model, solution)}</p>
      <Plan outcome={outcome} run={run} />
      <div>{solution.history && <PivotList outcome={outcome} run={run} />}</div>
      <Note>{methodText(solution)}.</Note>
      <Wrap>
        <Button size="small" onClick={() => run((session) => showSolution(session, outcome))}>
          Show the Solution sheet
        </Button>
        <Button size="small" onClick={() => run((session) => removeResults(session, outcome.id.model).then(onRemoved))}>
          Remove the sheets
        </Button>
      </Wrap>
    </Stack>
  );
}
