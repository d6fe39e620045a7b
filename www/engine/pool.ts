// The queue of tasks, and the workers that run them. A task has a worker to itself, since ending
// the worker is the only way to interrupt WebAssembly.

import { Crash } from "./errors.js";
import type { Input, Outcome, Output, Progress, TaskName } from "./protocol.js";
import type { WorkerHandle } from "./worker-handle.js";

/** A task that ends within this time is waited for: that is quicker than starting a new worker. */
export const PATIENCE_MS = 350;

/** What the running tasks may take together. One that needs more than this runs alone. */
export const MEMORY_BUDGET_BYTES = 640e6;

/** WebAssembly memory never shrinks, so a worker that has grown past this is ended to free it. */
const RETIREMENT_BYTES = 24 * 2 ** 20;

/** The most urgent first: the sample under the sliders, the rest of the view, pins and long runs. */
const PRIORITIES = ["live", "view", "background"] as const;
export type Priority = (typeof PRIORITIES)[number];

export interface RunOptions {
  signal?: AbortSignal;
  priority?: Priority;
  bytes?: number;
  report?(share: Progress): void;
}

type PoolWorker = Pick<WorkerHandle, "perform" | "end" | "ended">;

/** A task's claim to a worker. */
interface Ticket {
  rank: number;
  bytes: number;
  /** Whether it has waited long enough to push less urgent tasks aside. */
  overdue: boolean;
  start(worker: PoolWorker): void;
  /** Ends its worker, and sends it back to the queue. */
  preempt(): void;
}

const BACKGROUND = PRIORITIES.indexOf("background");

export class Pool {
  private idle: PoolWorker[];
  private waiting: Ticket[] = [];
  /** The oldest first. */
  private readonly running = new Set<Ticket>();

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
    throw new Crash(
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
        this.running.delete(ticket);
      };
      const finish = (): void => {
        clearTimeout(patience);
        signal?.removeEventListener("abort", abort);
        this.running.delete(ticket);
        this.waiting = this.waiting.filter((other) => other !== ticket);
        // Later, so that tasks which are all being cancelled do not start in each other's place.
        queueMicrotask(() => this.dispatch());
      };
      const abort = (): void => {
        interrupt();
        finish();
        reject(signal?.reason);
      };
      const ticket: Ticket = {
        rank: PRIORITIES.indexOf(priority),
        bytes,
        overdue: false,
        start: async (worker) => {
          assigned = worker;
          const outcome = await worker.perform(task, input, report);
          if (assigned !== worker) return;
          if (outcome.kind !== "crashed" && outcome.memoryBytes < RETIREMENT_BYTES) this.idle.push(worker);
          else worker.end();
          finish();
          resolve(outcome);
        },
        preempt: () => {
          interrupt();
          this.waiting.unshift(ticket);
        },
      };
      const patience = setTimeout(() => {
        ticket.overdue = true;
        this.dispatch();
      }, PATIENCE_MS);
      signal?.addEventListener("abort", abort);
      this.waiting.push(ticket);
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

  private fits(ticket: Ticket, running: Ticket[]): boolean {
    const background = running.filter(({ rank }) => rank === BACKGROUND).length;
    const bytes = running.reduce((sum, other) => sum + other.bytes, 0);
    return (
      running.length <= this.cores &&
      (ticket.rank !== BACKGROUND || background < this.cores) &&
      (bytes === 0 || ticket.bytes === 0 || bytes + ticket.bytes <= MEMORY_BUDGET_BYTES)
    );
  }

  /** Sends less urgent tasks back to the queue, if that helps: those that have lost least first. */
  private makeRoomFor(ticket: Ticket): void {
    const staying = [...this.running].filter(({ rank }) => rank <= ticket.rank);
    if (!this.fits(ticket, staying)) return;
    const others = [...this.running].filter(({ rank }) => rank > ticket.rank);
    for (const other of others.sort((a, b) => a.rank - b.rank)) {
      if (this.fits(ticket, [...staying, other])) staying.push(other);
      else other.preempt();
    }
  }
}
