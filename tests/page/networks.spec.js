// The edge of any network, what stands clear of it, and the shuffle.

import { readFileSync } from "node:fs";
import { cavityGrowth, readMatrix } from "bethe-spectra";
import { colourDistance, expect, test, WHITE } from "./explorer.js";

const RANDOM = "screen=law&source=random&hide=density";
const ONE_WAY = `${RANDOM}&degree=4&reciprocity=0&disorder=0`;
const ACCENT = [0xd9, 0x48, 0x0f];

const standingOut = (page) => page.locator("#standing-out");
const listed = (page) => page.locator("#standing-out button");

async function matrixOnShow(explorer) {
  const path = await explorer.save("Matrix Market");
  await explorer.page.keyboard.press("Escape");
  return readMatrix(readFileSync(path), "matrix.mtx");
}

/** Two rings of 30 named nodes, each linked to three others of its own, and two links across. */
function twoGroups() {
  const within = ["ant", "bee"].flatMap((name) =>
    Array.from({ length: 30 }, (_, node) =>
      [1, 7 + (node % 5), 13 + (node % 7)].map((step) => `${name}${node},${name}${(node + step) % 30}`),
    ),
  );
  return ["source,target", ...within.flat(), "ant0,bee0", "bee9,ant9"].join("\n");
}

test("the edge is drawn where the growth is 1, and both are exported", async ({ explorer }) => {
  await explorer.open(`${RANDOM}&size=150&hide=density,eigenvalues`);
  const matrix = await matrixOnShow(explorer);
  const growthAt = (rows) =>
    cavityGrowth(matrix, { re: rows.map(([re]) => re), im: rows.map(([, im]) => im) });
  const edge = await explorer.table("Edge");
  expect(edge.header).toBe("re,im,piece");
  const offAxis = edge.rows.filter(([, im, piece]) => piece === 1 && Math.abs(im) > 0.5);
  expect(offAxis.length).toBeGreaterThan(20);
  for (const growth of growthAt(offAxis)) expect(Math.abs(growth - 1)).toBeLessThan(0.01);
  const top = offAxis.reduce((best, point) => (point[1] > best[1] ? point : best));
  expect(colourDistance(await explorer.colourAt(top), WHITE)).toBeGreaterThan(100);

  await explorer.follow(`${RANDOM}&size=150`);
  const { header, rows } = await explorer.table("Eigenvalues");
  expect([header, rows.length]).toEqual(["re,im,growth", 150]);
  const outer = rows.filter(([re, im]) => Math.hypot(re, im) > 1.5 && Math.abs(im) > 0.3);
  expect(outer.length).toBeGreaterThan(10);
  for (const [place, growth] of growthAt(outer).entries()) expect(outer[place][2] / growth).toBeCloseTo(1, 2);
});

test("the edge follows a drag", async ({ explorer, page }) => {
  // A one-way network of mean degree c has a disc of radius √c.
  await explorer.open(`${ONE_WAY}&hide=density,eigenvalues&zoom=0,0,3.5,3.5`);
  const isInked = async ([low, high]) => {
    const radii = Array.from({ length: 41 }, (_, step) => low + ((high - low) * step) / 40);
    const colours = await Promise.all(radii.map((radius) => explorer.colourAt([0.6 * radius, 0.8 * radius])));
    return colours.some((colour) => colourDistance(colour, WHITE) > 30);
  };
  expect([await isInked([1.85, 2.15]), await isInked([3, 3.3])]).toEqual([true, false]);
  await (await explorer.grab("degree"))(1, 4);
  await expect.poll(() => isInked([3, 3.3])).toBe(true);
  expect(await isInked([1.85, 2.15])).toBe(false);
  await page.mouse.up();
});

test("two groups add an outlier, which is marked, listed, and gone after a shuffle", async ({
  explorer,
  page,
}) => {
  await explorer.open(`${ONE_WAY}&size=300&groups=0.9`);
  await explorer.idle();
  await expect(standingOut(page)).toHaveAttribute("data-count", "2");
  await expect(standingOut(page)).toContainText(/2 eigenvalues stand clear.*2\s% of networks/);
  await expect(listed(page)).toHaveText([/whole network/, /whole network/]);
  const values = (await listed(page).allTextContents()).map(Number.parseFloat);
  for (const [place, expected] of [4, 3.6].entries()) {
    expect(Math.abs(values[place] - expected)).toBeLessThan(0.3);
    expect(colourDistance(await explorer.colourAt([values[place], 0]), ACCENT)).toBeLessThan(20);
  }
  await expect(page.locator("#about-edge")).toContainText(/disc of radius (1\.9|2).* an outlier at (3\.9|4)/);

  await expect(page.locator("#edge-profile")).toBeVisible();
  await listed(page).nth(1).click();
  await explorer.idle();
  await expect(page.locator("#graph")).toBeVisible();
  const signs = (await explorer.table("Eigenvector")).rows.map(([, re]) => Math.sign(re));
  const agreement = signs.reduce((sum, sign, node) => sum + (node < 150 ? sign : -sign), 0);
  expect(Math.abs(agreement)).toBeGreaterThan(240);

  await page.locator("#shuffle").click();
  await expect(standingOut(page)).toHaveAttribute("data-count", "1");
  await expect(standingOut(page)).toContainText("Before the shuffle, 2 did");
  await explorer.idle();
  expect(await explorer.wordsOf("plane")).toMatch(/before the shuffle.*links shuffled/s);
  await page.goBack();
  await expect(standingOut(page)).toHaveAttribute("data-count", "2");
  await page.goForward();
  await page.locator("#source").selectOption("ring");
  await expect(page.locator("#shuffle")).toHaveText("Shuffle");
});

