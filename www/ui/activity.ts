// The progress chip. It names the background jobs once they have taken a second, and has one button that
// stops or resumes them all.

import type { Job } from "../engine/job.js";
import { find, instantiate, setText, show } from "./dom.js";

const SHOW_AFTER_MS = 1000;
const REFRESH_MS = 200;

function describeJobs(jobs: Job[]): string {
  // This avoids Intl.ListFormat, whose tables are slow to load and would delay the first picture.
  const names = [...new Set(jobs.flatMap(({ doing }) => doing ?? []))];
  const text = [names.slice(0, -1).join(", "), names.at(-1)].filter(Boolean).join(" and ");
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export class Activity {
  private readonly element = instantiate("#activity-template");
  private refreshTimer: ReturnType<typeof setTimeout> | undefined;
  private jobs: Job[] = [];
  /** Whether the button reads "Stop". A click does what the label says, even if a job has ended since. */
  private isStopButton = false;

  constructor(parent: Element) {
    parent.append(this.element);
    find("button", this.element).addEventListener("click", () => {
      if (this.isStopButton) for (const job of this.withStatus("working")) job.stop();
      else for (const job of [...this.withStatus("stopped"), ...this.withStatus("failed")]) job.resume();
    });
  }

  private withStatus(status: Job["status"]): Job[] {
    return this.jobs.filter((job) => job.status === status);
  }

  draw(jobs: Job[]): void {
    this.jobs = jobs.filter(({ doing }) => doing);
    const { element } = this;
    const working = this.withStatus("working");
    const stopped = this.withStatus("stopped");
    const [failed] = this.withStatus("failed");
    clearTimeout(this.refreshTimer);
    if (working.length > 0) this.refreshTimer = setTimeout(() => this.draw(jobs), REFRESH_MS);
    const elapsed = Math.max(0, ...working.map(({ startedAt }) => performance.now() - startedAt));
    this.isStopButton = elapsed > SHOW_AFTER_MS;
    show(element, this.isStopButton || stopped.length > 0 || failed !== undefined);
    if (element.hidden) return;

    const [text, action] = this.isStopButton
      ? [`${describeJobs(working)}… ${Math.floor(elapsed / 1000)} s so far`, "Stop"]
      : failed
        ? [`${describeJobs([failed])} failed: ${failed.error}.`, "Try again"]
        : [`${describeJobs(stopped)}: stopped.`, "Resume"];
    setText(find("span", element), text);
    setText(find("button", element), action);
    show(find("button", element), this.isStopButton || !failed?.isRefused);
    const bar = find<HTMLProgressElement>("progress", element);
    show(bar, this.isStopButton);
    if (working.every(({ progress }) => progress === undefined)) bar.removeAttribute("value");
    else bar.value = working.reduce((sum, { progress = 0 }) => sum + progress, 0) / working.length;
  }
}
