// Beyond the density: repulsion, the rightmost eigenvalue and localisation.

import { expect, test } from "./explorer.js";

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

test("the spacings follow Ginibre's curve, from the run that the law's charts began", async ({
  explorer,
  page,
}) => {
  await explorer.open("");
  await explorer.idle();
  await explorer.visit("repulsion");
  await explorer.nextFrames();
  expect(await page.locator("#run-count").textContent()).toBe("200");
  await expect(page.locator("#stage > #scatter canvas")).toBeVisible();
  await expect(page.locator("#repulsion-verdict")).toContainText("They repel, just as in Ginibre’s");

  const { header, rows } = await explorer.table("Spacings");
  expect(header).toBe("s,measured,error,ginibre,independent");
  const below = (limit, column) =>
    rows.reduce((sum, row) => sum + (row[0] < limit ? 0.1 * row[column] : 0), 0);
  for (const [limit, ginibre] of [
    [0.5, 0.028739],
    [1, 0.339058],
    [1.5, 0.850206],
  ]) {
    expect(below(limit, 3)).toBeCloseTo(ginibre, 5);
    expect(below(limit, 4)).toBeCloseTo(1 - Math.exp(-limit * limit), 9);
    expect(Math.abs(below(limit, 1) - ginibre)).toBeLessThan(0.03);
  }
  expect((await explorer.table("Independent points")).rows).toHaveLength(199);

  await explorer.follow("figure=spacings&pm=1&samples=5");
  await expect(page.locator("#repulsion-verdict")).toContainText("does not apply");
});

test("the chance of being stable counts the outlier, and follows a drag on the histogram", async ({
  explorer,
  page,
}) => {
  await explorer.open("topic=rightmost&damping=2.527");
  await explorer.idle();
  await expect(page.locator("#chance")).toContainText("None is stable: the outlier, at 3.9");
  const parts = (await explorer.table("Rightmost eigenvalues")).rows.map(([re]) => re);
  expect(Math.abs(median(parts) - 2.527)).toBeLessThan(0.02);
  await expect(page.locator("#chance")).toContainText(
    `${parts.filter((re) => re < 2.527).length} of 200 samples`,
  );

  await page.locator("#flip-signs").click();
  await explorer.idle();
  await expect(page.locator("#chance")).toContainText("The chance of being stable is");
  await page.mouse.click(...(await explorer.onScreen([2.65, 5], "#rightmost-histogram")));
  expect(Number(await page.locator("#damping-field").inputValue())).toBeCloseTo(2.65, 1);
  await expect(page.locator("#chance")).toContainText(/stable is (8|9)\d/);
});

test("the lattice is spread out, and a ring has a spread-out loop with localised wings", async ({
  explorer,
  page,
}) => {
  await explorer.open("topic=localisation");
  await expect(page.locator("#localisation-verdict")).toContainText("None is localised");
  await page.getByRole("button", { name: "See a ring" }).click();
  await explorer.idle();
  const { header, rows } = await explorer.table("Localisation");
  expect(header).toBe("re,im,nodes");
  // numpy gives 120.03 and 2.24 for this very ring.
  const counts = (onAxis) => rows.filter(([, im]) => Math.abs(im) < 1e-7 === onAxis).map((row) => row[2]);
  expect(median(counts(false))).toBeCloseTo(120.03, 1);
  expect(median(counts(true))).toBeCloseTo(2.24, 1);

  const [re, im, nodes] = rows.reduce((most, row) => (row[1] > most[1] ? row : most));
  await page.mouse.click(...(await explorer.onScreen([re, im])));
  await explorer.idle();
  const shares = (await explorer.table("Shares of the nodes")).rows.map((row) => row[3]);
  expect(shares).toHaveLength(200);
  expect(1 / shares.reduce((sum, share) => sum + share * share, 0)).toBeCloseTo(nodes, 3);
});

test("the user's matrix is tested by its spacing ratios, where they apply", async ({ explorer, page }) => {
  const verdict = page.locator("#ratio-verdict");
  await explorer.open("view=matrix&topic=repulsion&hide=density&source=disordered&tm=90&size=300");
  await expect(verdict).toContainText("They repel");
  const { rows } = await explorer.table("Spacing ratios");
  const size = rows.reduce((sum, [re, im]) => sum + Math.hypot(re, im), 0) / rows.length;
  expect(Math.abs(size - 0.74)).toBeLessThan(0.05);
  for (const [link, words] of [
    ["source=ring&size=200", "along a segment or a curve"],
    ["source=typed", "too few"],
    ["degree=0.5", "repeated"],
  ]) {
    await explorer.follow(`view=matrix&topic=repulsion&hide=density&${link}`);
    await expect(verdict).toContainText(words);
  }
});
