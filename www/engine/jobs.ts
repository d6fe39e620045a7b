// All the jobs of the page. Whatever is visible asks for its jobs again after every change, and a job that
// nobody asked for is released, so no layer or view has to clean up after itself.

import type { Engine, Job } from "./job.js";
import { Latest, type WantOptions } from "./latest.js";
import type { Input, TaskName } from "./protocol.js";

export class Jobs {
  /** Released jobs stay, so that going back to a view finds its last result. */
  private readonly byName = new Map<string, Job>();
  private requested = new Set<Job>();

  constructor(private readonly engine: Engine) {}

  /** The jobs that the last round asked for, in that order. */
  get active(): Job[] {
    return [...this.requested];
  }

  /** Runs `ask`, and releases every job that it did not ask for. */
  round<Result>(ask: () => Result): Result {
    const before = this.requested;
    this.requested = new Set();
    const result = ask();
    for (const job of before) if (!this.requested.has(job)) job.release();
    return result;
  }

  /** Asks for the job of this name, and creates it on first use. */
  use<Kind extends Job>(name: string, create: (engine: Engine) => Kind): Kind {
    const job = (this.byName.get(name) as Kind | undefined) ?? create(this.engine);
    this.byName.set(name, job);
    this.requested.add(job);
    return job;
  }

  /** Asks for a task's result. Jobs that run the same task side by side need different names. */
  latest<Name extends TaskName>(
    task: Name,
    input: Input<Name> | undefined,
    options: WantOptions & { name?: string },
  ): Latest<Name> {
    const job = this.use(options.name ?? task, (engine) => new Latest(engine, task));
    const siblings = [...this.byName.values()].filter(
      (other): other is Latest<Name> => other instanceof Latest && other.task === task,
    );
    job.want(input, options, siblings);
    return job;
  }
}
