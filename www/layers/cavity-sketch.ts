// A coarse map of the cavity density, quick enough to follow a drag.

import type { CavityTask, GridValues } from "../../build/core.js";
import { type CavityInput, LEVELS, sketchLevel } from "./cavity-levels.js";
import type { Context } from "./layer.js";

/** A drag of the blur can afford this much more work, because no eigenvalue solve competes for the cores. */
const BLUR_WORK_FACTOR = 4;
/** On a grid too coarse for η a curve breaks into spots, so η is raised to this fraction of a cell. */
const MIN_ETA_IN_CELLS = 0.4;

export function cavitySketch(
  { store, jobs }: Context,
  input: CavityInput | undefined,
): GridValues | undefined {
  const factor = store.dragging === "blur" ? BLUR_WORK_FACTOR : 1;
  const task = input && sketchLevel(input) >= 0 ? taskFor(input, sketchLevel(input, factor)) : undefined;
  const result = jobs.latest("mapDensity", task, { doing: "sketching the density" }).last;
  return result && { grid: result.input.grid, values: result.output };
}

function taskFor({ source, plan: { grid, levels }, eta }: CavityInput, level: number): CavityTask {
  const cell = (2 * Math.sqrt(grid.half[0]) * Math.sqrt(grid.half[1])) / (LEVELS[level]?.cells ?? grid.cells);
  const isFinest = level === LEVELS.length - 1;
  const minEta = isFinest ? 0 : MIN_ETA_IN_CELLS * cell;
  return { source, grid, eta: Math.max(eta, minEta), first: 0, count: levels[level] ?? 0 };
}
