// Numbers as people type them, and as the page writes them.

import type { Complex64 } from "../../build/core.js";

const DECIMAL = String.raw`(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?`;
const FRACTION = new RegExp(`^([+-]?${DECIMAL})(?: ?/ ?(${DECIMAL}))?$`);
const MULTIPLE_OF_PI = new RegExp(
  `^([+-]?) ?(${DECIMAL})? ?[*·×]? ?(?:pi|π)(?: ?/ ?(${DECIMAL}))?(?: ?rad)?$`,
);

const normalise = (text: string): string =>
  text.trim().toLowerCase().replace(/[−–]/g, "-").replace(/\s+/g, " ");
const decimal = (text = "1"): number => Number(text.replace(",", "."));
/** Adding 0 turns −0 into 0. */
const ifFinite = (value: number): number | undefined => (Number.isFinite(value) ? value + 0 : undefined);

/** Reads 0.5, 0,5, 1/3, 1e-3 and −0.5. */
export function parseNumber(text: string): number | undefined {
  const match = FRACTION.exec(normalise(text));
  return match ? ifFinite(decimal(match[1]) / decimal(match[2])) : undefined;
}

/** Reads what `parseNumber` does, and also 2i, −i, 1 + 0.5j and 1/2 − 1/3i. */
export function parseComplex(text: string): Complex64 | undefined {
  const sum = normalise(text).replace(/ ?([+-]) ?/g, "$1");
  const [, re = "0", im] = /^(?:(.*[^e])(?=[+-]))?(.*?) ?\*?[ij]$/.exec(sum) ?? [sum, sum];
  const parts = [re, im === undefined ? "0" : im.replace(/^[+-]?$/, "$&1")].map(parseNumber);
  return parts[0] === undefined || parts[1] === undefined ? undefined : [parts[0], parts[1]];
}

/** Reads a whole number. "1,000" and "2.000" are refused: they may mean thousands. */
export function parseWhole(text: string): number | undefined {
  const value = /^\d{1,3}[.,]\d{3}$/.test(text.trim()) ? undefined : parseNumber(text);
  return Number.isInteger(value) ? value : undefined;
}

/** Reads 60, 60°, pi/3 and 2π/3, and gives degrees. */
export function parseAngle(text: string): number | undefined {
  const match = MULTIPLE_OF_PI.exec(normalise(text));
  if (!match) return parseNumber(text.replace(/(°|º|deg)\s*$/i, ""));
  return ifFinite(((match[1] === "-" ? -180 : 180) * decimal(match[2])) / decimal(match[3]));
}

export function formatNumber(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "–" : "∞";
  const rounded = Number(value.toPrecision(digits));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e10);
  return (plain ? String(rounded) : rounded.toExponential()).replace("e+", "e").replaceAll("-", "−");
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** Formats 10^exponent, which need not fit a double, with a power of ten unless it is near 1. */
export function formatPower(exponent: number, digits = 3): string {
  if (exponent >= -3 && exponent < 4) return formatNumber(10 ** exponent, digits);
  const [mantissa, carry] = (10 ** (exponent - Math.floor(exponent))).toExponential(digits - 1).split("e");
  const power = [...String(Math.floor(exponent) + Number(carry))].map(
    (digit) => SUPERSCRIPTS[Number(digit)] ?? "⁻",
  );
  return `${Number(mantissa) === 1 ? "" : `${Number(mantissa)}\u202f×\u202f`}10${power.join("")}`;
}

/** Leaves out a part that is as small as the rounding error of the other. */
export function formatComplex([re, im]: Complex64, digits = 4): string {
  if (Math.abs(im) <= 1e-13 * Math.abs(re)) return formatNumber(re, digits);
  if (Math.abs(re) <= 1e-13 * Math.abs(im)) return `${formatNumber(im, digits)}i`;
  return `${formatNumber(re, digits)} ${im < 0 ? "−" : "+"} ${formatNumber(Math.abs(im), digits)}i`;
}

/** Rounds up to 1, 2 or 5 times a power of ten. */
export function roundUp(value: number): number {
  const exponent = Math.floor(Math.log10(value));
  return [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`)).find((round) => round >= value) ?? 1;
}

/** Rounds to a multiple of the largest power of ten that is at most `precision`. */
export function roundTo(value: number, precision: number): number {
  const step = 10 ** Math.floor(Math.log10(precision));
  return Math.round(value / step) * step;
}

export function formatCount(count: number): string {
  return count < 10_000 ? String(count) : String(count).replace(/\B(?=(\d{3})+$)/g, "\u202f");
}

export const pluralise = (count: number, one: string, many: string): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

/** Uses enough digits that a share just under 1 does not read as 100 %. */
export function formatPercent(share: number): string {
  const digits = share < 1 ? Math.max(Math.ceil(-Math.log10(2 * (1 - share)) + 1e-9), 2) : 3;
  return `${formatNumber(100 * share, digits)}\u00a0%`;
}

/**
 * Formats a share and its standard error, to the decimal place of the error's first digit. A share that is
 * nearer to 0 or 1 than that gets more places.
 */
export function formatChance(share: number, error: number): string {
  const decimals = Math.max(-Math.floor(Math.log10(100 * Math.min(error, 1 - share, share))), 0);
  return `${(100 * share).toFixed(decimals)}\u00a0±\u00a0${(100 * error).toFixed(decimals)}\u00a0%`;
}
