/** Reads the model in an xlsx file without the large sheets that it has no need of. */
import { largeSheets, withEmptySheets } from "../formats/xlsx/xlsx-large-sheets.ts";
import { openXlsx } from "../formats/xlsx/xlsx-reader.ts";
import { TooLarge } from "../model/limits.ts";
import type { Reading } from "../reading/spec.ts";
import type { MemoryWorkbook } from "../workbook/memory/memory-workbook.ts";
import { PartialWorkbook } from "../workbook/memory/partial-workbook.ts";
import { candidateSheets, type FileChoices, readFileModel } from "./find-model.ts";

/** Each try reads again what the one before has read, so a model that spans many large sheets soon gets them all. */
const MAX_TRIES: number = 4;

/** `null` where the file's faults are best told by reading all of it. */
async function openWithout(bytes: Uint8Array, places: readonly number[]): Promise<PartialWorkbook | null> {
  try {
    const { snapshot } = await openXlsx(withEmptySheets(bytes, places));
    return new PartialWorkbook(
      snapshot,
      places.map((place) => snapshot.sheets[place].name),
    );
  } catch (error) {
    if (error instanceof TooLarge) throw error;
    return null;
  }
}

function largeSheetsOrNone(bytes: Uint8Array): number[] {
  try {
    return largeSheets(bytes);
  } catch {
    return [];
  }
}

/** `null` where the whole file must be read. */
export async function readFromNeededSheets(
  bytes: Uint8Array,
  choices: FileChoices,
): Promise<{ workbook: MemoryWorkbook; reading: Reading } | null> {
  let unread = largeSheetsOrNone(bytes);
  for (let tries = 0; tries < MAX_TRIES && unread.length > 0; tries++) {
    const workbook = await openWithout(bytes, unread);
    if (!workbook) return null;
    const info = await workbook.describe();
    const without = (names: Iterable<string>): number[] =>
      unread.filter((place) => ![...names].includes(info.sheets[place].name));
    let rest = without(candidateSheets(info, choices));
    if (rest.length === unread.length) {
      const attempt = readFileModel(workbook, info, choices);
      await attempt.catch(() => undefined);
      if (workbook.missed.size === 0) return { workbook, reading: await attempt };
      rest = without(workbook.missed);
    }
    unread = rest;
  }
  return null;
}
