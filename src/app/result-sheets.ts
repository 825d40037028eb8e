/**
 * Replaces a model's result sheets although no batch is atomic. New sheets are written as drafts under other names,
 * and the last is then sealed. Until the seal, the old results stand and a failure deletes the drafts. After it, the
 * old sheets go and the drafts take their names, and a failure is mended by doing the rest.
 */
import type { ReportSheet } from "../reports/report.ts";
import { sameSheetName } from "../workbook/address.ts";
import type { Change, SheetInfo, Workbook, WorkbookInfo } from "../workbook/workbook.ts";
import { addMark, fingerprint, isDraft, type OwnSheet, ownSheets, removeMark, touchedSheets } from "./marks.ts";
import { newId } from "./stored-json.ts";

const SEAL: string = "_simplex_sealed";
const DRAFT_NAME: RegExp = /^~simplex [0-9a-f]{8} \d+$/;

/** Ties sheets to a model and to one solve of it. */
export interface RunId {
  readonly model: string;
  readonly run: string;
}

/** Asked about result sheets that the user has changed: may they go? If not, they become the user's. */
export type ConfirmReplace = (sheets: readonly string[]) => Promise<boolean>;

export interface Clearance {
  /** Sheets to delete. */
  readonly replaced: readonly SheetInfo[];
  /** Changes that leave the other old sheets to the user. */
  readonly releases: readonly Change[];
}

const deletion = ({ name }: SheetInfo): Change => ({ kind: "delete-sheet", sheet: name });

export async function clearance(
  workbook: Workbook,
  old: readonly OwnSheet[],
  confirm: ConfirmReplace,
): Promise<Clearance> {
  const touched = await touchedSheets(workbook, old);
  const kept = touched.length === 0 || (await confirm(touched.map(({ sheet }) => sheet.name))) ? [] : touched;
  return {
    replaced: old.filter((own) => !kept.includes(own)).map(({ sheet }) => sheet),
    releases: kept.flatMap(({ sheet }) => removeMark(sheet)),
  };
}

export function clearanceChanges({ releases, replaced }: Clearance): Change[] {
  return [...releases, ...replaced.map(deletion)];
}

/** "", or " (2)" and so on: the first suffix with which none of the names is taken. */
export function freeSuffix(taken: readonly SheetInfo[], names: readonly string[]): string {
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    if (!names.some((name) => taken.some((sheet) => sameSheetName(sheet.name, name + suffix)))) return suffix;
  }
}

/** The changes that write sealed drafts, and those that then give them their names. */
export function draftChanges(
  sheets: readonly ReportSheet[],
  { model, run }: RunId,
): { write: Change[]; name: Change[] } {
  const batch = newId();
  const drafts = sheets.map((_, k) => `~simplex ${batch} ${k}`);
  const write = sheets.flatMap(({ name, content }, k): Change[] => [
    { kind: "add-sheet", sheet: drafts[k] },
    ...addMark({ model, run, name, draft: drafts[k], fingerprint: fingerprint(content.values) }),
    { kind: "fill-sheet", sheet: drafts[k], content },
  ]);
  write.push({ kind: "add-name", sheet: drafts[drafts.length - 1], name: SEAL, formula: "=1" });
  return { write, name: sheets.map(({ name }, k) => ({ kind: "rename-sheet", sheet: drafts[k], to: name })) };
}

/** Whether an interrupted write has left something for `settleDrafts`. */
export function hasDrafts(info: WorkbookInfo): boolean {
  const own = ownSheets(info);
  return own.some(isDraft) || blankDrafts(info, own).length > 0;
}

/** Added, but not yet marked. Such a sheet is known by its name alone, so it must be empty to count. */
function blankDrafts(info: WorkbookInfo, own: readonly OwnSheet[]): SheetInfo[] {
  return info.sheets.filter(
    (sheet) => DRAFT_NAME.test(sheet.name) && !sheet.used && !own.some((marked) => marked.sheet === sheet),
  );
}

/** Finishes or undoes an interrupted write. Returns whether sealed drafts took the place of older results. */
export async function settleDrafts(workbook: Workbook, info: WorkbookInfo): Promise<boolean> {
  const own = ownSheets(info);
  const drafts = own.filter(isDraft);
  const sealed = drafts.filter(({ sheet }) => sheet.names.some(({ name }) => name === SEAL));
  const complete = drafts.filter(({ mark }) => sealed.some((last) => last.mark.run === mark.run));
  const superseded = own.filter(
    (old) => !isDraft(old) && sealed.some(({ mark }) => mark.model === old.mark.model && mark.run !== old.mark.run),
  );
  const cleared = await clearance(workbook, superseded, async () => false);
  const staying = info.sheets.filter((sheet) => !cleared.replaced.includes(sheet));
  const changes = [
    ...blankDrafts(info, own).map(deletion),
    ...drafts.filter((draft) => !complete.includes(draft)).map(({ sheet }) => deletion(sheet)),
    ...clearanceChanges(cleared),
    ...complete.map(({ sheet, mark }): Change => ({
      kind: "rename-sheet",
      sheet: sheet.name,
      to: mark.name + freeSuffix(staying, [mark.name]),
    })),
  ];
  if (changes.length > 0) await workbook.apply(changes);
  return complete.length > 0;
}
