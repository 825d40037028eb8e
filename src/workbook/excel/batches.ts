/** Sizing of batches: Excel on the web takes 5 MB in a request and gives 5 MB in a response. */
import { SHEET_COLUMNS, type Rectangle } from "../address.ts";

export const BATCH_BYTES: number = 3_500_000;
/** What Office.js sends to create and keep one range. */
export const RANGE_BYTES: number = 360;
/** What it sends to set one property, with the path to it. */
export const CALL_BYTES: number = 160;

/** How many of the first items fit into `budget`; at least one. */
export function countFitting<T>(items: readonly T[], size: (item: T) => number, budget: number): number {
  let total = 0;
  const firstOver = items.findIndex((item) => (total += size(item)) > budget);
  return firstOver < 0 ? items.length : Math.max(1, firstOver);
}

/** Cuts between rows, or between columns when there is one row. */
function halves<T extends Rectangle>(whole: T): [T, T] {
  const { top, left, rows, columns } = whole;
  const half = Math.ceil((rows > 1 ? rows : columns) / 2);
  return rows > 1
    ? [
        { ...whole, rows: half },
        { ...whole, top: top + half, rows: rows - half },
      ]
    : [
        { ...whole, columns: half },
        { ...whole, left: left + half, columns: columns - half },
      ];
}

/** Pieces that `fit` or are single cells, in reading order. None spans a whole row, which Excel treats as unbounded. */
export function cut<T extends Rectangle>(whole: T, fits: (piece: T) => boolean): T[] {
  const cells = whole.rows * whole.columns;
  if (cells === 0) return [];
  if (cells === 1 || (whole.columns < SHEET_COLUMNS && fits(whole))) return [whole];
  return halves(whole).flatMap((half) => cut(half, fits));
}

export function rangeAt(sheet: Excel.Worksheet, { top, left, rows, columns }: Rectangle): Excel.Range {
  return sheet.getRangeByIndexes(top, left, rows, columns);
}
