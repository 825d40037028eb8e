/** Assumptions about the worksheet functions, for a pane under their manifest. */
import { type Area, cellArea } from "../../workbook/address.ts";
import { type Assumption, compared, type Observation } from "../../workbook/assumptions.ts";
import { NAMESPACE } from "../../workbook/functions.ts";
import type { CellInput, CellValue } from "../../workbook/workbook.ts";
import type { Session } from "../session.ts";

/** The product mix in A1:D4, and under it upper bounds of which the first is blank. */
const TABLE: readonly (readonly CellInput[])[] = [
  [45, 25, null, null],
  [6, 2, "<=", 120],
  [3, 2, "<=", 78],
  [1, 1, "<=", 36],
  [null, 20, null, null],
];
const MODEL: string = "A1:B1,A2:B4,C2:C4,D2:D4";
const FORMULA_ROW: number = 7;
/** The first call also loads the engines. */
const PATIENCE_MILLISECONDS: number = 20_000;
const POLL_MILLISECONDS: number = 100;
/** A cell may show its old result, or none, before Excel has made the call. */
const SETTLE_MILLISECONDS: number = 1500;

type Expected = readonly (readonly (number | "#N/A")[])[];

/** Excel may spell errors in its own language, so any that is not known to be final may mean "not yet". */
const FINAL_ERROR: RegExp = /^#(?:NAME|N\/A|NV|VALUE|WERT|SPILL)/;

const errorIn = (value: CellValue): string | null => (typeof value === "object" && value ? value.error : null);
const isBusy = (value: CellValue): boolean => !FINAL_ERROR.test(errorIn(value) ?? "#N/A");
const plain = (value: CellValue): unknown => errorIn(value)?.replace("#NV", "#N/A") ?? value;

async function awaitResult({ workbook, signal }: Session, sheet: string, expected: Expected): Promise<Observation> {
  const area: Area = { sheet, top: FORMULA_ROW, left: 0, rows: expected.length, columns: expected[0].length };
  const started = performance.now();
  for (let lastBusy = started; ;) {
    const [{ values }] = await workbook.read([area]);
    const observation = compared(
      values.map((row) => row.map(plain)),
      expected,
    );
    const now = performance.now();
    if (isBusy(values[0][0])) lastBusy = now;
    if (observation.held || now - lastBusy > SETTLE_MILLISECONDS || now - started > PATIENCE_MILLISECONDS)
      return observation;
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    signal?.throwIfAborted();
  }
}

function gives(call: string, expected: Expected): Assumption<Session>["observe"] {
  return async (sheet, session) => {
    await session.workbook.apply([
      { kind: "add-sheet", sheet },
      { kind: "write", area: { sheet, top: 0, left: 0, rows: TABLE.length, columns: TABLE[0].length }, values: TABLE },
      { kind: "write", area: cellArea(sheet, FORMULA_ROW, 0), values: [[{ formula: `=${NAMESPACE}.${call}` }]] },
    ]);
    return awaitResult(session, sheet, expected);
  };
}

async function followsAnEdit(sheet: string, session: Session): Promise<Observation> {
  const first = await gives(`MAXIMIZE(${MODEL})`, [[1080, 14, 18]])(sheet, session);
  if (!first.held) return first;
  await session.workbook.apply([{ kind: "write", area: cellArea(sheet, 0, 0), values: [[90]] }]);
  return awaitResult(session, sheet, [[1800, 20, 0]]);
}

export const FUNCTION_ASSUMPTIONS: readonly Assumption<Session>[] = [
  { id: "function-plan", claim: "MAXIMIZE spills a plan, and follows an edit", observe: followsAnEdit },
  {
    id: "function-omitted",
    claim: "An argument that is left out between two others is no bound",
    observe: gives(`MAXIMIZE(${MODEL},,,"all")`, [[1080, 14, 18]]),
  },
  {
    id: "function-blank",
    claim: "A blank cell among the upper bounds is 0",
    observe: gives(`MAXIMIZE(${MODEL},,A5:B5)`, [[500, 0, 20]]),
  },
  {
    id: "function-inserted",
    claim: "An inserted formula turns a blank upper bound into none",
    observe: gives(`MAXIMIZE(${MODEL},,IF(A5:B5="","none",A5:B5))`, [[1080, 14, 18]]),
  },
  {
    id: "function-minimum",
    claim: "MINIMIZE takes one relation for all rows",
    observe: gives(`MINIMIZE(A1:B1,A2:B4,">=",D2:D4)`, [[1140, 12, 24]]),
  },
  {
    id: "function-prices",
    claim: "PRICES spills downwards",
    observe: gives(`PRICES("max",${MODEL})`, [[2.5], [10], [0]]),
  },
  {
    id: "function-pivot",
    claim: "PIVOT spills a block",
    observe: gives("PIVOT(A2:B3,1,2)", [
      [3, 1],
      [-3, 0],
    ]),
  },
  {
    id: "function-error",
    claim: "A model with no best plan gives #N/A",
    observe: gives(`MAXIMIZE(A1:B1,A2:B4,">=",D2:D4)`, [["#N/A"]]),
  },
];
