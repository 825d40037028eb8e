/** A sheet's charts, as native Excel charts. */
import type { SheetChart, SheetContent } from "../sheet-content.ts";
import { CALL_BYTES, RANGE_BYTES, rangeAt } from "./batches.ts";
import type { Step } from "./steps.ts";

const CHART_BYTES = 4 * RANGE_BYTES + 24 * CALL_BYTES;

export function chartSteps(sheet: string, { charts = [] }: SheetContent): Step[] {
  return charts.map((chart, k) => ({
    task: `draw chart ${k + 1} on "${sheet}"`,
    bytes: CHART_BYTES + 3 * (chart.title + chart.xTitle + chart.yTitle.repeat(2)).length,
    cosmetic: true,
    queue: (sheets) => drawChart(sheets.get(sheet), chart),
  }));
}

function drawChart(sheet: Excel.Worksheet, { title, xTitle, yTitle, x, y, at }: SheetChart): void {
  // One column makes one series, and leaves Excel no column to take for x.
  const values = rangeAt(sheet, y);
  const chart = sheet.charts.add("XYScatterLines", values, "Columns");
  chart.setPosition(
    sheet.getRangeByIndexes(at.top, at.left, 1, 1),
    sheet.getRangeByIndexes(at.top + at.rows - 1, at.left + at.columns - 1, 1, 1),
  );
  const series = chart.series.getItemAt(0);
  series.setXAxisValues(rangeAt(sheet, x));
  series.setValues(values);
  series.name = asText(yTitle);
  chart.legend.visible = false;
  showTitle(chart.title, title);
  showTitle(chart.axes.categoryAxis.title, xTitle);
  showTitle(chart.axes.valueAxis.title, yTitle);
}

function showTitle(title: Excel.ChartTitle | Excel.ChartAxisTitle, text: string): void {
  title.visible = true;
  title.text = asText(text);
}

/** Excel may take a title that starts with `=` for a link to a cell. */
function asText(text: string): string {
  return text.startsWith("=") ? ` ${text}` : text;
}
