import { eigenvalues, sampleLattice } from "bethe-spectra";
import { colourDistance, expect, test, viridis, WHITE } from "./explorer.js";
import { kestenMcKay, law } from "./theory.js";

/** These tests do not look at the averages, which would keep every core busy. */
const PLANE_ONLY = "samples=1";

const fragment = (values) => new URLSearchParams(values).toString();

for (const deviceScaleFactor of [1, 2]) {
  test.describe(`at pixel ratio ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor });

    for (const values of [{ pm: 0 }, { pm: 0.3 }, { k: 2, pp: 0.4, pm: 1.5, tp: 20, tm: 80 }]) {
      test(`the colours are the density and the outline is the ellipse for ${fragment(values)}`, async ({
        explorer,
        page,
      }) => {
        await explorer.open(`${PLANE_ONLY}&${fragment(values)}&hide=cuts,eigenvalues`);
        const { point, density } = law(values);
        for (const [x, y] of [
          [0.2, 0.05],
          [0.6, -0.3],
          [-0.9, 0.1],
          [-0.2, 0.85],
        ]) {
          expect(
            colourDistance(await explorer.colourAt(point(x, y)), viridis(density(x, y) / density(1, 0))),
          ).toBeLessThan(7);
        }
        expect(
          await page.locator("#plane canvas").evaluate((canvas) => canvas.width / canvas.clientWidth),
        ).toBe(deviceScaleFactor);
        const { rect, x, y } = await explorer.frame();
        expect((x[1] - x[0]) / (rect.right - rect.left)).toBeCloseTo(
          (y[1] - y[0]) / (rect.bottom - rect.top),
          12,
        );

        await explorer.follow(`${PLANE_ONLY}&${fragment(values)}&hide=cuts,density,eigenvalues`);
        for (const turn of [0.4, 1.2, 2.5, 4, 5.5]) {
          const at = (radius) => explorer.colourAt(point(radius * Math.cos(turn), radius * Math.sin(turn)));
          expect(colourDistance(await at(1), WHITE)).toBeGreaterThan(90);
          expect([await at(0.97), await at(1.03)]).toEqual([WHITE, WHITE]);
        }
      });
    }
  });
}

for (const deviceScaleFactor of [0.5, 0.8, 1.25, 3]) {
  test.describe(`at pixel ratio ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor });

    test("every number stands at the colour, or the position, that it names", async ({ explorer, page }) => {
      await page.addInitScript(() => {
        const { fillText } = CanvasRenderingContext2D.prototype;
        window.texts = new Map();
        CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
          if (this.canvas.closest("#plane")) window.texts.set(text, [x, y]);
          fillText.call(this, text, x, y);
        };
      });
      await explorer.open(`${PLANE_ONLY}&hide=eigenvalues,cuts`);
      const texts = await page.evaluate(() => Object.fromEntries(window.texts));
      const origin = await explorer.place([0, 0]);
      for (const value of ["0.05", "0.10", "0.20"]) {
        const [x, y] = texts[value];
        const colour = await explorer.colourAt([0, 0], [x - origin[0], y - 13 - origin[1]]);
        expect(colourDistance(colour, viridis(value / law({}).density(1, 0))), value).toBeLessThan(10);
      }
      expect(Math.abs(texts["3"][0] - (await explorer.place([3, 0]))[0])).toBeLessThan(1.5);
      expect(Math.abs(texts["−0.5"][1] - (await explorer.place([0, -0.5]))[1])).toBeLessThan(1.5);
    });
  });
}

test("a positive phase turns the ellipse anticlockwise on the screen", async ({ explorer }) => {
  await explorer.open(`${PLANE_ONLY}&pm=0.5&tm=90&hide=cuts,eigenvalues,outlier`);
  // Offsets in pixels, right and down from the origin, so that a flipped axis would not cancel out.
  expect(await explorer.colourAt([0, 0], [60, -60])).not.toEqual(WHITE);
  expect(await explorer.colourAt([0, 0], [60, 60])).toEqual(WHITE);
});

