/** The gap of an integer search, typed as a percentage. */
import { Field, Input } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { roundedTo } from "../../model/digits.ts";

interface GapFieldProps {
  /** A fraction; `undefined` for none. */
  readonly gap: number | undefined;
  readonly onChange: (gap: number | undefined) => void;
}

const isPercentage = (text: string): boolean => Number(text) >= 0 && Number(text) <= 100;
const gapOf = (text: string): number | undefined =>
  isPercentage(text) && Number(text) > 0 ? roundedTo(Number(text) / 100, 12) : undefined;

export function GapField({ gap, onChange }: GapFieldProps): ReactElement {
  // On the way to 0.05 the text is "0.0", which is no gap yet and must stay as typed.
  const [typed, setTyped] = useState("");
  const text = gapOf(typed) === gap ? typed : gap ? String(roundedTo(100 * gap, 12)) : "";
  return (
    <Field
      label="Gap in %, for whole numbers"
      size="small"
      hint="The search ends once its plan is this close to the best possible."
      validationMessage={isPercentage(text) ? undefined : "Give a number from 0 to 100. Until then the gap is 0."}
    >
      <Input
        type="number"
        min={0}
        max={100}
        step="any"
        placeholder="0"
        value={text}
        onChange={(_, { value }) => {
          setTyped(value);
          onChange(gapOf(value));
        }}
      />
    </Field>
  );
}
