// Codecs for link values. Each parses and formats one kind of value, and checks its limits.

import { maxWeight, minWeight } from "../../build/constants.js";
import { parseAngle, parseNumber, parseWhole } from "./numbers.js";

export interface Codec<Value> {
  initial: Value;
  /** The valid values, in words that complete "must be …". */
  allowed: string;
  /** Returns undefined for an invalid value. */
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

const formatLimit = (limit: number): string => limit.toExponential().replace("+", "");

export const weight = (initial: number): Codec<number> =>
  numeric(
    initial,
    `0, or a number from ${formatLimit(minWeight)} to ${formatLimit(maxWeight)}`,
    parseNumber,
    (p) => p === 0 || (p >= minWeight && p <= maxWeight),
  );

export const angle = numeric(0, "an angle such as 60, 60° or π/3", parseAngle, () => true);

export const anyNumber = numeric(0, "a number", parseNumber, () => true);

export const positive = numeric(1, "a number above 0", parseNumber, (value) => value > 0);

/** A Boolean. A key without a value means true. */
export const flag: Codec<boolean> = {
  initial: false,
  allowed: "0 or 1",
  parse(text) {
    if (["", "1", "true"].includes(text)) return true;
    return ["0", "false"].includes(text) ? false : undefined;
  },
  format: (value) => (value ? "1" : "0"),
};

/** Accepts one of these words. The first is the default. */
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

export function list<Item>(item: Codec<Item>, maxLength: number, separator = ","): Codec<Item[]> {
  return {
    initial: [],
    allowed: `at most ${maxLength} values with “${separator}” between them, each ${item.allowed}`,
    parse(text) {
      const parts = text === "" ? [] : text.split(separator, maxLength + 1);
      const items = parts.map(item.parse).filter((value) => value !== undefined);
      return items.length === parts.length && items.length <= maxLength ? items : undefined;
    },
    format: (items) => items.map(item.format).join(separator),
  };
}

/** Adds null, which means "not set" and is the default. */
export function optional<Value>(codec: Codec<Value>): Codec<Value | null> {
  return { ...codec, initial: null, format: (value) => (value === null ? "" : codec.format(value)) };
}

/** Joins named values with commas, in the order given. Null means "not set". */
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
