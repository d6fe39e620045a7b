// The workers. Each task gets one to itself, so that ending the worker cancels just that task.

import type { Input, Output, Progress, Reply, Request, TaskName } from "./protocol.js";

declare const WORKER_SOURCE: string;

/** How many workers a long job spreads over. */
export const PARALLELISM = Math.min(navigator.hardwareConcurrency || 2, 8);

/** WebAssembly memory never shrinks, so a worker that has grown past this is ended to free it. */
const RETIREMENT_BYTES = 24 * 2 ** 20;

type Report = (share: number) => void;
type Outcome = Exclude<Reply, { kind: "alive" }>;

class Hand {
  private readonly worker: Worker;
  private settle: ((outcome: Outcome) => void) | undefined;
  private report: Report | undefined;
  ended = false;

  constructor(url: string, module: WebAssembly.Module) {
    const lock = `bethe-spectra-${crypto.getRandomValues(new Uint32Array(3)).join("-")}`;
    this.worker = new Worker(url);
    this.worker.onmessage = ({ data }: MessageEvent<Reply | Progress>) => {
      if (typeof data === "number") return this.report?.(data);
      // A worker that is killed raises no event, but its lock comes free.
      if (data.kind === "alive")
        navigator.locks.request(lock, () => this.end("it was shut down")).catch(() => {});
      else if (data.kind === "crashed") this.end(data.message);
      else this.settle?.(data);
    };
    this.worker.onerror = (event) => {
      event.preventDefault();
      this.end(event.message || "it could not start");
    };
    this.worker.postMessage({ module, lock } satisfies Request);
  }

  perform(task: TaskName, input: unknown, report?: Report): Promise<Outcome> {
    this.report = report;
    return new Promise((resolve) => {
      this.settle = resolve;
      this.worker.postMessage({ task, input } satisfies Request);
    });
  }

  end(message = "it was ended"): void {
    this.ended = true;
    this.worker.terminate();
    this.settle?.({ kind: "crashed", message });
  }
}

export class Pool {
  private readonly url = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  private idle: Hand[];

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly notify: (message: string) => void,
  ) {
    this.idle = [new Hand(this.url, module)];
  }

  /** Runs a task, and once more on a new worker if the first one dies. */
  async run<Name extends TaskName>(
    task: Name,
    input: Input<Name>,
    signal: AbortSignal,
    report?: Report,
  ): Promise<Output<Name>> {
    let outcome = await this.attempt(task, input, signal, report);
    if (outcome.kind === "crashed") {
      this.notify("A background worker failed and was replaced. Your settings are kept.");
      outcome = await this.attempt(task, input, signal, report);
    }
    if (outcome.kind === "done") return outcome.output as Output<Name>;
    if (outcome.kind === "refused") throw new Error(outcome.message);
    throw new Error(
      `the worker failed twice, perhaps for lack of memory (${outcome.message}). Try a smaller size`,
    );
  }

  private async attempt(
    task: TaskName,
    input: unknown,
    signal: AbortSignal,
    report?: Report,
  ): Promise<Outcome> {
    signal.throwIfAborted();
    this.idle = this.idle.filter((hand) => !hand.ended);
    const hand = this.idle.pop() ?? new Hand(this.url, this.module);
    const cancel = (): void => hand.end();
    signal.addEventListener("abort", cancel);
    const outcome = await hand.perform(task, input, report);
    signal.removeEventListener("abort", cancel);
    signal.throwIfAborted();
    const worthKeeping = outcome.kind !== "crashed" && outcome.memoryBytes < RETIREMENT_BYTES;
    if (worthKeeping && this.idle.length <= PARALLELISM) this.idle.push(hand);
    else hand.end();
    return outcome;
  }
}
