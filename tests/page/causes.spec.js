// The figures that show a cause: the motion, the ring, the shaken graph, the wave and the race.

import { readFileSync } from "node:fs";
import { colourDistance, expect, test } from "./explorer.js";
import { law } from "./theory.js";

const [BLUE, PINK] = [
  [0x0b, 0x69, 0xb7],
  [0xb8, 0x3d, 0x8b],
];

test("the lattice's motion is that of its exported matrix, by Runge and Kutta's method", async ({
  explorer,
}) => {
  await explorer.open("view=lattice&figure=motion&n=30&tm=180&node=3&damping=2.2");
  await explorer.idle();
  const lines = readFileSync(await explorer.save("Matrix Market"), "utf8")
    .trim()
    .split("\n");
  const entries = lines
    .filter((line) => !line.startsWith("%"))
    .slice(1)
    .map((line) => line.split(" ").map(Number));
  const { header, rows } = await explorer.table("Motion");
  expect(header).toBe("t,norm");
  const slope = (x) => {
    const change = x.map((part) => -2.2 * part);
    for (const [row, col, value] of entries) change[row - 1] += value * x[col - 1];
    return change;
  };
  const plus = (x, factor, y) => x.map((part, node) => part + factor * y[node]);
  let x = Array.from({ length: 30 }, (_, node) => Number(node === 2));
  const step = rows[1][0];
  for (const [frame, [time, norm]] of rows.entries()) {
    expect(time).toBeCloseTo(frame * step, 9);
    expect(Math.abs(norm / Math.hypot(...x) - 1)).toBeLessThan(1e-4);
    const first = slope(x);
    const second = slope(plus(x, step / 2, first));
    const third = slope(plus(x, step / 2, second));
    const fourth = slope(plus(x, step, third));
    x = plus(plus(plus(plus(x, step / 6, first), step / 3, second), step / 3, third), step / 6, fourth);
  }
});

test("dragging r across the rightmost eigenvalue turns growth into decay", async ({ explorer, page }) => {
  await explorer.open("view=lattice&topic=motion&n=30&damping=3.5");
  await explorer.idle();
  const last = async () => (await explorer.table("Motion")).rows.at(-1)[1];
  // The outlier 3.9 holds 1/√N of the kick, and in the end outgrows the rest.
  const [time, norm] = (await explorer.table("Motion")).rows.at(-1);
  expect(norm / (Math.exp(0.4 * time) / Math.sqrt(30))).toBeCloseTo(1, 3);
  expect(norm).toBeGreaterThan(3);
  expect(await explorer.wordsOf("plane")).toContain("3.5: unstable");
  await page.mouse.move(...(await explorer.onScreen([3.5, -0.5])));
  await page.mouse.down();
  await page.mouse.move(...(await explorer.onScreen([4.05, -0.5])), { steps: 4 });
  await page.mouse.up();
  await explorer.idle();
  expect(await last()).toBeLessThan(0.1);
  expect(await explorer.wordsOf("plane")).toContain(": stable");
});

test("on the ring the two arrows are the two neighbours, and their sum can be dragged", async ({
  explorer,
  page,
}) => {
  await explorer.open("view=lattice&topic=ring&pm=0.5&tm=40&waves=3");
  // A quarter turn a node: the next gives i, and the previous 0.5·exp(i(40° − 90°)).
  const behind = [0.5 * Math.cos((-50 * Math.PI) / 180), 0.5 * Math.sin((-50 * Math.PI) / 180)];
  expect(colourDistance(await explorer.colourAt([0, 0.4]), BLUE)).toBeLessThan(20);
  expect(colourDistance(await explorer.colourAt([0.3 * behind[0], 1 + 0.3 * behind[1]]), PINK)).toBeLessThan(
    20,
  );
  const { rows } = await explorer.table("Eigenvalues");
  expect(Math.min(...rows.map(([re, im]) => Math.hypot(re - behind[0], im - 1 - behind[1])))).toBeLessThan(
    1e-12,
  );
  expect(await explorer.wordsOf("plane")).toContain("they meet at 20°");
  await page.mouse.click(...(await explorer.onScreen([-behind[0], -1 - behind[1]])));
  await explorer.expectLink(/waves=9/);
});

