// Computing the cavity density of a matrix over the plane, from coarse to fine.

import type { GridPlan, Packed, Source } from "../../build/core.js";
import type { Sharing } from "../engine/batch-job.js";
import { pointsBeyondSketch, pointsOfSmoothMap } from "./cavity-sketch.js";
import { GridJob } from "./grid-job.js";

/** Points to a batch, times the size of the matrix: about a tenth of a second. */
const BATCH_WORK = 3e5;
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

export class CavityJob extends GridJob<CavityInput> {
  readonly doing = "solving the cavity equations";

  /** Whether it shows a picture that has the shape of its cells. */
  get isRough(): boolean {
    return this.current && this.input !== undefined && this.done < pointsOfSmoothMap(this.input);
  }

  protected override enough(input: CavityInput): number {
    return pointsBeyondSketch(input);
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
