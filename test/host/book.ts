/** The host's workbook, and the rules that bind the user and the add-in alike. */
import { localAddress, sameSheetName, type Rectangle } from "../../src/workbook/address.ts";
import { SharedRuntime } from "./functions.ts";
import { refuse, type HostOptions } from "./options.ts";
import { moveReferences, shifted, type Move } from "./references.ts";
import { HostSheet, type Axis, type HostName } from "./sheet.ts";

/** Office.js's numbers for the events of the worksheet collection. */
export const EVENT_TYPES = { DataChanged: 10, Activated: 11, Added: 13, SelectionChanged: 14, Deleted: 15 };
export type EventName = keyof typeof EVENT_TYPES;

export interface HostEvent {
  name: EventName;
  worksheetId: string;
  address?: string;
}

export class Book {
  readonly options: HostOptions;
  readonly runtime = new SharedRuntime();
  readonly sheets: HostSheet[] = [];
  names: HostName[] = [];
  active: HostSheet;
  structureProtected = false;
  readOnly = false;
  editing = false;
  chartSelected = false;
  /** A sheet that is only a chart is in front of `active`. */
  chartSheetActive = false;
  /** What the running batch has done to sheets, and the sheet that was active when it began. */
  batch: { began?: HostSheet; deleted?: boolean; renamed?: boolean } = {};
  /** On desktop, calls that need the window throw while another workbook has the focus. */
  focused = true;
  calculationMode: "Automatic" | "Manual" = "Automatic";
  /** The place for a formula engine, which updates `values` from `formulas`. Without one, results stay as they are. */
  calculate: (book: Book) => void = () => {};

  /** The events that the add-in has registered for, and those not yet delivered. */
  readonly registered = new Set<EventName>();
  readonly outbox: HostEvent[] = [];
  private dirty = false;
  private sheetsMade = 0;

  constructor(options: HostOptions) {
    this.options = options;
    this.active = this.addSheet("Sheet1");
  }

  emit(name: EventName, sheet: HostSheet, at?: Rectangle) {
    if (name === "DataChanged") this.dirty = true;
    if (this.registered.has(name)) this.outbox.push({ name, worksheetId: sheet.id, address: at && localAddress(at) });
  }

  /** Runs before values are read. */
  settle() {
    if (!this.dirty || this.calculationMode === "Manual") return;
    this.dirty = false;
    this.calculate(this);
  }

  find(nameOrId: string) {
    return this.sheets.find((sheet) => sheet.id === nameOrId || sameSheetName(sheet.name, nameOrId));
  }

  sheet(nameOrId: string) {
    return this.find(nameOrId) ?? refuse("ItemNotFound", `There is no sheet "${nameOrId}".`);
  }

  addSheet(name: string) {
    this.checkSheetName(name);
    const sheet = new HostSheet(`{00000000-0001-0000-0000-${String(++this.sheetsMade).padStart(12, "0")}}`, name);
    this.sheets.push(sheet);
    this.emit("Added", sheet);
    return sheet;
  }

  /** ExcelApi 1.9 has no event for this. */
  renameSheet(sheet: HostSheet, name: string) {
    this.checkSheetName(name, sheet);
    this.move(sheet, (area) => ({ ...area, sheet: name }));
    sheet.name = name;
  }

  setVisibility(sheet: HostSheet, visibility: HostSheet["visibility"]) {
    this.checkStructure();
    sheet.visibility = visibility;
  }

  /** The copy has its own names, which point at its own cells. */
  copySheet(source: HostSheet, name: string) {
    const copy = this.addSheet(name);
    copy.copyFrom(source);
    this.moveWithin(copy, source.name, (area) => ({ ...area, sheet: name }));
    return copy;
  }

  deleteSheet(sheet: HostSheet) {
    this.checkStructure();
    const later = this.options.sheetAfterDeletion === "next" ? this.sheets.slice(this.sheets.indexOf(sheet)) : [];
    const successor = [...later, ...this.sheets].find((other) => other !== sheet && other.visibility === "Visible");
    if (!successor || sheet.visibility === "VeryHidden") refuse("InvalidOperation", "This sheet cannot be deleted.");
    this.sheets.splice(this.sheets.indexOf(sheet), 1);
    this.move(sheet, () => "sheet deleted");
    this.emit("Deleted", sheet);
    if (this.active === sheet) this.activate(successor);
  }

  shift(sheet: HostSheet, axis: Axis, index: number, count: number) {
    sheet.shift(axis, index, count);
    const move = shifted(axis, index, count);
    this.move(sheet, move);
    const moved = (at: Rectangle) => [move({ ...at, sheet: sheet.name })].filter((area) => typeof area !== "string");
    sheet.arrays = sheet.arrays.flatMap(moved);
    sheet.tables = sheet.tables.flatMap((table) => moved(table.at).map((at) => ({ ...table, at })));
    this.emit("DataChanged", sheet);
  }

  activate(sheet: HostSheet) {
    if (sheet.visibility !== "Visible") refuse("InvalidOperation", "A hidden sheet cannot be activated.");
    if (this.chartSheetActive) this.chartSheetActive = this.chartSelected = false;
    if (this.active === sheet) return;
    this.active = sheet;
    this.chartSelected = false;
    this.emit("Activated", sheet);
  }

  select(sheet: HostSheet, areas: Rectangle[]) {
    this.activate(sheet);
    sheet.selection = areas;
    this.chartSelected = false;
    this.emit("SelectionChanged", sheet, areas[0]);
  }

  checkWritable() {
    if (this.readOnly) refuse("AccessDenied", "The workbook is read-only.");
  }

  checkFocus(code = "GeneralException") {
    if (this.focused || this.options.withoutFocus === "works") return;
    refuse(this.options.withoutFocusCode ?? code, "Another workbook has the focus.");
  }

  checkWorksheetActive() {
    if (this.chartSheetActive) refuse(this.options.chartSheetCode, "A chart sheet is active.");
  }

  checkFormat(kind: HostOptions["refusedFormat"]) {
    if (this.options.refusedFormat === kind) refuse("InvalidArgument", `The ${kind} are not accepted.`);
  }

  private checkStructure() {
    this.checkWritable();
    if (this.structureProtected) refuse(this.options.structureProtectedCode, "The workbook's structure is protected.");
  }

  private checkSheetName(name: string, self?: HostSheet) {
    this.checkStructure();
    if (!/^[^\\/?*:[\]]{1,31}$/.test(name) || /^'|'$|^history$/i.test(name)) {
      refuse("InvalidArgument", `"${name}" is not a sheet name.`);
    }
    if ((this.find(name) ?? self) !== self) refuse(this.options.duplicateSheetCode, `"${name}" exists already.`);
  }

  private move(target: HostSheet, move: Move) {
    for (const name of this.names) name.formula = moveReferences(name.formula, "", target.name, move);
    for (const sheet of this.sheets) this.moveWithin(sheet, target.name, move);
  }

  private moveWithin(sheet: HostSheet, target: string, move: Move) {
    const moved = (formula: string) => moveReferences(formula, sheet.name, target, move);
    for (const name of sheet.names) name.formula = moved(name.formula);
    sheet.formulas.forEach((formula, row, column) => sheet.formulas.set(row, column, moved(formula)));
  }
}
