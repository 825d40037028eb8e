/** How to solve, folded away. */
import { Field, Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Method } from "../app/setup.ts";
import { Choice } from "./fields.tsx";
import { Fold } from "./layout.tsx";

const TABLEAUS: Readonly<Record<Method["tableaus"], string>> = {
  each: "A sheet for each tableau",
  stacked: "All tableaus on one sheet",
  none: "Only the solution",
};

interface MethodOptionsProps {
  readonly method: Method;
  readonly onChange: (change: Partial<Method>) => void;
}

export function MethodOptions({ method, onChange }: MethodOptionsProps): ReactElement {
  return (
    <Fold title="Method">
      <Choice
        label="Sheets to write"
        value={method.tableaus}
        options={TABLEAUS}
        onChange={(tableaus) => onChange({ tableaus })}
      />
      <Field label="Time limit in seconds" size="small">
        <Input
          type="number"
          min={1}
          placeholder="none"
          value={String(method.timeLimit ?? "")}
          onChange={(_, { value }) => onChange({ timeLimit: Number(value) > 0 ? Number(value) : null })}
        />
      </Field>
    </Fold>
  );
}
