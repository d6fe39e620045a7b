// The job that averages over many samples of the lattice, on several workers.

import type { Comparison, Sample, Tally } from "../../build/core.js";
import { BatchJob, type Sharing } from "../engine/batch-job.js";
import { batchSize } from "../engine/batches.js";
import { core } from "../engine/core.js";
import { fingerprint } from "../engine/fingerprint.js";

/** Up to this N the first samples come within seconds, so a run starts by itself once the controls rest. */
const MAX_AUTOSTART_N = 2000;
/** A run with fewer samples is too noisy to be kept for comparison. */
const MIN_EARLIER_SAMPLES = 10;
/** The first seconds of a run, in which workers start and warm up, say little of its pace. */
const WARM_UP_MS = 2000;

/** A batch is about the work of twenty samples of N = 200, which keeps messages rare and pausing quick. */
const samplesPerBatch = (n: number): number =>
  batchSize(Math.round(20 * (200 / n) ** 2.3), { min: 1, max: 50 });

interface SampleRequest {
  /** The number of samples to reach. */
  target: number;
  controlsAtRest: boolean;
  /** Whether the picture is empty without samples, so that even a slow run starts by itself. */
  isNeeded: boolean;
  /** The last scene opened. Two runs are compared only if they have the same scene and law. */
  scene: string | undefined;
}

export class Averager extends BatchJob<Sample, Tally> {
  /** Redrawing after every batch would take a core from the workers. */
  protected override readonly redrawIntervalMs = 250;
  private compared: { tally: Tally; comparison: Comparison } | undefined;
  private target = 0;
  private countAtStart = 0;
  private pausedByUser = false;
  /** The fingerprint of the present run's law and scene. */
  private comparisonKey = "";
  private earlierRun: { comparisonKey: string; n: number; comparison: Comparison } | undefined;

  /** The last run at another N, if it had the same law and scene. */
  get earlier(): { n: number; comparison: Comparison } | undefined {
    const { earlierRun, input } = this;
    return input && earlierRun?.comparisonKey === this.comparisonKey && earlierRun.n !== input.n
      ? earlierRun
      : undefined;
  }

  /** The comparison of the samples so far with the law. */
  get comparison(): Comparison | undefined {
    const [tally] = this.parts;
    if (!tally || !this.input) return undefined;
    if (tally !== this.compared?.tally)
      this.compared = { tally, comparison: core.compareTally(this.input.model, tally) };
    return this.compared.comparison;
  }

  get count(): number {
    return this.done;
  }

  /** The time left at the rate since the run last started, or undefined if it is too early to tell. */
  get secondsLeft(): number | undefined {
    const elapsed = performance.now() - this.startedAt;
    const done = this.count - this.countAtStart;
    if (this.status !== "working" || elapsed < WARM_UP_MS || done === 0) return undefined;
    return ((this.target - this.count) * elapsed) / done / 1000;
  }

  wantSamples(sample: Sample | undefined, { target, controlsAtRest, isNeeded, scene }: SampleRequest): void {
    if (sample?.n !== this.input?.n) this.saveAsEarlierRun();
    this.comparisonKey = fingerprint([sample?.model, scene]);
    // A pause holds only for the run that was paused.
    if (this.switchTo(sample) || target !== this.target) this.pausedByUser = false;
    if (!sample) return;
    // Samples cannot be taken out of a tally again.
    if (target < this.count) this.resetTo(sample);
    if (target !== this.target) {
      this.target = target;
      if (this.status === "working") this.start(0);
      else this.pause();
    }
    if (this.status !== "idle") return;
    if (this.count >= target) this.status = "done";
    else if (controlsAtRest && !this.pausedByUser && (isNeeded || sample.n <= MAX_AUTOSTART_N))
      this.start(this.debounceMs);
  }

  private saveAsEarlierRun(): void {
    const { comparisonKey, input, comparison } = this;
    if (input && comparison && this.count >= Math.min(MIN_EARLIER_SAMPLES, this.target))
      this.earlierRun = { comparisonKey, n: input.n, comparison };
  }

  override stop(): void {
    this.pausedByUser = true;
    this.pause();
    this.engine.changed();
  }

  override resume(): void {
    this.pausedByUser = false;
    super.resume();
  }

  protected override start(delay: number): void {
    this.countAtStart = this.count;
    super.start(delay);
  }

  protected batches(sample: Sample): Sharing<Tally> {
    const options = { priority: "background", bytes: core.solveBytes(sample.n) } as const;
    return {
      end: this.target,
      size: samplesPerBatch(sample.n),
      compute: (first, count, signal) =>
        this.engine.pool.run("tally", { sample, first, count }, { ...options, signal }),
    };
  }

  protected override join([sum]: Tally[], batch: Tally): Tally[] {
    return [sum ? core.addTallies(sum, batch) : batch];
  }
}
