/** Excel's rules for sheet names, and what becomes of references when a sheet is renamed or deleted. */
import { isReference, parseA1Ref, stringifyA1Ref, tokenize } from "@borgar/fx";
import { sameSheetName } from "../address.ts";
import { WorkbookError } from "../workbook.ts";

export function checkSheetName(name: string, taken: readonly string[]): void {
  const refuse = (reason: string): never => {
    throw new WorkbookError("other", `A sheet cannot be named "${name}": ${reason}. Choose another name.`);
  };
  if (name.length < 1 || name.length > 31) refuse("a name has 1 to 31 characters");
  if (/[\\/?*:[\]]/.test(name)) refuse("a name has none of \\ / ? * : [ ]");
  if (/^'|'$/.test(name)) refuse("a name does not start or end with an apostrophe");
  if (sameSheetName(name, "History")) refuse("Excel reserves that name");
  if (taken.some((other) => sameSheetName(other, name))) refuse("another sheet has that name");
}

/** Points references to the sheet `from` at the sheet `to`, or makes them `#REF!` when `to` is `null`. */
export function redirectReferences(formula: string, from: string, to: string | null): string {
  if (!formula.toLowerCase().replaceAll("''", "'").includes(from.toLowerCase().replaceAll("''", "'"))) return formula;
  return tokenize(formula)
    .map((token) => {
      const reference = isReference(token) ? parseA1Ref(token.value) : undefined;
      if (reference?.context?.length !== 1 || !sameSheetName(reference.context[0], from)) return token.value;
      return to === null ? "#REF!" : stringifyA1Ref({ ...reference, context: [to] });
    })
    .join("");
}
