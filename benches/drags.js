// Real drags, with the main thread's work read from Chromium's own trace.

import { finished, open, readLog } from "./browser.js";
import { quantile, row, table } from "./report.js";

const DRAG_MS = 4000;
const FRAME_MS = 1000 / 60;

/** The slider, the link, and the part of the track that the thumb swings over. */
const DRAGS = /** @type {const} */ ([
  ["pm", "", 0.02, 0.45],
  ["tm", "", 0.52, 0.9],
  ["tm", "n=500", 0.52, 0.9],
  ["k", "", 0, 1],
  ["n", "", 0.3, 1],
  ["pp", "n=2000", 0.3, 0.7],
  ["tp", "n=4000&pm=0", 0.2, 0.8],
  ["pm", "view=lattice&pick=1,0.5", 0.02, 0.45],
  ["pm", "view=diffusion", 0.02, 0.45],
  ["eta", "view=resolvent&topic=density", 0, 1],
  ["pm", "view=resolvent&topic=tree", 0.02, 0.45],
  ["waves", "view=lattice&topic=ring", 0, 1],
  ["damping", "view=lattice&topic=motion", 0.5, 1],
  ["tm", "view=resolvent&layer=stability", 0.52, 0.9],
  ["tm", "arrows=1", 0.52, 0.9],
  ["reciprocity", "view=matrix", 0, 1],
]);

/** @typedef {{ name: string, pid: number, tid: number, ts: number, dur?: number, tdur?: number }} TraceEvent */

/**
 * The milliseconds of each main-thread task, and of all tasks from one frame to the next: by the
 * clock (`dur`), or in processor time (`tdur`), which leaves out waiting for a core.
 * @type {(events: TraceEvent[], measure: "dur" | "tdur") => { tasks: number[], frames: number[] }}
 */
function mainThreadWork(events, measure) {
  const drawn = events.find(({ name }) => name === "FireAnimationFrame");
  const own = events
    .filter(({ pid, tid }) => pid === drawn?.pid && tid === drawn.tid)
    .sort((a, b) => a.ts - b.ts);
  const [tasks, frames] = /** @type {[number[], number[]]} */ ([[], []]);
  let work = 0;
  for (const event of own) {
    if (event.name === "RunTask") {
      const time = (event[measure] ?? event.dur ?? 0) / 1000;
      tasks.push(time);
      work += time;
    } else if (event.name === "FireAnimationFrame" && work > 0) {
      frames.push(work);
      work = 0;
    }
  }
  return { tasks, frames };
}

/** @type {(browser: import("./browser.js").Browser) => Promise<void>} */
export async function benchDrags(browser) {
  table(
    "Drags at 1366×768: main-thread work",
    "slider",
    "link",
    "pixel ratio",
    "frames/s",
    "work a frame, median ms",
    "95th percentile",
    "the same by the clock",
    "longest task by the clock",
    "eigenvalue sets/s",
  );
  for (const [key, fragment, low, high] of DRAGS.filter(([key, fragment]) =>
    `${key} ${fragment}`.includes(process.env.DRAG ?? ""),
  )) {
    for (const ratio of [1, 2]) {
      const page = await open(browser, fragment, { ratio });
      await finished(page);
      const box = (await page.locator(`#${key}`).boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
      const moveTo = (/** @type {number} */ swing) =>
        page.mouse.move(box.x + 8 + (low + (high - low) * swing) * (box.width - 16), box.y + box.height / 2);
      await moveTo(0);
      await page.mouse.down();
      await browser.startTracing(page, {
        categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"],
      });
      const [before, start] = [(await readLog(page)).answers.length, performance.now()];
      // Like a hand, it does not wait for the page.
      const hand = setInterval(
        () => void moveTo(Math.abs((((performance.now() - start) / 1000 + 1) % 2) - 1)),
        FRAME_MS,
      );
      await new Promise((done) => setTimeout(done, DRAG_MS));
      clearInterval(hand);
      const sets = (await readLog(page)).answers.slice(before).filter(({ task }) => task === "solve").length;
      const seconds = (performance.now() - start) / 1000;
      const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
      const [{ frames }, clock] = [mainThreadWork(traceEvents, "tdur"), mainThreadWork(traceEvents, "dur")];
      const work = [
        quantile(frames, 0.5),
        quantile(frames, 0.95),
        quantile(clock.frames, 0.95),
        quantile(clock.tasks, 1),
      ];
      row(key, fragment || "default", ratio, frames.length / seconds, ...work, sets / seconds);
      await page.close();
    }
  }
}
