import { readFileSync } from "node:fs";
import { colourDistance, expect, test, viridis, WHITE } from "./explorer.js";
import { law } from "./theory.js";

const { point, density } = law({});

test("the smoothed density spills over the edge, and sharpens to the law's colours as η is dragged down", async ({
  explorer,
  page,
}) => {
  await explorer.open("view=resolvent&eta=0.2&hide=eigenvalues,outline");
  await explorer.idle();
  const outside = async () => colourDistance(await explorer.colourAt(point(-0.5, 1.05)), WHITE);
  expect(await outside()).toBeGreaterThan(40);
  await (await explorer.grab("eta"))(0, 5);
  await page.mouse.up();
  await explorer.idle();
  expect(await outside()).toBeLessThan(8);
  for (const [x, y] of [
    [0.1, 0.2],
    [0.6, 0.3],
    [0.85, 0.3],
  ]) {
    const expected = viridis(density(x, y) / density(1, 0));
    expect(colourDistance(await explorer.colourAt(point(-x, y)), expected), `${x}, ${y}`).toBeLessThan(8);
  }
});

test("the trivial solution is unstable inside the ellipse and stable outside", async ({ explorer }) => {
  await explorer.open("view=resolvent&layer=stability&hide=eigenvalues,outline");
  const warmth = async (radius) => {
    const [red, , blue] = await explorer.colourAt(point(-0.6 * radius, 0.8 * radius));
    return red - blue;
  };
  expect(await warmth(0.8)).toBeGreaterThan(20);
  expect(Math.abs(await warmth(1))).toBeLessThan(6);
  expect(await warmth(1.25)).toBeLessThan(-15);
});

test("a picked point gives the reference resolvent, and a click moves it", async ({ explorer, page }) => {
  const [{ at, g11 }] = JSON.parse(
    readFileSync(new URL("../data/reference/resolvent.json", import.meta.url)),
  );
  await explorer.open(`view=resolvent&pm=0.5&at=${at.re},${at.im}`);
  await expect(page.locator("#probe")).toContainText(`(inside), η → 0: G₁₁ = ${g11.im.toPrecision(3)}i`);
  const before = await explorer.picture("#convergence");
  await page.mouse.click(...(await explorer.onScreen([3.8, 0.5])));
  await expect(page.locator("#probe")).toContainText("(outside), η → 0: G₁₁ = 0,");
  expect(await explorer.picture("#convergence")).not.toBe(before);
});

test("sensitivity shows the sample's own overlaps, up to a stated size", async ({ explorer, page }) => {
  await explorer.open("view=resolvent&layer=sensitivity&n=60&hide=outlier&zoom=1,0,4,1.5");
  await explorer.idle();
  await expect(page.locator("#section canvas")).toHaveAccessibleName(/overlaps of the 60 sampled/);
  // The outlier's overlap is exactly 1, the foot of the colour bar.
  expect(colourDistance(await explorer.colourAt([3.9, 0]), viridis(0))).toBeLessThan(6);
  await explorer.type("n", "1001");
  await expect(page.locator("#sensitivity-verdict")).toContainText("up to 1000 nodes");
});
