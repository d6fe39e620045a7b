// A coarse map of the cavity density, quick enough to follow a drag.

import type { CavityTask, GridValues } from "../../build/core.js";
import type { CavityInput } from "./cavity-job.js";
import type { Context } from "./layer.js";

/** The cells along a side, and the most points times size of the matrix, at each level of the grid. */
const LEVELS = [
  { cells: 8, work: 6e5 },
  { cells: 16, work: 6e5 },
  { cells: 32, work: 1.5e5 },
];
/** While the blur is dragged the matrix stays the same, so no eigenvalues compete for the cores. */
const WORK_FACTOR_ALONE = 4;
/** On a grid too coarse for η a curve breaks into beads, so η is raised to this share of a cell. */
const LEAST_ETA_IN_CELLS = 0.4;

/** The finest level that can be afforded, or −1. */
const levelOf = ({ plan, size }: CavityInput, factor = 1): number =>
  LEVELS.findLastIndex(({ work }, level) => (plan.levels[level] ?? Infinity) * size <= factor * work);

/** How many points give a map whose cells no longer show. */
export const pointsOfSmoothMap = ({ plan }: CavityInput): number =>
  plan.levels[LEVELS.length - 1] ?? plan.points;

/** How many points of the fine map look better than the sketch. */
export const pointsBeyondSketch = (input: CavityInput): number =>
  input.plan.levels[Math.min(levelOf(input) + 1, LEVELS.length - 1)] ?? input.plan.points;

export function sketch({ store, jobs }: Context, input: CavityInput | undefined): GridValues | undefined {
  const factor = store.dragging === "blur" ? WORK_FACTOR_ALONE : 1;
  const task = input && levelOf(input) >= 0 ? taskFor(input, levelOf(input, factor)) : undefined;
  const result = jobs.latest("mapDensity", task, { doing: "sketching the density" }).last;
  return result && { grid: result.input.grid, values: result.output };
}

function taskFor({ source, plan: { grid, levels }, eta }: CavityInput, level: number): CavityTask {
  const cell = (2 * Math.sqrt(grid.half[0]) * Math.sqrt(grid.half[1])) / (LEVELS[level]?.cells ?? grid.cells);
  const isFinest = level === LEVELS.length - 1;
  const least = isFinest ? 0 : LEAST_ETA_IN_CELLS * cell;
  return { source, grid, eta: Math.max(eta, least), first: 0, count: levels[level] ?? 0 };
}
