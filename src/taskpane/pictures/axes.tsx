/** A plot's frame: named axes, round ticks and a faint grid. */
import type { ReactElement } from "react";
import type { Point } from "../../analysis/geometry/region.ts";
import { roundTicks } from "../../analysis/geometry/scales.ts";
import { Line } from "./marks.tsx";
import { shortened } from "../../model/phrases.ts";
import { LETTER_WIDTH, WIDTH } from "./screen.ts";

export interface Plot {
  /** Left and right, then top and bottom, in pixels. */
  readonly box: readonly Point[];
  readonly ticks: readonly (readonly number[])[];
  readonly pixel: (point: Point) => Point;
}

function tickText(value: number): string {
  const texts = [String(value), value.toExponential().replace("+", "")];
  return texts[texts[0].length > 7 && texts[1].length < texts[0].length ? 1 : 0].replace("-", "−");
}

export function plotOf([xs, ys]: readonly Point[], height: number, leastXStep: number = 0): Plot {
  const widest = (ticks: number[]): number => Math.max(1, ...ticks.map((tick) => tickText(tick).length)) * LETTER_WIDTH;
  const yTicks = roundTicks(ys, height > 200 ? 7 : 4);
  const [left, right, top, bottom] = [widest(yTicks) + 9, WIDTH - 8, 20, height - 34];
  const room = Math.floor((right - left) / (widest(roundTicks(xs, 7)) + 12));
  return {
    box: [
      [left, right],
      [top, bottom],
    ],
    ticks: [roundTicks(xs, Math.max(2, Math.min(7, room)), leastXStep), yTicks],
    pixel: ([x, y]) => [
      left + ((x - xs[0]) / (xs[1] - xs[0])) * (right - left),
      bottom - ((y - ys[0]) / (ys[1] - ys[0])) * (bottom - top),
    ],
  };
}

export function Axes({ plot, names }: { readonly plot: Plot; readonly names: readonly string[] }): ReactElement {
  const [[left, right], [top, bottom]] = plot.box;
  return (
    <>
      {plot.ticks.map((ticks, axis) =>
        ticks.map((tick, k) => {
          const [x, y] = plot.pixel([tick, tick]);
          return (
            <g key={`${axis} ${k}`}>
              <Line
                tone="grid"
                points={
                  axis
                    ? [
                        [left, y],
                        [right, y],
                      ]
                    : [
                        [x, top],
                        [x, bottom],
                      ]
                }
              />
              <text x={axis ? left - 5 : x} y={axis ? y + 4 : bottom + 14} textAnchor={axis ? "end" : "middle"}>
                {tickText(tick)}
              </text>
            </g>
          );
        }),
      )}
      <g fontWeight={600}>
        <text x={right} y={bottom + 29} textAnchor="end">
          {shortened(names[0], 40)} →
        </text>
        <text y={12}>↑ {shortened(names[1], 44)}</text>
      </g>
    </>
  );
}
