/** Reads transport models of 10,000 and 100,000 variable cells from the strict Excel host. */
import { readFormulaModel } from "../../src/reading/formulas/formula-model.ts";
import { bootExcel } from "../host/node.ts";
import { loadSnapshot } from "../host/workbooks.ts";
import { transportModel } from "../support/solver-workbook.ts";

const RUNS = 5;

async function measure(n: number) {
  const { snapshot, spec } = transportModel(n);
  const { host, workbook } = await bootExcel();
  loadSnapshot(host, snapshot);
  workbook.apply = () => Promise.reject(new Error("Reading wrote to the workbook."));
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    host.resetCounts();
    const start = performance.now();
    const { model } = await readFormulaModel(workbook, await workbook.describe(), spec, "Plan", { mayProbe: true });
    times.push((performance.now() - start) / 1000);
    const terms = model.constraints.reduce((sum, { coefficients }) => sum + coefficients.length, 0);
    if (model.variables.length !== n * n || terms !== 2 * n * n) throw new Error("The model was misread.");
  }
  const [first, median] = [times[0], times.sort((a, b) => a - b)[RUNS >> 1]];
  console.log(`${n * n} variables: first ${first.toFixed(2)} s, median ${median.toFixed(2)} s, ${host.syncs} syncs`);
  return { first, median };
}

const [small, large] = [await measure(100), await measure(317)];
const ratio = large.median / small.median;
console.log(`Ten times the cells take ${ratio.toFixed(1)} times as long. No cell was written.`);
process.exitCode = small.first < 2 && ratio <= 15 ? 0 : 1;
