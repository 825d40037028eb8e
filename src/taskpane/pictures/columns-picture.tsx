/** The paper's own picture, (46): the points P_j, the line L, the basis face and the simplex. */
import { Field, Slider } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Columns } from "../../analysis/geometry/columns.ts";
import type { Point } from "../../analysis/geometry/region.ts";
import { rangeOf } from "../../analysis/geometry/scales.ts";
import { Note } from "../layout.tsx";
import { COLUMNS_KEY, columnsDescription } from "./captions.ts";
import { clearestTurn, COLUMNS_HEIGHT, flatProjection, solidProjection } from "./projections.tsx";
import { Canvas, Dot, Labels, Line, Shade } from "./marks.tsx";
import { shortened } from "../../model/phrases.ts";
import { around, dotted, placeLabels } from "./screen.ts";

const MAX_LABELS: number = 12;

export function ColumnsPicture({ columns, step }: { readonly columns: Columns; readonly step: number }): ReactElement {
  const [chosenTurn, setTurn] = useState<number>();
  const { points, line, faces, axes } = columns;
  const { basis = [], entering = null, cut = null, projection = null } = faces[step] ?? {};
  const heights = rangeOf([...points.map(({ height }) => height), ...(projection === null ? [] : [projection])], 0.14);
  const ranges = line.map((value, k) => rangeOf([value, ...points.map(({ at }) => at[k])], 0.12));
  const isSolid = axes.length > 1;
  const turn = chosenTurn ?? (isSolid ? clearestTurn(columns, ranges) : 0);
  const { pixel, box, scenery } = isSolid
    ? solidProjection(axes, ranges, heights, turn)
    : flatProjection(axes, ranges, heights);

  const spots = points.map(({ at, height }) => pixel(at, height));
  const face = basis.map((j) => spots[j]);
  const sides = face.flatMap((corner, k) => face.slice(0, k).map((other) => [corner, other]));
  const upright = heights.map((height) => pixel(line, height));
  const crossing = cut === null ? null : pixel(line, cut);
  const drop =
    entering === null || projection === null ? null : [spots[entering], pixel(points[entering].at, projection)];
  const struts = drop ? face.map((corner) => [corner, drop[0]]) : [];
  const isNamed = (j: number): boolean => points.length <= MAX_LABELS || j === entering || basis.includes(j);
  const wishes = [
    around(upright[1], "L"),
    ...points.flatMap(({ name }, j) => (isNamed(j) ? [around(spots[j], shortened(name, 12))] : [])),
    ...(crossing ? [around(crossing, "z₀")] : []),
    ...(drop ? [around(drop[1], "zⱼ")] : []),
  ];
  const strokes: Point[] = [upright, ...sides, ...struts, ...(drop ? [drop] : [])].flatMap(([a, b]) => dotted(a, b));
  return (
    <>
      <Canvas label={columnsDescription(columns, step)} height={COLUMNS_HEIGHT}>
        {scenery}
        {isSolid &&
          points.map(({ at }, j) => (
            <Line key={j} points={[spots[j], pixel(at, heights[0])]} tone="soft" width={0.4} />
          ))}
        {drop && sides.map((side, k) => <Shade key={k} points={[...side, drop[0]]} tone="accent" opacity={0.12} />)}
        {crossing && <Shade points={face} tone="main" opacity={0.3} />}
        {drop && face.map((corner, k) => <Line key={k} points={[corner, drop[1]]} tone="main" dash="1 3" />)}
        {struts.map((strut, k) => (
          <Line key={k} points={strut} tone="accent" width={1.2} />
        ))}
        {crossing && sides.map((side, k) => <Line key={k} points={side} tone="main" width={3} />)}
        <Line points={upright} tone="ink" width={1.5} />
        {isSolid && <Dot at={upright[0]} tone="soft" />}
        {drop && <Line points={drop} tone="accent" width={1.5} dash="4 3" />}
        {drop && <Dot at={drop[1]} tone="accent" hollow />}
        {spots.map((at, j) => (
          <Dot
            key={j}
            at={at}
            tone={j === entering ? "accent" : basis.includes(j) ? "main" : "soft"}
            hollow={!basis.includes(j)}
            ringed={j === entering}
          />
        ))}
        {crossing && <Dot at={crossing} tone="ink" ringed />}
        <Labels labels={placeLabels(wishes, [...strokes, ...spots], box)} />
      </Canvas>
      {isSolid && (
        <Field label="Turn" size="small" orientation="horizontal">
          <Slider
            size="small"
            min={0}
            max={360}
            value={turn}
            aria-valuetext={`${turn} degrees`}
            onChange={(_, { value }) => setTurn(value)}
          />
        </Field>
      )}
      <Note>{COLUMNS_KEY}</Note>
    </>
  );
}
