// Real drags, with the main thread's work read from Chromium's own trace.

import { finished, open, readLog } from "./browser.js";
import { inTurns } from "./builds.js";
import { median, medians, quantile, row, table } from "./report.js";

const DRAG_MS = 2000;
const ROUNDS = 5;
const FRAME_MS = 1000 / 60;

/** The slider, the link, the part of the track that the thumb swings over, and the pixel ratio if not 1. */
const DRAGS = /** @type {const} */ ([
  ["pm", "", 0.02, 0.45],
  ["tm", "", 0.52, 0.9],
  ["tm", "", 0.52, 0.9, 2],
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

/** @typedef {import("./browser.js").Page} Page */

/**
 * The main thread's processor time from each frame to the next, which leaves out waiting for a core.
 * @type {(events: TraceEvent[]) => number[]}
 */
function workOfFrames(events) {
  const drawn = events.find(({ name }) => name === "FireAnimationFrame");
  const own = events
    .filter(({ pid, tid }) => pid === drawn?.pid && tid === drawn.tid)
    .sort((a, b) => a.ts - b.ts);
  const frames = [];
  let work = 0;
  for (const event of own) {
    if (event.name === "RunTask") work += (event.tdur ?? event.dur ?? 0) / 1000;
    else if (event.name === "FireAnimationFrame" && work > 0) {
      frames.push(work);
      work = 0;
    }
  }
  return frames;
}

/** A page with an animation must stand still while the other has its turn. */
function holdFramesBack() {
  const [request, held] = [requestAnimationFrame, /** @type {FrameRequestCallback[]} */ ([])];
  Reflect.set(window, "letFramesThrough", (/** @type {boolean} */ through) => {
    window.requestAnimationFrame = through ? request : (draw) => held.push(draw);
    for (const draw of held.splice(0)) requestAnimationFrame(draw);
  });
  Reflect.get(window, "letFramesThrough")(false);
}

/**
 * Swings a slider there and back. The button stays down afterwards, so that no long job starts.
 * @type {(page: Page, key: string, low: number, high: number) => Promise<() => Promise<void>>}
 */
async function takeHold(page, key, low, high) {
  await page.locator(`#${key}`).scrollIntoViewIfNeeded();
  const box = (await page.locator(`#${key}`).boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
  const y = box.y + box.height / 2;
  const xAt = (/** @type {number} */ swing) => box.x + 8 + (low + (high - low) * swing) * (box.width - 16);
  await page.mouse.move(xAt(0), y);
  await page.mouse.down();
  // Playwright's own mouse runs script in the page for every move.
  const session = await page.context().newCDPSession(page);
  return async () => {
    await page.evaluate(() => Reflect.get(window, "letFramesThrough")(true));
    const start = performance.now();
    // Like a hand, it does not wait for the page.
    const hand = setInterval(() => {
      const x = xAt(1 - Math.abs((2 * (performance.now() - start)) / DRAG_MS - 1));
      void session.send("Input.dispatchMouseEvent", { type: "mouseMoved", button: "left", buttons: 1, x, y });
    }, FRAME_MS);
    await new Promise((done) => setTimeout(done, DRAG_MS));
    clearInterval(hand);
    await page.evaluate(() => Reflect.get(window, "letFramesThrough")(false));
  };
}

/**
 * Returns the columns of the table for one drag.
 * @type {(page: Page, swing: () => Promise<void>) => Promise<number[]>}
 */
async function measure(page, swing) {
  const browser = page.context().browser();
  const before = (await readLog(page)).answers.length;
  await browser?.startTracing(page, {
    categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"],
  });
  await swing();
  const answers = (await readLog(page)).answers.slice(before);
  const frames = workOfFrames(JSON.parse(String(await browser?.stopTracing())).traceEvents);
  const perSecond = (/** @type {unknown[]} */ { length }) => (1000 * length) / DRAG_MS;
  const answered = (/** @type {string} */ name) => perSecond(answers.filter(({ task }) => task === name));
  return [
    perSecond(frames),
    median(frames),
    quantile(frames, 0.95),
    answered("solve"),
    answered("mapDensity"),
  ];
}

/** @type {(browser: import("./browser.js").Browser, builds: import("./builds.js").Build[]) => Promise<void>} */
export async function benchDrags(browser, builds) {
  table(
    "Drags at 1366×768: the main thread's work",
    ...["slider", "link", "pixel ratio", "build", "frames/s", "work a frame, median ms", "95th percentile"],
    ...["eigenvalue sets/s", "cavity maps/s"],
  );
  const chosen = DRAGS.filter(([key, fragment]) => `${key} ${fragment}`.match(process.env.DRAG ?? ""));
  for (const [key, fragment, low, high, ratio = 1] of chosen) {
    const held = [];
    for (const { name, folder } of builds) {
      const page = await open(browser, fragment, { ratio, folder });
      await finished(page);
      // An earlier build may lack the slider.
      if (await page.locator(`#${key}`).isVisible()) {
        held.push({ name, page, swing: await takeHold(page, key, low, high) });
        await page.evaluate(holdFramesBack);
      } else await page.close();
    }
    for (const { name, page, results } of await inTurns(held, ROUNDS, ({ page, swing }) =>
      measure(page, swing),
    )) {
      row(key, fragment || "default", ratio, name, ...medians(results));
      await page.close();
    }
  }
}
