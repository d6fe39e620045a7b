// The matrix that is typed into a grid.

import { expect, test } from "./explorer.js";

const TYPED = "view=matrix&source=typed";
const cell = (page, row, col) => page.getByRole("textbox", { name: `Row ${row}, column ${col}` });

test("a link sets the grid, and typing moves the eigenvalues and the verdict", async ({ explorer, page }) => {
  await explorer.open(`${TYPED}&entries=0,1;-2,0.5i`);
  await expect(cell(page, 2, 2)).toHaveValue("0.5i");
  // λ² − 0.5iλ + 2 = 0.
  const { rows } = await explorer.table("Eigenvalues");
  const expected = [-1, 1].map((sign) => 0.25 + (sign * Math.sqrt(8.25)) / 2);
  for (const [place, im] of rows
    .map((row) => row[1])
    .sort((a, b) => a - b)
    .entries())
    expect(im).toBeCloseTo(expected[place], 10);

  await cell(page, 2, 2).fill("-3");
  await expect(page.locator("#rightmost")).toHaveText("−1");
  await expect(page.locator("#meaning")).toHaveAttribute("data-verdict", "stable");
  await explorer.expectLink(/entries=0,1;-2,-3/);
});

test("a cell is dragged, stepped by keys, and left by Enter", async ({ explorer, page }) => {
  await explorer.open(`${TYPED}&entries=0,1;-2,0.5i`);
  const { x, y } = await cell(page, 1, 1).boundingBox();
  await page.mouse.move(x + 10, y + 10);
  await page.mouse.down();
  await page.mouse.move(x + 50, y + 10, { steps: 4 });
  await page.mouse.up();
  await expect(cell(page, 1, 1)).toHaveValue("0.5");
  await cell(page, 1, 2).click();
  await page.keyboard.type("-1+2i");
  await page.keyboard.press("Enter");
  await page.keyboard.press("ArrowUp");
  await explorer.expectLink(/entries=0.5,-1\+2i;-2,0.6i/);
});

test("a bad entry is marked in its cell, and nothing typed is lost", async ({ explorer, page }) => {
  await explorer.open(`${TYPED}&entries=1,2,3;4,5,6;7,8,9`);
  await cell(page, 2, 1).fill("<b>x;y");
  await expect(page.locator("#typed-problem")).toContainText("Row 2, column 1: “<b>x;y” is not a number");
  await expect(page.locator("#meaning")).toBeHidden();
  await explorer.expectLink(/x%253By/);
  await page.reload();
  await explorer.idle();
  await expect(page.locator("#typed [aria-invalid=true]")).toHaveValue("<b>x;y");
  await cell(page, 2, 1).fill("4");
  await page.getByRole("button", { name: "Take a node away" }).click();
  await expect(page.locator("#typed input")).toHaveCount(4);
  await page.getByRole("button", { name: "Add a node" }).click();
  await explorer.expectLink(/entries=1,2,3;4,5,6;7,8,9/);
});

test("a cell lights its arrow, and an arrow its cell", async ({ explorer, page }) => {
  await explorer.open(`${TYPED}&entries=0,3;0,0`);
  await explorer.idle();
  const colour = () => explorer.colourAt([0.6, 0], [0, 0], "#graph");
  const isGreen = async () =>
    (await colour()).reduce((lead, part, channel) => lead + [-1, 1, 0][channel] * part, 0) > 100;
  expect(await isGreen()).toBe(false);
  await cell(page, 1, 2).hover();
  await expect.poll(isGreen).toBe(true);
  await page.locator("h1").hover();
  await expect(page.locator("#typed .highlighted")).toHaveCount(0);
  await page.mouse.move(...(await explorer.onScreen([0.6, 0], "#graph")));
  await expect(page.locator("#typed .highlighted")).toHaveAccessibleName("Row 1, column 2");
});

test("each example is what its name says", async ({ explorer, page }) => {
  await explorer.open(TYPED);
  const verdicts = {
    "A rotation": /oscillates for ever/,
    "Predator and prey": /dies away.*oscillates/,
    "A ring": /grows at the rate\s1\./,
    "A chain: growth, then decay": /in the end.*dies away/,
  };
  for (const [label, verdict] of Object.entries(verdicts)) {
    await page.locator("#examples").selectOption({ label });
    await expect(page.locator("#meaning")).toContainText(verdict);
  }
  await explorer.visit("kick");
  await explorer.idle();
  const norms = (await explorer.table("Motion")).rows.map((row) => row[1]);
  expect(Math.max(...norms)).toBeGreaterThan(20);
  // The last node holds nearly all: 5³·exp(−0.6t)·(1 − exp(−0.2t))³/(0.2·0.4·0.6), at t = 20.
  expect(norms.at(-1)).toBeCloseTo(0.0151, 3);
});

test("a small lattice's matrix and graph are linked too", async ({ explorer, page }) => {
  await explorer.open("view=lattice&k=2&n=8");
  await explorer.idle();
  const before = await explorer.picture("#graph");
  await page.mouse.move(...(await explorer.onScreen([2, 1], "#pattern")));
  await expect.poll(() => explorer.picture("#graph")).not.toBe(before);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("plane, grid and graph are in sight together, and a finger drags a cell", async ({
    explorer,
    page,
  }) => {
    await explorer.open(`${TYPED}&entries=0,1;-2,0`);
    expect(await explorer.outOfSight("#plane, #typed table, #graph")).toEqual([]);
    const { x, y } = await cell(page, 1, 1).boundingBox();
    await explorer.touch((share) => [[x + 20 + 80 * share, y + 15]]);
    await expect(cell(page, 1, 1)).toHaveValue("1");
  });
});
