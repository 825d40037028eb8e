/** The core as WebAssembly, with the interfaces of its classes. Where WebAssembly cannot start, the classes themselves run. */
import { doubtfulPositions } from "../../model/doubtful.ts";
import type { PackedModel } from "../../model/packed-model.ts";
import { toPrecision } from "../../model/portable.ts";
import type { ShownPlan } from "../answer.ts";
import { CORE_WASM } from "./core.generated.ts";
import type { CheckedSolver } from "./core/checked-solver.ts";
import type { Examiner } from "./core/examiner.ts";
import type { Ranging } from "./core/optimum/ranging.ts";

export type Ranges = Pick<Ranging, "price" | "increase" | "decrease" | "isDegenerate">;
/** An array of either is valid only until the next call, which may move the memory. */
export type CoreSolver = Omit<CheckedSolver, "lp" | "solution" | "plan"> & { readonly plan: ShownPlan | null };
export type CoreExaminer = Omit<Examiner, "plan" | "ranging"> & {
  readonly plan: ShownPlan | null;
  readonly ranging: Ranges | null;
};

type Methods<Class> = {
  [Name in keyof Class]: Class[Name] extends (...parameters: never) => unknown ? Name : never;
}[keyof Class];

/** What tools/core-entry.as exports. */
type Exports = { readonly memory: WebAssembly.Memory } & Record<
  | Methods<CoreSolver>
  | Methods<CoreExaminer>
  | keyof Ranges
  | `create${"Model" | "Solver" | "Examiner"}`
  | `model${"Cost" | "IsInteger" | "Lower" | "Upper" | "Constant" | "Start" | "Index" | "Value"}`
  | `plan${Capitalize<keyof ShownPlan>}`
  | `${"solver" | "examiner"}${"Status" | "Plan"}`
  | "doubtful"
  | "certificate"
  | "wipe"
  | "usedBytes"
  | "wasAllocating",
  (...parameters: number[]) => number
>;

function arrayAt<View>(
  { memory: { buffer } }: Exports,
  View: new (buffer: ArrayBuffer, offset: number, length: number) => View,
  address: number,
): View {
  return new View(buffer, address >>> 0, new Int32Array(buffer, (address >>> 0) - 4, 1)[0]);
}

const doubles = (core: Exports, address: number): Float64Array => arrayAt(core, Float64Array, address);

function load(core: Exports, model: PackedModel): void {
  core.createModel(model.rows, model.columns, model.index.length, +model.maximizes, model.objectiveConstant);
  doubles(core, core.modelCost()).set(model.cost);
  doubles(core, core.modelLower()).set(model.lower);
  doubles(core, core.modelUpper()).set(model.upper);
  doubles(core, core.modelConstant()).set(model.constant);
  doubles(core, core.modelValue()).set(model.value);
  arrayAt(core, Uint8Array, core.modelIsInteger()).set(model.isInteger);
  arrayAt(core, Int32Array, core.modelStart()).set(model.start);
  arrayAt(core, Int32Array, core.modelIndex()).set(model.index);
}

function planAt(core: Exports, address: number): ShownPlan {
  return {
    objective: core.planObjective(address),
    values: doubles(core, core.planValues(address)),
    levels: doubles(core, core.planLevels(address)),
  };
}

function compiledSolver(core: Exports): CoreSolver {
  core.createSolver();
  const { restart, step, pivots, objective, check, faultPlace } = core;
  return {
    restart,
    step,
    pivots,
    objective,
    check,
    faultPlace,
    isCrossed: () => core.isCrossed() !== 0,
    start: (presolves, pricing, isWarm, records) => core.start(+presolves, pricing, +isWarm, +records) !== 0,
    seeksFeasibility: () => core.seeksFeasibility() !== 0,
    planHasLostDigits: () => core.planHasLostDigits() !== 0,
    finishedLog: () => doubles(core, core.finishedLog()),
    get status(): Uint8Array {
      return arrayAt(core, Uint8Array, core.solverStatus());
    },
    get certificate(): Float64Array {
      return doubles(core, core.certificate());
    },
    get plan(): ShownPlan {
      return planAt(core, core.solverPlan());
    },
  };
}

