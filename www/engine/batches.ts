// Runs a long job in batches on several workers.
//
// Results are delivered strictly in order, so the first m items are the same whatever the number of workers,
// and only a few batches ever wait in memory.

import { GRACE_PERIOD_MS } from "./pool.js";

/** Changes often come in bursts, so work waits this long for the next one. */
export const DEBOUNCE_MS = 300;
const MAX_WAITING_PER_WORKER = 4;

/**
 * Returns how many items a batch should have: `ideal`, rounded up and clamped to the limits. The lower limit
 * makes a batch worth its message, and the upper one keeps progress visible and cancelling quick.
 */
export const batchSize = (ideal: number, { min, max }: { min: number; max: number }): number =>
  Math.min(Math.max(Math.ceil(ideal), min), max);

/** The items from `first` up to `end`, in batches of `size`. Work starts after `delay` milliseconds. */
export interface Batches<Part> {
  first: number;
  end: number;
  size: number;
  workers: number;
  delay: number;
  compute(first: number, count: number, signal: AbortSignal): Promise<Part>;
  /** `done` counts the items up to the end of this part. */
  accept(part: Part, done: number): void;
  fail(error: unknown): void;
}

/** Starts the batches, and returns a function that halts them. */
export function runInOrder<Part>({
  first,
  end,
  size,
  workers,
  delay,
  compute,
  accept,
  fail,
}: Batches<Part>): () => void {
  const controller = new AbortController();
  const waiting = new Map<number, Part>();
  let next = first;
  let done = first;
  let running = 0;
  let halted = false;

  const receive = (start: number, part: Part): void => {
    running--;
    waiting.set(start, part);
    for (let ready = waiting.get(done); ready && !halted; ready = waiting.get(done)) {
      waiting.delete(done);
      done = Math.min(done + size, end);
      accept(ready, done);
    }
    dispatch();
  };
  const giveUp = (error: unknown): void => {
    if (halted) return;
    halt();
    fail(error);
  };
  // Only the workers' replies drive this, because a hidden tab gets no frames and few timers.
  const dispatch = (): void => {
    while (!halted && running < workers && waiting.size < MAX_WAITING_PER_WORKER * workers && next < end) {
      const start = next;
      next += size;
      running++;
      compute(start, Math.min(size, end - start), controller.signal).then(
        (part) => receive(start, part),
        giveUp,
      );
    }
  };
  const halt = (): void => {
    halted = true;
    // Short batches get time to finish, so that their workers need not be ended.
    setTimeout(() => controller.abort(), GRACE_PERIOD_MS);
  };
  setTimeout(dispatch, delay);
  return halt;
}
