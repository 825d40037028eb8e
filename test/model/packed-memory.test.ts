import { expect, it } from "vitest";
import { parseLp, solve } from "../../src/index.ts";
import { pack } from "../../src/model/pack.ts";
import { release } from "../../src/model/packed-memory.ts";
import { transportModel } from "../support/generated-models.ts";

it("hands a released model's memory on once, with nothing of that model in it", () => {
  const small = parseLp("Maximize\n x + y\nSubject To\n a: x + 2 y <= 10\nEnd");
  const fresh = pack(small);
  const large = pack(parseLp("Minimize\n 3 x + y + w\nSubject To\n a: x + y >= 1\n b: w >= 7\nGeneral\n x y w\nEnd"));
  release(large);
  expect(new Uint8Array(large.cost.buffer).some(Boolean)).toBe(false);
  const [second, third] = [pack(small), pack(small)];
  expect([second, third].map(({ cost }) => cost.buffer === large.cost.buffer)).toEqual([true, false]);
  expect(second).toEqual(fresh);
});

it("gives solves that overlap the answers that each has alone", async () => {
  const models = [12, 5, 9, 3, 14].map((size) => transportModel(size, size + 1, size));
  const solved = async (k: number) => ({
    ...(await solve(models[k], { engine: "revised", sensitivity: true })),
    seconds: 0,
  });
  const alone = [];
  for (const k of models.keys()) alone.push(await solved(k));
  expect(await Promise.all(models.map((_, k) => solved(k)))).toEqual(alone);
});
