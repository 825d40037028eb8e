/** A1 addresses. Rows and columns count from 0 everywhere else. */

export const SHEET_ROWS: number = 1_048_576;
export const SHEET_COLUMNS: number = 16_384;

export interface Rectangle {
  readonly top: number;
  readonly left: number;
  readonly rows: number;
  readonly columns: number;
}

export interface Area extends Rectangle {
  readonly sheet: string;
}

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** `B4` */
export function cellAddress(row: number, column: number): string {
  return columnLetters(column) + (row + 1);
}

/** `B4:D6`, `B:D` or `4:6`; with `absolute`, `$B$4:$D$6`. */
export function localAddress({ top, left, rows, columns }: Rectangle, absolute: boolean = false): string {
  const anchor = absolute ? "$" : "";
  const row = (index: number): string => anchor + (index + 1);
  const column = (index: number): string => anchor + columnLetters(index);
  if (columns === SHEET_COLUMNS) return `${row(top)}:${row(top + rows - 1)}`;
  if (rows === SHEET_ROWS) return `${column(left)}:${column(left + columns - 1)}`;
  const first = column(left) + row(top);
  return rows === 1 && columns === 1 ? first : `${first}:${column(left + columns - 1)}${row(top + rows - 1)}`;
}

/** `'Plan'!B4:D6`. Always quoted, since names such as `T1` need it too. */
export function fullAddress(area: Area, absolute: boolean = false): string {
  return `'${area.sheet.replaceAll("'", "''")}'!${localAddress(area, absolute)}`;
}

/** For people: the sheet is quoted only where it must be. `parseArea` reads it back. */
export function displayAddress(area: Area): string {
  return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(area.sheet) ? `${area.sheet}!${localAddress(area)}` : fullAddress(area);
}

export function cellArea(sheet: string, row: number, column: number): Area {
  return { sheet, top: row, left: column, rows: 1, columns: 1 };
}

function parseCorner(text: string): { row: number | null; column: number | null } | null {
  const match = /^(?:\$?([A-Z]{1,3}))?(?:\$?([1-9]\d{0,6}))?$/.exec(text.trim().toUpperCase());
  if (!match || (!match[1] && !match[2])) return null;
  const column = match[1] ? [...match[1]].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1 : null;
  const row = match[2] ? Number(match[2]) - 1 : null;
  return (column ?? 0) < SHEET_COLUMNS && (row ?? 0) < SHEET_ROWS ? { row, column } : null;
}

function parseRectangle(text: string): Rectangle | null {
  const corners = text.split(":").map(parseCorner);
  const from = corners[0];
  const to = corners[corners.length - 1];
  if (corners.length > 2 || !from || !to) return null;
  if ((from.row === null) !== (to.row === null) || (from.column === null) !== (to.column === null)) return null;
  if (corners.length === 1 && (from.row === null || from.column === null)) return null;
  const [top, bottom] = [from.row ?? 0, to.row ?? SHEET_ROWS - 1].sort((a, b) => a - b);
  const [left, right] = [from.column ?? 0, to.column ?? SHEET_COLUMNS - 1].sort((a, b) => a - b);
  return { top, left, rows: bottom - top + 1, columns: right - left + 1 };
}

/** One area, with or without `=`, `$` and sheet; `null` for anything else. */
export function parseArea(text: string, defaultSheet: string): Area | null {
  const address = text.trim().replace(/^=/, "");
  const match = /^(?:'((?:[^']|'')+)'|([^'!:*?/\\[\]]+))!(.*)$/s.exec(address);
  const rectangle = parseRectangle(match ? match[3] : address);
  const sheet = match ? (match[1]?.replaceAll("''", "'") ?? match[2]) : defaultSheet;
  return rectangle && { sheet, ...rectangle };
}

/** A union of areas, joined by `,` or by the `;` of other locales; `null` unless every part is an area. */
export function parseAreas(text: string, defaultSheet: string): Area[] | null {
  const union = text.trim().replace(/^=?\((.*)\)$/s, "$1");
  const areas = (union.match(/(?:'(?:[^']|'')*'|[^,;])+/g) ?? [""]).map((part) => parseArea(part, defaultSheet));
  return areas.every((area) => area !== null) ? areas : null;
}

export function cellCount({ rows, columns }: Pick<Rectangle, "rows" | "columns">): number {
  return rows * columns;
}

export function sameSheetName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function intersection(a: Area, b: Area): Area | null {
  const top = Math.max(a.top, b.top);
  const left = Math.max(a.left, b.left);
  const rows = Math.min(a.top + a.rows, b.top + b.rows) - top;
  const columns = Math.min(a.left + a.columns, b.left + b.columns) - left;
  return rows > 0 && columns > 0 && sameSheetName(a.sheet, b.sheet)
    ? { sheet: a.sheet, top, left, rows, columns }
    : null;
}
