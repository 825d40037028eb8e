/** Univer shows a General number that overflows its column as 9.917E+00. This rounds it for display, as Excel does. */
import { CellValueType, type Injector, InterceptorEffectEnum } from "@univerjs/core";
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/sheets";

/** In pixels, for the default font. The margin covers the padding and the spare digit that Univer keeps. */
const DIGIT_WIDTH: number = 8.2;
const MARGIN: number = 9;

export function roundGeneralNumbers(injector: Injector): void {
  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    displayOnly: true,
    // After number formats, which turn their values into text.
    priority: 0,
    effect: InterceptorEffectEnum.Value,
    handler(cell, { worksheet, col }, next) {
      if (cell?.t !== CellValueType.NUMBER || typeof cell.v !== "number" || Number.isInteger(cell.v)) return next(cell);
      const characters = Math.min(11, Math.floor((worksheet.getColumnWidth(col) - MARGIN) / DIGIT_WIDTH));
      const decimals = Math.max(0, characters - cell.v.toFixed(1).length + 1);
      const rounded = Number(cell.v.toFixed(decimals));
      // A number with few digits left is better off in scientific form.
      return next(Math.abs(rounded - cell.v) < Math.abs(cell.v) / 100 ? { ...cell, v: rounded } : cell);
    },
  });
}
