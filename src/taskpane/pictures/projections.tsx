/** The space that the columns stand in: a plane for one other equation, a floor seen from above for two. */
import type { ReactElement } from "react";
import type { Columns } from "../../analysis/geometry/columns.ts";
import type { Point } from "../../analysis/geometry/region.ts";
import { rangeOf, roundTicks } from "../../analysis/geometry/scales.ts";
import { decimalText } from "../../reports/number-display.ts";
import { Axes, plotOf } from "./axes.tsx";
import { Labels, Line, Shade } from "./marks.tsx";
import { shortened } from "../../model/phrases.ts";
import { moved, WIDTH } from "./screen.ts";

export const COLUMNS_HEIGHT: number = 290;
const HEIGHT_NAME: string = "Height cⱼ";

export interface Projection {
  readonly pixel: (at: Point, height: number) => Point;
  readonly box: readonly Point[];
  readonly scenery: ReactElement;
}

export function flatProjection(names: readonly string[], ranges: readonly Point[], heights: Point): Projection {
  const plot = plotOf([ranges[0], heights], COLUMNS_HEIGHT);
  return {
    pixel: ([x], height) => plot.pixel([x, height]),
    box: [plot.box[0], [0, plot.box[1][1]]],
    scenery: <Axes plot={plot} names={[names[0], HEIGHT_NAME]} />,
  };
}

/** A parallel projection that keeps upright lines upright. `turn` is in degrees. */
export function solidProjection(
  names: readonly string[],
  ranges: readonly Point[],
  heights: Point,
  turn: number,
): Projection {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((turn * Math.PI) / 180));
  const share = (value: number, [least, most]: Point): number => (value - least) / (most - least);
  const project = ([u, v]: Point, up: number = 0): Point => [
    WIDTH / 2 + 86 * (u * cos - v * sin),
    208 - 36 * (u * sin + v * cos) - 160 * up,
  ];
  const floor = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ];
  const post = floor.reduce((a, b) => (project(b)[0] < project(a)[0] ? b : a));
  const nearSides = [cos > 0 ? -1 : 1, sin > 0 ? -1 : 1];
  const onFloor = (axis: number, along: number, across: number): Point =>
    project(axis ? [across, along] : [along, across]);
  const scales = ranges.map((range, axis) => {
    const near = nearSides[axis];
    const way = moved(onFloor(axis, 1, 0), onFloor(axis, -1, 0), -1);
    const ticks = roundTicks(range, 4).map((tick) => ({ text: decimalText(tick), along: 2 * share(tick, range) - 1 }));
    const labels = [
      ...ticks.map(({ text, along }) => ({
        text,
        centre: moved(onFloor(axis, along, near * 1.1), [0, 5], 1),
        way: [1, 0],
      })),
      { text: shortened(names[axis]), centre: moved(onFloor(axis, 0, near * 1.35), [0, 14], 1), way },
    ];
    return (
      <g key={axis}>
        {ticks.map(({ along }, k) => (
          <Line key={k} points={[onFloor(axis, along, -1), onFloor(axis, along, 1)]} tone="soft" width={0.3} />
        ))}
        <Labels labels={labels} />
      </g>
    );
  });
  const heightLabels = roundTicks(heights, 5).map((tick) => ({
    text: decimalText(tick),
    centre: moved(project(post, share(tick, heights)), [-13, 0], 1),
    way: [1, 0],
  }));
  return {
    pixel: (at, height) =>
      project(
        at.map((value, k) => 2 * share(value, ranges[k]) - 1),
        share(height, heights),
      ),
    box: [
      [0, WIDTH],
      [0, COLUMNS_HEIGHT],
    ],
    scenery: (
      <>
        <Shade points={floor.map((corner) => project(corner))} tone="soft" opacity={0.1} />
        {scales}
        <Line points={[project(post), project(post, 1)]} tone="soft" />
        <Labels labels={heightLabels} />
        <text y={12} fontWeight={600}>
          ↑ {HEIGHT_NAME}
        </text>
      </>
    ),
  };
}

/** Turns at which both sides of the floor can be read. */
const TURNS: readonly number[] = [30, 60, 120, 150, 210, 240, 300, 330];

/** The turn at which the faces are seen least edge-on. */
export function clearestTurn({ axes, points, faces }: Columns, ranges: readonly Point[]): number {
  const heights = rangeOf(
    points.map(({ height }) => height),
    0,
  );
  const triangles = faces.flatMap((face) => (face?.basis.length === 3 ? [face.basis] : []));
  const openness = TURNS.map((turn) => {
    const { pixel } = solidProjection(axes, ranges, heights, turn);
    return triangles.reduce((total, corners) => {
      const [a, b, c] = corners.map((j) => pixel(points[j].at, points[j].height));
      const [u, v] = [moved(b, a, -1), moved(c, a, -1)];
      return total + Math.log1p(Math.abs(u[0] * v[1] - u[1] * v[0]));
    }, 0);
  });
  return TURNS[openness.indexOf(Math.max(...openness))];
}
