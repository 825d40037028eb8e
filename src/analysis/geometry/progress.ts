/** The objective by pivot, cut into stretches wherever the objective itself changes. */
import { parseM } from "../../model/big-m.ts";
import { P0 } from "../../model/equality-form.ts";
import type { Phase } from "../../simplex/solution.ts";

export interface ValuedStep {
  readonly phase: Phase;
  readonly leaving: string | null;
  readonly value: string | number;
  readonly basis?: readonly string[];
}

export interface Stretch {
  /** `"m"` is the multiple of M in z, while there is one. */
  readonly measure: "z" | "feasibility" | "rho" | "m";
  readonly firstStep: number;
  /** Pivots so far, and the value. */
  readonly points: [number, number][];
}

function measured({ phase, value, basis }: ValuedStep): [Stretch["measure"], number] {
  const measure = basis?.[0] === P0 ? "rho" : phase === "feasibility" ? "feasibility" : "z";
  if (typeof value === "number") return [measure, value];
  const { plain, m } = parseM(value);
  return m.isZero ? [measure, plain.toNumber()] : ["m", m.toNumber()];
}

export function stretchesOf(history: readonly ValuedStep[]): Stretch[] {
  const stretches: Stretch[] = [];
  let pivots = 0;
  history.forEach((step, k) => {
    const [measure, value] = measured(step);
    const current = stretches.at(-1);
    if (current?.measure === measure) current.points.push([pivots, value]);
    else stretches.push({ measure, firstStep: k, points: [[pivots, value]] });
    if (step.leaving !== null) pivots++;
  });
  return stretches;
}
