/** `simplex convert` */
import { gzipSync } from "node:zlib";
import type { FileChoices } from "./find-model.ts";
import { modelFromFile } from "./model-from-file.ts";
import { formatOfName, writeModel } from "../formats/model-file.ts";
import { InputError } from "../model/input-error.ts";
import { checkNotInput, readInput, writeOutput } from "./files.ts";
import { printNotes } from "./notes.ts";

/** Returns the exit status. */
export async function convertCommand(file: string, out: string, choices: FileChoices): Promise<number> {
  const format = formatOfName(out);
  if (!format)
    throw new InputError(`Cannot tell what to write. End the name ${out} with .lp, .mps, .lp.gz or .mps.gz.`);
  const bytes = await readInput(file);
  await checkNotInput(file, out);
  const { model, notes = [] } = await modelFromFile(file, bytes, choices, "model");
  printNotes(notes);
  const text = writeModel(model, format);
  await writeOutput(out, /\.gz$/i.test(out) ? gzipSync(text) : text);
  return 0;
}
