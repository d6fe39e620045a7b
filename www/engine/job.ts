// What a background job is, and the one rule for which results are stale. `latest.ts` and `batch-job.ts` are
// the two main kinds of job, `jobs.ts` keeps track of them, and `pool.ts` runs their tasks in workers.

import type { Pool } from "./pool.js";

export type Status = "idle" | "working" | "done" | "stopped" | "failed";

export interface Job {
  readonly status: Status;
  /** Whether the job has a result, whole or partial, for the input that is now asked for. */
  readonly current: boolean;
  /** The activity to show, as in "finding 2000 eigenvalues". A job with controls of its own has none. */
  readonly doing?: string;
  readonly startedAt: number;
  readonly error: string;
  /** Whether the job failed because of its input, so that trying again cannot help. */
  readonly isRefused?: boolean;
  /** The fraction that is done, if it is known. */
  readonly progress?: number;
  stop(): void;
  resume(): void;
  /** Tells the job that nothing needs it any more. */
  release(): void;
}

/** The services that a job uses. */
export interface Engine {
  pool: Pick<Pool, "run" | "cores">;
  /** Reports a new result or status, so that the page plans and draws again. */
  changed(): void;
}

/**
 * Returns whether any result is out of date, and so is faded and cannot be exported. A failed job does not
 * count, because it shows nothing.
 */
export const isStale = (jobs: Job[] = []): boolean =>
  jobs.some(({ current, status }) => !current && status !== "failed");

export const isBusy = (jobs: Job[] = []): boolean =>
  isStale(jobs) || jobs.some(({ status }) => status === "working");
