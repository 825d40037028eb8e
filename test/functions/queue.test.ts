/** Calls wait their turn, share equal work, and end with their callers or their time. */
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import type { Compute } from "../../src/app/tasks.ts";
import { computeInPlace } from "../../src/app/tasks.ts";
import { InputError } from "../../src/model/input-error.ts";
import { caller, MIX } from "../support/function-calls.ts";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }));
afterEach(() => void vi.useRealTimers());

const mix = (cost = 45) => Object.values({ ...MIX, costs: [[cost, 25]] });

/** A worker that finishes each task when the test says so. */
function slowWorker() {
  const tasks: { signal: AbortSignal; finish: () => void; fail: (error: Error) => void }[] = [];
  const compute: Compute = (name, input, { signal } = {}) =>
    new Promise((resolve, fail) => {
      signal!.addEventListener("abort", () => fail(signal!.reason));
      tasks.push({ signal: signal!, finish: () => resolve(computeInPlace(name, input)), fail });
    });
  const started = async () => (await vi.advanceTimersByTimeAsync(0), tasks.length);
  return { tasks, started, call: caller(compute) };
}

it("runs one task at a time, and one for a plan, its twin and its prices", async () => {
  const { tasks, started, call } = slowWorker();
  const equal = [call("MAXIMIZE", mix()), call("MAXIMIZE", [...mix(), null]), call("PRICES", [[["max"]], ...mix()])];
  const other = call("MAXIMIZE", mix(90));
  expect(await started()).toBe(1);
  tasks[0].finish();
  expect(await Promise.all(equal)).toEqual([[[1080, 14, 18]], [[1080, 14, 18]], [[2.5], [10], [0]]]);
  expect(await started()).toBe(2);
  tasks[1].finish();
  expect([await other, await call("MAXIMIZE", mix()), await started()]).toEqual([[[1800, 20, 0]], [[1080, 14, 18]], 2]);
  await vi.advanceTimersByTimeAsync(60_000);
  void call("MAXIMIZE", mix());
  expect(await started()).toBe(3);
});

it("cancels a shared task with its last caller, and never starts one that nobody awaits", async () => {
  const { tasks, started, call } = slowWorker();
  const callers = [45, 45, 90].map((cost) => {
    const controller = new AbortController();
    return { result: call("MAXIMIZE", mix(cost), controller.signal), cancel: () => controller.abort() };
  });
  await started();
  for (const k of [0, 2]) callers[k].cancel();
  expect([await started(), tasks[0].signal.aborted]).toEqual([1, false]);
  callers[1].cancel();
  expect([await started(), tasks[0].signal.aborted]).toEqual([1, true]);
  for (const { result } of callers) expect(await result).toMatchObject({ error: "#N/A" });
  const again = call("MAXIMIZE", mix());
  await started();
  tasks[1].finish();
  expect(await again).toEqual([[1080, 14, 18]]);
});

it("gives each task its time from its turn on, and ends one that overruns", async () => {
  const { tasks, call } = slowWorker();
  const [first, second] = [call("MAXIMIZE", mix()), call("MAXIMIZE", mix(90))];
  await vi.advanceTimersByTimeAsync(60_000);
  expect(await first).toEqual({ error: "#N/A", message: expect.stringContaining("not finished in 30 s") });
  tasks[1].finish();
  expect(await second).toEqual([[1800, 20, 0]]);
});

it("hands the engines the time limit", async () => {
  const message = expect.stringContaining("No best plan was proved in 0 s");
  expect(await caller(computeInPlace, 0)("MAXIMIZE", mix())).toEqual({ error: "#N/A", message });
});

it("tries again after the worker has failed", async () => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  const { tasks, started, call } = slowWorker();
  const failed = call("MAXIMIZE", mix());
  await started();
  tasks[0].fail(new InputError("The solver could not be loaded."));
  expect(await failed).toEqual({ error: "#N/A", message: "The solver could not be loaded." });
  void call("MAXIMIZE", mix());
  expect(await started()).toBe(2);
});
