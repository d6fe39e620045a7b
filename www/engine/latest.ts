// One result that follows changing input: the latest request wins.

import { fingerprint } from "./fingerprint.js";
import type { Pool } from "./pool.js";
import type { Input, Output, TaskName } from "./protocol.js";

/** An outdated task may run this long, so that a drag shows results on its way. Then it is ended. */
export const PATIENCE_MS = 350;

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

export class Latest<Name extends TaskName> implements Job {
  /** The newest result, which may belong to earlier input. */
  last: { input: Input<Name>; output: Output<Name>; key: string } | undefined;
  status: Status = "idle";
  startedAt = 0;
  error = "";
  progress: number | undefined;
  private wanted: { input: Input<Name>; key: string } | undefined;
  private running: AbortController | undefined;
  private deadline: ReturnType<typeof setTimeout> | undefined;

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
  want(input: Input<Name> | undefined): void {
    const wanted = input === undefined ? undefined : { input, key: fingerprint(input) };
    if (wanted?.key === this.wanted?.key) return;
    this.wanted = wanted;
    this.pursue();
  }

  stop(): void {
    this.status = "stopped";
    this.running?.abort();
    this.changed();
  }

  resume(): void {
    this.pursue();
    this.changed();
  }

  private pursue(): void {
    const { wanted, running } = this;
    this.status = !wanted ? "idle" : wanted.key === this.last?.key ? "done" : "working";
    if (running) {
      this.deadline ??= setTimeout(() => running.abort(), this.startedAt + PATIENCE_MS - performance.now());
    } else if (wanted && this.status === "working") {
      void this.compute(wanted.input, wanted.key);
    }
  }

  private async compute(input: Input<Name>, key: string): Promise<void> {
    const running = new AbortController();
    this.running = running;
    this.progress = undefined;
    this.startedAt = performance.now();
    try {
      const output = await this.pool.run(this.task, input, running.signal, (share) => {
        this.progress = share;
      });
      // The input may have gone back to that of the last result meanwhile.
      if (this.status === "working") this.last = { input, output, key };
    } catch (error) {
      if (!running.signal.aborted && key === this.wanted?.key) {
        this.status = "failed";
        this.error = messageOf(error);
      }
    }
    clearTimeout(this.deadline);
    this.deadline = undefined;
    this.running = undefined;
    if (this.status === "working") this.pursue();
    this.changed();
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
