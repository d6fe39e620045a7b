import { writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { findBrowser } from "../../scripts/lib/browsers.js";
import { colourDistance, expect, PAGE, test, viridis } from "./explorer.js";
import { QUESTIONS } from "./table.js";
import { law } from "./theory.js";
import { launchWebKit } from "./webkit.js";

const driver = findBrowser("webkit");
test.skip(!driver, "WebKitGTK’s driver was not found");

let webkit;
test.beforeAll(async () => {
  webkit = await launchWebKit(driver);
});
test.afterAll(() => webkit?.close());

const text = (selector) => webkit.evaluate((wanted) => document.querySelector(wanted).textContent, selector);

/** Waits for every figure, keeps a screenshot, and fails if anything was not drawn or overflows. */
async function settle(name) {
  await expect.poll(() => webkit.evaluate(() => !document.querySelector("[aria-busy=true]"))).toBe(true);
  const faults = await webkit.evaluate(() => [
    ...[...document.querySelectorAll(".figure")]
      .filter((figure) => figure.clientWidth && figure.querySelector("canvas").hidden)
      .map((figure) => figure.textContent),
    ...[...document.querySelectorAll(":is(.notice, .activity):not([hidden])")].map(
      (notice) => notice.textContent,
    ),
    ...(document.documentElement.scrollWidth > innerWidth ? ["wider than the window"] : []),
  ]);
  const screenshot = await webkit.screenshot();
  writeFileSync(test.info().outputPath(`${name}.png`), screenshot);
  expect(faults, name).toEqual([]);
  return PNG.sync.read(screenshot);
}

test("in WebKit the page draws the law, follows a drag, runs every question and reads a file", async () => {
  await webkit.open(`${PAGE}#screen=finite&samples=20&size=60&hide=eigenvalues,cuts&zoom=0,0,5,2`);
  await settle("opening");
  const slider = await webkit.box("#pm");
  const along = (share) => [slider.x + 8 + share * (slider.width - 16), slider.y + slider.height / 2];
  await webkit.drag(along(0.15), along(0.1), along(0.05), along(-0.05));
  await expect.poll(() => text("#semi-axes")).toBe("1.732 × 1.732");
  const { data, width } = await settle("dragged");
  expect(await text("#verdict")).toContain("Real eigenvalues");
  const { point, density } = law({ pm: 0 });
  const [{ rect, x, y }, plane] = [
    JSON.parse(await webkit.evaluate(() => document.querySelector("#plane").dataset.frame)),
    await webkit.box("#plane canvas"),
  ];
  const [[re, im], perUnit] = [point(0.5, 0.4), (rect.right - rect.left) / (x[1] - x[0])];
  const pixel =
    Math.floor(plane.y + rect.top + (y[1] - im) * perUnit) * width +
    Math.floor(plane.x + rect.left + (re - x[0]) * perUnit);
  expect(
    colourDistance([...data.subarray(4 * pixel, 4 * pixel + 3)], viridis(density(0.5, 0.4) / density(1, 0))),
  ).toBeLessThan(7);

  for (const question of QUESTIONS.toReversed()) {
    await webkit.click(`#${question}-tab`);
    await settle(question);
  }
  await webkit.evaluate(() => location.assign("#screen=law&source=file"));
  await expect
    .poll(() => webkit.evaluate(() => document.querySelector("#paste").clientWidth))
    .toBeGreaterThan(0);
  await webkit.click("#paste");
  await webkit.evaluate(() => Object.assign(document.querySelector("#pasted"), { value: "a b 2\nb a 8" }).id);
  await webkit.click("#read-pasted");
  await expect.poll(() => text("#radius")).toBe("4");
  await settle("pasted");
  await webkit.click("#picker .next");
  await expect.poll(() => text("#picker output")).toMatch(/λ = −?4 · condition number 1.25/);
  await webkit.click("#export");
  await settle("export");
  expect((await webkit.box("#export-dialog")).height).toBeLessThan(680);
  expect(
    await webkit.evaluate(() => getComputedStyle(document.querySelector(".term")).textDecorationLine),
  ).toBe("underline");
});

test("in WebKit the pseudospectra and the arrows are drawn, and a fraction is stacked", async () => {
  await webkit.open(`${PAGE}#arrows=1&psi=50&samples=20`);
  await settle("arrows");
  await webkit.open(`${PAGE}#view=matrix&source=ring&size=40&disorder=0&closure=0&map=pseudospectrum&fov=1`);
  await settle("pseudospectra");
  await webkit.open(`${PAGE}#view=resolvent&topic=density&n=40`);
  await settle("resolvent");
  await webkit.click("[data-words=smoothing] summary");
  await settle("formulas");
  const [numerator, denominator] = await webkit.evaluate(() =>
    [...document.querySelector("[data-words=smoothing] .formula mfrac").children].map((part) =>
      part.getBoundingClientRect().toJSON(),
    ),
  );
  expect(numerator.height).toBeGreaterThan(0);
  expect(denominator.top).toBeGreaterThanOrEqual(numerator.bottom);
});
