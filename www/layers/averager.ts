// Averaging over samples on several workers.

import type { Comparison, Sample, Tally } from "../../build/core.js";
import { REST_MS, runInOrder } from "../engine/batches.js";
import { core } from "../engine/core.js";
import { messageOf } from "../engine/errors.js";
import { fingerprint } from "../engine/fingerprint.js";
import type { Engine, Job, Status } from "../engine/job.js";

/** Up to this N a run takes seconds, and starts unasked once the controls have rested. */
const SELF_STARTING_N = 300;
/** Redrawing after every batch would take a core from the workers. */
const REDRAW_MS = 250;

/** The first seconds of a run, in which workers start and warm up, say little of its pace. */
const WARM_UP_MS = 2000;

/** About as much work as twenty samples of N = 200, which keeps messages rare and pausing quick. */
const batchSize = (n: number): number => Math.min(Math.max(Math.round(20 * (200 / n) ** 2.3), 1), 50);

export class Averager implements Job {
  status: Status = "idle";
  startedAt = 0;
  error = "";
  private tally: Tally | undefined;
  private compared: { tally: Tally; comparison: Comparison } | undefined;
  private sample: Sample | undefined;
  private key = "";
  private target = 0;
  private shownAt = 0;
  private countAtStart = 0;
  private pausedByUser = false;
  private halt: (() => void) | undefined;

  constructor(private readonly engine: Engine) {}

  /** The tally is dropped when the sample changes, so whatever there is belongs to the present one. */
  get current(): boolean {
    return this.tally !== undefined;
  }

  /** The tally held against the law. */
  get comparison(): Comparison | undefined {
    const { tally, sample } = this;
    if (!tally || !sample) return undefined;
    if (tally !== this.compared?.tally)
      this.compared = { tally, comparison: core.compareTally(sample.model, tally) };
    return this.compared.comparison;
  }

  get count(): number {
    return this.tally?.samples ?? 0;
  }

  /** At the pace since the run last started. Undefined until that can be told. */
  get secondsLeft(): number | undefined {
    const [elapsed, done] = [performance.now() - this.startedAt, this.count - this.countAtStart];
    if (this.status !== "working" || elapsed < WARM_UP_MS || done === 0) return undefined;
    return ((this.target - this.count) * elapsed) / done / 1000;
  }

  /** `resting` is false while a control is held. */
  want(sample: Sample | undefined, target: number, resting: boolean): void {
    const key = fingerprint(sample);
    const renewed = key !== this.key || target < this.count;
    if (renewed || target !== this.target) {
      const carryOn = !renewed && this.status === "working";
      this.release();
      if (renewed) this.tally = undefined;
      this.sample = sample;
      this.key = key;
      this.target = target;
      if (carryOn) this.start(0);
    }
    if (this.status !== "idle" || !sample) return;
    if (this.count >= target) this.status = "done";
    else if (resting && !this.pausedByUser && sample.n <= SELF_STARTING_N) this.start(REST_MS);
  }

  release(): void {
    this.halt?.();
    this.halt = undefined;
    this.status = "idle";
  }

  stop(): void {
    this.release();
    this.pausedByUser = true;
    this.engine.changed();
  }

  resume(): void {
    this.release();
    this.pausedByUser = false;
    this.start(0);
    this.engine.changed();
  }

  private start(delay: number): void {
    const { sample, target } = this;
    if (!sample || this.count >= target) return;
    const { pool } = this.engine;
    const bytes = core.solveBytes(sample.n);
    this.halt = runInOrder({
      first: this.count,
      end: target,
      size: batchSize(sample.n),
      workers: pool.cores,
      delay,
      compute: (first, count, signal) =>
        pool.run("tally", { sample, first, count }, { signal, priority: "background", bytes }),
      accept: (batch, done) => {
        this.tally = this.tally ? core.addTallies(this.tally, batch) : batch;
        if (done === target) this.status = "done";
        else if (performance.now() - this.shownAt < REDRAW_MS) return;
        this.shownAt = performance.now();
        this.engine.changed();
      },
      fail: (error) => {
        this.status = "failed";
        this.error = messageOf(error);
        this.engine.changed();
      },
    });
    this.status = "working";
    this.startedAt = performance.now();
    this.countAtStart = this.count;
  }
}
