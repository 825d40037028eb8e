/** The pictures' geometry, for the pane. None of it loads an engine. */
export { type Columns, columnsOf, type Face } from "../analysis/geometry/columns.ts";
export { type Stretch, stretchesOf, type ValuedStep } from "../analysis/geometry/progress.ts";
export { type Point, type Region, regionOf } from "../analysis/geometry/region.ts";
export { rangeOf, roundTicks, thinned } from "../analysis/geometry/scales.ts";
