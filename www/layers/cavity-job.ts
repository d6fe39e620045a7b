// The job that computes the cavity density of a matrix over the plane, from coarse to fine.

import type { Packed } from "../../build/core.js";
import type { Sharing } from "../engine/batch-job.js";
import { batchSize } from "../engine/batches.js";
import { type CavityInput, pointsBeyondSketch, pointsOfSmoothMap } from "./cavity-levels.js";
import { GridJob } from "./grid-job.js";

/** The points in a batch times the size of the matrix. This much takes about a tenth of a second. */
const BATCH_WORK = 3e5;
/** A batch must fill four SIMD lanes. Two of the smallest give the usual first picture, of 25 points. */
const BATCH_POINTS = { min: 13, max: 512 };
/** The memory of the cavity messages and the matrix, for each node or entry. */
const BYTES_PER_ELEMENT = 400;

export class CavityJob extends GridJob<CavityInput> {
  readonly doing = "solving the cavity equations";

  /** Whether the map so far is coarse enough for its cells to show. */
  get isCoarse(): boolean {
    return this.current && this.input !== undefined && this.done < pointsOfSmoothMap(this.input);
  }

  protected override minPoints(input: CavityInput): number {
    return pointsBeyondSketch(input);
  }

  protected batches(input: CavityInput): Sharing<Packed<number>> {
    const { source, plan, eta, size } = input;
    const options = { priority: "background", bytes: size * BYTES_PER_ELEMENT } as const;
    return {
      end: plan.points,
      size: batchSize(BATCH_WORK / size, BATCH_POINTS),
      compute: (first, count, signal) =>
        this.engine.pool.run(
          "mapDensity",
          { source, grid: plan.grid, eta, first, count },
          { ...options, signal },
        ),
    };
  }
}
