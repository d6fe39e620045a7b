// The edge of a network, beside its density.

import { startCore } from "../scripts/lib/core.js";
import { open, readLog } from "./browser.js";
import { medians, row, table, timed } from "./report.js";

const PLAIN = { spread: 0, align: 0, mirror: 0, diagonal: 0, groups: 0 };
const DEFAULT = { ...PLAIN, degree: 3, reciprocity: 0.3, mean: 1, disorder: 0.5 };
const MODEL = { k: 3, pp: 1, pm: 0.3, tp: 0, tm: 0, scale: false };
const BLUR = 0.02;
const ROUNDS = 7;

/** @type {[link: string, ensemble: import("../build/core.js").Ensemble, n: number][]} */
const CASES = [
  ["default", { random: DEFAULT }, 400],
  ["spread=1", { random: { ...DEFAULT, spread: 1 } }, 400],
  ["diagonal=1", { random: { ...DEFAULT, diagonal: 1 } }, 400],
  ["size=1000", { random: DEFAULT }, 1000],
  ["source=disordered", { disordered: { model: MODEL, disorder: 0.5 } }, 400],
  ["source=ring", { ring: { model: MODEL, disorder: 0.5, closure: 1 } }, 400],
];
const LARGEST = ["source=random", "source=random&diagonal=1", "source=disordered"];

/** @type {(browser: import("./browser.js").Browser, settings: string) => Promise<number>} */
async function timeFirstEdge(browser, settings) {
  const page = await open(browser, `screen=law&size=100000&${settings}`);
  const isTraced = (/** @type {import("./browser.js").Answer} */ { task }) => task === "traceEdge";
  for (;;) {
    const answer = (await readLog(page)).answers.find(isTraced);
    if (answer) return page.close().then(() => answer.at);
    await page.waitForTimeout(500);
  }
}

/** @type {(browser: import("./browser.js").Browser) => Promise<void>} */
export async function benchEdge(browser) {
  const core = await startCore();
  // A task reports its progress as a worker does.
  Reflect.set(globalThis, "postMessage", () => {});
  table(
    "The edge and the density on one thread, in ms. The finished edge includes its sketch, and the growth at every eigenvalue",
    "link",
    "sketch",
    "finished edge",
    "density",
    "edge over density",
  );
  for (const [link, ensemble, n] of CASES) {
    const times = [];
    for (let seed = 1; seed <= ROUNDS; seed++) {
      const source = { drawn: { ensemble, n, seed } };
      const [values, survey] = [core.solve(source), core.survey(source)];
      const eta = BLUR * survey.scale;
      const { grid, points } = core.planGrid(survey, eta, values, undefined);
      const sketch = timed(() => core.traceEdge({ source }));
      const edge =
        sketch + timed(() => core.traceEdge({ source, bulk: core.findOutliers({ source, values }).bulk }));
      const density = timed(() => core.mapDensity({ source, grid, eta, first: 0, count: points }));
      times.push([sketch, edge, density, edge / density]);
    }
    row(link, ...medians(times));
  }
  table("From opening the page to the edge of 10⁵ nodes", "link", "s");
  for (const settings of LARGEST) row(settings, (await timeFirstEdge(browser, settings)) / 1000);
}
