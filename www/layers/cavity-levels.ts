// The levels of detail of the cavity density's grid, which the sketch and the fine map share.

import type { GridPlan, Source } from "../../build/core.js";

export interface CavityInput {
  source: Source;
  plan: GridPlan;
  eta: number;
  /** The number of nodes plus the number of entries. */
  size: number;
}

/** Each level has `cells` cells along a side. A sketch may use it if points × size is at most `work`. */
export const LEVELS = [
  { cells: 8, work: 6e5 },
  { cells: 16, work: 6e5 },
  { cells: 32, work: 1.5e5 },
];

/** Returns the finest level that a sketch can afford, or −1 if it can afford none. */
export const sketchLevel = ({ plan, size }: CavityInput, workFactor = 1): number =>
  LEVELS.findLastIndex(({ work }, level) => (plan.levels[level] ?? Infinity) * size <= workFactor * work);

/** Returns how many points the map needs before its cells no longer show. */
export const pointsOfSmoothMap = ({ plan }: CavityInput): number =>
  plan.levels[LEVELS.length - 1] ?? plan.points;

/** Returns how many points the fine map needs before it looks better than the sketch. */
export const pointsBeyondSketch = (input: CavityInput): number =>
  input.plan.levels[Math.min(sketchLevel(input) + 1, LEVELS.length - 1)] ?? input.plan.points;
