/** A file of which some sheets are not read yet. Whoever asks about their cells gets an error, never a blank. */
import { type Area, sameSheetName } from "../address.ts";
import type { WorkbookSnapshot } from "../snapshot.ts";
import type { CellBlock, ReadOptions, WorkbookInfo } from "../workbook.ts";
import { MemoryWorkbook } from "./memory-workbook.ts";

export class PartialWorkbook extends MemoryWorkbook {
  /** The unread sheets that were asked about. While it is empty, every answer was that of the whole file. */
  readonly missed: Set<string> = new Set();
  private readonly unread: readonly string[];

  constructor(snapshot: WorkbookSnapshot, unread: readonly string[]) {
    super(snapshot);
    this.unread = unread;
  }

  override async describe(): Promise<WorkbookInfo> {
    const info = await super.describe();
    const sheets = info.sheets.map((sheet) =>
      this.unread.includes(sheet.name) ? { ...sheet, used: this.unknownArea(sheet.name), isPacked: true } : sheet,
    );
    return { ...info, sheets };
  }

  override async read(areas: readonly Area[], options?: ReadOptions): Promise<CellBlock[]> {
    const wanted = this.unread.filter((name) => areas.some(({ sheet }) => sameSheetName(sheet, name)));
    return wanted.length > 0 ? this.miss(wanted) : super.read(areas, options);
  }

  /** Readers cut a range to the used area before they read it, so its size counts as a question too. */
  private unknownArea(sheet: string): Area {
    const unknown = { get: () => this.miss([sheet]), enumerable: true };
    return Object.defineProperties({ sheet } as Area, { top: unknown, left: unknown, rows: unknown, columns: unknown });
  }

  private miss(sheets: readonly string[]): never {
    for (const sheet of sheets) this.missed.add(sheet);
    throw new Error(`The sheet "${sheets[0]}" is not read yet.`);
  }
}