function compiledExaminer(core: Exports): CoreExaminer {
  core.createExaminer();
  return {
    refine: (provedObjective) => core.refine(provedObjective) !== 0,
    stepRanging: () => core.stepRanging() !== 0,
    stepUniqueness: core.stepUniqueness,
    get status(): Uint8Array {
      return arrayAt(core, Uint8Array, core.examinerStatus());
    },
    get plan(): ShownPlan {
      return planAt(core, core.examinerPlan());
    },
    get ranging(): Ranges {
      return {
        price: doubles(core, core.price()),
        increase: doubles(core, core.increase()),
        decrease: doubles(core, core.decrease()),
        isDegenerate: core.isDegenerate() !== 0,
      };
    },
  };
}

/** Fresh memory costs a page fault for each page, so an instance is kept for the next solve unless it has used much. */
const MAX_KEPT_BYTES: number = 128 * 2 ** 20;

let compiled: Promise<WebAssembly.Module> | undefined;
let idle: Exports | undefined;

function coreBytes(): Uint8Array<ArrayBuffer> {
  // Node's own decoder is far faster than its atob.
  const { Buffer: decoder } = globalThis as { Buffer?: { from(text: string, as: "base64"): Uint8Array<ArrayBuffer> } };
  if (decoder) return decoder.from(CORE_WASM, "base64");
  const text = atob(CORE_WASM);
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
  return bytes;
}

async function instance(): Promise<Exports> {
  compiled ??= WebAssembly.compile(coreBytes());
  return (await WebAssembly.instantiate(await compiled, { portable: { toPrecision } })).exports as Exports;
}

/** The compiled core trapped. The message is for the user, and the cause is the trap. */
export class CoreFailure extends Error {}

/** After a trap: whether an array found no room, or there is not even a page left for a small object. */
function isOutOfMemory(core: Exports): boolean {
  if (core.wasAllocating()) return true;
  try {
    core.memory.grow(1);
    return false;
  } catch {
    return true;
  }
}

/** `refusal` is the error where WebAssembly cannot start. */
type Use<Part, Result> = (part: Part, refusal?: unknown) => Promise<Result>;

async function lend<Part, Result>(
  model: PackedModel,
  compiledPart: (core: Exports) => Part,
  sourcePart: () => Promise<Part>,
  use: Use<Part, Result>,
): Promise<Result> {
  let core = idle;
  idle = undefined;
  try {
    core ??= await instance();
  } catch (refusal) {
    return use(await sourcePart(), refusal);
  }
  try {
    load(core, model);
    const result = await use(compiledPart(core));
    if (core.usedBytes() <= MAX_KEPT_BYTES) {
      core.wipe();
      idle = core;
    }
    return result;
  } catch (cause) {
    if (!(cause instanceof WebAssembly.RuntimeError)) throw cause;
    const message = isOutOfMemory(core)
      ? "The revised engine ran out of memory."
      : `The revised engine stopped on an internal error (${cause.message}).`;
    throw new CoreFailure(message, { cause });
  }
}

export function withSolver<Result>(model: PackedModel, use: Use<CoreSolver, Result>): Promise<Result> {
  return lend(
    model,
    compiledSolver,
    async () => new (await import("./core/checked-solver.ts")).CheckedSolver(model),
    use,
  );
}

export function withExaminer<Result>(model: PackedModel, use: Use<CoreExaminer, Result>): Promise<Result> {
  return lend(model, compiledExaminer, async () => new (await import("./core/examiner.ts")).Examiner(model), use);
}

/** Below this many numbers, JavaScript has looked at them all before the core has started. */
const FEW_NUMBERS: number = 200;

export async function findDoubtful(model: PackedModel): Promise<Int32Array> {
  const bySource = async (): Promise<Int32Array> => doubtfulPositions(model);
  if (model.value.length + model.lower.length < FEW_NUMBERS) return bySource();
  const byCore = (core: Exports): Int32Array => arrayAt(core, Int32Array, core.doubtful()).slice();
  // A model that the core has no memory for is refused by the engine, in its own words.
  return lend(model, byCore, bySource, async (positions) => positions).catch(bySource);
}