test("a small graph's answer grows like one over the distance to a dot", async ({ explorer, page }) => {
  await explorer.open("view=resolvent");
  const [re, im] = (await explorer.table("Eigenvalues")).rows[0];
  const answerAt = async (distance) => {
    await page.locator("#at-field").fill(`${re + distance}+${im}i`.replace("+-", "-"));
    await page.keyboard.press("Enter");
    return Number(/answer: ([\d.]+) times/.exec(await explorer.wordsOf("shake"))[1]);
  };
  expect((await answerAt(0.002)) / (await answerAt(0.02))).toBeCloseTo(10, -0.5);
});

test("the wave's power dies away outside the ellipse, levels off on it and grows inside", async ({
  explorer,
  page,
}) => {
  // With one-way arrows x₀ = 1/λ, and each step multiplies the power by k/|λ|².
  await explorer.open("view=resolvent&figure=wave&pm=0&at=2,1");
  const { header, rows } = await explorer.table("Wave");
  expect(header).toBe("distance,power");
  for (const [distance, power] of rows) expect(power / (0.2 * 0.6 ** distance)).toBeCloseTo(1, 10);

  await explorer.open("view=resolvent&topic=tree");
  const [power, { point }] = [page.locator("#power canvas"), law({})];
  await page.mouse.move(...(await explorer.onScreen(point(-0.72, 0.96))));
  await page.mouse.down();
  for (const [radius, fate] of [
    [1.1, /dies away/],
    [1.005, /levels off/],
    [0.8, /grows/],
  ]) {
    await page.mouse.move(...(await explorer.onScreen(point(-0.6 * radius, 0.8 * radius))), { steps: 2 });
    await expect(power).toHaveAccessibleName(fate);
  }
  await page.mouse.up();
});

test("in the race at k = 2 the hare leads at first, and the tortoise overtakes it", async ({
  explorer,
  page,
}) => {
  await explorer.open("view=diffusion&n=40");
  await page.getByRole("button", { name: "Race at k = 2" }).click();
  await explorer.idle();
  expect(await explorer.wordsOf("lead")).not.toContain("overtaken");
  await explorer.type("t", "1");
  expect(await explorer.wordsOf("spreading")).toMatch(/hare.*leads.*tortoise/s);
  await explorer.type("t", "20");
  expect(await explorer.wordsOf("spreading")).toMatch(/magnified.*tortoise.*leads/s);
  const time = Number(/overtaken at . = (\d+)/u.exec(await explorer.wordsOf("lead"))[1]);
  expect(time).toBeGreaterThan(8);
  expect(time).toBeLessThan(25);
  // From √2 to 3.4 − 0.4969, and from 2 to 3.4.
  expect(await explorer.wordsOf("plane")).toMatch(/tip moved 1\.49.*outlier moved 1\.4\|/s);
});

const MOVING = {
  "#motion": "view=lattice&topic=motion&n=30&damping=3.9",
  "#ring": "view=lattice&topic=ring",
  "#shake": "view=resolvent",
  "#wave": "view=resolvent&topic=tree&n=30",
};

async function moves(explorer, figure) {
  await explorer.nextFrames();
  const before = await explorer.picture(figure);
  for (let wait = 0; wait < 4; wait++) await explorer.nextFrames();
  return before !== (await explorer.picture(figure));
}

test("each animation runs until it is paused, and the link keeps the moment", async ({ explorer, page }) => {
  for (const [figure, link] of Object.entries(MOVING)) {
    await explorer.follow(link);
    await explorer.idle();
    expect(await moves(explorer, figure), figure).toBe(true);
    await page.getByRole("button", { name: "Play the figure" }).click();
    expect(await moves(explorer, figure), figure).toBe(false);
    await explorer.expectLink(/moment=/);
  }
});

test("with reduced motion each is a still picture with a slider", async ({ explorer, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  for (const [figure, link] of Object.entries(MOVING)) {
    await explorer.follow(link);
    await explorer.idle();
    expect(await moves(explorer, figure), figure).toBe(false);
    const still = await explorer.picture(figure);
    await page.locator("#moment").fill("0.4");
    await expect.poll(() => explorer.picture(figure)).not.toBe(still);
  }
});

test("an animation stops while it is out of sight", async ({ explorer, page }) => {
  await page.setViewportSize({ width: 390, height: 400 });
  await explorer.open(MOVING["#ring"]);
  await explorer.idle();
  await expect(page.locator("#ring")).not.toBeInViewport();
  expect(await moves(explorer, "#ring")).toBe(false);
  await page.locator("#ring").scrollIntoViewIfNeeded();
  await expect.poll(() => moves(explorer, "#ring")).toBe(true);
});
