/** Turns a text file's bytes into text, whichever of the usual encodings it has. */
import { InputError } from "../model/input-error.ts";

/** Without a byte order mark, UTF-16 shows in the zero half of each digit and separator. */
function utf16Order(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, k) => (zeros[k % 2] += Number(byte === 0)));
  if (Math.max(zeros[0], zeros[1]) <= sample.length / 20) return null;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** Accented letters stand among plain ones, while Cyrillic letters fill whole words. */
function looksCyrillic(bytes: Uint8Array): boolean {
  let [letters, inRuns, run] = [0, 0, 0];
  for (const byte of bytes) {
    run = byte >= 0xc0 ? run + 1 : 0;
    letters += Number(run > 0);
    inRuns += Number(run > 2);
  }
  return inRuns * 3 > letters;
}

/** A code page would garble every accent of a file that is UTF-8 but for a few bytes. */
function refuseMixedEncodings(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  let [sound, stray] = [0, 0];
  for (let k = 0; k < text.length; k++) {
    if (text[k] === "\ufffd") stray++;
    else if (text.charCodeAt(k) > 0x7f) sound++;
  }
  if (sound <= stray) return;
  throw new InputError(
    `Line ${lineAt(text, text.indexOf("\ufffd"))}: a character is not in UTF-8, as the others are. Retype it, and save the file as UTF-8.`,
  );
}

function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    refuseMixedEncodings(bytes);
    // Without `stream`, some releases of Node decode Latin-1 instead and lose the euro sign and the dashes.
    return new TextDecoder(looksCyrillic(bytes) ? "windows-1251" : "windows-1252").decode(bytes, { stream: true });
  }
}

export function lineAt(text: string, index: number): number {
  return text.slice(0, index).split("\n").length;
}

/** Every line of the result ends in `\n`. Refuses what is not text. */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes).replace(/\r\n?/g, "\n");
  const control = text.search(/[^\t-\r -\uffff]/);
  if (control < 0) return text;
  // DOS programs end a text file with Ctrl-Z.
  if (control === text.length - 1 && text.charCodeAt(control) === 26) return text.slice(0, -1);
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3) {
    throw new InputError("This is a zip file, not text. If it is an Excel workbook, end its name in .xlsx.");
  }
  throw new InputError(
    `Line ${lineAt(text, control)}: the file holds binary data, not text. Save it again as UTF-8 text.`,
  );
}
