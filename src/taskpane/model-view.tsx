/** The Model tab: examples, ranges and options. */
import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { EXAMPLES, insertExample } from "../app/examples.ts";
import type { SavedModel } from "../app/saved-models.ts";
import { Choice } from "./fields.tsx";
import { Fold, Note, Stack, Wrap } from "./layout.tsx";
import { MethodOptions } from "./method-options.tsx";
import { RangeForm } from "./range-form.tsx";
import { TransferFold } from "./transfer-fold.tsx";
import type { Run } from "./use-actions.ts";
import type { FormState } from "./use-form.ts";

interface ModelViewProps {
  readonly state: FormState;
  readonly run: Run;
  readonly onByHand: () => void;
}

const keyOf = ({ id, sheet }: SavedModel): string => `${id} ${sheet}`;

export function ModelView({ state, run, onByHand }: ModelViewProps): ReactElement {
  const { form, edit, open } = state;
  const { setup, base, models } = form;
  const examples = (
    <Wrap>
      {EXAMPLES.map((example) => (
        <Button
          key={example.name}
          size="small"
          onClick={() => run(async ({ workbook }) => open(await insertExample(workbook, example)))}
        >
          {example.name}
        </Button>
      ))}
    </Wrap>
  );
  const isNew = form.activeSheet !== null && models.length === 0;
  const savedOptions = Object.fromEntries(models.map((model) => [keyOf(model), model.setup.spec.coefficients]));
  return (
    <Stack>
      {form.warnings.map((warning) => (
        <Note key={warning}>{warning}</Note>
      ))}
      {isNew && (
        <>
          <Note>Start from an example, or select your own cells below.</Note>
          {examples}
        </>
      )}
      {models.length > 1 && (
        <Choice
          label="Saved models"
          value={base ? keyOf(base) : ""}
          options={base ? savedOptions : { "": "Not saved yet", ...savedOptions }}
          onChange={(key) => models.filter((model) => keyOf(model) === key).forEach((model) => open(model))}
        />
      )}
      <RangeForm
        spec={setup.spec}
        run={run}
        onChange={(change) => edit((old) => ({ ...old, spec: { ...old.spec, ...change } }))}
      >
        <MethodOptions
          onByHand={onByHand}
          method={setup.method}
          onChange={(change) => edit((old) => ({ ...old, method: { ...old.method, ...change } }))}
        />
        {!isNew && <Fold title="Examples">{examples}</Fold>}
        <TransferFold state={state} run={run} />
      </RangeForm>
    </Stack>
  );
}
