// One worker, as the page sees it.

import type { Outcome, Progress, Reply, Request, TaskName } from "./protocol.js";

declare const WORKER_SOURCE: string;

let sourceUrl: string | undefined;

export class WorkerHandle {
  ended = false;
  private readonly worker: Worker;
  private settle: ((outcome: Outcome) => void) | undefined;
  private report: ((share: Progress) => void) | undefined;

  constructor(module: WebAssembly.Module) {
    sourceUrl ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
    const lock = `bethe-spectra-${crypto.getRandomValues(new Uint32Array(3)).join("-")}`;
    this.worker = new Worker(sourceUrl);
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

  perform(task: TaskName, input: unknown, report?: (share: Progress) => void): Promise<Outcome> {
    this.report = report;
    return new Promise((resolve) => {
      this.settle = resolve;
      this.worker.postMessage({ task, input } satisfies Request);
    });
  }

  /** A task in progress comes out as crashed. */
  end(message = "it was ended"): void {
    this.ended = true;
    this.worker.terminate();
    this.settle?.({ kind: "crashed", message });
  }
}
