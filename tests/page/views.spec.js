import { readFileSync } from "node:fs";
import { eigenvalues, sampleGap, sampleLattice } from "bethe-spectra";
import { colourDistance, expect, test, viridis, WHITE } from "./explorer.js";
import { law } from "./theory.js";

const spectrum = (params, n) => {
  const { re, im } = eigenvalues(sampleLattice(params, { n, seed: 1 }));
  return [...re].map((part, place) => [part, im[place]]);
};

test.describe("many samples", () => {
  test("a long run says how long it has left", async ({ explorer, page }) => {
    await explorer.start("n=600&samples=100000");
    await expect(page.locator("#run-note")).toHaveText(/^About \d+ (min|hours) left\.$/);
  });

  test("the average depends on the seed and the count, not on the workers or on pauses", async ({
    explorer,
    page,
  }) => {
    const fragment = "screen=finite&n=60&samples=6000&show=measured";
    await explorer.start(fragment);
    await expect(page.locator("#run-count")).not.toHaveText("0");
    await page.getByRole("button", { name: "Pause" }).click();
    await explorer.idle();
    expect(Number(await page.locator("#run-count").textContent())).toBeLessThan(6000);
    await expect(page.locator("#run-note")).toContainText("Paused");
    await page.getByRole("button", { name: "Run", exact: true }).click();
    await expect(page.locator("#run-count")).toHaveText("6000");
    await expect(page.locator("#run-note")).toBeHidden();
    const pictures = [await explorer.picture(), await explorer.picture("#cuts")];

    await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 5 }));
    await explorer.open(fragment);
    await explorer.idle();
    expect(page.workers().length).toBeGreaterThanOrEqual(5);
    expect([await explorer.picture(), await explorer.picture("#cuts")]).toEqual(pictures);
  });

  test("the measured plane takes the law's colours, and a complex matrix has no real eigenvalues", async ({
    explorer,
    page,
  }) => {
    await explorer.open("screen=finite&tm=60&n=100&samples=2500&show=measured&hide=eigenvalues,cuts");
    await explorer.idle();
    const { point, density } = law({ tm: 60 });
    expect(
      colourDistance(await explorer.colourAt(point(0.3, 0.3)), viridis(density(0.3, 0.3) / density(1, 0))),
    ).toBeLessThan(25);
    await explorer.more();
    await expect(page.locator("#distances")).toHaveText(
      /Distance from the law [\d.]+.%.*; noise alone gives [\d.]+.%/,
    );
    await expect(page.locator("#on-axis")).toBeEmpty();
  });

  test("a cut is dragged in the plane, and its curve is the law along it", async ({ explorer, page }) => {
    // At this N no run starts by itself, so the chart holds the law alone.
    await explorer.open("n=2001&hide=eigenvalues,estimate&cuta=0.9&cutc=0.9");
    await expect(page.locator("#verdict")).toContainText("Press Run");
    const { point, density } = law({});
    await page.mouse.move(...(await explorer.onScreen(point(0.2, 0.4))));
    await page.mouse.down();
    await page.mouse.move(...(await explorer.onScreen(point(0.2, -0.6))), { steps: 3 });
    await page.mouse.up();
    await explorer.expectLink(/&cuta=0.9&cutb=-0.6&cutc=0.9$/);
    const onChart = (height) =>
      explorer.colourAt([point(0.1, 0)[0], height * density(0.1, -0.6)], [0, 0], "#cuts");
    expect(colourDistance(await onChart(1), WHITE)).toBeGreaterThan(100);
    expect(await onChart(0.88)).toEqual(WHITE);
  });

  test("the limits are overlaid at their known sizes", async ({ explorer }) => {
    await explorer.open("pm=0.5&limits=oriented,symmetric,dense&hide=density,eigenvalues,cuts");
    const { x, y } = await explorer.frame();
    expect(x[0]).toBeLessThan(-2 * Math.sqrt(5));
    expect(y[1]).toBeGreaterThan(Math.sqrt(3));
    const onCircle = await Promise.all(
      [1, 1.02, 1.04, 1.06].map((turn) =>
        explorer.colourAt([Math.sqrt(3) * Math.cos(turn), Math.sqrt(3) * Math.sin(turn)]),
      ),
    );
    expect(Math.max(...onCircle.map(([red, , blue]) => red - blue))).toBeGreaterThan(80);
  });
});

