/** All that Simplex asks of a spreadsheet. Excel, Univer and files each have an adapter. */
import type { Area, Rectangle } from "./address.ts";
import type { SheetContent } from "./sheet-content.ts";

/** `null` is a blank cell. A date is its serial number: only the number format reveals it. */
export type CellValue = number | string | boolean | null | { readonly error: string };

export interface CellBlock {
  readonly area: Area;
  readonly values: CellValue[][];
  /** On request: English A1 formulas with their `=`, and `null` where a cell has none. */
  readonly formulas?: (string | null)[][];
  /** On request: number formats in US form, "General" by default. */
  readonly formats?: string[][];
  /** With `formulas`, where the host can tell: the cells that each array formula fills. Its first cell has the formula. */
  readonly arrays?: readonly Rectangle[];
}

export interface TableInfo {
  readonly name: string;
  /** With its header and totals rows. */
  readonly area: Area;
  readonly columns: readonly string[];
  readonly hasHeader: boolean;
  readonly hasTotals: boolean;
}

export interface DefinedName {
  readonly name: string;
  /** With its `=`. A reference follows inserted rows and renamed sheets, and reads `#REF!` once deleted. */
  readonly formula: string;
  /** Its present result, from a host that may have spelled its functions in the user's language. */
  readonly value?: number;
}

export interface SheetInfo {
  readonly name: string;
  readonly visible: boolean;
  readonly protected: boolean;
  /** The smallest area around the cells that hold something; `null` on an empty sheet. */
  readonly used: Area | null;
  /** In a file: the sheet is unpacked only if its cells or the size of `used` are asked for, which takes long. */
  readonly isPacked?: boolean;
  /** Names of this sheet's scope, hidden ones too. */
  readonly names: readonly DefinedName[];
}

export interface WorkbookInfo {
  readonly sheets: readonly SheetInfo[];
  /** The first visible sheet while a chart sheet is active. */
  readonly activeSheet: string;
  /** Names of workbook scope, hidden ones too. */
  readonly names: readonly DefinedName[];
  readonly structureProtected: boolean;
  readonly readOnly: boolean;
}

/** Whole rows and columns come at their full size. `object` is a chart, shape or picture. */
export type Selection = { readonly kind: "cells"; readonly areas: readonly Area[] } | { readonly kind: "object" };

export interface ReadOptions {
  readonly formulas?: boolean;
  readonly formats?: boolean;
  /** Takes the values as they stand under manual calculation, where a fresh read recalculates every open workbook. */
  readonly mayBeStale?: boolean;
  readonly onProgress?: (fraction: number) => void;
}

/** A string is always stored as text, whatever it looks like. `null` clears the cell. */
export type CellInput = number | string | boolean | null | { readonly formula: string };

/** Sheets are addressed by the name that they have when the change's turn comes. */
export type Change =
  /** Appends a sheet and does not activate it. */
  | { readonly kind: "add-sheet"; readonly sheet: string }
  /** Fills a sheet that is still empty. */
  | { readonly kind: "fill-sheet"; readonly sheet: string; readonly content: SheetContent }
  | { readonly kind: "delete-sheet"; readonly sheet: string }
  | { readonly kind: "rename-sheet"; readonly sheet: string; readonly to: string }
  /** Adds a hidden name of the sheet's scope, which must not exist yet. */
  | { readonly kind: "add-name"; readonly sheet: string; readonly name: string; readonly formula: string }
  /** Deletes a name of the sheet's scope, which must exist. */
  | { readonly kind: "delete-name"; readonly sheet: string; readonly name: string }
  /** Sets the cells' contents and keeps their formats. */
  | { readonly kind: "write"; readonly area: Area; readonly values: readonly (readonly CellInput[])[] }
  /** Shows a visible sheet, and keeps its selection. */
  | { readonly kind: "activate-sheet"; readonly sheet: string }
  /** Activates the area's sheet and selects the area. */
  | { readonly kind: "select"; readonly area: Area };

export type WorkbookEvent = "selection" | "edit";

/** Runs an attempt, and may run it again after a fault. Each attempt goes on from where the last one stopped. */
export type Retry = <T>(attempt: () => Promise<T>) => Promise<T>;

export interface Workbook {
  /** Whether formulas give new results once cells are written. A file's do not. */
  readonly calculates: boolean;
  describe(): Promise<WorkbookInfo>;
  /** For structured references. */
  tables(): Promise<TableInfo[]>;
  selection(): Promise<Selection>;
  /** One block for each area, with up-to-date values, in as few round trips as the host's size limit allows. */
  read(areas: readonly Area[], options?: ReadOptions): Promise<CellBlock[]>;
  /** Makes the changes in order, in as few round trips as possible. Not atomic: a failure leaves earlier ones made. */
  apply(changes: readonly Change[], onProgress?: (fraction: number) => void, retry?: Retry): Promise<void>;
  /** Reports changes of selection or active sheet, and edits to cells or sheets. Returns the way to stop. */
  watch(listener: (event: WorkbookEvent) => void): () => void;
}

/** `inactive`: another workbook has the focus. */
export type WorkbookFault = "editing" | "inactive" | "protected" | "not-found" | "too-large" | "other";

/** What an adapter throws when its host refuses. The message tells the user what to do. */
export class WorkbookError extends Error {
  override readonly name: string = "WorkbookError";
  readonly fault: WorkbookFault;

  constructor(fault: WorkbookFault, message: string, options?: ErrorOptions) {
    super(message, options);
    this.fault = fault;
  }
}
