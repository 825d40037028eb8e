/** One curve on named axes. */
import { type ReactElement, useMemo } from "react";
import type { Point } from "../../analysis/geometry/region.ts";
import { rangeOf, thinned } from "../../analysis/geometry/scales.ts";
import { Axes, plotOf } from "./axes.tsx";
import { Canvas, Dot, Line } from "./marks.tsx";

export interface LineChartProps {
  /** Finite [x, y] pairs, at least one, in the order of the line. */
  readonly points: readonly Point[];
  readonly xLabel: string;
  readonly yLabel: string;
  /** The text alternative. */
  readonly description: string;
  readonly marked?: Point;
  /** x counts something, so its ticks are whole numbers. */
  readonly wholeX?: boolean;
  readonly dashed?: boolean;
  readonly height?: number;
}

const MAX_DOTS: number = 40;

export function LineChart(props: LineChartProps): ReactElement {
  const { points, marked, dashed, height = 190 } = props;
  const shown = useMemo(() => thinned(points, 150), [points]);
  const all = marked ? [...shown, marked] : shown;
  const view = [0.05, 0.12].map((spare, axis) =>
    rangeOf(
      all.map((point) => point[axis]),
      spare,
    ),
  );
  if (props.wholeX) view[0] = [Math.max(view[0][0], Math.min(-0.9, -view[0][1] / 20)), view[0][1]];
  const plot = plotOf(view, height, props.wholeX ? 1 : 0);
  const pixels = shown.map(plot.pixel);
  const tone = dashed ? "soft" : "main";
  return (
    <Canvas label={props.description} height={height}>
      <Axes plot={plot} names={[props.xLabel, props.yLabel]} />
      <Line points={pixels} tone={tone} width={2} dash={dashed ? "5 3" : undefined} />
      {pixels.length <= MAX_DOTS && pixels.map((at, k) => <Dot key={k} at={at} tone={tone} hollow={dashed} />)}
      {marked && <Dot at={plot.pixel(marked)} tone="ink" hollow={dashed} ringed />}
    </Canvas>
  );
}
