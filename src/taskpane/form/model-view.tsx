/** The Model tab: examples, the model as it is understood, the ways to state one, and options. */
import { Button, Tab, TabList } from "@fluentui/react-components";
import { type ReactElement, useContext } from "react";
import type { PaneState } from "../../app/pane/state.ts";
import type { PaneStore } from "../../app/pane/store.ts";
import type { Session } from "../../app/session.ts";
import { EXAMPLES, insertExample } from "../../app/examples.ts";
import { homeField, type SavedModel } from "../../app/storage/saved-models.ts";
import { selectedModel } from "../../app/find-model.ts";
import { isBlank } from "../../app/read-model.ts";
import { UnderstoodView } from "../understood/understood-view.tsx";
import type { FoundSpec, ModelSpec } from "../../reading/spec.ts";
import { Choice } from "../fields.tsx";
import { FormulaForm } from "./formula-form.tsx";
import { Callout, Fold, Note, Stack, Wrap } from "../layout.tsx";
import { HostContext } from "../host-context.ts";
import { LazyFold } from "../lazy-fold.tsx";
import { RestoreValues } from "../restore-values.tsx";
import { MethodOptions } from "./method-options.tsx";
import { RangeFolds, RangeForm } from "./range-form.tsx";

interface ModelViewProps {
  readonly store: PaneStore;
  readonly state: PaneState;
}

const keyOf = ({ id, sheet }: SavedModel): string => `${id} ${sheet}`;
const titleOf = ({ isSolvers, sheet, setup }: SavedModel): string =>
  isSolvers ? `Solver’s model on ${sheet}` : homeField(setup.spec);

async function insertLiveExample({ workbook }: Session): Promise<SavedModel> {
  return (await import("../../app/functions/live-example.ts")).insertLiveExample(workbook);
}

function SavedModels({ store, state: { form } }: ModelViewProps): ReactElement | null {
  const { base, models } = form;
  if (models.length === 0 || (models.length === 1 && base)) return null;
  const options = Object.fromEntries(models.map((model) => [keyOf(model), titleOf(model)]));
  return (
    <Choice
      label="Saved models"
      value={base ? keyOf(base) : ""}
      options={base ? options : { "": "Not saved yet", ...options }}
      onChange={(key) =>
        models
          .filter((model) => keyOf(model) === key)
          .forEach((model) => store.dispatch({ type: "model-opened", model }))
      }
    />
  );
}

export function ModelView({ store, state }: ModelViewProps): ReactElement {
  const { run, dispatch } = store;
  const host = useContext(HostContext);
  const { form, preview, otherSpecs } = state;
  const { spec, method } = form.setup;
  const undo = form.base && !form.base.isCopy && state.undo[form.base.id];
  const change = (change: Partial<ModelSpec>): void => dispatch({ type: "spec-edited", change });
  const examples = (
    <Wrap>
      {EXAMPLES.map((example) => (
        <Button
          key={example.name}
          size="small"
          onClick={() =>
            store.insertModel(`Insert ${example.name}`, ({ workbook }) => insertExample(workbook, example))
          }
        >
          {example.name}
        </Button>
      ))}
      {(!host || host.hasFunctions) && (
        <Button size="small" onClick={() => store.insertModel("Insert Live formula", insertLiveExample)}>
          Live formula
        </Button>
      )}
    </Wrap>
  );
  const summary = preview && "understood" in preview ? preview : null;
  const understood = summary && <UnderstoodView store={store} summary={summary} />;
  // What was found comes first. Under fields that the user fills, it must not push them about.
  const isFound = spec.kind === "found" || isBlank(spec);
  const isNew = form.activeSheet !== null && form.models.length === 0 && !(isFound && summary);
  const found = (spec: FoundSpec): void => dispatch({ type: "model-found", spec });
  return (
    <Stack>
      {form.warnings.map((warning) => (
        <Callout key={warning}>{warning}</Callout>
      ))}
      {isNew && (
        <>
          <Note>Start from an example, or use your own cells below.</Note>
          {examples}
        </>
      )}
      <SavedModels store={store} state={state} />
      {undo && <RestoreValues isCurrent={false} onRestore={() => store.restoreValues(undo)} />}
      {isFound && understood}
      {isBlank(spec) && summary && <Note>If this is not the model that you mean, give its cells here.</Note>}
      <TabList
        size="small"
        appearance="subtle-circular"
        aria-label="How the model is stated"
        selectedValue={spec.kind}
        onTabSelect={(_, { value }) => dispatch({ type: "kind-chosen", kind: value as ModelSpec["kind"] })}
      >
        {(spec.kind === "found" || otherSpecs.found) && <Tab value="found">As found</Tab>}
        <Tab value="ranges">Ranges</Tab>
        <Tab value="formulas">As in Solver</Tab>
      </TabList>
      {spec.kind === "formulas" && form.base?.isSolvers && (
        <Note>This is the model that Solver saved on “{form.base.sheet}”. Solver’s own copy is never changed.</Note>
      )}
      {spec.kind === "ranges" && <RangeForm spec={spec} onFound={found} run={run} onChange={change} />}
      {spec.kind === "formulas" && <FormulaForm spec={spec} run={run} onChange={change} />}
      <Button
        size="small"
        onClick={() => run("Find the model", async ({ workbook }) => found(await selectedModel(workbook)))}
      >
        Find the model at the selection
      </Button>
      <div>
        {!isFound && summary?.reading && (
          <Fold title="The model as it is read" open>
            {understood}
          </Fold>
        )}
        {spec.kind === "ranges" && <RangeFolds spec={spec} run={run} onChange={change} />}
        <MethodOptions
          onByHand={() => store.solve("Pivot by hand", { moves: [], pause: true })}
          method={method}
          onChange={(change) => dispatch({ type: "method-edited", change })}
        />
        <LazyFold title="Solve in a formula" load={() => import("./live-formula-view.tsx")}>
          {({ LiveFormulaView }) => <LiveFormulaView store={store} />}
        </LazyFold>
        <LazyFold title="Check my tableau" load={() => import("./check-tableau-view.tsx")}>
          {({ CheckTableauView }) => <CheckTableauView store={store} />}
        </LazyFold>
        {!isNew && <Fold title="Examples">{examples}</Fold>}
        <LazyFold title="Import and export" load={() => import("./transfer-view.tsx")}>
          {({ TransferView }) => <TransferView store={store} spec={spec} />}
        </LazyFold>
        {host && (
          <LazyFold title="Help" load={() => import("../help/help-view.tsx")}>
            {({ HelpView }) => <HelpView store={store} host={host} />}
          </LazyFold>
        )}
      </div>
    </Stack>
  );
}
