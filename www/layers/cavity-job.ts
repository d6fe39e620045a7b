// Computing the cavity density of a matrix over the plane, from coarse to fine.

import type { DensityMap, GridPlan, Packed, Source } from "../../build/core.js";
import { REST_MS, runInOrder } from "../engine/batches.js";
import { messageOf } from "../engine/errors.js";
import { fingerprint } from "../engine/fingerprint.js";
import type { Engine, Job, Status } from "../engine/job.js";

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

function joined(first: Uint8Array, second: Uint8Array): Packed<number> {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both as Packed<number>;
}

export class CavityJob implements Job {
  readonly doing = "solving the cavity equations";
  status: Status = "idle";
  startedAt = 0;
  error = "";
  /** The newest picture. It stays until the next has its coarsest level. */
  last: { input: CavityInput; map: DensityMap } | undefined;
  private input: CavityInput | undefined;
  private values = new Uint8Array();
  private done = 0;
  private halt: (() => void) | undefined;

  constructor(private readonly engine: Engine) {}

  get current(): boolean {
    return this.input !== undefined && this.last?.input === this.input;
  }

  get progress(): number {
    return this.input ? this.done / this.input.plan.points : 0;
  }

  want(input: CavityInput | undefined): void {
    if (fingerprint(input) === fingerprint(this.input)) return;
    this.input = input;
    this.values = new Uint8Array();
    this.done = 0;
    this.start(REST_MS);
  }

  release(): void {
    this.want(undefined);
  }

  stop(): void {
    this.halt?.();
    this.status = "stopped";
    this.engine.changed();
  }

  resume(): void {
    this.start(0);
    this.engine.changed();
  }

  private start(delay: number): void {
    const { input, engine } = this;
    this.halt?.();
    this.status = input ? "working" : "idle";
    this.startedAt = performance.now();
    if (!input) return;
    const { source, plan, eta, size } = input;
    const bytes = size * BYTES_PER_ELEMENT;
    this.halt = runInOrder({
      first: this.done,
      end: plan.points,
      size: Math.min(Math.ceil(BATCH_WORK / size), MAX_BATCH_POINTS),
      workers: engine.pool.cores,
      delay,
      compute: (first, count, signal) => {
        const task = { source, grid: plan.grid, eta, first, count };
        return engine.pool.run("mapDensity", task, { signal, priority: "background", bytes });
      },
      accept: (part, done) => {
        const values = joined(this.values, part);
        this.values = values;
        this.done = done;
        if (done === plan.points) this.status = "done";
        if (done >= plan.coarsest) this.last = { input, map: { grid: plan.grid, values } };
        engine.changed();
      },
      fail: (error) => {
        this.status = "failed";
        this.error = messageOf(error);
        this.last = undefined;
        engine.changed();
      },
    });
  }
}
