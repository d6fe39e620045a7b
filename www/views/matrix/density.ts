// The cavity density of a matrix over the plane, from coarse to fine.

import type { DensityMap, Packed, Plan, Source } from "../../../build/core.js";
import { REST_MS, runInOrder } from "../../engine/batches.js";
import { fingerprint } from "../../engine/fingerprint.js";
import { type Job, messageOf, type Status } from "../../engine/latest.js";
import { PARALLELISM, type Pool } from "../../engine/pool.js";

/** Points to a batch, times the size of the matrix: about a tenth of a second. */
const BATCH_WORK = 1e5;
/** Past this size a worker needs about 100 MB, so only two are used. */
const HEAVY = 2e5;

export interface Order {
  source: Source;
  plan: Plan;
  eta: number;
  /** Nodes and entries together. */
  size: number;
}

export class DensityJob implements Job {
  status: Status = "idle";
  startedAt = 0;
  error = "";
  private order: Order | undefined;
  private values = new Uint8Array() as Packed<number>;
  private done = 0;
  private newest: { map: DensityMap; source: string } | undefined;
  private halt: (() => void) | undefined;

  constructor(
    private readonly pool: Pool,
    private readonly changed: () => void,
  ) {}

  get progress(): number {
    return this.order ? this.done / this.order.plan.points : 0;
  }

  /** The latest picture of this matrix. After a zoom it stays until the new one has begun to show. */
  picture(source: Source | undefined): DensityMap | undefined {
    return this.newest?.source === fingerprint(source) ? this.newest.map : undefined;
  }

  want(order: Order | undefined): void {
    if (fingerprint(order) === fingerprint(this.order)) return;
    Object.assign(this, { order, values: new Uint8Array(), done: 0 });
    this.start(REST_MS);
  }

  stop(): void {
    this.halt?.();
    this.status = "stopped";
    this.changed();
  }

  resume(): void {
    this.start(0);
    this.changed();
  }

  private start(delay: number): void {
    this.halt?.();
    this.status = this.order ? "working" : "idle";
    this.startedAt = performance.now();
    if (!this.order) return;
    const { source, plan, eta, size } = this.order;
    this.halt = runInOrder({
      first: this.done,
      end: plan.points,
      size: Math.min(Math.ceil(BATCH_WORK / size), 128),
      workers: size > HEAVY ? 2 : PARALLELISM,
      delay,
      compute: (first, count, signal) =>
        this.pool.run("mapDensity", { source, grid: plan.grid, eta, first, count }, signal),
      accept: (part, done) => {
        const values = new Uint8Array(this.values.length + part.length) as Packed<number>;
        values.set(this.values);
        values.set(part, this.values.length);
        Object.assign(this, { values, done, status: done < plan.points ? "working" : "done" });
        if (done >= plan.coarsest)
          this.newest = { map: { grid: plan.grid, values }, source: fingerprint(source) };
        this.changed();
      },
      fail: (error) => {
        Object.assign(this, { status: "failed", error: messageOf(error) });
        this.changed();
      },
    });
  }
}
