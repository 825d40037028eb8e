/** Blends: "Protein, 8%, 40%, at least 20%" limits the mixture's average, which is the row's sum only if the shares add up to 1. */
import { says } from "../../../../language/vocabulary.ts";
import { settledNumber } from "../../../../model/digits.ts";
import { listed } from "../../../../model/phrases.ts";
import type { Decisions } from "../../decisions.ts";
import type { Line } from "./lines.ts";

const isTotal = ({ coefficients }: Line): boolean => coefficients.length > 1 && coefficients.every((a) => a === 1);

function limitsAverage(line: Line): boolean {
  const { coefficients, rhs, isPercent } = line;
  const isAmongEntries = coefficients.some((a) => a <= rhs) && coefficients.some((a) => a >= rhs);
  return !isTotal(line) && rhs !== 0 && (isPercent === "limit" || (isPercent === "label" && isAmongEntries));
}

export function percentMark(label: string, limitText: string): Line["isPercent"] {
  return limitText.includes("%") ? "limit" : label.includes("%") || says(label, "percent") ? "label" : null;
}

/** The lines, with each limit on an average stated so that it holds for a mixture of any size. */
export function withShares(lines: readonly Line[], decisions: Decisions): Line[] {
  const averages = lines.filter(limitsAverage);
  const total = lines.find(isTotal);
  if (averages.length === 0 || (total?.rhs === 1 && total.relation === "=")) return [...lines];
  const names = listed([...new Set(averages.map(({ name }) => `"${name}"`))]);
  const hasSize = lines.length > averages.length;
  const options = [
    { value: "shares", label: "Shares of the mixture" },
    { value: "amounts", label: "Plain amounts" },
  ];
  const question = `Do the limits of ${names} apply to shares of the mixture, or to plain amounts?`;
  const assumption = hasSize
    ? `The limits of ${names} apply to shares of the mixture, so each limit is taken off its coefficients.`
    : `The limits of ${names} apply to shares of the mixture, so the variables add up to 1.`;
  // A daily value in percent is an amount, and its limit is 100 or more.
  const isShare = averages.every(({ rhs, isPercent }) => Math.abs(rhs) < (isPercent === "limit" ? 1 : 100));
  const isSure =
    hasSize ||
    averages.every(({ isPercent }) => isPercent === "limit") ||
    averages.some(({ relation }) => relation === "<=");
  const evidence = !isShare ? { value: "amounts" } : isSure ? { value: "shares", assumption } : null;
  const [{ name, area }] = averages;
  if (
    decisions.decide({ key: "shares", question, options, area, subject: { constraint: name } }, evidence) === "amounts"
  )
    return [...lines];
  if (!hasSize) {
    const coefficients = averages[0].coefficients.map(() => 1);
    return [...lines, { name: "Total", coefficients, relation: "=", rhs: 1, area, isPercent: null }];
  }
  return lines.map((line) =>
    averages.includes(line)
      ? {
          ...line,
          coefficients: line.coefficients.map((a) => settledNumber(Number((a - line.rhs).toPrecision(14)))),
          rhs: 0,
        }
      : line,
  );
}
