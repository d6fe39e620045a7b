// Averaging over samples on several workers.
//
// Batches join the sum strictly in order, so the first m samples are the same m whatever the number
// of workers, and only a few batches ever wait in memory.

import { addTallies, type Sample, type Tally } from "../../../build/core.js";
import { fingerprint } from "../../engine/fingerprint.js";
import { type Job, messageOf, PATIENCE_MS, type Status } from "../../engine/latest.js";
import { PARALLELISM, type Pool } from "../../engine/pool.js";

/** Up to this N a run takes seconds, and starts unasked once the controls have rested. */
const SELF_STARTING_N = 300;
const REST_MS = 300;
const MOST_AHEAD = 4 * PARALLELISM;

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
    if (!sample) return;
    const workers = new AbortController();
    const waiting = new Map<number, Tally>();
    let [next, running, halted] = [this.count, 0, false];

    const accept = (first: number, batch: Tally): void => {
      if (halted) return;
      running--;
      waiting.set(first, batch);
      for (let ready = waiting.get(this.count); ready; ready = waiting.get(this.count)) {
        waiting.delete(this.count);
        this.tally = this.tally ? addTallies(this.tally, ready) : ready;
      }
      if (this.count >= target) this.status = "done";
      dispatch();
      this.changed();
    };
    const fail = (error: unknown): void => {
      if (halted) return;
      this.leave();
      Object.assign(this, { status: "failed", error: messageOf(error) });
      this.changed();
    };
    // Driven by messages alone: a hidden tab gets no frames and few timers.
    const dispatch = (): void => {
      for (; running < PARALLELISM && waiting.size < MOST_AHEAD && next < target; running++) {
        const [first, count] = [next, Math.min(batchSize(sample.n), target - next)];
        next += count;
        this.pool
          .run("tally", { sample, first, count }, workers.signal)
          .then((batch) => accept(first, batch), fail);
      }
    };

    const timer = setTimeout(dispatch, delay);
    this.halt = () => {
      halted = true;
      clearTimeout(timer);
      // Short batches finish by themselves, which spares their workers.
      setTimeout(() => workers.abort(), PATIENCE_MS);
    };
    this.status = "working";
    this.startedAt = performance.now();
  }
}
