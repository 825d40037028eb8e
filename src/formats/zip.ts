/**
 * Unpacks a zip file within a size limit. The directory is read here because fflate's `unzipSync` trusts the declared
 * sizes, and its streaming `Unzip` ignores the directory and has to guess where an entry of unstated length ends.
 */
import { Inflate, strFromU8 } from "fflate";
import { InputError } from "../model/input-error.ts";
import { MAX_UNPACKED_MEGABYTES, tooLarge } from "../model/limits.ts";
import { joinBytes } from "./gzip.ts";

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** Stands for a number that is given in 64 bits elsewhere. */
const SEE_ZIP64 = 0xffffffff;
/** Input is inflated in slices of this size, each of which gives 16 MB at most. */
const SLICE_BYTES = 16_384;

export class DamagedZip extends Error {
  override readonly name: string = "DamagedZip";
}

interface ZipEntry {
  readonly path: string;
  readonly packed: Uint8Array;
  readonly isDeflated: boolean;
  readonly declaredSize: number;
}

/** The offsets are those of PKWARE's APPNOTE, section 4.3. In a damaged file they lead to a RangeError. */
function entriesOf(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => u32(at) + u32(at + 4) * 2 ** 32;
  let end = bytes.length - 22;
  while (u32(end) !== END_OF_DIRECTORY) end--;
  let at = u32(end - 20) === ZIP64_LOCATOR ? u64(u64(end - 12) + 48) : u32(end + 16);
  const entries: ZipEntry[] = [];
  while (u32(at) === DIRECTORY_ENTRY) {
    const extras = at + 46 + u16(at + 28);
    const extrasEnd = extras + u16(at + 30);
    let zip64 = extras;
    while (zip64 < extrasEnd && u16(zip64) !== 1) zip64 += 4 + u16(zip64 + 2);
    let wide = 0;
    const [declaredSize, length, header] = [24, 20, 42].map((field) =>
      u32(at + field) === SEE_ZIP64 ? u64(zip64 + 4 + 8 * wide++) : u32(at + field),
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const path = strFromU8(bytes.subarray(at + 46, extras));
    entries.push({ path, packed: bytes.subarray(start, start + length), isDeflated: u16(at + 10) !== 0, declaredSize });
    at = extrasEnd + u16(at + 32);
  }
  return entries;
}

function checkUnpacked(bytes: number): void {
  if (bytes <= MAX_UNPACKED_MEGABYTES * 1e6) return;
  const mend = "Copy the model's sheets to a new workbook.";
  throw tooLarge("The workbook is too large once unpacked", `${MAX_UNPACKED_MEGABYTES} MB`, mend);
}

function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw cause instanceof InputError ? cause : new DamagedZip("The zip file cannot be unpacked.", { cause });
  }
}

/** The unpacked size that each path claims, which may be a lie. */
export function declaredSizes(bytes: Uint8Array): Map<string, number> {
  return new Map(orDamaged(() => entriesOf(bytes)).map(({ path, declaredSize }) => [path, declaredSize]));
}

/** The contents by path. Declared sizes serve only to refuse sooner. */
export function unzip(bytes: Uint8Array, isWanted: (path: string) => boolean = () => true): Map<string, Uint8Array> {
  const entries = orDamaged(() => entriesOf(bytes)).filter(({ path }) => isWanted(path));
  checkUnpacked(entries.reduce((sum, { declaredSize }) => sum + declaredSize, 0));
  let total = 0;
  return new Map(
    entries.map(({ path, packed, isDeflated }) => {
      const pieces: Uint8Array[] = [];
      const keep = (piece: Uint8Array): void => {
        checkUnpacked((total += piece.length));
        pieces.push(piece);
      };
      const stream = isDeflated ? new Inflate(keep) : { push: keep };
      for (let at = 0; at < packed.length; at += SLICE_BYTES)
        orDamaged(() => stream.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length));
      return [path, joinBytes(pieces)];
    }),
  );
}
