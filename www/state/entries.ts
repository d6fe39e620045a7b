// The typed matrix. Its cells are kept as text, so that a bad one is marked and not lost.

import type { Complex64, SmallMatrix } from "../../build/core.js";
import type { Codec } from "./codecs.js";
import { parseComplex } from "./numbers.js";

export type Cells = readonly (readonly string[])[];

export const MAX_ROWS = 8;
export const MAX_CELL_LENGTH = 60;
/** Far beyond any use, and small enough that products of entries stay finite. */
const LARGEST = 1e30;

/** A link is decoded before it is split into cells, so the two separators are escaped twice. */
const escapeCell = (cell: string): string =>
  cell.replace(/[^\w.+/-]/gu, (sign) => {
    // Half of a surrogate pair cannot be encoded.
    const escaped = encodeURIComponent(sign.replace(/\p{Surrogate}/u, "?"));
    return ",;%".includes(sign) ? encodeURIComponent(escaped) : escaped;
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

/** A matrix written as in a link. */
export const cellsOf = (text: string): Cells => text.split(";").map((row) => row.split(","));

/** A cell's value, or what is wrong with it. An empty cell is 0. */
export function readCell(text: string): Complex64 | string {
  if (text.trim() === "") return [0, 0];
  if (/(^|[^\d.,])[1-9]\d{0,2},\d{3}(?!\d)/.test(text))
    return "may mean thousands or decimals. Write it without the comma";
  const value = parseComplex(text);
  if (!value) return "is not a number. Write one like −2, 1/3 or 1+0.5i";
  const size = Math.hypot(...value);
  return size > LARGEST || (size > 0 && size < 1 / LARGEST)
    ? "must be 0, or between 1e−30 and 1e30 in size"
    : value;
}

/** Absent while any cell is bad. */
export function matrixOf(cells: Cells): SmallMatrix | undefined {
  const rows = cells.map((row) => row.map(readCell));
  return rows.flat().some((cell) => typeof cell === "string") ? undefined : (rows as SmallMatrix);
}
