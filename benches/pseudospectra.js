// Smallest singular values beside one LAPACK SVD a point, and how soon the page has its picture.

import { sampleLattice, smallestSingularValues } from "../dist/api.js";
import { finished, open, readLog } from "./browser.js";
import { startLapack } from "./lapack.js";
import { median, row, table, timed } from "./report.js";

/** Points to a side of the grid, for each N. */
const SIDES = { 200: 40, 500: 24, 1000: 16 };

/** @type {(browser: import("./browser.js").Browser) => Promise<void>} */
export async function benchPseudospectra(browser) {
  const lapack = await startLapack();
  table(
    `Pseudospectra of a complex k = 3 lattice, against ${lapack.name}`,
    ...["N", "SVD, ms", "ours with the reduction, ms a point", "speed-up", "first picture, s", "finished, s"],
  );
  for (const [size, side] of Object.entries(SIDES)) {
    const n = Number(size);
    const matrix = sampleLattice({ k: 3, pPlus: 1, pMinus: 0.3, thetaMinus: 1 }, { n, seed: 1 });
    const cells = Array.from({ length: side * side }, (_, cell) => cell);
    const points = {
      re: cells.map((cell) => 8 * ((cell % side) / (side - 1) - 0.5)),
      im: cells.map((cell) => 6 * (Math.floor(cell / side) / (side - 1) - 0.5)),
    };
    const [theirs, ours] = /** @type {[number[], number[]]} */ ([[], []]);
    for (let round = 0; round < 3; round++) {
      theirs.push(await lapack.time(matrix, [1, 0.5]));
      ours.push(timed(() => smallestSingularValues(matrix, points)) / cells.length);
    }

    const page = await open(browser, `view=resolvent&layer=pseudospectrum&n=${n}&tm=57`, { cores: 2 });
    await finished(page);
    const batches = (await readLog(page)).answers.filter(({ task }) => task === "mapSingularValues");
    await page.close();
    let done = 0;
    const first = batches.find(({ bytes }) => {
      done += bytes / 8;
      return done >= 9 * 9;
    });
    const seconds = [first, batches.at(-1)].map((batch) => Number(batch?.at) / 1000);
    row(size, median(theirs), median(ours), median(theirs) / median(ours), ...seconds);
  }
  lapack.end();
}
