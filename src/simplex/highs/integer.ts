/** Integer models. Points, rays and multipliers are checked; that no better point exists rests on HiGHS's search. */
import { lowerBound, type Model, upperBound, withoutCosts } from "../../model/model.ts";
import { type Answer, failedCheck, floatAnswer, floatPoint, noAnswer } from "../answer.ts";
import { floatFault, pointFault } from "../check/float-check.ts";
import { Driver } from "../drive.ts";
import { proveContinuous } from "./continuous.ts";
import { ATTEMPTS, Runner } from "./runner.ts";

/** A distance between z and its bound that is this small a share of z's terms comes from tolerances. */
const GAP_NOISE: number = 1e-7;
/** How far past the time limit the repair of the best point may go. */
const REPAIR_SECONDS: number = 1;

const ONLY_INTEGERS: string =
  "Only the integer requirement is in the way: the constraints can be met with fractions, but HiGHS's search found that no whole numbers meet them.";

type Found = { readonly values: Float64Array; readonly gap: number };
type Search =
  | { readonly status: "found"; readonly best: Found }
  | { readonly status: "stopped"; readonly best?: Found }
  | { readonly status: "none" }
  | { readonly status: "failed"; readonly fault: string };

/** With `point`, each integer variable is fixed at its value there. */
function relaxed(model: Model, point?: Float64Array): Model {
  const variables = model.variables.map((variable, j) =>
    variable.integer ? { ...variable, integer: false, ...(point && { lower: point[j], upper: point[j] }) } : variable,
  );
  return { ...model, variables };
}

/** Rounding then cannot take a value out of its bounds. */
function withWholeBounds(model: Model): Model {
  const variables = model.variables.map((variable) =>
    variable.integer
      ? { ...variable, lower: Math.ceil(lowerBound(variable)), upper: Math.floor(upperBound(variable)) }
      : variable,
  );
  return { ...model, variables };
}

/**
 * Rounds the integers, then solves for the rest with them fixed. That mends a row that rounding broke,
 * and it turns the search's 2.9999999 into 3.
 */
async function settle(model: Model, point: Float64Array, runner: Runner): Promise<Float64Array> {
  const rounded = point.map((value, j) => (model.variables[j].integer ? Math.round(value) : value));
  if (model.variables.every(({ integer }) => integer)) return rounded;
  const options = { signal: runner.options.signal, timeLimit: Math.max(runner.driver.secondsLeft, REPAIR_SECONDS) };
  const repairer = new Runner(options, new Driver(options));
  const proof = await proveContinuous(relaxed(model, rounded), repairer);
  runner.pivots += repairer.pivots;
  return "verdict" in proof && proof.verdict.status === "optimal" ? proof.verdict.values : rounded;
}

/** Measured from the point that is shown, which rounding may have made worse than HiGHS's own. */
function gapAt({ sense, variables, objectiveConstant = 0 }: Model, values: Float64Array, bound: number): number {
  let z = objectiveConstant;
  let size = 0;
  let smallestCost = Infinity;
  for (const [j, { cost }] of variables.entries()) {
    z += cost * values[j];
    size += Math.abs(cost * values[j]);
    smallestCost = Math.min(smallestCost, Math.abs(cost) || Infinity);
  }
  const distance = sense === "max" ? bound - z : z - bound;
  const noise = GAP_NOISE * (size + smallestCost) + 4 * Number.EPSILON * Math.abs(z);
  return distance <= noise ? 0 : distance / Math.abs(z);
}

async function search(model: Model, runner: Runner, showsZ: boolean): Promise<Search> {
  const whole = withWholeBounds(model);
  if (whole.variables.some((variable) => lowerBound(variable) > upperBound(variable))) return { status: "none" };
  let fault = "HiGHS reached no verdict";
  let best: Found | undefined;
  for (const settings of ATTEMPTS) {
    const claim = await runner.run(whole, { ...settings, showsZ });
    if (!claim) return { status: "stopped", best };
    if (claim.altered) {
      fault = "the coefficients differ too much in size for HiGHS to keep them all";
      continue;
    }
    if (claim.status === "infeasible" && !best) return { status: "none" };
    if (claim.values) {
      const values = await settle(model, claim.values, runner);
      const broken = pointFault(model, values);
      fault = broken ?? "with its integers rounded, the point is not proved to be the best";
      const gap = gapAt(model, values, claim.bound);
      if (!broken && !(best && best.gap < gap)) best = { values, gap };
    }
    if (claim.status === "stopped") return { status: "stopped", best };
    if (claim.status === "optimal" && best && best.gap <= (runner.options.gap ?? 0) * (1 + GAP_NOISE))
      return { status: "found", best };
  }
  return { status: "failed", fault };
}

function bestSoFar(model: Model, { values, gap }: Found, reason: string): Answer {
  const point = floatPoint(model, values);
  const known = Number.isFinite(gap);
  const within = known ? `, within ${Number((100 * gap).toPrecision(3))}% of the best possible` : "";
  const message = `${reason} The best point found so far has z = ${Number(point.objective?.toPrecision(12))}${within}.`;
  return { status: "limit", message, ...point, objective: null, ...(known && { gap }) };
}

/** The relaxation goes first: it alone can tell infeasible from unbounded with a proof. */
export async function solveInteger(model: Model, runner: Runner): Promise<Answer> {
  const relaxation = await proveContinuous(relaxed(model), runner);
  const verdict = "verdict" in relaxation ? relaxation.verdict : null;
  if (verdict?.status === "infeasible") return floatAnswer(model, verdict);
  // With rational data, a ray of the relaxation passes through integer points without end if it starts at one.
  const ray = verdict?.status === "unbounded" ? verdict.ray : null;
  const outcome = await search(ray ? withoutCosts(model) : model, runner, !ray);
  if (outcome.status === "failed") return failedCheck(model, outcome.fault);
  if (outcome.status === "none") {
    if ("fault" in relaxation) return failedCheck(model, relaxation.fault);
    return { ...noAnswer(model, "failed", ONLY_INTEGERS), status: "infeasible" };
  }
  const { best } = outcome;
  if (!best) return noAnswer(model, "limit", `${runner.stopReason} No point in whole numbers was found so far.`);
  if (ray) {
    const unbounded = { status: "unbounded", values: best.values, ray } as const;
    const fault = floatFault(model, unbounded);
    return fault ? failedCheck(model, fault) : floatAnswer(model, unbounded);
  }
  if (outcome.status === "stopped") return bestSoFar(model, best, runner.stopReason);
  return { status: "optimal", ...floatPoint(model, best.values), gap: best.gap };
}
