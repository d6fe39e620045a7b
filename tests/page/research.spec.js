// The page as a tool for any matrix: what it finds, the walks, and pseudospectra.

import { readFileSync } from "node:fs";
import { colourDistance, expect, test, WHITE } from "./explorer.js";
import { law } from "./theory.js";

const QUICK = "view=matrix&hide=density";
const facts = (page) => page.locator("#findings dd");
const table = (path) =>
  readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",").map(Number));

async function readOutAt(explorer, point) {
  await explorer.page.mouse.move(...(await explorer.onScreen(point)));
  await explorer.nextFrames();
  return explorer.page.locator("#readout").textContent();
}

test("radius, stability, gap and components are given, for the matrix and for both walks", async ({
  explorer,
  page,
}) => {
  await explorer.open(QUICK);
  // Fox and hare have the eigenvalues ±4, and grass has no way out.
  await explorer.paste("from,to,weight\nfox,hare,2\nhare,fox,8\nhare,grass,2");
  await expect(facts(page)).toHaveText(["4", "4", "4", "2"]);
  await expect(page.locator("#meaning")).toContainText("continuous time: dx/dt = Ax grows at the rate 4");
  await explorer.idle();
  await page.mouse.click(...(await explorer.onScreen([4, 0])));
  await expect(page.locator("#picker output")).toContainText("largest on “hare” (80 %), “fox” (20 %)");

  // [[−2, 2], [8, −10]] has −6 ± √32.
  await page.locator("#form").selectOption("generator");
  await expect(facts(page)).toHaveText(["11.66", "0", "0.3431", "2"]);
  await expect(page.locator("#meaning")).toContainText("1 node has no way out, and keeps a walker");
  // [[0, 1], [0.8, 0]] has ±√0.8.
  await page.locator("#form").selectOption("normalised");
  await expect(facts(page)).toHaveText(["1", "1", "0.1056", "2"]);
  await explorer.expectLink(/form=normalised/);
});

test("past 4000 nodes the leading eigenvalues are still found", async ({ explorer, page }) => {
  await explorer.open(`${QUICK}&source=disordered&disorder=0&size=4100&pm=0.5`);
  await expect(page.locator("#rightmost")).toHaveText("4.5");
  await expect(page.locator("#radius")).toHaveText("4.5");
  // A sample of this size meets the law's gap to a few hundredths.
  const [tip] = law({ pm: 0.5 }).point(1, 0);
  expect(Math.abs(Number(await page.locator("#own-gap").textContent()) - (4.5 - tip))).toBeLessThan(0.05);
});

test("opening the ring drops its eigenvalues onto a segment, while the pseudospectra keep the loop", async ({
  explorer,
  page,
}) => {
  await explorer.open();
  await page.locator("#presets").selectOption({ label: "Opening a ring: the skin effect" });
  const height = async () => {
    await explorer.idle();
    const values = table(await explorer.save("Eigenvalues"));
    await page.keyboard.press("Escape");
    return Math.max(...values.map(([, im]) => im));
  };
  expect(await height()).toBeCloseTo(0.7, 6);
  const closed = await explorer.colourAt([0.2, 0.3]);
  await page.locator("#closure").press("Home");
  expect(await height()).toBe(0);
  await explorer.expectLink(/closure=0(&|$)/);
  await expect(page.locator("#doubted")).toBeHidden();
  expect(colourDistance(closed, WHITE)).toBeLessThan(10);
  expect(colourDistance(await explorer.colourAt([0.2, 0.3]), WHITE)).toBeGreaterThan(30);

  await page.mouse.click(...(await explorer.onScreen([0, 0])));
  await expect(page.locator("#picker output")).toContainText(
    // At the band's centre, (p₊/p₋)^((N−1)/2)/((1 − (p₋/p₊)²)(N+1)/2), and node 1 holds 1 − (p₋/p₊)².
    /condition number 1.22\s×\s10¹⁹.*on node\s1\s\(91/,
  );
});

test("the pseudospectrum of a normal matrix is the distance to its eigenvalues, at any zoom", async ({
  explorer,
  page,
}) => {
  const ring = "view=matrix&source=ring&size=4&disorder=0&pm=0&map=pseudospectrum&fov=1";
  const distance = (re, im) => Math.min(Math.hypot(Math.abs(re) - 1, im), Math.hypot(re, Math.abs(im) - 1));
  for (const [zoom, width] of [
    ["", 2.34],
    ["&zoom=0.9,0.1,0.01,0.004", 0.02],
  ]) {
    await explorer.open(ring + zoom);
    expect(await readOutAt(explorer, [0.9, 0.1])).toContain("least singular value = 0.14");
    const rows = table(await explorer.save("Pseudospectrum"));
    expect(rows).toHaveLength(129 * 129);
    expect(rows.at(-1)[0] - rows[0][0]).toBeCloseTo(width, 6);
    expect(Math.max(...rows.map(([re, im, value]) => Math.abs(value - distance(re, im))))).toBeLessThan(1e-3);
  }
  await page.locator("#export-editable").check();
  expect(readFileSync(await explorer.save("SVG"), "utf8")).toContain("field of values");
});

test("the sampled lattice has pseudospectra too", async ({ explorer, page }) => {
  await explorer.open("view=resolvent&layer=pseudospectrum&n=60");
  const value = async (point) =>
    Number((await readOutAt(explorer, point)).match(/singular value = ([\d.e−]+)/)[1].replace("−", "-"));
  expect(await value([0.3, 0.2])).toBeLessThan(0.1);
  expect(await value([0, 1.6])).toBeGreaterThan(0.3);
  await expect(page.locator("#section canvas")).toHaveAttribute("aria-label", /least singular value/);
});

test("the pointer gives the cavity density", async ({ explorer }) => {
  // With no edges every eigenvalue is 0, and ρ = η²/(π(|λ|² + η²)²), which is 1/4π at |λ| = η = 1.
  await explorer.open("view=matrix&degree=0&size=10&blur=1");
  expect(Number((await readOutAt(explorer, [0.6, 0.3])).split("ρ ≈ ")[1])).toBeCloseTo(
    1 / Math.PI / 1.45 ** 2,
    1.7,
  );
});