test("a ring's wings are local, and a tree or a handful of nodes has no edge", async ({ explorer, page }) => {
  await explorer.open("screen=law&source=ring&disorder=1.5&size=200&hide=density");
  await expect(listed(page).first()).toHaveText(/local/);
  await explorer.follow("screen=law&source=ring&closure=0&size=100&hide=density");
  await expect(standingOut(page)).toHaveText(/no edge: like a tree/);
  await explorer.follow("screen=law&source=ring&size=10&hide=density");
  await expect(standingOut(page)).toHaveText(/no edge: too few nodes/);
  await expect(standingOut(page)).not.toHaveAttribute("data-count");
});

test("the random network shows five sliders at a time, and a link's own stay while they are dragged to 0", async ({
  explorer,
  page,
}) => {
  const inSight = () =>
    page.locator("#sliders [type=range]:visible").evaluateAll((all) => all.map(({ id }) => id));
  await explorer.open(`${RANDOM}&size=40`);
  expect(await inSight()).toEqual(["degree", "reciprocity", "mean", "disorder", "size"]);
  await explorer.follow(`${RANDOM}&size=40&spread=1`);
  await (await explorer.grab("spread"))(-0.1, 3);
  await page.mouse.up();
  expect(await inSight()).toEqual(["spread", "align", "groups", "mirror", "diagonal"]);
  await explorer.type("align", "0.5");
  await expect(page.locator("#sample-note")).toContainText("raise h");
  await page.getByRole("button", { name: "Links", exact: true }).click();
  await expect(page.locator("#degree")).toBeVisible();
});

test("a file's nodes are named, its leading eigenvalue comes first, and a shuffle keeps its degrees", async ({
  explorer,
  page,
}) => {
  await explorer.open("screen=law&source=file&hide=density");
  await explorer.paste(twoGroups());
  await explorer.idle();
  const leading = Number.parseFloat(await page.locator("#rightmost").textContent());
  const picked = async () => Number.parseFloat((await page.locator("#picked").textContent()).slice(4));
  for (const button of ["#picker .previous", "#picker .next", "#rightmost"]) {
    await page.locator(button).click();
    await expect.poll(picked).toBeCloseTo(leading, 2);
    await expect(page.locator("#participation")).toContainText(/largest on “(ant|bee)\d+”/);
    await page.locator("#picker .clear").click();
  }

  const degrees = ({ rows, cols }) => [rows, cols].map((ends) => [...ends].sort());
  const given = await matrixOnShow(explorer);
  await page.locator("#shuffle").click();
  const shuffled = await matrixOnShow(explorer);
  expect(degrees(shuffled)).toEqual(degrees(given));
  expect(shuffled.cols).not.toEqual(given.cols);

  await explorer.visit("localisation");
  await explorer.idle();
  expect(await explorer.wordsOf("footprint")).toMatch(/(ant|bee)\d+\|/);
  const table = readFileSync(await explorer.save("Shares of the nodes"), "utf8");
  expect(table).toMatch(/^re,im,node,share,name\n[^\n]*,1,[^,]*,"ant0"\n/);
});

test("past 4000 nodes the edge is there, and no screen asks for a click on a dot", async ({
  explorer,
  page,
}) => {
  await explorer.open(`${ONE_WAY}&size=4001`);
  await expect(standingOut(page)).toContainText("1 leading eigenvalue stands clear");
  await expect(page.locator("#standing-out button:enabled, #rightmost:enabled")).toHaveCount(0);
  const { rows } = await explorer.table("Edge");
  for (const [re, im] of rows) expect(Math.abs(Math.hypot(re, im) - 2)).toBeLessThan(0.05);
  for (const screen of ["law", "graph", "kick", "localisation", "sensitivity"]) {
    await explorer.visit(screen);
    await explorer.idle();
    expect(await page.locator("#views").innerText(), screen).not.toMatch(/click/i);
  }
});

test("a pinned lattice stands beside the random network, and a scene's pin does not follow to it", async ({
  explorer,
  page,
}) => {
  await explorer.open(`${ONE_WAY}&size=100&pins=4,1,0,0,0,0,100,1`);
  await explorer.idle();
  await expect(page.locator("#pins")).toHaveText(/lattice, k = 4, p₋ = 0/);
  for (const figure of ["plane", "edge-profile"]) expect(await explorer.wordsOf(figure)).toMatch(/lattice, /);
  await explorer.open("n=40");
  await page.locator("#presets").selectOption("race");
  await page.locator("#source").selectOption("random");
  await expect(page.locator("#pins")).toBeHidden();
});

test("the step that left the tour still opens from its links, and leads on", async ({ explorer, page }) => {
  for (const link of ["step=own", "tour=14"]) {
    await explorer.open(link);
    await expect(page.locator("#tour article:visible")).toHaveAttribute("data-step", "own");
  }
  await page.locator("#tour-next").click();
  await expect(page.locator("#tour article:visible")).toHaveAttribute("data-step", "groups");
});
