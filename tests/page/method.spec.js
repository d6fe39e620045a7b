// The paper's method: a node cut out, its arrows, the charges, the two solutions and the rim.

import { basename } from "node:path";
import { colourDistance, expect, test, viridis } from "./explorer.js";
import { law } from "./theory.js";

const PINK = [0xb8, 0x3d, 0x8b];

test("the levels' answers are the continued fraction, and a real graph agrees only outside the ellipse", async ({
  explorer,
  page,
}) => {
  await explorer.open("figure=cut&at=3,0&n=400");
  await page.mouse.click(...(await explorer.onScreen([0, 0], "#cut")));
  await explorer.expectLink(/taken=1/);
  const miss = async () => {
    await explorer.idle();
    return Number(/([\d.]+)\s%/.exec(await page.locator("#cut-verdict").textContent())[1]);
  };
  const { header, rows } = await explorer.table("Answers by level");
  expect(header).toBe("level,re,im");
  let answer = 0;
  for (const [, re] of rows) {
    answer = 1 / (3 - 5 * 0.3 * answer);
    expect(re).toBeCloseTo(answer, 12);
  }
  // The smaller root of 1.5 d² − 3 d + 1 = 0.
  expect(answer).toBeCloseTo(1 - Math.sqrt(1 / 3), 3);

  await explorer.type("at", "1+3i");
  expect(await miss()).toBeLessThan(3);
  await explorer.type("at", "1+0.3i");
  expect(await miss()).toBeGreaterThan(30);
  await expect(page.locator("#cut-verdict")).toContainText("does not die away");
});

test("Inside is inside, however thin the ellipse is", async ({ explorer, page }) => {
  for (const pm of [0, 0.8, 0.97]) {
    await explorer.follow(`view=resolvent&topic=tree&pm=${pm}&n=30`);
    await page.getByRole("button", { name: "Inside" }).click();
    await explorer.expectLink(/at=/);
    const [re, im] = /at=([^&]+)/.exec(page.url())[1].split(",").map(Number);
    const { a, b } = law({ pm });
    expect(Math.hypot(re / a, im / b), `p₋ = ${pm}`).toBeLessThan(1);
    expect(im, `p₋ = ${pm}`).toBeGreaterThanOrEqual(0);
    await expect(page.locator("#power canvas")).toHaveAccessibleName(/grows/);
  }
});

test("beside a segment, λ keeps its imaginary axis", async ({ explorer }) => {
  await explorer.open("screen=edge&pm=1&n=30");
  const words = await explorer.wordsOf("plane");
  expect(words).toContain("imaginary part");
  expect(words).not.toContain("histogram");
});

test("a node's arrows end on the reader's λ", async ({ explorer }) => {
  // For λ = 2i the root of λ = 1/d + 1.5 d has 1/d = (1 + √2.5) i, and the children lead back down from there.
  await explorer.open("screen=edge&neighbours=1&at=0,2&zoom=0,2,1,1&n=30");
  const elbow = 1 + Math.sqrt(2.5);
  const pinkness = async (im) => colourDistance(await explorer.colourAt([0, im]), PINK);
  expect(await pinkness(2 + 0.82 * (elbow - 2))).toBeLessThan(60);
  expect(await pinkness(elbow + 0.06)).toBeGreaterThan(100);
  expect(await pinkness(1.85)).toBeGreaterThan(100);
});

test("a loop's flux is the law's share inside it, and the dots are counted once it is let go", async ({
  explorer,
  page,
}) => {
  await explorer.open("figure=charges&n=400&at=1,0.2&loop=0.5");
  await explorer.idle();
  const [enclosed, { a, b, density }] = [page.locator("#enclosed"), law({})];
  const number = async (name) => Number(await enclosed.getAttribute(`data-${name}`));
  let share = 0;
  for (let ring = 0.5; ring < 100; ring++)
    for (let ray = 0; ray < 60; ray++) {
      const [radius, angle] = [0.005 * ring, (Math.PI * ray) / 30];
      const [x, y] = [1 + radius * Math.cos(angle), 0.2 + radius * Math.sin(angle)];
      share += (density(x / a, y / b) * radius * 0.005 * Math.PI) / 30;
    }
  expect(await number("law")).toBeCloseTo(400 * share, 2);
  const { rows } = await explorer.table("Eigenvalues");
  expect(await number("counted")).toBe(rows.filter(([re, im]) => Math.hypot(re - 1, im - 0.2) < 0.5).length);

  await page.mouse.move(...(await explorer.onScreen([1, 0.2], "#charges")));
  await page.mouse.down();
  await page.mouse.move(...(await explorer.onScreen([3.6, 1], "#charges")), { steps: 3 });
  await expect(enclosed).not.toHaveAttribute("data-counted");
  await page.mouse.up();
  await expect(enclosed).toHaveAttribute("data-counted", "0");
  expect(await number("law")).toBeCloseTo(0, 6);

  await explorer.follow("figure=charges&n=400&at=0,0&loop=3.2");
  await explorer.idle();
  expect([await number("law"), await number("counted")]).toEqual([expect.closeTo(400, 6), 399]);
});

test("a drag of its rim shrinks the loop, which then has the law's colour", async ({ explorer, page }) => {
  await explorer.open("figure=charges&at=1.5,0.2&loop=0.6&hide=eigenvalues");
  await page.mouse.move(...(await explorer.onScreen([2.1, 0.2], "#charges")));
  await page.mouse.down();
  await page.mouse.move(...(await explorer.onScreen([1.7, 0.2], "#charges")), { steps: 3 });
  await page.mouse.up();
  await explorer.expectLink(/at=1.5,0.2/);
  expect(Number(await page.locator("#loop-field").inputValue())).toBeCloseTo(0.2, 1);
  const { a, b, density } = law({});
  const expected = viridis(density(1.5 / a, 0.2 / b) / density(1, 0));
  expect(colourDistance(await explorer.colourAt([1.5, 0.2], [0, 0], "#charges"), expected)).toBeLessThan(6);
});

test("as η falls, G₁₁ vanishes outside the edge and keeps its value inside", async ({ explorer }) => {
  await explorer.open("screen=smoothing&pm=0&eta=0.001&n=30");
  const { header, rows } = await explorer.table("G₁₁ across the edge");
  expect(header).toBe("x,g11,g11_limit");
  const [inside, outside] = [rows.filter(([x]) => x < 1.5), rows.filter(([x]) => x > 2)];
  expect(Math.min(inside.length, outside.length)).toBeGreaterThan(5);
  for (const [, smoothed, limit] of inside) expect(smoothed / limit).toBeCloseTo(1, 1);
  for (const [, smoothed, limit] of outside) expect([smoothed < 0.002, limit]).toEqual([true, 0]);
});

test("the rim is (k/(k−1))² times as dense as the centre", async ({ explorer, page }) => {
  await explorer.open("figure=rim&n=30");
  await explorer.idle();
  expect(await explorer.wordsOf("rim")).toMatch(/all on the rim.*rim 4 ×.*rim 1\.8 ×.*rim 1\.1 ×/s);
  await expect(page.locator("[data-screen=rim]")).toHaveAttribute("aria-pressed", "true");
});

test("a figure that has its own settings is named for those, and not for the sliders'", async ({
  explorer,
}) => {
  const names = { rim: "bethe-rim_seed=1.svg", doubling: "bethe-doubling_k=3_pp=1_pm=0.3_n=100_seed=1.svg" };
  for (const [figure, name] of Object.entries(names)) {
    await explorer.open(`figure=${figure}`);
    await explorer.idle();
    expect(basename(await explorer.save("SVG"))).toBe(name);
  }
});