test("each dot is an eigenvalue of the link's graph, and the outlier is marked", async ({ explorer }) => {
  await explorer.open(`${PLANE_ONLY}&pm=0.2&tm=90&n=40&seed=9&hide=cuts`);
  const { re, im } = eigenvalues(
    sampleLattice({ k: 3, pPlus: 1, pMinus: 0.2, thetaMinus: Math.PI / 2 }, { n: 40, seed: 9 }),
  );
  for (const place of re.keys()) {
    const isOutlier = Math.hypot(re[place] - 3, im[place] - 0.6) < 1e-9;
    expect(
      colourDistance(await explorer.colourAt([re[place], im[place]]), isOutlier ? [0xd9, 0x48, 0x0f] : WHITE),
    ).toBeLessThan(12);
  }
});

test("equal or nearly equal weights show a band coloured by Kesten–McKay", async ({ explorer, page }) => {
  const peak = Math.max(...Array.from({ length: 400 }, (_, step) => kestenMcKay(3, step / 100)));
  for (const pm of [1, 0.999]) {
    await explorer.open(`${PLANE_ONLY}&pm=${pm}&hide=cuts,eigenvalues`);
    for (const x of [0.5, -3, 4.3]) {
      expect(
        colourDistance(await explorer.colourAt([x, 0], [0, 2.5]), viridis(kestenMcKay(3, x) / peak)),
      ).toBeLessThan(9);
      expect(await explorer.colourAt([x, 0], [0, 9])).toEqual(WHITE);
    }
  }
  await explorer.open(`${PLANE_ONLY}&pm=1`);
  await page.mouse.move(...(await explorer.onScreen([0, 0])));
  await expect(page.locator("#readout")).toContainText("density along the segment = 0.118");
});

test("no weights show a point and say so", async ({ explorer, page }) => {
  await explorer.open(`${PLANE_ONLY}&pp=0&pm=0&hide=cuts,eigenvalues,outlier`);
  expect(colourDistance(await explorer.colourAt([0, 0], [4, 4]), viridis(1))).toBeLessThan(4);
  await expect(page.locator("#plane canvas")).toHaveAccessibleName(/every eigenvalue is 0/);
});

test("the extremes of every range still give a picture", async ({ explorer }) => {
  for (const values of [{ k: 1e6 }, { pp: 1e6, pm: 1e-6 }, { pp: 1e-6, pm: 0 }]) {
    await explorer.open(`${PLANE_ONLY}&${fragment(values)}&hide=cuts,eigenvalues`);
    const { point, density } = law(values);
    expect(
      colourDistance(await explorer.colourAt(point(0.3, -0.4)), viridis(density(0.3, -0.4) / density(1, 0))),
    ).toBeLessThan(7);
  }
});

test("scaling by 1/√k approaches Girko's ellipse", async ({ explorer, page }) => {
  await explorer.open(`${PLANE_ONLY}&k=1000000&pm=0.5`);
  await page.getByText("Layers and scaling").click();
  await page.getByLabel("Scale the weights").check();
  await expect(page.locator("#semi-axes")).toHaveText("2.012 × 0.2236");
  await expect(page.locator("#sample-note")).toContainText("N must be at least 2000001");
});

test("a crowded graph is said to be unlike the law", async ({ explorer, page }) => {
  await explorer.open(`${PLANE_ONLY}&k=10&n=41`);
  await expect(page.locator("#sample-note")).toContainText(/joined to 50.% of the others/);
});

test("the read-out gives λ and ρ under the pointer", async ({ explorer, page }) => {
  await explorer.open(PLANE_ONLY);
  const { point, density } = law({});
  await page.mouse.move(...(await explorer.onScreen(point(0.5, 0.5))));
  await expect(page.locator("#readout")).toContainText("ρ =");
  const [re, im, rho] = (await page.locator("#readout").textContent()).match(/[\d.]+/g).map(Number);
  expect(Math.hypot(re - point(0.5, 0.5)[0], im - point(0.5, 0.5)[1])).toBeLessThan(0.02);
  expect(rho).toBeCloseTo(density(0.5, 0.5), 2);
});

test("the picture follows the system into the dark", async ({ explorer, page }) => {
  await explorer.open(PLANE_ONLY);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(() => explorer.colourAt([3.3, 0.5])).toEqual([0x14, 0x17, 0x1d]);
});
