// The parts of the page that say why.

import { readFileSync } from "node:fs";
import { colourDistance, expect, test } from "./explorer.js";
import { law } from "./theory.js";

const [BLUE, PINK, ORANGE] = [
  [0x0b, 0x69, 0xb7],
  [0xb8, 0x3d, 0x8b],
  [0xd9, 0x48, 0x0f],
];

test("the first screen shows samples that follow the law from centre to rim, and no cuts", async ({
  explorer,
  page,
}) => {
  await explorer.open();
  await explorer.idle();
  await expect(page.locator("#views .figure:visible").first()).toHaveId("profile");
  await expect(page.locator("#spill")).toHaveText(/blurs the rim: here [345](\.\d)?\s%/);
  expect(await page.locator("#views").innerText()).not.toMatch(/estimate|\bcut/);
  const { header, rows } = await explorer.table("Centre to rim");
  expect(header).toBe("radius,law,measured,error");
  for (const [, byLaw, measured] of rows.slice(1, 9))
    expect(Math.abs(measured / byLaw - 1)).toBeLessThan(0.06);
});

test("a link that names a cut opens on the cuts, and hidden cuts have no chart", async ({
  explorer,
  page,
}) => {
  await explorer.open("n=40&samples=10&cutb=0.5");
  await expect(page.locator("#cuts")).toBeVisible();
  await page.getByText("Layers and scaling").click();
  await page.getByRole("checkbox", { name: "Cuts" }).uncheck();
  await expect(page.locator("#cuts")).toBeHidden();
});

test("one click further, the samples agree with the estimate, which counts the real eigenvalues", async ({
  explorer,
  page,
}) => {
  await explorer.open();
  await explorer.visit("finite");
  await explorer.idle();
  const verdict = page.locator("#verdict");
  await expect(verdict).toContainText("The samples agree with our estimate.");
  await expect(verdict).toContainText(/Real eigenvalues: 1[789](\.\d)? measured, 1[89](\.\d)? predicted/);

  const [header, ...rows] = readFileSync(await explorer.save("Cuts"), "utf8")
    .trim()
    .split("\n");
  expect(header).toBe("cut,x,y,law,measured,error,predicted");
  const onAxis = rows.filter((row) => row.startsWith("a,")).map((row) => row.split(",").map(Number));
  const total = (column) => onAxis.reduce((sum, row) => sum + row[column], 0);
  expect(total(6) / total(4)).toBeCloseTo(1, 1);
  expect(total(3) / total(4)).toBeLessThan(0.6);
});

test("where there is no estimate, the page says why", async ({ explorer, page }) => {
  const reasons = {
    "pm=0.8": "few eigenvalues thick",
    "k=2&pm=0": "cling to 0",
    "tm=15": "almost real",
    "pm=1": "on a line",
  };
  for (const [fragment, reason] of Object.entries(reasons)) {
    await explorer.open(`screen=finite&samples=2&${fragment}`);
    await expect(page.locator("#verdict")).toContainText(reason);
  }
});

test("the ridge on the axis stays when the law is subtracted, and goes with the estimate", async ({
  explorer,
}) => {
  const ridge = async (show) => {
    await explorer.open(`n=100&samples=600&show=${show}&hide=eigenvalues,cuts`);
    const colours = await Promise.all([-1, -0.5, 0.5, 1].map((x) => explorer.colourAt([x, 0], [0, 3])));
    return colours.reduce((sum, [red, , blue]) => sum + red - blue, 0) / colours.length;
  };
  expect(await ridge("difference")).toBeGreaterThan(60);
  expect(Math.abs(await ridge("residual"))).toBeLessThan(30);
});

test("the two arrows stand where the theory puts them, turn, and can be held", async ({ explorer, page }) => {
  await explorer.open("arrows=1&psi=100&tm=60&hide=eigenvalues");
  const { a, b } = law({});
  const polar = (length, degrees) =>
    [Math.cos, Math.sin].map((part) => length * part((degrees * Math.PI) / 180));
  const [wave, echo] = [polar((a + b) / 2, 100), polar((a - b) / 2, 60 - 100)];
  const along = (first, second) => [0, 1].map((axis) => first * wave[axis] + second * echo[axis]);
  expect(colourDistance(await explorer.colourAt(along(0.7, 0)), BLUE)).toBeLessThan(20);
  expect(colourDistance(await explorer.colourAt(along(1, 0.35)), PINK)).toBeLessThan(20);

  await page.mouse.move(...(await explorer.onScreen(wave)));
  await page.mouse.down();
  await page.mouse.move(...(await explorer.onScreen([1, 1])), { steps: 3 });
  await page.mouse.up();
  await explorer.expectLink(/psi=4[456]/);
  const held = await explorer.picture();
  await page.getByRole("button", { name: "Turn", exact: true }).click();
  await expect.poll(() => explorer.picture()).not.toBe(held);
  await page.getByRole("button", { name: "Hide the arrows" }).click();
  await expect(page).not.toHaveURL(/arrows|psi/);
});

test("the gap's marker stands at the read-out's value, whatever the scale of the weights", async ({
  explorer,
  page,
}) => {
  for (const fragment of ["scale=1", "pp=2&pm=0.6"]) {
    await explorer.open(`view=diffusion&n=5&${fragment}`);
    await explorer.idle();
    const gap = Number(await page.locator("#gap").textContent());
    expect(colourDistance(await explorer.colourAt([0.3, gap], [0, 0], "#gap-curves"), ORANGE)).toBeLessThan(
      5,
    );
  }
});

test("a race keeps its axes, so that the wider gap is seen to fall faster", async ({ explorer }) => {
  const frames = [];
  for (const pm of [0.2, 1]) {
    await explorer.open(`view=diffusion&n=60&t=6&pm=${pm}&pins=3,1,0,0,0,0,60,1`);
    await explorer.idle();
    frames.push(await explorer.frame("#decay"));
  }
  expect([frames[0].x, frames[0].y]).toEqual([frames[1].x, frames[1].y]);
  expect(frames[0].x[1]).toBeCloseTo(8 / (3 - Math.sqrt(3)), 9);
});

test("every marked word has a definition, which pointer, keyboard and touch all bring up", async ({
  explorer,
  page,
  browser,
}) => {
  await explorer.open("n=30&samples=2&view=lattice&pick=1,0");
  await explorer.idle();
  const undefinedTerms = await page.evaluate(() =>
    [...document.querySelectorAll(".term")]
      .map(({ value }) => value)
      .filter((key) => !document.querySelector("#glossary").content.querySelector(`[data-term="${key}"]`)),
  );
  expect(undefinedTerms).toEqual([]);
  const definition = page.getByRole("tooltip");
  await page.getByRole("button", { name: "Bethe lattice" }).hover();
  await expect(definition).toContainText("infinite tree");
  await page.getByRole("button", { name: "participation ratio" }).focus();
  await expect(definition).toContainText("number of nodes");
  await page.keyboard.press("Escape");
  await expect(definition).toBeHidden();

  const phone = await browser.newPage({
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    isMobile: true,
  });
  await phone.goto(page.url());
  await phone.getByRole("button", { name: "Bethe lattice" }).tap();
  await expect(phone.getByRole("tooltip")).toBeInViewport({ ratio: 1 });
  await phone.locator("h1").tap();
  await expect(phone.getByRole("tooltip")).toBeHidden();
  await phone.close();
});
