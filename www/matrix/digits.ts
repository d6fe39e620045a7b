// Formats a number that is known only between two bounds, with just the digits that they share.

import type { Bracket } from "../../build/core.js";
import { formatNumber } from "../state/numbers.js";

const USUAL_DIGITS = 4;
const MAX_DIGITS = 15;

export interface Digits {
  text: string;
  /** Whether the text has fewer digits than a number usually gets. */
  isRough: boolean;
}

/**
 * Returns the digits on which both bounds agree, or undefined if there are none. A bracket that excludes
 * `threshold` gets enough digits to show that.
 */
export function knownDigits({ low, high }: Bracket, threshold = 0): Digits | undefined {
  if (!Number.isFinite(low + high)) return undefined;
  const roundsToThreshold = (count: number): boolean => Number(low.toPrecision(count)) === threshold;
  let maxCount = USUAL_DIGITS;
  while ((low > threshold || high < threshold) && maxCount < MAX_DIGITS && roundsToThreshold(maxCount))
    maxCount++;
  for (let count = maxCount; count > 0; count--) {
    const text = formatNumber(low, count);
    if (text !== formatNumber(high, count)) continue;
    // A value on a rounding boundary loses a digit however well it is known, so the width is checked too.
    const isRough = count < USUAL_DIGITS && high - low > 1e-6 * Math.abs(low);
    // Written in full, 12 000 would seem to have five known digits.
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

/** Formats both bounds, rounded outwards to two digits. */
export function formatBounds({ low, high }: Bracket): [string, string] {
  const outwards = (value: number, round: (value: number) => number): string => {
    const unit = 10 ** (Math.floor(Math.log10(Math.abs(value))) - 1);
    return formatNumber(value === 0 ? 0 : round(value / unit) * unit, 2);
  };
  return [outwards(low, Math.floor), outwards(high, Math.ceil)];
}
