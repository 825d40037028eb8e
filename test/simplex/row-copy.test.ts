import { expect, it } from "vitest";
import { pack } from "../../src/model/pack.ts";
import { RowCopy } from "../../src/simplex/revised/core/row-copy.ts";
import { sparseLp } from "../../src/simplex/revised/core/sparse-lp.ts";
import { SparseVector } from "../../src/simplex/revised/core/sparse-vector.ts";
import { denseModel, seededRandom } from "../support/random-models.ts";

it("prices exactly the wanted columns, whether few or most of them have changed", () => {
  const model = denseModel(3, 40, 1);
  const copy = new RowCopy(sparseLp(pack(model)).matrix, 3);
  const random = seededRandom(1);
  const [multipliers, result] = [new SparseVector(3), new SparseVector(40)];
  for (const [round, share] of [0.9, 0.9, 0.1, 0.5, 1, 0, 0.5, 0.6].entries()) {
    const wanted = Int8Array.from({ length: 40 }, () => (random() < share ? -1 : 0));
    copy.reset(wanted);
    multipliers.setUnit(round % 3);
    result.clear();
    copy.price(multipliers, result);
    const expected = model.constraints[round % 3].coefficients.map((entry, j) => (wanted[j] ? entry : 0));
    expect([...result.values.subarray(0, 40)]).toEqual(expected);
  }
});
