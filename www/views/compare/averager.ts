// Averaging over samples on several workers.

import { addTallies, type Sample, type Tally } from "../../../build/core.js";
import { REST_MS, runInOrder } from "../../engine/batches.js";
import { fingerprint } from "../../engine/fingerprint.js";
import { type Job, messageOf, type Status } from "../../engine/latest.js";
import { PARALLELISM, type Pool } from "../../engine/pool.js";

/** Up to this N a run takes seconds, and starts unasked once the controls have rested. */
const SELF_STARTING_N = 300;
/** Redrawing after every batch would take a core from the workers. */
const REDRAW_MS = 250;

/** About as much work as eight samples of N = 200, which keeps messages rare and pausing quick. */
const batchSize = (n: number): number => Math.min(Math.max(Math.round(8 * (200 / n) ** 2.5), 1), 50);

export class Averager implements Job {
  tally: Tally | undefined;
  status: Status = "idle";
  startedAt = 0;
  error = "";
  private sample: Sample | undefined;
  private key = "";
  private target = 0;
  private shownAt = 0;
  private pausedByUser = false;
  private halt: (() => void) | undefined;

  constructor(
    private readonly pool: Pool,
    private readonly changed: () => void,
  ) {}

  get count(): number {
    return this.tally?.samples ?? 0;
  }

  /** `resting` is false while a control is held. */
  want(sample: Sample | undefined, target: number, resting: boolean): void {
    const key = fingerprint(sample);
    const renewed = key !== this.key || target < this.count;
    if (renewed || target !== this.target) {
      const carryOn = !renewed && this.status === "working";
      this.leave();
      if (renewed) this.tally = undefined;
      Object.assign(this, { sample, key, target });
      if (carryOn) this.start(0);
    }
    if (this.status !== "idle" || !sample) return;
    if (this.count >= target) this.status = "done";
    else if (resting && !this.pausedByUser && sample.n <= SELF_STARTING_N) this.start(REST_MS);
  }

  leave(): void {
    this.halt?.();
    this.halt = undefined;
    this.status = "idle";
  }

  stop(): void {
    this.leave();
    this.pausedByUser = true;
    this.changed();
  }

  resume(): void {
    this.leave();
    this.pausedByUser = false;
    this.start(0);
    this.changed();
  }

  private start(delay: number): void {
    const { sample, target } = this;
    if (!sample || this.count >= target) return;
    this.halt = runInOrder({
      first: this.count,
      end: target,
      size: batchSize(sample.n),
      workers: PARALLELISM,
      delay,
      compute: (first, count, signal) => this.pool.run("tally", { sample, first, count }, signal),
      accept: (batch, done) => {
        this.tally = this.tally ? addTallies(this.tally, batch) : batch;
        if (done === target) this.status = "done";
        else if (performance.now() - this.shownAt < REDRAW_MS) return;
        this.shownAt = performance.now();
        this.changed();
      },
      fail: (error) => {
        Object.assign(this, { status: "failed", error: messageOf(error) });
        this.changed();
      },
    });
    this.status = "working";
    this.startedAt = performance.now();
  }
}
