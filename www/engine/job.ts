// Work that runs in the background, and the one rule for what is out of date.

import type { Pool } from "./pool.js";

export type Status = "idle" | "working" | "done" | "stopped" | "failed";

export interface Job {
  readonly status: Status;
  /** Whether it has a result, whole or partial, for the input that is now asked for. */
  readonly current: boolean;
  /** Names the work, as in "finding 2000 eigenvalues". A job with controls of its own has no name. */
  readonly doing?: string;
  readonly startedAt: number;
  readonly error: string;
  /** Whether it failed because of its input, so that trying again cannot help. */
  readonly isRefused?: boolean;
  /** From 0 to 1, where it is known. */
  readonly progress?: number;
  stop(): void;
  resume(): void;
  /** Nothing needs it any more. */
  release(): void;
}

/** What a job is given. */
export interface Engine {
  pool: Pick<Pool, "run" | "cores">;
  /** To be called when a result has come: further work may depend on it, and it must be drawn. */
  changed(): void;
}

/** What comes from these jobs is faded and cannot be exported. A failed job shows nothing at all. */
export const isStale = (jobs: Job[] = []): boolean =>
  jobs.some(({ current, status }) => !current && status !== "failed");

export const isBusy = (jobs: Job[] = []): boolean =>
  isStale(jobs) || jobs.some(({ status }) => status === "working");
