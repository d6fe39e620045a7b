// A drag paints by quicker means. The picture must be the same, and the cavity density must follow.

import { readFileSync } from "node:fs";
import { cavityDensity, readMatrix } from "bethe-spectra";
import { PNG } from "pngjs";
import { expect, test } from "./explorer.js";

const pixelsOf = (url) => PNG.sync.read(Buffer.from(url.split(",")[1], "base64")).data;

/** The pictures of all the figures on show. */
const pictures = (page) =>
  page.locator(".figure canvas:visible").evaluateAll((all) => all.map((canvas) => canvas.toDataURL()));

/** How many channels of two pictures differ by more than the smoothing of an edge can. */
function differences(one, other) {
  const [first, second] = [one, other].map(pixelsOf);
  expect(first.length).toBe(second.length);
  return first.filter((channel, place) => Math.abs(channel - second[place]) > 64).length;
}

/** Waits, with the slider still held, until nothing is faded or waiting for its turn. */
async function stillness(explorer, page) {
  await page.waitForTimeout(300);
  for (let turn = 0; turn < 4; turn++) await explorer.nextFrames();
}

for (const [key, link, from, to] of [
  ["tm", "n=100", 0.55, 0.8],
  ["pm", "n=100&topic=finite&pins=3,1,0.1,0,0,0,50,1", 0.45, 0.05],
  ["pm", "view=lattice&n=40&pick=1,0.5", 0.05, 0.3],
  ["damping", "view=lattice&topic=motion&n=40&damping=2&moment=0.5", 0.9, 0.5],
]) {
  test(`a drag of ${key} at ${link} leaves nothing behind on any figure`, async ({ explorer, page }) => {
    await explorer.open(`${link}&samples=20`);
    await explorer.idle();
    const moveTo = await explorer.grab(key);
    for (let step = 0; step <= 12; step++) {
      await moveTo(from + ((to - from) * step) / 12);
      await explorer.nextFrames();
    }
    await explorer.idle();
    await stillness(explorer, page);
    const patched = await pictures(page);
    // Another colour scheme makes every figure start from blank paper.
    for (const colorScheme of ["dark", "light"]) {
      await page.emulateMedia({ colorScheme });
      await stillness(explorer, page);
    }
    const whole = await pictures(page);
    expect(patched.length).toBeGreaterThan(1);
    expect(patched.map((picture, place) => differences(picture, whole[place]))).toEqual(whole.map(() => 0));
  });
}

test("after a drag, the plane is exactly the one that its link opens", async ({ explorer, page }) => {
  await explorer.open("zoom=0,0,5,2&samples=20");
  await (await explorer.grab("pm"))(0.3, 8);
  await explorer.settled();
  await page.mouse.up();
  await explorer.idle();
  await explorer.expectLink(new RegExp(`pm=${await explorer.value("pm")}(&|$)`));
  const dragged = await explorer.picture();
  await explorer.open(new URL(page.url()).hash.slice(1));
  expect(dragged).toBe(await explorer.picture());
});

test("a coarse cavity density follows a slider that is still held", async ({ explorer, page }) => {
  // One-way edges of weight 1 fill a disc of radius √degree, and the outlier lies on the axis.
  await explorer.open(
    "view=matrix&size=500&degree=1.5&reciprocity=0&disorder=0&hide=eigenvalues&zoom=0,0,5,3",
  );
  const isColoured = async () => Math.min(...(await explorer.colourAt([0.4, 1.8]))) < 235;
  expect(await isColoured()).toBe(false);
  // The fine map, which would come once the hand rests, is kept from starting.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      if (
        message.task !== "mapDensity" ||
        (message.input.first === 0 && [81, 289].includes(message.input.count))
      )
        post.call(this, message);
    };
  });
  await (await explorer.grab("degree"))(0.75, 6);
  expect(await explorer.value("degree")).toBeGreaterThan(5);
  await expect.poll(isColoured).toBe(true);
  await expect(page.locator("#sample-note")).toContainText("rough sketch");
  await expect(page.locator("#plane")).toHaveAttribute("aria-busy", "true");
});

for (const link of ["", "source=disordered&tm=50&blur=0.005", "blur=0.0001&mean=1e6&disorder=5e5"]) {
  test(`the saved cavity density at "${link}" is the API's, to 0.5 % of the colour scale`, async ({
    explorer,
  }) => {
    await explorer.open(`view=matrix&size=100&${link}`);
    const { rows } = await explorer.table("Density grid");
    const matrix = readMatrix(readFileSync(await explorer.save("Matrix Market")), "saved.mtx");
    const squares = matrix.re.reduce((sum, re, place) => sum + re ** 2 + matrix.im[place] ** 2, 0);
    const eta = Number(new URLSearchParams(link).get("blur") ?? 0.02) * Math.sqrt(squares / matrix.n);
    const side = Math.sqrt(rows.length);
    expect([65, 129]).toContain(side);
    expect(new Set(rows.map(([re, im]) => `${re} ${im}`)).size).toBe(rows.length);
    const scale = rows.map((row) => row[2]).sort((a, b) => a - b)[Math.floor(0.99 * rows.length)];
    for (const [re, im, density] of rows.filter((_, place) => place % 41 === 0)) {
      const exact = cavityDensity(matrix, re, im, eta);
      expect(Math.abs(density - exact)).toBeLessThan(0.005 * Math.max(scale, exact));
    }
  });
}

test("a slider that is held still gets its verdict", async ({ explorer, page }) => {
  // Every node of a ring with no disorder hears p₊ + p₋, which is the rightmost eigenvalue.
  await explorer.open("view=matrix&source=ring&size=120&disorder=0");
  await (await explorer.grab("pp"))(0.8, 4);
  await explorer.idle();
  const shown = Number(await page.locator("#rightmost").textContent());
  expect(shown).toBeCloseTo((await explorer.value("pp")) + 0.3, 3);
  expect(shown).toBeGreaterThan(1.5);
});

test("the first picture of a large matrix's density says that it is rough", async ({ explorer, page }) => {
  await explorer.start("view=matrix&size=20000");
  await expect(page.locator("#sample-note")).toContainText("The colours are still rough.");
});
