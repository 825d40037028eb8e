/** Exact geometry of the plane. */
import { Rational } from "../../model/rational.ts";

export type Pair = readonly Rational[];

/** normal · point ≤ limit */
export interface HalfPlane {
  readonly normal: Pair;
  readonly limit: Rational;
}

/** What other half-planes leave of a line. */
export interface Edge {
  readonly ends: readonly Pair[];
  /** The directions in which it has no end. */
  readonly rays: readonly Pair[];
}

export function dot(a: Pair, b: Pair): Rational {
  return a[0].times(b[0]).plus(a[1].times(b[1]));
}

export function hasLine({ normal }: HalfPlane): boolean {
  return normal.some((part) => !part.isZero);
}

function along(start: Pair, direction: Pair, distance: Rational): Pair {
  return start.map((value, k) => value.plus(direction[k].times(distance)));
}

/** The part of `line`'s border that lies in all of `planes`, or `null` for none. */
export function edgeOf(line: HalfPlane, planes: readonly HalfPlane[]): Edge | null {
  const start = line.normal.map((part) => part.times(line.limit).over(dot(line.normal, line.normal)));
  const direction = [line.normal[1].negated(), line.normal[0]];
  let least: Rational | undefined;
  let most: Rational | undefined;
  for (const { normal, limit } of planes) {
    const [rate, room] = [dot(normal, direction), limit.minus(dot(normal, start))];
    if (rate.isZero) {
      if (room.sign < 0) return null;
      continue;
    }
    const reach = room.over(rate);
    if (rate.sign > 0 && (!most || reach.compare(most) < 0)) most = reach;
    if (rate.sign < 0 && (!least || reach.compare(least) > 0)) least = reach;
  }
  if (least && most && least.compare(most) > 0) return null;
  return {
    ends: [least, most].flatMap((end) => (end ? [along(start, direction, end)] : [])),
    rays: [...(least ? [] : [direction.map((part) => part.negated())]), ...(most ? [] : [direction])],
  };
}

export function distinct(points: readonly Pair[]): Pair[] {
  return [...new Map(points.map((point) => [point.join(), point])).values()];
}

/** What `planes` leave of a convex polygon. That may be a segment, a point or nothing. */
export function clip(polygon: readonly Pair[], planes: readonly HalfPlane[]): readonly Pair[] {
  return planes.reduce((corners, { normal, limit }) => {
    const kept = corners.flatMap((corner, k) => {
      const next = corners[(k + 1) % corners.length];
      const [here, there] = [corner, next].map((point) => dot(normal, point).minus(limit));
      const inside = here.sign <= 0 ? [corner] : [];
      if (here.sign * there.sign >= 0) return inside;
      const side = next.map((value, axis) => value.minus(corner[axis]));
      return [...inside, along(corner, side, here.over(here.minus(there)))];
    });
    return distinct(kept);
  }, polygon);
}

export const UNIT_VECTORS: readonly Pair[] = [
  [Rational.ONE, Rational.ZERO],
  [Rational.ZERO, Rational.ONE],
];
