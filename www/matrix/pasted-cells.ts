// Pastes cells from the clipboard into the typed matrix.

import type { Entry } from "../figures/highlight.js";
import { type Cells, isValidCell, MAX_CELL_LENGTH, MAX_ROWS } from "../state/entries.js";

/** The separators, in the order of trial. A comma comes last, since it may be a decimal mark. */
const SEPARATORS = [/\t/, /;/, /,?\s+/, /,/];

/** Splits text into rows. It also accepts array literals, such as [[0, 1], [1, 0]] or [0 1; 1 0]. */
function linesOf(text: string): string[] {
  const inner = /^\s*[[{](.*)[\]}]\s*$/s.exec(text)?.[1];
  const lines = inner
    ?.split(/[\]}]\s*,?|[;\n]/)
    .map((line) => line.replace(/[[{]/, "").trim())
    .filter((line) => line);
  return lines ?? text.replace(/[\r\n]+$/, "").split(/\r\n?|\n/);
}

/** Drops a first row or column of names, since the grid numbers its nodes. */
function withoutLabels(rows: Cells): Cells {
  const areNames = (cells: readonly string[]): boolean =>
    cells.some((cell) => !isValidCell(cell)) && cells.every((cell) => cell === "" || !isValidCell(cell));
  const body = rows.length > 1 && areNames(rows[0] ?? []) ? rows.slice(1) : rows;
  const hasNames = body.every((row) => row.length > 1) && areNames(body.map(([first = ""]) => first));
  return hasNames ? body.map((row) => row.slice(1)) : body;
}

/** Returns undefined if the text is a single cell, which the browser pastes into the field by itself. */
export function parsePastedCells(text: string): Cells | undefined {
  const lines = linesOf(text);
  if (lines.length === 1 && !text.includes("\t") && isValidCell(text)) return undefined;
  const readings = SEPARATORS.map((separator, index) =>
    // Only between tabs can a cell at either end be empty.
    lines.map((line) => (index === 0 ? line : line.trim()).split(separator).map((cell) => cell.trim())),
  );
  const isTable = (rows: Cells): boolean =>
    rows.some((row) => row.length > 1) && rows.flat().every(isValidCell);
  const cells = readings.map(withoutLabels).find(isTable) ?? readings[0] ?? [];
  return cells.flat().length > 1 ? cells : undefined;
}

/**
 * Returns the matrix with a block pasted in, or an error message if the block does not fit. A square block in
 * the first cell replaces the matrix. Any other is laid over it, and may make it grow.
 */
export function pasteInto(matrix: Cells, block: Cells, [top, left]: Entry): Cells | string {
  const height = block.length;
  const width = block.reduce((widest, row) => Math.max(widest, row.length), 0);
  const isWhole = top === 0 && left === 0 && height === width;
  const n = isWhole ? height : Math.max(matrix.length, top + height, left + width);
  if (n > MAX_ROWS)
    return `${height} × ${width} cells do not fit there: a typed matrix has up to ${MAX_ROWS} rows. For a larger one, use Paste….`;
  if (block.flat().some((cell) => cell.length > MAX_CELL_LENGTH))
    return `A cell has more than ${MAX_CELL_LENGTH} characters, so nothing was pasted.`;
  const cellAt = (row: number, col: number): string | undefined =>
    block[row - top]?.[col - left] ?? (isWhole ? undefined : matrix[row]?.[col]);
  return Array.from({ length: n }, (_, row) =>
    Array.from({ length: n }, (_, col) => cellAt(row, col) || "0"),
  );
}
