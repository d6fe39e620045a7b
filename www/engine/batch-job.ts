// A long job that runs in batches, starts afresh for new input, and resumes where it was left.

import { type Batches, REST_MS, runInOrder } from "./batches.js";
import { isRefusal, messageOf } from "./errors.js";
import { fingerprint } from "./fingerprint.js";
import type { Engine, Job, Status } from "./job.js";

/** How the work for an input is shared out. */
export type Sharing<Part> = Pick<Batches<Part>, "end" | "size" | "compute">;

/** What has come in for one input. */
interface Work<Input, Part> {
  input: Input;
  parts: Part[];
  /** The items that those parts cover. */
  done: number;
  progress: number;
}

export abstract class BatchJob<Input, Part> implements Job {
  status: Status = "idle";
  startedAt = 0;
  error = "";
  isRefused = false;
  /** How long new input waits for a further change. */
  protected readonly restMs: number = REST_MS;
  /** The shortest time between two drawings while parts come in. */
  protected readonly redrawMs: number = 0;
  private wanted: Work<Input, Part> | undefined;
  /** The last that was wanted. It outlasts a release, so that coming back does not start afresh. */
  private kept: Work<Input, Part> | undefined;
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

  /** What has come in for the present input, in order. */
  protected get parts(): Part[] {
    return this.wanted?.parts ?? [];
  }

  protected get done(): number {
    return this.wanted?.done ?? 0;
  }

  protected abstract batches(input: Input): Sharing<Part>;

  /** Adds a new part to those before it. */
  protected join(parts: Part[], part: Part): Part[] {
    return [...parts, part];
  }

  /** Is told when a part has been joined. */
  protected received(_input: Input, _done: number): void {}

  want(input: Input | undefined, restMs = this.restMs): void {
    if (this.adopt(input)) this.start(restMs);
  }

  release(): void {
    this.adopt(undefined);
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

  /** Turns to an input without starting on it, and says whether it is another than before. */
  protected adopt(input: Input | undefined): boolean {
    const key = fingerprint(input);
    if (key === fingerprint(this.input)) return false;
    this.pause();
    if (input === undefined) this.wanted = undefined;
    else if (key === fingerprint(this.kept?.input)) this.wanted = this.kept;
    else this.beginAfresh(input);
    return true;
  }

  protected beginAfresh(input: Input): void {
    this.pause();
    this.kept = { input, parts: [], done: 0, progress: 0 };
    this.wanted = this.kept;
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
        this.received(work.input, done);
        if (done === batches.end) this.status = "done";
        else if (performance.now() - this.drawnAt < this.redrawMs) return;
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
