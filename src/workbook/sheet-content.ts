/** A sheet that we write, as plain data. Its first value goes into A1. */
import type { Rectangle } from "./address.ts";

/** Colours are `#RRGGBB`. */
export interface CellStyle {
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** In points. */
  readonly size?: number;
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  /** Joins the rectangle into one cell whose text wraps and starts at the top. */
  readonly paragraph?: boolean;
  /** A thin line along that edge of the rectangle, or a medium one all round it. */
  readonly border?: "top" | "bottom" | "left" | "right" | "box";
}

export interface SheetLink {
  /** The cell, whose text in `values` is the link's text. */
  readonly row: number;
  readonly column: number;
  /** An address with its sheet, such as `'Step 2'!A1`. The sheet need not exist yet. */
  readonly target: string;
}

/** Points joined by straight lines. Its numbers are cells of the same sheet, one column for each axis. */
export interface SheetChart {
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly x: Rectangle;
  readonly y: Rectangle;
  /** The cells that it covers. */
  readonly at: Rectangle;
}

export interface SheetContent {
  /** Rows may differ in length. Numbers are finite, and a string is always text. */
  readonly values: readonly (readonly (number | string | null)[])[];
  /** Laid out like `values`; a missing entry or `null` means General. */
  readonly formats: readonly (readonly (string | null)[] | undefined)[];
  /** Later styles are laid over earlier ones. */
  readonly styles: readonly { readonly at: Rectangle; readonly style: CellStyle }[];
  readonly links: readonly SheetLink[];
  /** In characters of the default font, from column A on. */
  readonly columnWidths: readonly number[];
  /** In points, for the rows that need more than their font gives them. */
  readonly rowHeights: readonly { readonly row: number; readonly height: number }[];
  readonly freeze?: { readonly rows: number; readonly columns: number };
  /** Left out by a host that cannot draw them. */
  readonly charts?: readonly SheetChart[];
  readonly gridlines: boolean;
  readonly tabColor?: string;
}
