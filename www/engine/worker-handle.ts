// The main thread's handle on one worker.

import { explainViolation } from "./csp.js";
import type { Outcome, Progress, Reply, Request, TaskName } from "./protocol.js";

declare const WORKER_SOURCE: string;

let sourceUrl: string | undefined;

export class WorkerHandle {
  ended = false;
  private readonly worker: Worker;
  /** Resolves once the compiled module has been posted to the worker. */
  private readonly moduleSent: Promise<void>;
  /** Why the worker could not start, if it could not. */
  private startFailure: string | undefined;
  private resolveTask: ((outcome: Outcome) => void) | undefined;
  private report: ((fraction: Progress) => void) | undefined;

  /** Takes a promise of the module, so that the worker can start up while the module compiles. */
  constructor(module: Promise<WebAssembly.Module>) {
    sourceUrl ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
    const lock = `bethe-spectra-${crypto.getRandomValues(new Uint32Array(3)).join("-")}`;
    this.worker = new Worker(sourceUrl);
    this.worker.onmessage = ({ data }: MessageEvent<Reply | Progress>) => {
      if (typeof data === "number") return this.report?.(data);
      // A worker that the browser kills raises no event, but its Web Lock is released.
      if (data.kind === "alive")
        navigator.locks.request(lock, () => this.end("it was shut down")).catch(() => {});
      else if (data.kind === "crashed") this.end(data.message);
      else this.resolveTask?.(data);
    };
    this.worker.onerror = async (event) => {
      event.preventDefault();
      // An error with no message means that the worker's script never ran.
      if (event.message) return this.end(event.message);
      this.startFailure = `workers cannot start: ${(await explainViolation("blob")) ?? "the browser or an extension blocks them"}`;
      this.reportStartFailure();
    };
    this.moduleSent = module.then(
      (compiled) => this.worker.postMessage({ module: compiled, lock } satisfies Request),
      () => this.end("the module was not compiled"),
    );
  }

  perform(task: TaskName, input: unknown, report?: (fraction: Progress) => void): Promise<Outcome> {
    this.report = report;
    return new Promise((resolve, reject) => {
      this.resolveTask = resolve;
      this.moduleSent.then(() => this.worker.postMessage({ task, input } satisfies Request)).catch(reject);
      this.reportStartFailure();
    });
  }

  /** Reports a refusal and not a crash, because a retry on another worker would fail too. */
  private reportStartFailure(): void {
    if (this.startFailure)
      this.resolveTask?.({ kind: "refused", message: this.startFailure, memoryBytes: 0 });
  }

  /** Terminates the worker. A task in progress is reported as crashed. */
  end(message = "it was ended"): void {
    this.ended = true;
    this.worker.terminate();
    this.resolveTask?.({ kind: "crashed", message });
  }
}
