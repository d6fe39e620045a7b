// A number that lies between two bounds, written with only the digits that they share.

import type { Bracket } from "../../build/core.js";
import { formatNumber } from "../state/numbers.js";

const ALL_DIGITS = 4;
const MAX_DIGITS = 15;

export interface Digits {
  text: string;
  /** Whether it has fewer digits than a number usually gets. */
  isRough: boolean;
}

/** Undefined if not even the first is known. What is clear of `line` gets the digits that show it. */
export function knownDigits({ low, high }: Bracket, line = 0): Digits | undefined {
  if (!Number.isFinite(low + high)) return undefined;
  const isOnLine = (count: number): boolean => Number(low.toPrecision(count)) === line;
  let most = ALL_DIGITS;
  while ((low > line || high < line) && most < MAX_DIGITS && isOnLine(most)) most++;
  for (let count = most; count > 0; count--) {
    const text = formatNumber(low, count);
    if (text !== formatNumber(high, count)) continue;
    // A value that lies just where its last digit turns loses that digit, however well it is known.
    const isRough = count < ALL_DIGITS && high - low > 1e-6 * Math.abs(low);
    // Written out, 12 000 would seem to have five digits.
    const rounded = Number(low.toPrecision(count));
    const hasFalseZeros =
      Math.abs(rounded) >= 10 ** count && [low, high].some((end) => Math.round(end) !== rounded);
    const exponential = low
      .toExponential(count - 1)
      .replace("e+", "e")
      .replace("-", "−");
    return { text: hasFalseZeros ? exponential : text, isRough };
  }
  return undefined;
}

export const magnitude = ({ low, high }: Bracket): Bracket =>
  high <= 0 ? { low: Math.abs(high), high: -low } : { low, high };

/** Rounded outwards, to two digits. */
export function formatBounds({ low, high }: Bracket): [string, string] {
  const outwards = (value: number, round: (value: number) => number): string => {
    const unit = 10 ** (Math.floor(Math.log10(Math.abs(value))) - 1);
    return formatNumber(value === 0 ? 0 : round(value / unit) * unit, 2);
  };
  return [outwards(low, Math.floor), outwards(high, Math.ceil)];
}
