// The matrix that the reader types. Cells are kept as text, so that an invalid one is marked and not lost.

import type { Complex64, SmallMatrix } from "../../build/core.js";
import type { Codec } from "./codecs.js";
import { parseComplex } from "./numbers.js";

export type Cells = readonly (readonly string[])[];

export const MAX_ROWS = 8;
export const MAX_CELL_LENGTH = 60;
/** The largest modulus of an entry. It is far beyond any use, yet products of entries stay finite. */
const MAX_ENTRY = 1e30;

/** A link is decoded before it is split into cells, so the two separators are escaped twice. */
const escapeCell = (cell: string): string =>
  cell.replace(/[^\w.+/-]/gu, (character) => {
    // Half of a surrogate pair cannot be encoded.
    const escaped = encodeURIComponent(character.replace(/\p{Surrogate}/u, "?"));
    return ",;%".includes(character) ? encodeURIComponent(escaped) : escaped;
  });

export const entries: Codec<Cells> = {
  initial: [
    ["-0.2", "-1"],
    ["0.5", "0"],
  ],
  allowed: `a square table of up to ${MAX_ROWS} rows, with “,” between entries and “;” between rows`,
  parse(text) {
    const unescapeCell = (cell: string): string => cell.replace(/%(2C|3B|25)/g, decodeURIComponent);
    const rows = text.replace(/;$/, "").split(";");
    const cells = rows.map((row) => row.split(",").map(unescapeCell));
    const isSquare = cells.every((row) => row.length === cells.length);
    const isShort = cells.flat().every((cell) => cell.length <= MAX_CELL_LENGTH);
    return isSquare && isShort && cells.length <= MAX_ROWS ? cells : undefined;
  },
  format: (cells) => cells.map((row) => row.map(escapeCell).join(",")).join(";"),
};

/** Splits a matrix that is written as in a link, without checking or unescaping it. */
export const cellsOf = (text: string): Cells => text.split(";").map((row) => row.split(","));

/** Returns a cell's value, or the end of a sentence that says what is wrong with it. An empty cell is 0. */
export function readCell(text: string): Complex64 | string {
  if (text.trim() === "") return [0, 0];
  if (/(^|[^\d.,])[1-9]\d{0,2},\d{3}(?!\d)/.test(text))
    return "may mean thousands or decimals. Write it without the comma";
  const value = parseComplex(text);
  if (!value) return "is not a number. Write one like −2, 1/3 or 1+0.5i";
  const size = Math.hypot(...value);
  return size > MAX_ENTRY || (size > 0 && size < 1 / MAX_ENTRY)
    ? "must be 0, or between 1e−30 and 1e30 in size"
    : value;
}

export const isValidCell = (text: string): boolean => typeof readCell(text) !== "string";

/** Returns undefined if any cell is invalid. */
export function matrixOf(cells: Cells): SmallMatrix | undefined {
  const rows = cells.map((row) => row.map(readCell));
  return rows.flat().some((cell) => typeof cell === "string") ? undefined : (rows as SmallMatrix);
}
