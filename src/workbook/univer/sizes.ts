/** Univer measures in pixels; we measure heights in points and widths in characters. */

export const PIXELS_PER_POINT: number = 4 / 3;
/** Univer's default font, Arial 11, is wider than Excel's. */
export const PIXELS_PER_CHARACTER: number = 8;
const CELL_PADDING: number = 5;

export function widthInPixels(characters: number): number {
  return Math.round(characters * PIXELS_PER_CHARACTER + CELL_PADDING);
}

export function widthInCharacters(pixels: number): number {
  return Math.max(pixels - CELL_PADDING, 1) / PIXELS_PER_CHARACTER;
}
