// A job with a single result that follows changing input: the latest request wins.

import { isRefusal, messageOf } from "./errors.js";
import { fingerprint } from "./fingerprint.js";
import type { Engine, Job, Status } from "./job.js";
import { GRACE_PERIOD_MS, type Priority } from "./pool.js";
import type { Input, Output, TaskName } from "./protocol.js";

/** Slow work waits this long for the input to settle, because an ended worker can run on for two seconds. */
const SLOW_DEBOUNCE_MS = 200;

export interface WantOptions {
  doing: string;
  /**
   * A quick task may overlap with the one before it, which hides the wait for the main thread between the
   * two. A slow task is debounced, so that it does not start in the middle of a drag.
   */
  cost?: "quick" | "usual" | "slow";
  priority?: Priority;
  /** An estimate of the task's peak memory, if that is more than a few megabytes. */
  bytes?: number;
}

interface Result<Name extends TaskName> {
  input: Input<Name>;
  output: Output<Name>;
  /** The fingerprint of the input. */
  key: string;
}

interface Wanted<Name extends TaskName> extends WantOptions {
  input: Input<Name>;
  key: string;
}

interface Run {
  key: string;
  /** A serial number, which shows whether a later run has overtaken this one. */
  number: number;
  controller: AbortController;
  startedAt: number;
  cancelTimer?: ReturnType<typeof setTimeout>;
}

export class Latest<Name extends TaskName> implements Job {
  status: Status = "idle";
  startedAt = 0;
  error = "";
  isRefused = false;
  progress: number | undefined;
  private wanted: Wanted<Name> | undefined;
  private cached: Result<Name> | undefined;
  private cachedRunNumber = 0;
  private runCount = 0;
  private runs: Run[] = [];
  private debounceTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly engine: Engine,
    readonly task: Name,
  ) {}

  get doing(): string | undefined {
    return this.wanted?.doing;
  }

  get current(): boolean {
    return this.status === "done";
  }

  /** The newest result that can be shown. Unless the job is current, it belongs to earlier input. */
  get last(): Result<Name> | undefined {
    return this.status === "idle" || this.status === "failed" ? undefined : this.cached;
  }

  /** The newest result, even if the job is idle or has failed. */
  get newest(): Result<Name> | undefined {
    return this.cached;
  }

  /** The result for the present input, if it has arrived. */
  get fresh(): Output<Name> | undefined {
    return this.current ? this.cached?.output : undefined;
  }

  /** Sets the input; undefined means that nothing is needed. A sibling's matching result is reused. */
  want(input: Input<Name> | undefined, options: WantOptions, siblings: Latest<Name>[] = []): void {
    const wanted = input === undefined ? undefined : { ...options, input, key: fingerprint(input) };
    if (wanted?.key === this.wanted?.key) return;
    this.wanted = wanted;
    if (wanted)
      this.cached = siblings.find(({ cached }) => cached?.key === wanted.key)?.cached ?? this.cached;
    clearTimeout(this.debounceTimer);
    const endDebounce = (): void => {
      this.debounceTimer = undefined;
      if (this.status === "working") this.reconcile();
    };
    this.debounceTimer = wanted?.cost === "slow" ? setTimeout(endDebounce, SLOW_DEBOUNCE_MS) : undefined;
    this.restart();
  }

  release(): void {
    this.want(undefined, { doing: "" });
  }

  stop(): void {
    this.status = "stopped";
    for (const run of this.runs) run.controller.abort();
    this.engine.changed();
  }

  resume(): void {
    this.restart();
    this.engine.changed();
  }

  private restart(): void {
    this.startedAt = performance.now();
    this.progress = undefined;
    this.reconcile();
  }

  /** Updates the status, schedules the cancelling of outdated runs, and starts a run if one is needed. */
  private reconcile(): void {
    const { wanted, runs } = this;
    if (!wanted) this.status = "idle";
    else this.status = wanted.key === this.cached?.key ? "done" : "working";
    // An outdated run may go on for a moment, so that a drag shows intermediate results.
    for (const run of runs) {
      clearTimeout(run.cancelTimer);
      if (run.key !== wanted?.key || this.current)
        run.cancelTimer = setTimeout(
          () => run.controller.abort(),
          run.startedAt + GRACE_PERIOD_MS - performance.now(),
        );
    }
    if (!wanted || this.status !== "working" || this.debounceTimer) return;
    const maxRuns = wanted.cost === "quick" ? Math.min(this.engine.pool.cores, 2) : 1;
    if (runs.length < maxRuns && !runs.some(({ key }) => key === wanted.key)) void this.compute(wanted);
  }

  private async compute({ input, key, priority, bytes }: Wanted<Name>): Promise<void> {
    const controller = new AbortController();
    const run: Run = { key, number: ++this.runCount, controller, startedAt: performance.now() };
    const isWanted = (): boolean => key === this.wanted?.key;
    const report = (fraction: number): void => {
      if (isWanted()) this.progress = fraction;
    };
    this.runs.push(run);
    try {
      const options = { signal: controller.signal, priority, bytes, report };
      const output = await this.engine.pool.run(this.task, input, options);
      // The output is dropped if a later run has overtaken it, or the cached result is current again.
      if (this.status === "working" && (isWanted() || run.number > this.cachedRunNumber)) {
        this.cached = { input, output, key };
        this.cachedRunNumber = run.number;
      }
    } catch (error) {
      if (!controller.signal.aborted && isWanted()) {
        this.status = "failed";
        this.error = messageOf(error);
        this.isRefused = isRefusal(error);
      }
    }
    clearTimeout(run.cancelTimer);
    this.runs = this.runs.filter((other) => other !== run);
    if (this.status === "working") this.reconcile();
    this.engine.changed();
  }
}