test("pins keep their eigenvalues, up to five, in the link", async ({ explorer, page }) => {
  await explorer.open("pm=0&n=30&hide=density,cuts");
  for (const pm of ["0.1", "0.2", "0.4", "0.5", "0.7"]) {
    await page.getByRole("button", { name: "Pin", exact: true }).click();
    await explorer.type("pm", pm);
  }
  await page.getByRole("button", { name: "Pin", exact: true }).click();
  await expect(page.locator("#notices")).toContainText("holds 5 pins");
  await expect(page.locator("#pins .recall")).toHaveText([
    "p₋ = 0",
    "p₋ = 0.1",
    "p₋ = 0.2",
    "p₋ = 0.4",
    "p₋ = 0.5",
  ]);
  for (const pm of ["0.1", "0.2", "0.4", "0.5"])
    await page.getByRole("button", { name: `Remove the pin p₋ = ${pm}` }).click();
  await expect(page.locator("#pins svg")).toHaveCSS("color", "rgb(11, 105, 183)");
  await explorer.expectLink(/pins=3,1,0,0,0,0,30,1$/);
  await explorer.open(new URL(page.url()).hash.slice(1));
  const topmost = spectrum({ k: 3, pPlus: 1, pMinus: 0 }, 30).sort((a, b) => b[1] - a[1])[2];
  expect(colourDistance(await explorer.colourAt(topmost), [0x0b, 0x69, 0xb7])).toBeLessThan(12);
  // Each outlier has the colour of its own series.
  expect(await explorer.colourAt([3, 0])).toEqual([0x0b, 0x69, 0xb7]);
  expect(await explorer.colourAt([5.1, 0])).toEqual([0x1b, 0x20, 0x29]);
});

test("play sweeps a phase, with the outlier's circle, until it is paused", async ({ explorer, page }) => {
  await explorer.open("hide=density,eigenvalues,cuts&zoom=1,0,4,3");
  const play = page.getByRole("button", { name: /^Play theta minus/ });
  await play.click();
  await expect.poll(() => explorer.value("tm")).toBeGreaterThan(10);
  const arc = await Promise.all(
    [5.2, 5.23, 5.26, 5.29, 5.32].map((turn) =>
      explorer.colourAt([3 + 0.9 * Math.cos(turn), 0.9 * Math.sin(turn)]),
    ),
  );
  expect(Math.max(...arc.map(([red, , blue]) => red - blue))).toBeGreaterThan(60);
  await play.click();
  await expect(play).toHaveAttribute("aria-pressed", "false");
  const paused = await explorer.value("tm");
  await explorer.settled();
  expect(await explorer.value("tm")).toBe(paused);
});

test("an eigenvalue is picked by pointer or keyboard, and its vector lands on the graph", async ({
  explorer,
  page,
}) => {
  await explorer.open("view=lattice&n=60");
  await explorer.idle();
  const bare = await explorer.picture("#graph");
  const line = page.locator("#picker output");
  await page.mouse.click(...(await explorer.onScreen([3.85, 0.05])));
  await expect(line).toHaveText("λ = 3.9 · condition number 1 · participation ratio 60 nodes");
  expect(await explorer.picture("#graph")).not.toBe(bare);

  await page.keyboard.press("n");
  const leftmost = Math.min(...spectrum({ k: 3, pPlus: 1, pMinus: 0.3 }, 60).map(([re]) => re));
  await expect(line).toContainText(`λ = −${Number((-leftmost).toPrecision(5))}`);
  await explorer.idle();
  expect(Number((await line.getAttribute("title")).split("= ")[1].replace("−", "-"))).toBeLessThan(1e-12);
});

