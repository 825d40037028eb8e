/** Functions that make references, or tell where they lie. */
import { SHEET_COLUMNS, SHEET_ROWS } from "../../../workbook/address.ts";
import { Unfollowed } from "../faults.ts";
import { placeArea } from "../place.ts";
import type { Argument, SheetFunction } from "../scope.ts";
import { fail, isError, Matrix, REF_ERROR, Reference, toBoolean, toNumber, toText } from "../values.ts";
import { sizeOf } from "./lookups.ts";

const numbered =
  (lines: "rows" | "columns"): SheetFunction =>
  async (scope, [range]) => {
    const { fills, place } = scope.setting;
    const area = range ? (await scope.reference(range)).area : (fills ?? placeArea(place));
    const count = scope.setting.arrays ? area[lines] : 1;
    return lines === "rows"
      ? Matrix.build(count, 1, (i) => area.top + i + 1)
      : Matrix.build(1, count, (_, j) => area.left + j + 1);
  };

const counted =
  (lines: "rows" | "columns"): SheetFunction =>
  async (scope, [range]) => {
    const value = await scope.with({ arrays: true }).value(range);
    return sizeOf(value instanceof Reference ? value : isError(value) ? fail(value) : Matrix.of(value))[lines];
  };

export const POSITIONS: Readonly<Record<string, SheetFunction>> = {
  ROW: numbered("rows"),
  COLUMN: numbered("columns"),
  ROWS: counted("rows"),
  COLUMNS: counted("columns"),
  // How files spell `@` and `#`.
  SINGLE: (scope, [range]) => scope.single(range),
  ANCHORARRAY: (scope, [anchor]) => scope.spilled(anchor),

  async OFFSET(scope, [range, down, across, height, width]) {
    const { area } = await scope.reference(range);
    const whole = async (node: Argument, otherwise: number): Promise<number> =>
      node ? Math.trunc(toNumber(await scope.scalar(node))) : otherwise;
    // A negative size reaches up or to the left.
    const span = (start: number, size: number, limit: number): [number, number] => {
      const first = size < 0 ? start + size + 1 : start;
      return size === 0 || first < 0 || first + Math.abs(size) > limit ? fail(REF_ERROR) : [first, Math.abs(size)];
    };
    const [top, rows] = span(area.top + (await whole(down, 0)), await whole(height, area.rows), SHEET_ROWS);
    const [left, columns] = span(area.left + (await whole(across, 0)), await whole(width, area.columns), SHEET_COLUMNS);
    return new Reference({ sheet: area.sheet, top, left, rows, columns });
  },

  async INDIRECT(scope, [address, style]) {
    if (style !== undefined && !toBoolean(await scope.scalar(style)))
      throw new Unfollowed("uses the function INDIRECT with an R1C1 address, which Simplex does not know");
    const target = await scope.with({ depth: 0 }).named(toText(await scope.scalar(address)).trim());
    return target instanceof Reference ? target : REF_ERROR;
  },
};
