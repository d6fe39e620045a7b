// Kinds of value, each with its spelling in a link and its limits.

import { maxWeight, minWeight } from "../../build/constants.js";
import { parseAngle, parseNumber, parseWhole } from "./numbers.js";

export interface Codec<Value> {
  initial: Value;
  /** Completes "must be …". */
  allowed: string;
  /** Undefined for a bad value. */
  parse(text: string): Value | undefined;
  format(value: Value): string;
}

function numeric(
  initial: number,
  allowed: string,
  read: typeof parseNumber,
  accepts: (value: number) => boolean,
): Codec<number> {
  const parse = (text: string): number | undefined => {
    const value = read(text);
    return value !== undefined && accepts(value) ? value : undefined;
  };
  return { initial, allowed, parse, format: (value) => String(value).replace("e+", "e") };
}

export const whole = (initial: number, low: number, high: number): Codec<number> =>
  numeric(
    initial,
    `a whole number from ${low} to ${high}`,
    parseWhole,
    (value) => value >= low && value <= high,
  );

export const between = (initial: number, low: number, high: number): Codec<number> =>
  numeric(initial, `a number from ${low} to ${high}`, parseNumber, (value) => value >= low && value <= high);

const short = (limit: number): string => limit.toExponential().replace("+", "");

export const weight = (initial: number): Codec<number> =>
  numeric(
    initial,
    `0, or a number from ${short(minWeight)} to ${short(maxWeight)}`,
    parseNumber,
    (p) => p === 0 || (p >= minWeight && p <= maxWeight),
  );

export const angle = numeric(0, "an angle such as 60, 60° or π/3", parseAngle, () => true);

export const anyNumber = numeric(0, "a number", parseNumber, () => true);

/** A key without a value means yes. */
export const flag: Codec<boolean> = {
  initial: false,
  allowed: "0 or 1",
  parse: (text) =>
    ["", "1", "true"].includes(text) ? true : ["0", "false"].includes(text) ? false : undefined,
  format: (value) => (value ? "1" : "0"),
};

/** The first word is the default. */
export function choice<const Word extends string>(...words: [Word, ...Word[]]): Codec<Word> {
  return {
    initial: words[0],
    allowed: `one of ${words.join(", ")}`,
    parse: (text) => words.find((word) => word === text),
    format: String,
  };
}

export const word = (initial: string): Codec<string> => ({
  initial,
  allowed: "a name in small letters",
  parse: (text) => (/^[a-z-]{1,30}$/.test(text) ? text : undefined),
  format: String,
});

export function list<Item>(item: Codec<Item>, most: number, separator = ","): Codec<Item[]> {
  return {
    initial: [],
    allowed: `at most ${most} values with “${separator}” between them, each ${item.allowed}`,
    parse(text) {
      const parts = text === "" ? [] : text.split(separator, most + 1);
      const items = parts.map(item.parse).filter((value) => value !== undefined);
      return items.length === parts.length && items.length <= most ? items : undefined;
    },
    format: (items) => items.map(item.format).join(separator),
  };
}

/** Null is "not set". */
export function optional<Value>(codec: Codec<Value>): Codec<Value | null> {
  return { ...codec, initial: null, format: (value) => (value === null ? "" : codec.format(value)) };
}

/** Named values, written in the order given with commas between them. Null is "not set". */
export function record<Fields extends object>(
  allowed: string,
  fields: { [Name in keyof Fields]: Codec<Fields[Name]> },
): Codec<Fields | null> {
  const entries = Object.entries(fields) as [keyof Fields, Codec<unknown>][];
  return {
    initial: null,
    allowed,
    parse(text) {
      const parts = text.split(",");
      const values = entries.map(([name, codec], index) => [name, codec.parse(parts[index] ?? "?")]);
      const complete = parts.length === entries.length && values.every(([, value]) => value !== undefined);
      return complete ? (Object.fromEntries(values) as Fields) : undefined;
    },
    format: (value) => (value ? entries.map(([name, codec]) => codec.format(value[name])).join(",") : ""),
  };
}

export const positive = numeric(1, "a number above 0", parseNumber, (value) => value > 0);
