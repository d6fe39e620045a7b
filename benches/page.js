// Opening the page, long jobs, size and memory.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { output } from "../scripts/lib/shell.js";
import { finished, open, readLog } from "./browser.js";
import { inTurns } from "./builds.js";
import { brief, median, medians, row, table } from "./report.js";

/** @typedef {import("./browser.js").Browser} Browser */

/** @type {(browser: Browser, fragment: string, options: { cores?: number, busy?: string, folder?: string }) => Promise<import("./browser.js").Log>} */
async function visit(browser, fragment, { cores, busy, folder }) {
  const page = await open(browser, fragment, { cores, folder });
  await finished(page, busy);
  const log = await readLog(page);
  await page.close();
  return log;
}

/** @type {(browser: Browser, builds: import("./builds.js").Build[]) => Promise<void>} */
export async function benchJobs(browser, builds) {
  table("Opening the page", "build", "gzipped, KB", "first heatmap, ms", "first eigenvalues, ms");
  const openings = await inTurns(builds, 31, async ({ folder }) => {
    const { heatmap, eigenvalues } = await visit(browser, "", { busy: "#plane[aria-busy=true]", folder });
    return [Number(heatmap), Number(eigenvalues)];
  });
  for (const { name, folder, results } of openings)
    row(name, gzipSync(readFileSync(join(folder, "dist/index.html"))).length / 1000, ...medians(results));

  table("Long jobs", "what", "median");
  /** @type {(cores: number) => Promise<number>} */
  const averaging = async (cores) => {
    const batches = (await visit(browser, "samples=2400", { cores })).answers.filter(
      ({ task }) => task === "tally",
    );
    return Number(batches.at(-1)?.at) - Number(batches[0]?.at);
  };
  const gains = [];
  for (let round = 0; round < 5; round++) gains.push((await averaging(1)) / (await averaging(2)));
  row("averaging on two workers against one", `${brief(median(gains))} ×`);

  const scan = await visit(browser, "view=diffusion&k=2&measure=ratio", { cores: 2 });
  const gaps = scan.answers.filter(({ task }) => task === "measureGap");
  row(
    "gaps at N = 10⁴, k = 2: from opening to the first pass of 11",
    `${brief(Number(gaps[10]?.at) / 1000)} s`,
  );
  row("the same to all five passes", `${brief(Number(gaps.at(-1)?.at) / 1000)} s`);
}

/** @type {(browser: Browser) => Promise<void>} */
export async function benchMemory(browser) {
  const page = await open(browser, "");
  await finished(page);
  const [tab, all] = [await page.context().newCDPSession(page), await browser.newBrowserCDPSession()];
  /** @type {(when: string) => Promise<void>} */
  const measure = async (when) => {
    await tab.send("HeapProfiler.collectGarbage");
    const [{ usedSize }, { nodes }, { processInfo }] = [
      await tab.send("Runtime.getHeapUsage"),
      await tab.send("Memory.getDOMCounters"),
      await all.send("SystemInfo.getProcessInfo"),
    ];
    const resident = processInfo
      .filter(({ type }) => type === "renderer")
      .map(({ id }) => Number(output("ps", ["-o", "rss=", "-p", String(id)])));
    const wasm = await page.evaluate(() => Reflect.get(window, "log").memory.buffer.byteLength);
    row(when, usedSize / 1e6, wasm / 1e6, String(nodes), Math.max(...resident) / 1000);
  };
  /** @type {(moves: number) => Promise<void>} */
  const move = async (moves) => {
    await page.evaluate(async (count) => {
      for (let step = 0; step < count; step++) {
        const slider = /** @type {HTMLInputElement} */ (
          document.getElementById(["pm", "tm", "pp", "k"][step % 4] ?? "")
        );
        slider.valueAsNumber =
          Number(slider.min) + ((step * 0.618034) % 1) * (Number(slider.max) - Number(slider.min));
        slider.dispatchEvent(new Event("input"));
        if (step % 4 === 3) await new Promise(requestAnimationFrame);
      }
      Reflect.get(window, "log").answers.length = 0;
    }, moves);
    await finished(page);
  };
  table("Memory", "when", "JavaScript heap, MB", "main WebAssembly, MB", "DOM nodes", "resident in all, MB");
  for (const [moves, when] of /** @type {const} */ ([
    [2000, "after 2000 slider moves"],
    [5000, "after 5000 more"],
    [5000, "after 10,000 more"],
  ])) {
    await move(moves);
    await measure(when);
  }
  await page.evaluate(() => location.assign("#n=4000&tm=40"));
  // The vectors fill as the solve goes on, so it is measured near its end.
  await page.waitForFunction(
    () => Number(document.querySelector("#plane progress")?.getAttribute("value")) > 0.8,
  );
  await measure("late in solving a complex N = 4000");
  await finished(page);
  await page.waitForTimeout(3000);
  await measure("after that solve");
  await page.close();
}
