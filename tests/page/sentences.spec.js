// Pictures and sentences that could contradict the truth.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "./explorer.js";

const MOTION = "view=matrix&source=typed&topic=motion&entries=";

async function openFile(explorer, link, name) {
  await explorer.open(`view=matrix&hide=density&size=20&${link}`);
  const path = fileURLToPath(new URL(`../data/sentences/${name}`, import.meta.url));
  await explorer.page.locator("#file").setInputFiles(path);
  await expect(explorer.page.locator("#file-name")).toHaveText(name);
}

test("a motion lasts until it shows its verdict, and the reader can lengthen it", async ({
  explorer,
  page,
}) => {
  for (const [entries, grows] of [
    ["0,1;-100,-1", false],
    ["-1,0;100,-2", false],
    ["-1000,0;1,0.01", true],
  ]) {
    await explorer.follow(MOTION + entries);
    await explorer.idle();
    const [, norm] = (await explorer.table("Motion")).rows.at(-1);
    expect(grows ? norm : 1 / norm, entries).toBeGreaterThan(3);
  }
  const [before] = (await explorer.table("Motion")).rows.at(-1);
  await explorer.type("longer", "5");
  await explorer.idle();
  expect((await explorer.table("Motion")).rows.at(-1)[0] / before).toBeCloseTo(5, 9);

  await explorer.follow(`${MOTION}0,1e-7,0;-3.02e9,-4,3e9;50,0,-50`);
  await expect(page.locator("#motion canvas")).toHaveAccessibleName(/at the rate −0\.204/);
});

test("a kick that never reaches the growing node says so, and offers one that does", async ({
  explorer,
  page,
}) => {
  await explorer.open(`${MOTION}-1,0;0,0.5`);
  await expect(page.getByText("A kick to node 1 never reaches").filter({ visible: true })).toBeVisible();
  await page.getByRole("button", { name: "Kick node 2" }).click();
  await expect(page.locator("#motion canvas")).toHaveAccessibleName(/node 2.*at the rate 0\.5/);
  await expect(page.getByRole("button", { name: "Kick node 2" })).toBeHidden();
});

test("a damping is on the edge only where the eigenvalue is", async ({ explorer }) => {
  for (const [entries, verdict] of [
    ["1000.0005", "unstable"],
    ["1000", "on the edge"],
  ]) {
    await explorer.open(`${MOTION}${entries}&damping=1000`);
    await explorer.idle();
    expect(readFileSync(await explorer.save("SVG"), "utf8")).toContain(`: ${verdict}`);
  }
});

test("repulsion is judged within the eigenvalues' error bars", async ({ explorer, page }) => {
  await openFile(explorer, "topic=repulsion", "far-eigenvalue.mtx.gz");
  await explorer.idle();
  await expect(page.locator("#ratio-verdict")).not.toContainText(/repeated|rounding/);
  // The Kronecker sum of seven dimers [[ig, 1], [1, −ig]] next to their exceptional point.
  const lines = Array.from({ length: 128 }, (_, node) => {
    const bits = [0, 1, 2, 3, 4, 5, 6];
    const gain = bits.reduce((sum, bit) => sum + (node & (1 << bit) ? -1 : 1) * (1 - 1e-6 * (bit + 1)), 0);
    const hops = bits.map((bit) => `${node + 1} ${(node ^ (1 << bit)) + 1} 1 0`);
    return [`${node + 1} ${node + 1} 0 ${gain}`, ...hops].join("\n");
  });
  await explorer.paste(`%%MatrixMarket matrix coordinate complex general\n128 128 1024\n${lines.join("\n")}`);
  await expect(page.locator("#ratio-verdict")).toContainText("Cannot tell: rounding");
});

test("localisation is not judged from a few of the eigenvectors", async ({ explorer, page }) => {
  // A complete graph has one simple eigenvalue.
  for (const [k, n] of [
    [30, 61],
    [2, 5],
  ]) {
    await explorer.follow(`k=${k}&n=${n}&pm=1&topic=localisation`);
    await expect(page.locator("#localisation-verdict")).toContainText(`Cannot tell: ${n - 1} of the ${n}`);
  }
});

test("a leaky chain follows its rows, and simple eigenvalues on the axis oscillate", async ({
  explorer,
  page,
}) => {
  await openFile(explorer, "", "leaky-chain.mtx.gz");
  await expect(page.locator("#by-rows")).toBeVisible();
  await expect(page.locator("#by-columns")).toBeHidden();
  await explorer.follow("view=matrix&source=typed&entries=0.6,-i;-i,-0.6");
  await expect(page.locator("#meaning")).toContainText("oscillates for ever");
});

test("a lattice whose eigenvalues all lie on the axis is on the edge", async ({ explorer, page }) => {
  await explorer.open("pm=1&tm=180&n=30&samples=10&topic=rightmost");
  await expect(page.locator("#outlier")).toHaveText("0");
  await expect(page.locator("#chance")).toContainText("Every sample is on the edge");
  await explorer.type("damping", "0.1");
  await expect(page.locator("#chance")).toContainText("10 of 10 samples are stable");
  await explorer.follow("pp=0&pm=0&topic=rightmost&damping=1");
  await expect(page.locator("#chance")).toContainText("Every sample is stable");
});

test("where the blur moves the colours far from the dots, the page says so", async ({ explorer, page }) => {
  for (const [link, isMoved] of [
    ["source=ring&disorder=0&closure=0", true],
    ["source=ring&disorder=0&closure=0&pm=1", false],
    ["source=ring&disorder=0", false],
    ["source=random", false],
  ]) {
    await explorer.follow(`view=matrix&size=100&${link}`);
    await explorer.idle();
    await expect(page.getByText("The blur acts like a small random change"), link).toBeVisible({
      visible: isMoved,
    });
  }
});

test("beside a kick, the matrix's verdict stands only while it is that of the motion", async ({
  explorer,
  page,
}) => {
  await explorer.open(`${MOTION}1,2;3,-4`);
  await expect(page.locator("#meaning")).toContainText("grows at the rate 2");
  await explorer.type("damping", "3");
  await expect(page.locator("#meaning")).toBeHidden();
  await explorer.follow(`${MOTION}-2,1,0;1,-2,0;0,0,0`);
  await explorer.idle();
  expect(await explorer.outOfSight("#motion-remark")).toEqual([]);
});

test("where N is too small for a thin ellipse, the law's screen says so", async ({ explorer, page }) => {
  await explorer.open("k=5&pm=0.9&samples=5");
  await expect(page.locator("#spill")).toContainText("too small for so thin an ellipse");
});
