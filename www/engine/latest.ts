// One result that follows changing input: the latest request wins.

import { isRefusal, messageOf } from "./errors.js";
import { fingerprint } from "./fingerprint.js";
import type { Engine, Job, Status } from "./job.js";
import { PATIENCE_MS, type Priority } from "./pool.js";
import type { Input, Output, TaskName } from "./protocol.js";

/** Slow work waits for the input to rest this long: an ended worker can run on for two seconds. */
const SLOW_START_MS = 200;

export interface WantOptions {
  doing: string;
  /**
   * A quick task may overlap with the one before it, which hides the wait for the main thread
   * between the two. A slow one does not start in the middle of a drag.
   */
  cost?: "quick" | "usual" | "slow";
  priority?: Priority;
  /** About the most memory that the task takes, where that is more than a few megabytes. */
  bytes?: number;
}

export interface Result<Name extends TaskName> {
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
  /** Counts up, so that a run which was overtaken can be told. */
  number: number;
  cancel: AbortController;
  startedAt: number;
  deadline?: ReturnType<typeof setTimeout>;
}

export class Latest<Name extends TaskName> implements Job {
  status: Status = "idle";
  startedAt = 0;
  error = "";
  isRefused = false;
  progress: number | undefined;
  private wanted: Wanted<Name> | undefined;
  private kept: Result<Name> | undefined;
  private keptRun = 0;
  private runCount = 0;
  private runs: Run[] = [];
  private postponed: ReturnType<typeof setTimeout> | undefined;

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
    return this.status === "idle" || this.status === "failed" ? undefined : this.kept;
  }

  /** The newest result, even if nothing is wanted now. */
  get newest(): Result<Name> | undefined {
    return this.kept;
  }

  /** The result for the present input, if it has come. */
  get fresh(): Output<Name> | undefined {
    return this.current ? this.kept?.output : undefined;
  }

  /** Says what is needed now; undefined means nothing. One of the `siblings` may have it already. */
  want(input: Input<Name> | undefined, options: WantOptions, siblings: Latest<Name>[] = []): void {
    const wanted = input === undefined ? undefined : { ...options, input, key: fingerprint(input) };
    if (wanted?.key === this.wanted?.key) return;
    this.wanted = wanted;
    if (wanted) this.kept = siblings.find(({ kept }) => kept?.key === wanted.key)?.kept ?? this.kept;
    clearTimeout(this.postponed);
    const startLate = (): void => {
      this.postponed = undefined;
      if (this.status === "working") this.pursue();
    };
    this.postponed = wanted?.cost === "slow" ? setTimeout(startLate, SLOW_START_MS) : undefined;
    this.restart();
  }

  release(): void {
    this.want(undefined, { doing: "" });
  }

  stop(): void {
    this.status = "stopped";
    for (const run of this.runs) run.cancel.abort();
    this.engine.changed();
  }

  resume(): void {
    this.restart();
    this.engine.changed();
  }

  private restart(): void {
    this.startedAt = performance.now();
    this.progress = undefined;
    this.pursue();
  }

  private pursue(): void {
    const { wanted, runs } = this;
    this.status = !wanted ? "idle" : wanted.key === this.kept?.key ? "done" : "working";
    // An outdated run may go on for a moment, so that a drag shows results on its way.
    for (const run of runs) {
      clearTimeout(run.deadline);
      if (run.key !== wanted?.key || this.current)
        run.deadline = setTimeout(() => run.cancel.abort(), run.startedAt + PATIENCE_MS - performance.now());
    }
    if (!wanted || this.status !== "working" || this.postponed) return;
    const room = wanted.cost === "quick" ? Math.min(this.engine.pool.cores, 2) : 1;
    if (runs.length < room && !runs.some(({ key }) => key === wanted.key)) void this.compute(wanted);
  }

  private async compute({ input, key, priority, bytes }: Wanted<Name>): Promise<void> {
    const cancel = new AbortController();
    const run: Run = { key, number: ++this.runCount, cancel, startedAt: performance.now() };
    const isWanted = (): boolean => key === this.wanted?.key;
    const report = (share: number): void => {
      if (isWanted()) this.progress = share;
    };
    this.runs.push(run);
    try {
      const options = { signal: cancel.signal, priority, bytes, report };
      const output = await this.engine.pool.run(this.task, input, options);
      // A later run may have overtaken this one, or the input gone back to that of the kept result.
      if (this.status === "working" && (isWanted() || run.number > this.keptRun)) {
        this.kept = { input, output, key };
        this.keptRun = run.number;
      }
    } catch (error) {
      if (!cancel.signal.aborted && isWanted()) {
        this.status = "failed";
        this.error = messageOf(error);
        this.isRefused = isRefusal(error);
      }
    }
    clearTimeout(run.deadline);
    this.runs = this.runs.filter((other) => other !== run);
    if (this.status === "working") this.pursue();
    this.engine.changed();
  }
}
