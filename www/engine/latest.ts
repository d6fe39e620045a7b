// One result that follows changing input: the latest request wins.

import { fingerprint } from "./fingerprint.js";
import { PARALLELISM, type Pool } from "./pool.js";
import type { Input, Output, TaskName } from "./protocol.js";

/** An outdated task may run this long, so that a drag shows results on its way. Then it is ended. */
export const PATIENCE_MS = 350;

/** Slow work waits for the input to rest this long: an ended worker can run on for two seconds. */
const SLOW_START_MS = 200;

export type Status = "idle" | "working" | "done" | "stopped" | "failed";

/** Work that can show its progress and be stopped. */
export interface Job {
  readonly status: Status;
  readonly startedAt: number;
  readonly error: string;
  /** From 0 to 1, where it is known. */
  readonly progress?: number;
  stop(): void;
  resume(): void;
}

/**
 * A quick task may overlap with the one before it, which hides the wait for the main thread between
 * the two. A slow one does not start in the middle of a drag.
 */
export type Cost = "quick" | "usual" | "slow";

interface Run {
  key: string;
  cancel: AbortController;
  startedAt: number;
  deadline?: ReturnType<typeof setTimeout>;
}

export class Latest<Name extends TaskName> implements Job {
  /** The newest result, which may belong to earlier input. */
  last: { input: Input<Name>; output: Output<Name>; key: string } | undefined;
  status: Status = "idle";
  startedAt = 0;
  error = "";
  progress: number | undefined;
  private wanted: { input: Input<Name>; key: string; cost: Cost } | undefined;
  /** The oldest first. */
  private runs: Run[] = [];
  private lastStartedAt = 0;
  private postponed: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly pool: Pool,
    private readonly task: Name,
    private readonly changed: () => void,
  ) {}

  /** The result for the present input, if it has come. */
  get fresh(): Output<Name> | undefined {
    return this.status === "done" ? this.last?.output : undefined;
  }

  /** Says what is needed now. Undefined means nothing. */
  want(input: Input<Name> | undefined, cost: Cost = "usual"): void {
    const wanted = input === undefined ? undefined : { input, key: fingerprint(input), cost };
    if (wanted?.key === this.wanted?.key) return;
    Object.assign(this, { wanted, startedAt: performance.now(), progress: undefined });
    clearTimeout(this.postponed);
    const startLate = (): void => {
      this.postponed = undefined;
      if (this.status === "working") this.pursue();
    };
    this.postponed = cost === "slow" ? setTimeout(startLate, SLOW_START_MS) : undefined;
    this.pursue();
  }

  stop(): void {
    this.status = "stopped";
    for (const run of this.runs) run.cancel.abort();
    this.changed();
  }

  resume(): void {
    Object.assign(this, { startedAt: performance.now(), progress: undefined });
    this.pursue();
    this.changed();
  }

  private pursue(): void {
    const { wanted, runs } = this;
    this.status = !wanted ? "idle" : wanted.key === this.last?.key ? "done" : "working";
    for (const run of runs) {
      clearTimeout(run.deadline);
      if (run.key !== wanted?.key)
        run.deadline = setTimeout(() => run.cancel.abort(), run.startedAt + PATIENCE_MS - performance.now());
    }
    if (!wanted || this.status !== "working" || this.postponed || runs.some(({ key }) => key === wanted.key))
      return;
    if (runs.length < (wanted.cost === "quick" ? Math.min(PARALLELISM, 2) : 1))
      void this.compute(wanted.input, wanted.key);
  }

  private async compute(input: Input<Name>, key: string): Promise<void> {
    const run: Run = { key, cancel: new AbortController(), startedAt: performance.now() };
    const isWanted = (): boolean => key === this.wanted?.key;
    this.runs.push(run);
    try {
      const output = await this.pool.run(this.task, input, run.cancel.signal, (share) => {
        if (isWanted()) this.progress = share;
      });
      // A later run may have overtaken this one, or the input gone back to that of the last result.
      if (this.status === "working" && (isWanted() || run.startedAt >= this.lastStartedAt)) {
        this.last = { input, output, key };
        this.lastStartedAt = run.startedAt;
      }
    } catch (error) {
      if (!run.cancel.signal.aborted && isWanted())
        Object.assign(this, { status: "failed", error: messageOf(error) });
    }
    clearTimeout(run.deadline);
    this.runs = this.runs.filter((other) => other !== run);
    if (this.status === "working") this.pursue();
    this.changed();
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
