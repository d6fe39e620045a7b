// Averaging over samples on several workers.

import type { Comparison, Sample, Tally } from "../../build/core.js";
import { BatchJob, type Sharing } from "../engine/batch-job.js";
import { core } from "../engine/core.js";
import { fingerprint } from "../engine/fingerprint.js";

/** Up to this N the first samples come within seconds, so a run starts unasked once the controls rest. */
const SELF_STARTING_N = 2000;
/** Fewer samples are too noisy to be kept as a trace. */
const FEWEST_TRACED = 10;
/** The first seconds of a run, in which workers start and warm up, say little of its pace. */
const WARM_UP_MS = 2000;

/** About as much work as twenty samples of N = 200, which keeps messages rare and pausing quick. */
const batchSize = (n: number): number => Math.min(Math.max(Math.round(20 * (200 / n) ** 2.3), 1), 50);

export interface Wish {
  target: number;
  /** False while a control is held. */
  isResting: boolean;
  /** Whether the picture is empty without samples, so that even a slow run starts unasked. */
  isNeeded: boolean;
  /** Runs are held against each other only if this is the same, as well as their law. */
  scene: string | undefined;
}

export class Averager extends BatchJob<Sample, Tally> {
  /** Redrawing after every batch would take a core from the workers. */
  protected override readonly redrawMs = 250;
  private compared: { tally: Tally; comparison: Comparison } | undefined;
  private target = 0;
  private countAtStart = 0;
  private pausedByUser = false;
  /** The law and the scene of the present run. */
  private series = "";
  private trace: { series: string; n: number; comparison: Comparison } | undefined;

  /** What was counted at the last other N, with all else the same. */
  get earlier(): { n: number; comparison: Comparison } | undefined {
    const { trace, input } = this;
    return input && trace?.series === this.series && trace.n !== input.n ? trace : undefined;
  }

  /** The tally held against the law. */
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

  /** At the pace since the run last started. Undefined until that can be told. */
  get secondsLeft(): number | undefined {
    const [elapsed, done] = [performance.now() - this.startedAt, this.count - this.countAtStart];
    if (this.status !== "working" || elapsed < WARM_UP_MS || done === 0) return undefined;
    return ((this.target - this.count) * elapsed) / done / 1000;
  }

  wantSamples(sample: Sample | undefined, { target, isResting, isNeeded, scene }: Wish): void {
    if (sample?.n !== this.input?.n) this.keepTrace();
    this.series = fingerprint([sample?.model, scene]);
    // A pause holds only for the run that was paused.
    if (this.adopt(sample) || target !== this.target) this.pausedByUser = false;
    if (!sample) return;
    // Samples cannot be taken out of a tally again.
    if (target < this.count) this.beginAfresh(sample);
    if (target !== this.target) {
      this.target = target;
      if (this.status === "working") this.start(0);
      else this.pause();
    }
    if (this.status !== "idle") return;
    if (this.count >= target) this.status = "done";
    else if (isResting && !this.pausedByUser && (isNeeded || sample.n <= SELF_STARTING_N))
      this.start(this.restMs);
  }

  private keepTrace(): void {
    const { series, input, comparison } = this;
    if (input && comparison && this.count >= Math.min(FEWEST_TRACED, this.target))
      this.trace = { series, n: input.n, comparison };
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
      size: batchSize(sample.n),
      compute: (first, count, signal) =>
        this.engine.pool.run("tally", { sample, first, count }, { ...options, signal }),
    };
  }

  protected override join([sum]: Tally[], batch: Tally): Tally[] {
    return [sum ? core.addTallies(sum, batch) : batch];
  }
}
