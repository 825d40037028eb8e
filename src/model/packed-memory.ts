/** The memory of packed models. Fresh memory costs a page fault for each page, so a solve hands its own on to the next. */
import type { PackedModel } from "./packed-model.ts";

type Arrays = Omit<PackedModel, "rows" | "columns" | "maximizes" | "objectiveConstant">;

const MAX_KEPT_BYTES: number = 32 * 2 ** 20;

/** All zeros. */
let spare: ArrayBufferLike | null = null;

function zeros(bytes: number): ArrayBufferLike {
  const kept = spare;
  if (!kept || kept.byteLength < bytes) return new ArrayBuffer(bytes);
  spare = null;
  return kept;
}

/** All zeros, and in one buffer that `isInteger` ends. */
export function blankArrays(rows: number, columns: number, entries: number): Arrays {
  const buffer = zeros(8 * (3 * (rows + columns) + entries) + 4 * (rows + 1 + entries) + columns);
  let used = 0;
  const next = <View extends ArrayBufferView>(
    View: new (buffer: ArrayBufferLike, offset: number, length: number) => View,
    length: number,
  ): View => {
    const view = new View(buffer, used, length);
    used += view.byteLength;
    return view;
  };
  return {
    cost: next(Float64Array, columns),
    lower: next(Float64Array, columns + rows),
    upper: next(Float64Array, columns + rows),
    constant: next(Float64Array, rows),
    value: next(Float64Array, entries),
    start: next(Int32Array, rows + 1),
    index: next(Int32Array, entries),
    isInteger: next(Uint8Array, columns),
  };
}

/** For a model from `pack` that nothing will read again. */
export function release({ isInteger: { buffer, byteOffset, byteLength } }: PackedModel): void {
  if (buffer.byteLength > MAX_KEPT_BYTES) return;
  new Uint8Array(buffer).fill(0, 0, byteOffset + byteLength);
  spare = buffer;
}
