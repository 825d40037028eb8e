/** What the host claims to be, and how it behaves where Microsoft documents nothing. Each can change at any time. */
export const DEFAULT_OPTIONS = {
  /** The newest ExcelApi set. Office.js learns it at boot. */
  apiSet: "1.9",
  /** What `Office.context` and its diagnostics say, from boot on. The transport is always that of Windows. */
  platform: "PC" as "PC" | "Mac" | "OfficeOnline",
  version: "16.0.15407.0",
  /** German spells names' formulas with its own functions, errors and separators, and cells' errors too. */
  language: "en-US" as "en-US" | "de-DE",
  /** Of the absolute references in names' formulas. */
  referenceStyle: "A1" as "A1" | "R1C1",
  /** Whether a new name's formula may be in A1 while the style is R1C1. */
  a1NamesUnderR1C1: "accepted" as "accepted" | "refused",
  /** For each request and each response. */
  payloadLimit: 5_000_000,
  /** A leading apostrophe in a written string marks text, or stays as part of it. */
  apostrophe: "consumed" as "consumed" | "kept" | "kept under the Text format",
  /** Whether a link's `textToDisplay` is parsed like a written string. */
  linkText: "parsed" as "parsed" | "literal",
  /** A block written across hidden rows slides down to the visible ones, or lands where it is addressed. */
  hiddenRowWrites: "misplaced" as "misplaced" | "exact",
  editModeCode: "InvalidOperationInCellEditMode" as "InvalidOperationInCellEditMode" | "InvalidOperation",
  /** Whether a protected sheet's names can be added and deleted. */
  namesOnProtectedSheet: "refused" as "refused" | "allowed",
  structureProtectedCode: "AccessDenied",
  duplicateSheetCode: "ItemAlreadyExists",
  oversizedResponseCode: "ResponsePayloadSizeLimitExceeded" as "ResponsePayloadSizeLimitExceeded" | "GeneralException",
  /** The code with which a new chart is refused, if it is. */
  chartRefusalCode: null as string | null,
  /** Between the areas of a selection's address. */
  listSeparator: "," as "," | ";",
  /** These two concern the sheet that is active, or was when the batch began. */
  renamingActiveSheet: "allowed" as "allowed" | "refused",
  deletingActiveSheet: "allowed" as "allowed" | "refused",
  /** The sheet that becomes active when the active one is deleted. */
  sheetAfterDeletion: "first" as "first" | "next",
  /** Whether one batch may rename after it has deleted, or activate after either. */
  mixedSheetChanges: "allowed" as "allowed" | "refused",
  /** While `book.focused` is false. */
  withoutFocus: "refuses window calls" as "works" | "refuses window calls" | "refuses sheets' names too",
  /** In place of each call's own code for that. */
  withoutFocusCode: null as "InactiveWorkbook" | null,
  /** For the active sheet and the selection, while `book.chartSheetActive`. */
  chartSheetCode: "ItemNotFound",
  /** Whether a sheet can get a name that the active sheet has too. */
  nameHeldByActiveSheet: "allowed" as "allowed" | "refused",
  sheetNamesList: "its own" as "its own" | "with the workbook's",
  /** The kind of formatting that is refused, if any. */
  refusedFormat: null as
    "links" | "number formats" | "styles" | "row heights" | "column widths" | "tab colours" | "page set-ups" | null,
  /** Under the manifest with worksheet functions: whether the pane is open when its page starts. */
  sharedRuntime: "none" as "none" | "shown" | "hidden",
  /** What a custom function gets for a blank cell. */
  blankArgument: 0 as 0 | null | "",
  /** The width of a digit in the default font. */
  characterPoints: 5.25,
};

export type HostOptions = typeof DEFAULT_OPTIONS;

/** A refusal that reaches the add-in as an `OfficeExtension.Error`. */
export class HostError extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

export function refuse(code: string, message: string): never {
  throw new HostError(code, message);
}
