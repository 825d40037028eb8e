/** The limits that the readers of LP and MPS share. */
import { InputError } from "../model/input-error.ts";
import { MAX_MODEL_SIZE, MAX_WORD_LENGTH, tooLarge } from "../model/limits.ts";

export function checkWord(word: string, line: number): void {
  if (word.length <= MAX_WORD_LENGTH) return;
  const what = `Line ${line}: "${word.slice(0, 20)}…" has too many characters`;
  throw tooLarge(what, MAX_WORD_LENGTH, "Shorten the name, or round the number to 17 digits.");
}

export function checkCount(count: number, what: "variables" | "rows", line: number): void {
  if (count > MAX_MODEL_SIZE)
    throw tooLarge(`Line ${line}: the model has too many ${what}`, MAX_MODEL_SIZE, "Split it, or make it coarser.");
}

/** Refuses a numeral that is not zero but would be read as zero. */
export function checkNotLost(numeral: string, value: number, line: number): void {
  if (value === 0 && /^[-+0.]*[1-9]/.test(numeral)) throw outOfRange(numeral, "small", line);
}

export function outOfRange(numeral: string, fault: "large" | "small", line: number): InputError {
  const shown = numeral.length > 40 ? `${numeral.slice(0, 40)}…` : numeral;
  return new InputError(`Line ${line}: "${shown}" is too ${fault}. Rescale the model to between 1e-307 and 1e308.`);
}
