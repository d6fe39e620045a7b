// A long job that runs in batches. It starts again for new input, and resumes for the input that it last had.

import { type Batches, DEBOUNCE_MS, runInOrder } from "./batches.js";
import { isRefusal, messageOf } from "./errors.js";
import { fingerprint } from "./fingerprint.js";
import type { Engine, Job, Status } from "./job.js";

/** How the work for one input is split into batches. */
export type Sharing<Part> = Pick<Batches<Part>, "end" | "size" | "compute">;

/** The results so far for one input. */
interface Work<Input, Part> {
  input: Input;
  parts: Part[];
  /** The number of items that the parts cover. */
  done: number;
  progress: number;
}

export abstract class BatchJob<Input, Part> implements Job {
  status: Status = "idle";
  startedAt = 0;
  error = "";
  isRefused = false;
  /** How long new input must stay unchanged before work starts. */
  protected readonly debounceMs: number = DEBOUNCE_MS;
  /** The shortest time between two redraws while parts arrive. */
  protected readonly redrawIntervalMs: number = 0;
  private wanted: Work<Input, Part> | undefined;
  /** The last work that was wanted. It outlasts a release, so that the job can resume later. */
  private cached: Work<Input, Part> | undefined;
  private drawnAt = 0;
  private halt: (() => void) | undefined;

  constructor(protected readonly engine: Engine) {}

  get current(): boolean {
    return this.done > 0;
  }

  get progress(): number {
    return this.wanted?.progress ?? 0;
  }

  protected get input(): Input | undefined {
    return this.wanted?.input;
  }

  /** The results so far for the present input, in order. */
  protected get parts(): Part[] {
    return this.wanted?.parts ?? [];
  }

  protected get done(): number {
    return this.wanted?.done ?? 0;
  }

  protected abstract batches(input: Input): Sharing<Part>;

  /** Returns the parts with a new one added. A subclass may merge them instead. */
  protected join(parts: Part[], part: Part): Part[] {
    return [...parts, part];
  }

  protected onPartJoined(_input: Input, _done: number): void {}

  /** Sets the input, and starts work if it has changed. Undefined means that nothing is needed. */
  want(input: Input | undefined, debounceMs = this.debounceMs): void {
    if (this.switchTo(input)) this.start(debounceMs);
  }

  release(): void {
    this.switchTo(undefined);
  }

  stop(): void {
    this.pause();
    this.status = "stopped";
    this.engine.changed();
  }

  resume(): void {
    this.start(0);
    this.engine.changed();
  }

  /** Sets the input without starting work. Returns whether it has changed. */
  protected switchTo(input: Input | undefined): boolean {
    const key = fingerprint(input);
    if (key === fingerprint(this.input)) return false;
    this.pause();
    if (input === undefined) this.wanted = undefined;
    else if (key === fingerprint(this.cached?.input)) this.wanted = this.cached;
    else this.resetTo(input);
    return true;
  }

  protected resetTo(input: Input): void {
    this.pause();
    this.cached = { input, parts: [], done: 0, progress: 0 };
    this.wanted = this.cached;
  }

  protected pause(): void {
    this.halt?.();
    this.halt = undefined;
    this.status = "idle";
  }

  protected start(delay: number): void {
    const { wanted: work, engine } = this;
    this.pause();
    if (!work) return;
    const batches = this.batches(work.input);
    this.status = work.done < batches.end ? "working" : "done";
    this.startedAt = performance.now();
    this.halt = runInOrder({
      ...batches,
      first: work.done,
      workers: engine.pool.cores,
      delay,
      accept: (part, done) => {
        work.parts = this.join(work.parts, part);
        work.done = done;
        work.progress = done / batches.end;
        this.onPartJoined(work.input, done);
        if (done === batches.end) this.status = "done";
        else if (performance.now() - this.drawnAt < this.redrawIntervalMs) return;
        this.drawnAt = performance.now();
        engine.changed();
      },
      fail: (error) => {
        this.status = "failed";
        this.error = messageOf(error);
        this.isRefused = isRefusal(error);
        engine.changed();
      },
    });
  }
}
