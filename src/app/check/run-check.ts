/** Tries each assumption on scratch sheets, and then leaves the workbook as it was. */
import type { Assumption, HostCheck } from "../../workbook/assumptions.ts";
import type { Workbook } from "../../workbook/workbook.ts";
import { causeChain, errorSummary } from "../error-details.ts";
import { logError } from "../log.ts";
import { isRecord } from "../plain-data.ts";
import type { Session } from "../session.ts";
import { describeForWriting, withState } from "../writing/write-sheets.ts";
import { FUNCTION_ASSUMPTIONS } from "./functions.ts";
import { isScratchName, newScratchPrefix } from "./scratch-names.ts";
import { addJournal, removeScratch } from "./scratch-sheets.ts";
import { SOLVING_ASSUMPTIONS } from "./solving.ts";

export interface Finding {
  readonly id: string;
  readonly claim: string;
  /** "covered" did not hold, but has a fallback. */
  readonly status: "held" | "covered" | "failed" | "untried";
  readonly seen?: string;
  readonly fallback?: string;
}

export const SCRATCH_LEFT: string =
  'Sheets named "~check" may be left, and calculation set to Manual. Open the pane again, and Simplex puts that right.';

/** These tell of an older Excel or of what the user was doing, and nothing about the assumption. */
const OBSTACLES: readonly unknown[] = [
  "ApiNotFound",
  "InvalidOperationInCellEditMode",
  "InactiveWorkbook",
  "editing",
  "inactive",
];
const REMOVAL_ATTEMPTS: number = 3;

const agree = async (): Promise<boolean> => true;

async function tryOut(assumption: Assumption<Session>, scratch: string, session: Session): Promise<Finding> {
  const { id, claim, fallback } = assumption;
  const { held, seen } = await assumption.observe(scratch, session).catch((error: unknown) => {
    session.signal?.throwIfAborted();
    const isObstacle = causeChain(error).some(
      (cause) => isRecord(cause) && OBSTACLES.includes(cause.code ?? cause.fault),
    );
    return { held: isObstacle ? null : false, seen: errorSummary(error) };
  });
  if (held !== false) return { id, claim, seen, status: held ? "held" : "untried" };
  return { id, claim, seen, fallback, status: fallback ? "covered" : "failed" };
}

async function tidyUp(workbook: Workbook, host: HostCheck, attempts: number = REMOVAL_ATTEMPTS): Promise<void> {
  try {
    await removeScratch(workbook, host);
  } catch (error) {
    if (attempts === 1) throw withState(error, SCRATCH_LEFT);
    await tidyUp(workbook, host, attempts - 1);
  }
}

export function allAssumptions(host: HostCheck, hasFunctions: boolean = false): Assumption<Session>[] {
  return [...host.assumptions, ...SOLVING_ASSUMPTIONS, ...(hasFunctions ? FUNCTION_ASSUMPTIONS : [])];
}

export async function runCheck(
  session: Session,
  host: HostCheck,
  assumptions: readonly Assumption<Session>[] = allAssumptions(host),
): Promise<Finding[]> {
  const { workbook, signal, onActivity } = session;
  let info = await describeForWriting(workbook);
  if (info.sheets.some(({ name }) => isScratchName(name))) {
    await removeScratch(workbook, host, session.confirmReplace);
    info = await workbook.describe();
  }
  const prefix = newScratchPrefix();
  const quiet: Session = { ...session, onActivity: undefined, confirmReplace: agree, confirmOverwrite: agree };
  const findings: Finding[] = [];
  try {
    await addJournal(workbook, prefix, info.activeSheet);
    for (const [k, assumption] of assumptions.entries()) {
      signal?.throwIfAborted();
      onActivity?.({ stage: "checking", fraction: k / assumptions.length });
      findings.push(await tryOut(assumption, `${prefix} ${k}`, quiet));
    }
    onActivity?.({ stage: "checking", fraction: 1 });
  } catch (error) {
    await tidyUp(workbook, host);
    throw error;
  }
  // The findings matter most where even this fails.
  const removal = { id: "removal", claim: "The scratch sheets can be removed again" };
  try {
    await tidyUp(workbook, host);
    return [...findings, { ...removal, status: "held" }];
  } catch (error) {
    logError("Remove the scratch sheets", error);
    return [...findings, { ...removal, status: "failed", seen: errorSummary(error), fallback: SCRATCH_LEFT }];
  }
}
