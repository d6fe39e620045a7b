// Summaries of timings, and tables of them.

/** @type {(values: number[], share: number) => number} */
export function quantile(values, share) {
  return (
    values.toSorted((a, b) => a - b)[Math.min(Math.floor(share * values.length), values.length - 1)] ??
    Number.NaN
  );
}

/** @type {(values: number[]) => number} */
export const median = (values) => quantile(values, 0.5);

/**
 * Returns the median of each column.
 * @type {(rows: number[][]) => number[]}
 */
export const medians = (rows) =>
  (rows[0] ?? []).map((_, column) => median(rows.map((one) => one[column] ?? Number.NaN)));

/** @type {(value: number) => string} */
export const brief = (value) => (Number.isFinite(value) ? String(Number(value.toPrecision(3))) : "–");

/** @type {(work: () => unknown) => number} */
export function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** @type {(...cells: (string | number)[]) => void} */
export function row(...cells) {
  console.log(`| ${cells.map((cell) => (typeof cell === "number" ? brief(cell) : cell)).join(" | ")} |`);
}

/** @type {(title: string, ...columns: string[]) => void} */
export function table(title, ...columns) {
  console.log(`\n${title}\n`);
  row(...columns);
  console.log(`|${"---|".repeat(columns.length)}`);
}
