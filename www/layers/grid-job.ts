// A job that fills a grid over the plane, from coarse to fine.

import type { GridPlan, GridValues, Packed } from "../../build/core.js";
import { BatchJob } from "../engine/batch-job.js";

function concatenate(parts: Packed<number>[]): Packed<number> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole as Packed<number>;
}

export abstract class GridJob<Input extends { plan: GridPlan }> extends BatchJob<Input, Packed<number>> {
  private newest: { input: Input; map: GridValues } | undefined;

  /** The newest map. It stays until the next one has `minPoints`. */
  get last(): { input: Input; map: GridValues } | undefined {
    return this.status === "failed" ? undefined : this.newest;
  }

  override get current(): boolean {
    return this.input !== undefined && this.last?.input === this.input;
  }

  /** Returns how many points a map needs before it is shown. */
  protected minPoints({ plan }: Input): number {
    return plan.levels[0] ?? plan.points;
  }

  protected override onPartJoined(input: Input, done: number): void {
    if (done < this.minPoints(input)) return;
    this.newest = { input, map: { grid: input.plan.grid, values: concatenate(this.parts) } };
  }
}
