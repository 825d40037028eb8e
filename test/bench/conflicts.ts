/** `npm run bench:conflicts -- FOLDER`: an irreducible conflict for each infeasible LP or MPS file, within 30 s. */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { formatOfName, readModelFile } from "../../src/formats/model-file.ts";
import { solve } from "../../src/index.ts";

const [folder] = process.argv.slice(2);
const files = readdirSync(folder).filter(formatOfName);
let irreducible = 0;
for (const file of files) {
  const model = await readModelFile(file, readFileSync(path.join(folder, file)));
  const { status, conflict, relief, seconds } = await solve(model, { sensitivity: true, timeLimit: 30 });
  const size = conflict ? `${conflict.constraints.length} constraints and ${conflict.bounds.length} bounds` : status;
  console.log(
    `${file}: ${size}, ${conflict?.irreducible ? "irreducible" : "PARTIAL"}, relief ${relief?.total}, ${seconds.toFixed(2)} s`,
  );
  if (conflict?.irreducible) irreducible++;
}
console.log(`${irreducible} of ${files.length} are irreducible.`);
