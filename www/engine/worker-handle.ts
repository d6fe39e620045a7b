// One worker, as the page sees it.

import { blameOnPolicy } from "./policy.js";
import type { Outcome, Progress, Reply, Request, TaskName } from "./protocol.js";

declare const WORKER_SOURCE: string;

let sourceUrl: string | undefined;

export class WorkerHandle {
  ended = false;
  private readonly worker: Worker;
  /** Settles once it has been sent the module. */
  private readonly equipped: Promise<void>;
  /** Why it could not start, if so. */
  private refusal: string | undefined;
  private settle: ((outcome: Outcome) => void) | undefined;
  private report: ((share: Progress) => void) | undefined;

  /** It can be made before the module is compiled, and starts up meanwhile. */
  constructor(module: Promise<WebAssembly.Module>) {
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
    this.worker.onerror = async (event) => {
      event.preventDefault();
      // An error with no message means that its script was never run.
      if (event.message) return this.end(event.message);
      this.refusal = `workers cannot start: ${(await blameOnPolicy("blob")) ?? "the browser or an extension blocks them"}`;
      this.answerWithRefusal();
    };
    this.equipped = module.then(
      (compiled) => this.worker.postMessage({ module: compiled, lock } satisfies Request),
      () => this.end("the module was not compiled"),
    );
  }

  perform(task: TaskName, input: unknown, report?: (share: Progress) => void): Promise<Outcome> {
    this.report = report;
    return new Promise((resolve, reject) => {
      this.settle = resolve;
      this.equipped.then(() => this.worker.postMessage({ task, input } satisfies Request)).catch(reject);
      this.answerWithRefusal();
    });
  }

  /** Another worker would fare no better, so this is no crash. */
  private answerWithRefusal(): void {
    if (this.refusal) this.settle?.({ kind: "refused", message: this.refusal, memoryBytes: 0 });
  }

  /** A task in progress comes out as crashed. */
  end(message = "it was ended"): void {
    this.ended = true;
    this.worker.terminate();
    this.settle?.({ kind: "crashed", message });
  }
}
