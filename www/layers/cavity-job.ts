// Computing the cavity density of a matrix over the plane, from coarse to fine.

import type { DensityMap, GridPlan, Packed, Source } from "../../build/core.js";
import { BatchJob } from "../engine/batch-job.js";
import type { Batches } from "../engine/batches.js";

/** Points to a batch, times the size of the matrix: about a tenth of a second. */
const BATCH_WORK = 1e5;
const MAX_BATCH_POINTS = 128;
/** The messages on an edge, and the matrix itself, for each node or entry. */
const BYTES_PER_ELEMENT = 400;

export interface CavityInput {
  source: Source;
  plan: GridPlan;
  eta: number;
  /** Nodes and entries together. */
  size: number;
}

function joined(parts: Packed<number>[]): Packed<number> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole as Packed<number>;
}

export class CavityJob extends BatchJob<CavityInput, Packed<number>> {
  readonly doing = "solving the cavity equations";
  private newest: { input: CavityInput; map: DensityMap } | undefined;

  /** The newest picture. It stays until the next has its coarsest level. */
  get last(): { input: CavityInput; map: DensityMap } | undefined {
    return this.status === "failed" ? undefined : this.newest;
  }

  get current(): boolean {
    return this.input !== undefined && this.last?.input === this.input;
  }

  protected batches(input: CavityInput): Pick<Batches<Packed<number>>, "end" | "size" | "compute"> {
    const { source, plan, eta, size } = input;
    const options = { priority: "background", bytes: size * BYTES_PER_ELEMENT } as const;
    return {
      end: plan.points,
      size: Math.min(Math.ceil(BATCH_WORK / size), MAX_BATCH_POINTS),
      compute: (first, count, signal) =>
        this.engine.pool.run(
          "mapDensity",
          { source, grid: plan.grid, eta, first, count },
          { ...options, signal },
        ),
    };
  }

  protected override received(input: CavityInput, done: number): void {
    const { grid, coarsest } = input.plan;
    if (done >= coarsest) this.newest = { input, map: { grid, values: joined(this.parts) } };
  }
}
