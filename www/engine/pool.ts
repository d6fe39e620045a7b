// The queue of tasks, and the workers that run them. A task has a worker to itself, since ending
// the worker is the only way to interrupt WebAssembly.

import { WorkerCrash } from "./errors.js";
import type { Input, Outcome, Output, Progress, TaskName } from "./protocol.js";
import type { WorkerHandle } from "./worker-handle.js";

/** A task is given this long to finish before it is cancelled or pre-empted, which costs a new worker. */
export const GRACE_PERIOD_MS = 350;

/** The memory that the running tasks may use together. One that needs more runs only beside small ones. */
const MEMORY_BUDGET_BYTES = 640e6;

/** WebAssembly memory never shrinks, so a worker that has grown past this is ended to free it. */
const MAX_IDLE_WORKER_BYTES = 24 * 2 ** 20;

/** The priorities, most urgent first: the live sample, the rest of the view, and pins and long runs. */
const PRIORITIES = ["live", "view", "background"] as const;
export type Priority = (typeof PRIORITIES)[number];

export interface RunOptions {
  signal?: AbortSignal;
  priority?: Priority;
  bytes?: number;
  report?(fraction: Progress): void;
}

type PoolWorker = Pick<WorkerHandle, "perform" | "end" | "ended">;

/** A task that is waiting or running. */
interface QueueEntry {
  /** The index of the task's priority, so that lower is more urgent. */
  rank: number;
  bytes: number;
  /** Whether the task has waited long enough to pre-empt less urgent ones. */
  overdue: boolean;
  start(worker: PoolWorker): void;
  /** Ends the task's worker, and puts the task back in the queue. */
  preempt(): void;
}

const BACKGROUND = PRIORITIES.indexOf("background");

export class Pool {
  private idle: PoolWorker[];
  private waiting: QueueEntry[] = [];
  /** The running tasks, oldest first. */
  private readonly running = new Set<QueueEntry>();

  /** There is one worker more than `cores` at most, and background work leaves that one free. */
  constructor(
    readonly cores: number,
    private readonly spawn: () => PoolWorker,
    private readonly notify: (message: string) => void,
  ) {
    this.idle = [spawn()];
  }

  /** Runs a task, and once more on a new worker if the first one dies. */
  async run<Name extends TaskName>(
    task: Name,
    input: Input<Name>,
    options: RunOptions = {},
  ): Promise<Output<Name>> {
    let outcome = await this.attempt(task, input, options);
    if (outcome.kind === "crashed") {
      this.notify("A background worker failed and was replaced. Your settings are kept.");
      outcome = await this.attempt(task, input, options);
    }
    if (outcome.kind === "done") return outcome.output as Output<Name>;
    if (outcome.kind === "refused") throw new Error(outcome.message);
    throw new WorkerCrash(
      `the worker failed twice, perhaps for lack of memory (${outcome.message}). Try a smaller size`,
    );
  }

  private attempt(task: TaskName, input: unknown, options: RunOptions): Promise<Outcome> {
    const { signal, priority = "view", bytes = 0, report } = options;
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      let assigned: PoolWorker | undefined;
      const interrupt = (): void => {
        assigned?.end();
        assigned = undefined;
        this.running.delete(entry);
      };
      const finish = (): void => {
        clearTimeout(overdueTimer);
        signal?.removeEventListener("abort", abort);
        this.running.delete(entry);
        this.waiting = this.waiting.filter((other) => other !== entry);
        // This is deferred, so that tasks cancelled together do not start in each other's place.
        queueMicrotask(() => this.dispatch());
      };
      const abort = (): void => {
        interrupt();
        finish();
        reject(signal?.reason);
      };
      const entry: QueueEntry = {
        rank: PRIORITIES.indexOf(priority),
        bytes,
        overdue: false,
        start: async (worker) => {
          assigned = worker;
          const outcome = await worker.perform(task, input, report);
          if (assigned !== worker) return;
          if (outcome.kind !== "crashed" && outcome.memoryBytes < MAX_IDLE_WORKER_BYTES)
            this.idle.push(worker);
          else worker.end();
          finish();
          resolve(outcome);
        },
        preempt: () => {
          interrupt();
          this.waiting.unshift(entry);
        },
      };
      const overdueTimer = setTimeout(() => {
        entry.overdue = true;
        this.dispatch();
      }, GRACE_PERIOD_MS);
      signal?.addEventListener("abort", abort);
      this.waiting.push(entry);
      this.dispatch();
    });
  }

  /** Starts waiting tasks in order. Nothing overtakes a task that does not fit, or it might never run. */
  private dispatch(): void {
    for (;;) {
      const [next] = this.waiting.sort((a, b) => a.rank - b.rank);
      if (!next) return;
      if (next.overdue) this.makeRoomFor(next);
      if (!this.fits(next, [...this.running])) return;
      this.waiting = this.waiting.filter((other) => other !== next);
      this.running.add(next);
      this.idle = this.idle.filter((worker) => !worker.ended);
      next.start(this.idle.pop() ?? this.spawn());
    }
  }

  private fits(entry: QueueEntry, running: QueueEntry[]): boolean {
    const background = running.filter(({ rank }) => rank === BACKGROUND).length;
    const bytes = running.reduce((sum, other) => sum + other.bytes, 0);
    return (
      running.length <= this.cores &&
      (entry.rank !== BACKGROUND || background < this.cores) &&
      (bytes === 0 || entry.bytes === 0 || bytes + entry.bytes <= MEMORY_BUDGET_BYTES)
    );
  }

  /**
   * Pre-empts less urgent tasks, if that lets this one start. Within a priority the oldest are spared first,
   * since they have most work to lose.
   */
  private makeRoomFor(entry: QueueEntry): void {
    const staying = [...this.running].filter(({ rank }) => rank <= entry.rank);
    if (!this.fits(entry, staying)) return;
    const others = [...this.running].filter(({ rank }) => rank > entry.rank);
    for (const other of others.sort((a, b) => a.rank - b.rank)) {
      if (this.fits(entry, [...staying, other])) staying.push(other);
      else other.preempt();
    }
  }
}
