// A long job that runs in batches, starts afresh for new input, and resumes where it was stopped.

import { type Batches, REST_MS, runInOrder } from "./batches.js";
import { messageOf } from "./errors.js";
import { fingerprint } from "./fingerprint.js";
import type { Engine, Job, Status } from "./job.js";

export abstract class BatchJob<Input, Part> implements Job {
  abstract readonly current: boolean;
  abstract readonly doing: string;
  status: Status = "idle";
  startedAt = 0;
  error = "";
  progress = 0;
  /** How long new input waits for a further change. */
  protected readonly restMs: number = REST_MS;
  protected input: Input | undefined;
  /** What has come in for the present input, in order. */
  protected parts: Part[] = [];
  private done = 0;
  private halt: (() => void) | undefined;

  constructor(protected readonly engine: Engine) {}

  /** How the work for an input is shared out. */
  protected abstract batches(input: Input): Pick<Batches<Part>, "end" | "size" | "compute">;

  /** Is told of each new part. `done` counts the items so far. */
  protected received(_input: Input, _done: number): void {}

  want(input: Input | undefined): void {
    if (fingerprint(input) === fingerprint(this.input)) return;
    this.input = input;
    this.parts = [];
    this.done = 0;
    this.progress = 0;
    this.start(this.restMs);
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
    const batches = this.batches(input);
    this.halt = runInOrder({
      ...batches,
      first: this.done,
      workers: engine.pool.cores,
      delay,
      accept: (part, done) => {
        this.parts.push(part);
        this.done = done;
        this.progress = done / batches.end;
        if (done === batches.end) this.status = "done";
        this.received(input, done);
        engine.changed();
      },
      fail: (error) => {
        this.status = "failed";
        this.error = messageOf(error);
        engine.changed();
      },
    });
  }
}
