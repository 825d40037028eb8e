/** Hands a file to the browser to save. */

/** The browser must have started to save by then. */
const DOWNLOAD_MILLISECONDS: number = 60_000;

export function download(fileName: string, content: BlobPart): void {
  // With a text type, some browsers add .txt to the name.
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}
