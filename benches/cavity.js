// The cavity density on the page, beside LAPACK.

import { sampleLattice } from "../dist/api.js";
import { finished, open, readLog } from "./browser.js";
import { inTurns } from "./builds.js";
import { startLapack } from "./lapack.js";
import { medians, row, table } from "./report.js";

/** The random network's settings, and how many times each is timed. */
const CASES = /** @type {const} */ ([
  ["", 9],
  ["blur=0.005", 3],
  ["source=disordered", 3],
  ["source=ring", 3],
  ["size=1000", 3],
]);
const LARGEST = "size=100000";

/** @typedef {import("./browser.js").Browser} Browser */

/**
 * The milliseconds from asking for a new sample until the plane is finished, eigenvalues and all.
 * @type {(page: import("./browser.js").Page) => Promise<number>}
 */
async function timeNewSample(page) {
  const time = await page.evaluate(
    () =>
      new Promise((done) => {
        const [plane, start] = [document.querySelector("#plane") ?? document.body, performance.now()];
        document.getElementById("new-sample")?.click();
        new MutationObserver((_, observer) => {
          if (plane.ariaBusy === "true") return;
          observer.disconnect();
          done(performance.now() - start);
        }).observe(plane, { attributeFilter: ["aria-busy"] });
      }),
  );
  await finished(page);
  return time;
}

/** @type {(browser: Browser, folder?: string) => Promise<number>} */
async function timeFirstPicture(browser, folder) {
  const page = await open(browser, `view=matrix&${LARGEST}`, { folder });
  await page.waitForFunction(() => Reflect.get(window, "log").colours, null, { polling: 200 });
  const { colours } = await readLog(page);
  await page.close();
  return Number(colours);
}

/** @type {(browser: Browser, builds: import("./builds.js").Build[]) => Promise<void>} */
export async function benchCavity(browser, builds) {
  const lapack = await startLapack();
  const lattice = sampleLattice({ k: 3, pPlus: 1, pMinus: 0.3 }, { n: 1000, seed: 1 });
  table(
    `The cavity density: from a new sample to the finished plane. LAPACK (${lapack.name}) solves a real N = 1000 lattice`,
    ...["link", "build", "ms", "LAPACK", "ours over LAPACK"],
  );
  for (const [settings, rounds] of CASES) {
    const opened = [];
    for (const { name, folder } of builds) {
      const page = await open(browser, `view=matrix&${settings}`, { folder });
      await finished(page);
      opened.push({ name, page });
    }
    const measured = await inTurns(opened, rounds, async ({ page }) => {
      const [ours, native] = [await timeNewSample(page), await lapack.time(lattice)];
      return [ours, native, ours / native];
    });
    for (const { name, page, results } of measured) {
      row(settings || "default", name, ...medians(results));
      await page.close();
    }
  }
  lapack.end();
  table("The cavity density: from opening to the first picture", "link", "build", "s");
  for (const { name, folder } of builds) row(LARGEST, name, (await timeFirstPicture(browser, folder)) / 1000);
}
