// A long job in batches on several workers.
//
// Batches are handed over strictly in order, so the first m items are the same m whatever the
// number of workers, and only a few batches ever wait in memory.

import { PATIENCE_MS } from "./pool.js";

/** Changes often come in a run, so work waits this long for the next one. */
export const REST_MS = 300;
const MAX_WAITING_PER_WORKER = 4;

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

/** Starts the batches, and returns what halts them. */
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
  const cancel = new AbortController();
  const waiting = new Map<number, Part>();
  let [next, done, running, halted] = [first, first, 0, false];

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
  // Driven by messages alone: a hidden tab gets no frames and few timers.
  const dispatch = (): void => {
    for (
      ;
      !halted && running < workers && waiting.size < MAX_WAITING_PER_WORKER * workers && next < end;
      next += size
    ) {
      const start = next;
      running++;
      compute(start, Math.min(size, end - start), cancel.signal).then((part) => receive(start, part), giveUp);
    }
  };
  const halt = (): void => {
    halted = true;
    // Short batches finish by themselves, which spares their workers.
    setTimeout(() => cancel.abort(), PATIENCE_MS);
  };
  setTimeout(dispatch, delay);
  return halt;
}
