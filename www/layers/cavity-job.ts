// Computing the cavity density of a matrix over the plane, from coarse to fine.

import type { GridPlan, Packed, Source } from "../../build/core.js";
import type { Sharing } from "../engine/batch-job.js";
import { GridJob } from "./grid-job.js";

/** Work is points times the size of the matrix. A batch takes about a tenth of a second. */
const BATCH_WORK = 3e5;
/** The most work for a sketch at each level. A coarse one may lag, but a fine one must not. */
const SKETCH_WORK = [6e5, 6e5, 1.5e5];
/** A batch must keep four lanes busy. Two of the least give the usual first picture, of 25 points. */
const BATCH_POINTS = { least: 13, most: 512 };
/** The messages on an edge, and the matrix itself, for each node or entry. */
const BYTES_PER_ELEMENT = 400;

export interface CavityInput {
  source: Source;
  plan: GridPlan;
  eta: number;
  /** Nodes and entries together. */
  size: number;
}

/** The points of the finest level that is quick enough to follow a drag, if any is. */
export const sketchPoints = ({ plan, size }: CavityInput): number | undefined =>
  plan.levels.findLast((points, level) => points * size <= (SKETCH_WORK[level] ?? 0));

export class CavityJob extends GridJob<CavityInput> {
  readonly doing = "solving the cavity equations";

  /** It takes over from the sketch once it is as fine. */
  protected override enough(input: CavityInput): number {
    return sketchPoints(input) ?? super.enough(input);
  }

  protected batches(input: CavityInput): Sharing<Packed<number>> {
    const { source, plan, eta, size } = input;
    const options = { priority: "background", bytes: size * BYTES_PER_ELEMENT } as const;
    return {
      end: plan.points,
      size: Math.min(Math.max(Math.ceil(BATCH_WORK / size), BATCH_POINTS.least), BATCH_POINTS.most),
      compute: (first, count, signal) =>
        this.engine.pool.run(
          "mapDensity",
          { source, grid: plan.grid, eta, first, count },
          { ...options, signal },
        ),
    };
  }
}
