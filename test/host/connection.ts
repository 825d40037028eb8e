/** The host's end of one pane: it answers batches, counts them, injects faults and delivers events. */
import { breakPoints, isHousekeeping, References, runBatch, type BatchRequest, type Fault } from "./batch.ts";
import { EVENT_TYPES, type Book } from "./book.ts";

/** What external.js turns into Office.js's callback arguments. */
export type Reply = { status: number } | { body: string };
export type EventEntry = [category: number, type: number, target: string, json: string, id: string, remote: boolean];

const REQUEST_TOO_LARGE = 5103;
const EVENT_CATEGORY = 65536;

export class Connection {
  /** Batches that the add-in has sent, refused ones too. Office.js's own housekeeping does not count. */
  syncs = 0;
  /** In bytes, refused ones too. */
  largestRequest = 0;
  largestResponse = 0;
  /** For each of those batches, its `breakPoints`. */
  batches: number[][] = [];

  /** All state, for what has no method of its own: `book.editing`, `book.readOnly`, `book.structureProtected`. */
  readonly book: Book;
  private readonly references = new References();
  private faults: (Fault & { from: number; to: number })[] = [];
  private deliver: (entries: EventEntry[]) => void = () => {};

  constructor(book: Book) {
    this.book = book;
  }

  /** Objects that the add-in has not released. */
  get heldReferences() {
    return this.references.size;
  }

  /** A pane has loaded. What an earlier one registered or held is gone. */
  open(deliver: (entries: EventEntry[]) => void) {
    this.deliver = this.book.runtime.deliver = deliver;
    this.references.clear();
    this.book.registered.clear();
  }

  resetCounts() {
    this.faults = this.faults.map((fault) => ({ ...fault, from: fault.from - this.syncs, to: fault.to - this.syncs }));
    this.syncs = this.largestRequest = this.largestResponse = 0;
    this.batches = [];
  }

  /** Fails the k-th sync from now (1 is the next) after that fraction of its actions. */
  failSync(k: number, fraction = 0, code = "GeneralException") {
    this.faults.push({ from: this.syncs + k, to: this.syncs + k, fraction, code });
  }

  /** Like `failSync`, and no later sync does anything, as when the pane is closed. */
  failFrom(k: number, fraction = 0, code = "GeneralException") {
    this.failSync(k, fraction, code);
    this.faults.push({ from: this.syncs + k + 1, to: Infinity, fraction: 0, code });
  }

  clearFaults() {
    this.faults = [];
  }

  execute(json: string): Reply {
    const { options } = this.book;
    const request: BatchRequest = JSON.parse(json);
    const housekeeping = isHousekeeping(request);
    if (!housekeeping) this.syncs = this.batches.push(breakPoints(request));
    const requestBytes = Buffer.byteLength(json);
    this.largestRequest = Math.max(this.largestRequest, requestBytes);
    if (requestBytes > options.payloadLimit) return { status: REQUEST_TOO_LARGE };

    const fault = housekeeping ? undefined : this.currentFault();
    const body = JSON.stringify(runBatch(this.book, this.references, request, fault));
    this.flushEvents();
    const responseBytes = Buffer.byteLength(body);
    this.largestResponse = Math.max(this.largestResponse, responseBytes);
    if (responseBytes <= options.payloadLimit) return { body };
    return { body: JSON.stringify({ Error: { Code: options.oversizedResponseCode, Message: "Too large." } }) };
  }

  protected flushEvents() {
    const entries = this.book.outbox
      .splice(0)
      .map(({ name, ...detail }): EventEntry => [
        EVENT_CATEGORY,
        EVENT_TYPES[name],
        "Workbook",
        JSON.stringify(detail),
        "",
        false,
      ]);
    const { deliver } = this;
    if (entries.length > 0) setTimeout(() => deliver(entries));
  }

  private currentFault(): Fault | undefined {
    if (this.book.editing) return { fraction: 0, code: this.book.options.editModeCode };
    return this.faults.find(({ from, to }) => from <= this.syncs && this.syncs <= to);
  }
}