test.describe("Mixing", () => {
  test("the marker is tied to the sliders, and the sample has its own gap", async ({ explorer, page }) => {
    await explorer.open("view=diffusion&k=2&figure=gap-dip");
    await page.mouse.move(...(await explorer.onScreen([0.3, 0.55], "#gap-dip")));
    await page.mouse.down();
    await page.mouse.move(...(await explorer.onScreen([0.7, 0.55], "#gap-dip")), { steps: 4 });
    await page.mouse.up();
    await expect(page.locator("#pm-field")).toHaveValue("0.7");
    const second = spectrum({ k: 2, pPlus: 1, pMinus: 0.7 }, 200)
      .map(([re]) => re)
      .sort((a, b) => b - a)[1];
    await expect(page.locator("#gap-verdict")).toHaveText(
      `Gap 0.4969 by the law, ${Number((3.4 - second).toPrecision(4))} in this sample.`,
    );
    expect(
      colourDistance(await explorer.colourAt([0.7, 0.4969], [0, 0], "#gap-dip"), [0xd9, 0x48, 0x0f]),
    ).toBeLessThan(5);
  });

  test("play spreads the ink, which starts at the centre", async ({ explorer, page }) => {
    await explorer.open("view=diffusion&t=0");
    await explorer.idle();
    const centre = () => explorer.colourAt([0, 0], [0, 0], "#spreading");
    expect(colourDistance(await centre(), [0xd9, 0x48, 0x0f])).toBeLessThan(6);
    const start = await explorer.picture("#spreading");
    await explorer.type("t", "7");
    await page.getByRole("button", { name: /^Play time/ }).click();
    await expect(page.locator("#t-field")).toHaveValue("8");
    await explorer.idle();
    expect(await explorer.picture("#spreading")).not.toBe(start);
  });

  test("large samples land on the curve, and one that fails is reported and left out", async ({
    explorer,
    page,
  }) => {
    await page.addInitScript(() => {
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (message) {
        // A phase makes the real code refuse every sample at this ratio.
        if (message.task === "measureGap" && message.input.model.pm === 0.2) message.input.model.tm = 1;
        post.call(this, message);
      };
    });
    await explorer.open("view=diffusion&k=2&pm=0.45&n=20");
    await page.getByRole("button", { name: "Measure large samples" }).click();
    await explorer.idle();
    await explorer.expectLink(/figure=gap-dip.*measure=ratio/);
    await expect(page.locator("#gap-problem")).toContainText("5 of 55 samples are not plotted");
    await expect(page.locator("#gap-verdict")).toContainText(
      /Large samples average 0\.\d.% over the law’s curve/,
    );
    await expect(page.locator("#stage .activity")).toHaveCount(1);
    const isGreenNear = async (ratio) => {
      const gap = 2 * (1 + ratio) - law({ k: 2, pm: ratio }).a;
      const steps = Array.from({ length: 16 }, (_, step) => gap - 0.003 + 0.001 * step);
      const colours = await Promise.all(steps.map((y) => explorer.colourAt([ratio, y], [0, 0], "#gap-dip")));
      return colours.some((colour) => colourDistance(colour, [0x00, 0x87, 0x5f]) < 20);
    };
    expect([
      await isGreenNear(0),
      await isGreenNear(0.7),
      await isGreenNear(1),
      await isGreenNear(0.2),
    ]).toEqual([true, true, true, false]);

    await page.locator("#export").click();
    const [header, ...rows] = readFileSync(await explorer.save("Measured gaps"), "utf8")
      .trim()
      .split("\n");
    expect([header, rows.length]).toEqual(["k,ratio,n,seed,gap,law", 50]);
    const [k, ratio, n, seed, gap, byLaw] = rows[6].split(",").map(Number);
    expect([k, ratio, n]).toEqual([2, 0.7, 10_000]);
    expect(gap).toBe(sampleGap({ k, pPlus: 1, pMinus: ratio }, { n, seed }));
    expect(byLaw).toBeCloseTo(2 * 1.7 - law({ k, pm: ratio }).a, 12);
    await page.keyboard.press("Escape");

    await explorer.type("pm", "0.7");
    await page.getByRole("button", { name: "Gap against N", exact: true }).click();
    await explorer.idle();
    await explorer.expectLink(/measure=ratio.*size/);
    await expect(page.locator("#gap-size canvas")).toHaveAccessibleName(
      /ever larger samples, beside the law’s 0.4969/,
    );
  });

  test("phases are explained, and can be reset", async ({ explorer, page }) => {
    await explorer.open("view=diffusion&tm=30");
    await expect(page.locator("#no-diffusion")).toContainText("hopping rates");
    await page.getByRole("button", { name: "Reset the phases" }).click();
    await expect(page.locator("#spreading canvas")).toBeVisible();
  });
});
