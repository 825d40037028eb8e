/** A row of a table, with what its label says. */
import { isYear } from "../labels.ts";
import { meansNoBound } from "../words.ts";
import type { Frame } from "./frame.ts";
import { type LabelRole, roleOfLabel, senseIn } from "./vocabulary.ts";

export interface Row {
  readonly r: number;
  /** The columns of the zone that hold its numbers. */
  readonly numbers: readonly number[];
  /** Its texts, the likeliest label first. */
  readonly texts: readonly string[];
  readonly label: string;
  readonly role: LabelRole | null;
}

/** `used` are the columns that hold coefficients. */
export function describeRow({ grid, zone, sign, limit }: Frame, used: readonly number[], r: number): Row {
  const [first, last] = [used[0], used[used.length - 1]];
  const numbers = zone.filter((c) => grid.isNumber(r, c));
  const textsIn = (columns: number[]): string[] => columns.map((c) => grid.text(r, c)).filter(Boolean);
  const start =
    numbers.length > 0 && numbers[0] > first && grid.text(r, first) && !meansNoBound(grid.value(r, first))
      ? first + 1
      : first;
  const after = grid.columns.slice(numbers.length > 0 ? last + 1 : zone[zone.length - 1] + 1);
  const ending = textsIn([sign ?? limit, limit]).filter((text) => senseIn(text));
  const texts = [...textsIn(grid.columns.slice(0, start).reverse()).slice(0, 2), ...textsIn(after)];
  const label = texts.find((text) => roleOfLabel(text)) ?? texts[0] ?? "";
  const role = roleOfLabel(label);
  // "Profit … max" and "… → max" state the objective as "Max profit" does.
  const isObjective =
    (role === "money" && texts.some((text) => roleOfLabel(text) === "extreme")) ||
    (ending.length > 0 &&
      !grid.isNumber(r, limit) &&
      numbers.length > 0 &&
      !numbers.every((c) => isYear(grid.value(r, c))));
  return { r, numbers, texts, label, role: isObjective ? "objective" : role };
}
