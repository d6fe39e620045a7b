import { colourDistance, expect, PAGE, test, WHITE } from "./explorer.js";
import { law } from "./theory.js";

test("a drag redraws the law at each step in a view that holds still, and refits on release", async ({
  explorer,
  page,
}) => {
  await explorer.open("hide=eigenvalues&samples=1");
  const before = await explorer.frame();
  const moveTo = await explorer.grab("pp");
  for (const share of [0.45, 0.4, 0.35]) {
    await moveTo(share);
    await explorer.nextFrames();
    const { point } = law({ pp: await explorer.value("pp") });
    expect(await explorer.colourAt(point(0.9, 0.3))).not.toEqual(WHITE);
    expect(await explorer.colourAt(point(1.01, 0.3))).toEqual(WHITE);
    expect((await explorer.frame()).x[1]).toBeCloseTo(before.x[1], 9);
  }
  await moveTo(1, 3);
  await explorer.nextFrames();
  expect((await explorer.frame()).x[1]).toBeGreaterThan(3 * 2.3);
  await moveTo(0.25);
  await page.mouse.up();
  await expect.poll(async () => (await explorer.frame()).x[1]).toBeLessThan(before.x[1]);
  await explorer.expectLink(/pp=0\.5/);
});

test("new eigenvalues arrive in the middle of a drag", async ({ explorer, page }) => {
  await explorer.open("hide=cuts,density,outline,outlier&samples=1");
  const moveTo = await explorer.grab("tm");
  const pictures = new Set();
  for (const share of [0.52, 0.54, 0.56]) {
    await moveTo(share);
    await explorer.settled();
    pictures.add(await explorer.picture());
  }
  await page.mouse.up();
  expect(pictures.size).toBe(3);
});

test("old eigenvalues fade during a long solve, which can be stopped or dragged away from", async ({
  explorer,
  page,
}) => {
  await explorer.open("tm=40&samples=1&hide=cuts,density,outline,outlier&zoom=0,0,4,3");
  const ink = () =>
    page.locator("#plane canvas").evaluate((canvas) =>
      canvas
        .getContext("2d")
        .getImageData(300, 100, 400, 200)
        .data.reduce((sum, channel) => sum + (255 - channel) ** 2, 0),
    );
  const full = await ink();
  await explorer.type("n", "4000");
  await expect(page.locator("#plane")).toHaveAttribute("aria-busy", "true");
  await expect(page.locator("#plane .activity:visible")).toContainText("Finding 4000 eigenvalues");
  expect(await ink()).toBeLessThan(0.6 * full);
  expect(await ink()).toBeGreaterThan(0.2 * full);

  await page.locator("#plane").getByRole("button", { name: "Stop" }).click();
  await expect(page.locator("#plane .activity:visible")).toContainText("stopped");
  await expect(page.locator("#plane")).toHaveAttribute("aria-busy", "true");
  await page.locator("#plane").getByRole("button", { name: "Resume" }).click();
  await expect(page.locator("#plane .activity:visible progress")).toBeVisible();

  const solvers = page.workers();
  const ended = Promise.any(solvers.map((worker) => worker.waitForEvent("close")));
  await (await explorer.grab("n"))(0.5, 2);
  await page.mouse.up();
  await ended;
  await explorer.settled();
  await explorer.type("n", "200");
  await explorer.settled();
  expect(await ink()).toBe(full);
});

test("typed values are taken, and a bad one keeps the picture and says what is allowed", async ({
  explorer,
  page,
}) => {
  await explorer.open();
  await explorer.type("pm", "1/4");
  await explorer.type("tm", "π/3");
  await explorer.expectLink(/#pm=0\.25&tm=60$/);
  await expect(page.locator("#angle")).toHaveText("30°");
  await explorer.settled();
  const picture = await explorer.picture();
  await explorer.type("pm", "−0.5");
  await expect(page.locator("#pm-problem")).toHaveText("Must be 0, or a number from 1e-6 to 1e6.");
  expect(await explorer.picture()).toBe(picture);
  await explorer.type("pm", "0,25");
  await expect(page.locator("#pm-problem")).toBeHidden();
});

test("arrow keys move the logarithmic slider even where several steps round to one N", async ({
  explorer,
  page,
}) => {
  await explorer.open("n=7");
  await page.locator("#n").focus();
  for (let press = 0; press < 5; press++) await page.keyboard.press("ArrowRight");
  await expect(page.locator("#n-field")).toHaveValue("8");
});

test("Ctrl and wheel, drag and keys zoom and pan, and Fit goes back", async ({ explorer, page }) => {
  await explorer.open("samples=1");
  const fitted = await explorer.frame();
  const anchor = (await explorer.onScreen([1, -0.5])).map(Math.round);
  await page.mouse.move(...anchor);
  await page.keyboard.down("Control");
  for (const turn of [-100, -100]) await page.mouse.wheel(0, turn);
  await page.keyboard.up("Control");
  await explorer.expectLink(/zoom=/);
  const zoomed = await explorer.frame();
  expect((fitted.x[1] - fitted.x[0]) / (zoomed.x[1] - zoomed.x[0])).toBeCloseTo(2, 3);
  expect(colourDistance(await explorer.onScreen([1, -0.5]), anchor)).toBeLessThan(2);

  await page.mouse.down();
  await page.mouse.move(anchor[0] + 80, anchor[1] + 30, { steps: 4 });
  await page.mouse.up();
  await explorer.nextFrames();
  expect(colourDistance(await explorer.onScreen([1, -0.5]), [anchor[0] + 80, anchor[1] + 30])).toBeLessThan(
    2,
  );

  const panned = await explorer.frame();
  await page.keyboard.press("ArrowRight");
  await expect.poll(async () => (await explorer.frame()).x[0]).toBeGreaterThan(panned.x[0]);
  await page.getByRole("button", { name: "Fit", exact: true }).click();
  await expect.poll(() => explorer.frame()).toEqual(fitted);
});

test("the link sets the page, follows it, and names its bad keys", async ({ explorer, page }) => {
  await explorer.open("k=4&pm=<b>x</b>&unknown=1");
  await expect(page.locator("#k")).toHaveValue("4");
  await expect(page.locator("#notices")).toContainText("The link’s pm is “<b>x</b>”");
  await page.evaluate(() => location.assign("#pm=0"));
  await expect(page.locator("#semi-axes")).toHaveText("1.732 × 1.732");
  await expect(page.locator("#notices")).toBeEmpty();

  await page.getByRole("button", { name: "New sample" }).click();
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.locator("#share-link")).toHaveValue(`${PAGE}#pm=0&seed=2`);
  await explorer.settled();
  const picture = await explorer.picture();
  await explorer.open("pm=0&seed=2");
  expect(await explorer.picture()).toBe(picture);
});

test("the unbuilt source says how to start", async ({ page }) => {
  await page.goto(new URL("../../index.html", import.meta.url).href);
  await expect(page.getByText("npm start")).toBeVisible();
});
