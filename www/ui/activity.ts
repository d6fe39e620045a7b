// What the background jobs are doing, shown once they have taken a second, with one button that
// stops or resumes all that it names.

import type { Job } from "../engine/job.js";
import { find, instantiate, setText, show } from "./dom.js";

const QUIET_MS = 1000;
const TICK_MS = 200;

function named(jobs: Job[]): string {
  // Not Intl.ListFormat, whose tables are slow to load and would delay the first picture.
  const names = [...new Set(jobs.flatMap(({ doing }) => doing ?? []))];
  const text = [names.slice(0, -1).join(", "), names.at(-1)].filter(Boolean).join(" and ");
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export class Activity {
  private readonly element = instantiate("#activity-template");
  private tick: ReturnType<typeof setTimeout> | undefined;
  private jobs: Job[] = [];
  /** What the button says. It does just that, even if a job has ended since. */
  private stops = false;

  constructor(parent: Element) {
    parent.append(this.element);
    find("button", this.element).addEventListener("click", () => {
      if (this.stops) for (const job of this.having("working")) job.stop();
      else for (const job of [...this.having("stopped"), ...this.having("failed")]) job.resume();
    });
  }

  private having(status: Job["status"]): Job[] {
    return this.jobs.filter((job) => job.status === status);
  }

  draw(jobs: Job[]): void {
    this.jobs = jobs.filter(({ doing }) => doing);
    const { element } = this;
    const [working, stopped, [failed]] = [
      this.having("working"),
      this.having("stopped"),
      this.having("failed"),
    ];
    clearTimeout(this.tick);
    if (working.length > 0) this.tick = setTimeout(() => this.draw(jobs), TICK_MS);
    const elapsed = Math.max(0, ...working.map(({ startedAt }) => performance.now() - startedAt));
    this.stops = elapsed > QUIET_MS;
    show(element, this.stops || stopped.length > 0 || failed !== undefined);
    if (element.hidden) return;

    const [text, action] = this.stops
      ? [`${named(working)}… ${Math.floor(elapsed / 1000)} s so far`, "Stop"]
      : failed
        ? [`${named([failed])} failed: ${failed.error}.`, "Try again"]
        : [`${named(stopped)}: stopped.`, "Resume"];
    setText(find("span", element), text);
    setText(find("button", element), action);
    show(find("button", element), this.stops || !failed?.isRefused);
    const bar = find<HTMLProgressElement>("progress", element);
    show(bar, this.stops);
    if (working.every(({ progress }) => progress === undefined)) bar.removeAttribute("value");
    else bar.value = working.reduce((sum, { progress = 0 }) => sum + progress, 0) / working.length;
  }
}
