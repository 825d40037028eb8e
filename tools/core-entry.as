// The compiled core's exports, as src/simplex/revised/compiled-core.ts calls them: one model, with a solver or an examiner.
import { doubtfulPositions } from "../../../model/doubtful";
import { PackedModel } from "../../../model/packed-model";
import { isAllocating } from "../../../model/portable";
import { FloatPlan } from "../../float-plan";
import { CheckedSolver } from "./checked-solver";
import { Examiner } from "./examiner";

let model: PackedModel = changetype<PackedModel>(0);
let solver: CheckedSolver = changetype<CheckedSolver>(0);
let examiner: Examiner = changetype<Examiner>(0);

// An array is passed as its address. Its length stands in the four bytes before it.
export function createModel(rows: i32, columns: i32, entries: i32, maximizes: bool, objectiveConstant: f64): void {
  model = new PackedModel(rows, columns, entries, maximizes, objectiveConstant);
}
export function modelCost(): Float64Array { return model.cost; }
export function modelIsInteger(): Uint8Array { return model.isInteger; }
export function modelLower(): Float64Array { return model.lower; }
export function modelUpper(): Float64Array { return model.upper; }
export function modelConstant(): Float64Array { return model.constant; }
export function modelStart(): Int32Array { return model.start; }
export function modelIndex(): Int32Array { return model.index; }
export function modelValue(): Float64Array { return model.value; }
export function doubtful(): Int32Array { return doubtfulPositions(model); }

// Wipes all that has been allocated, so that the memory is zeros again and holds nothing of the model.
export function wipe(): void {
  memory.fill(__heap_base, 0, heap.alloc(0) - __heap_base);
  heap.reset();
}
export function usedBytes(): f64 { return f64(heap.alloc(0)); }
export function wasAllocating(): bool { return isAllocating; }

export function planValues(plan: FloatPlan): Float64Array { return plan.values; }
export function planLevels(plan: FloatPlan): Float64Array { return plan.levels; }
export function planObjective(plan: FloatPlan): f64 { return plan.objective; }

export function createSolver(): void { solver = new CheckedSolver(model); }
export function isCrossed(): bool { return solver.isCrossed(); }
export function start(presolves: bool, rule: i32, isWarm: bool, records: bool): bool { return solver.start(presolves, rule, isWarm, records); }
export function restart(tolerance: f64): void { solver.restart(tolerance); }
export function step(): i32 { return solver.step(); }
export function pivots(): i32 { return solver.pivots(); }
export function objective(): f64 { return solver.objective(); }
export function seeksFeasibility(): bool { return solver.seeksFeasibility(); }
export function check(outcome: i32): i32 { return solver.check(outcome); }
export function faultPlace(): i32 { return solver.faultPlace(); }
export function planHasLostDigits(): bool { return solver.planHasLostDigits(); }
export function finishedLog(): Float64Array { return solver.finishedLog(); }
export function solverStatus(): Uint8Array { return solver.status; }
export function solverPlan(): FloatPlan { return solver.plan!; }
export function certificate(): Float64Array { return solver.certificate; }

export function createExaminer(): void { examiner = new Examiner(model); }
export function refine(provedObjective: f64): bool { return examiner.refine(provedObjective); }
export function stepRanging(): bool { return examiner.stepRanging(); }
export function stepUniqueness(): i32 { return examiner.stepUniqueness(); }
export function examinerStatus(): Uint8Array { return examiner.status; }
export function examinerPlan(): FloatPlan { return examiner.plan!; }
export function price(): Float64Array { return examiner.ranging!.price; }
export function increase(): Float64Array { return examiner.ranging!.increase; }
export function decrease(): Float64Array { return examiner.ranging!.decrease; }
export function isDegenerate(): bool { return examiner.ranging!.isDegenerate; }
