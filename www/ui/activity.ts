// The progress of a job, shown once it has taken a second, with a button to stop or resume it.

import type { Job } from "../engine/latest.js";
import { find, instantiate, setText, show } from "./dom.js";

const QUIET_MS = 1000;
const TICK_MS = 200;

export class Activity {
  private readonly element = instantiate("#activity-template");
  private tick: ReturnType<typeof setTimeout> | undefined;
  private job: Job | undefined;

  constructor(parent: Element) {
    parent.append(this.element);
    find("button", this.element).addEventListener("click", () => {
      if (this.job?.status === "working") this.job.stop();
      else this.job?.resume();
    });
  }

  /** `doing` names the work, as in "Finding 2000 eigenvalues". */
  draw(job: Job | undefined, doing: string): void {
    this.job = job;
    clearTimeout(this.tick);
    const { element } = this;
    if (!job) {
      show(element, false);
      return;
    }
    const working = job.status === "working";
    const elapsed = performance.now() - job.startedAt;
    if (working) this.tick = setTimeout(() => this.draw(job, doing), TICK_MS);
    const visible = working ? elapsed > QUIET_MS : job.status === "stopped" || job.status === "failed";
    show(element, visible);
    if (!visible) return;
    const ending = working
      ? `… ${Math.floor(elapsed / 1000)} s`
      : job.status === "stopped"
        ? ": stopped."
        : ` failed: ${job.error}.`;
    setText(find("span", element), doing + ending);
    const bar = find<HTMLProgressElement>("progress", element);
    show(bar, working);
    if (job.progress === undefined) bar.removeAttribute("value");
    else bar.value = job.progress;
    setText(find("button", element), working ? "Stop" : job.status === "stopped" ? "Resume" : "Try again");
  }
}
