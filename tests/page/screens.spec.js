// What is in sight on each kind of device, and what scrolling leaves alone.

import { readFileSync } from "node:fs";
import { expect, test } from "./explorer.js";
import { QUESTIONS, QUICK } from "./table.js";

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

const DEVICES = {
  "a laptop": { viewport: { width: 1366, height: 768 } },
  "a large monitor": { viewport: { width: 1920, height: 1080 } },
  "a tablet": { viewport: { width: 820, height: 1180 }, hasTouch: true },
  "a phone": PHONE,
};

for (const [device, options] of Object.entries(DEVICES)) {
  test.describe(`on ${device}`, () => {
    test.use(options);

    test("plane, sliders, tabs, lead sentence and main figure are all in sight", async ({
      explorer,
      page,
    }) => {
      await explorer.open(QUICK);
      const isWide = options.viewport.width > 1000;
      if (isWide) expect(await explorer.outOfSight("#outlier, #gap")).toEqual([]);
      if (options !== PHONE) expect((await page.locator("header").boundingBox()).height).toBeLessThan(60);
      for (const question of QUESTIONS) {
        await page.locator(`#${question}-tab`).click();
        await explorer.idle();
        const parts = [
          "#plane",
          "#sliders [type=range]:visible",
          "#source, #presets, [role=tab], [data-screen]:visible",
          ".lead:visible",
          '#views [data-rank="0"]',
        ];
        if (options !== PHONE) parts.push(".more:visible > summary");
        for (const part of parts) expect(await explorer.outOfSight(part), `${question}: ${part}`).toEqual([]);
        const widths = await page
          .locator(".figure:visible")
          .evaluateAll((all) => all.map((one) => one.clientWidth));
        expect(Math.min(...widths)).toBeGreaterThan(340);
        expect(widths.length).toBeLessThanOrEqual(3);
        const clipped = await page
          .locator("[data-slider] label:visible")
          .evaluateAll((all) =>
            all.filter((label) => label.scrollWidth > label.clientWidth).map((label) => label.htmlFor),
          );
        expect(clipped).toEqual([]);
      }
      expect(await page.evaluate(() => scrollY)).toBe(0);
    });
  });
}

test("any figure can take the plane's place, which the link remembers", async ({ explorer, page }) => {
  await explorer.open(`${QUICK}&view=diffusion`);
  const stage = await page.locator("#plane").boundingBox();
  await page.getByRole("button", { name: "Enlarge: Ink on the graph" }).click();
  await explorer.expectLink(/figure=spreading/);
  await page.reload();
  await explorer.idle();
  expect(await page.locator("#spreading").boundingBox()).toEqual(stage);
  expect(await explorer.outOfSight("#plane")).toEqual([]);

  await explorer.more();
  await page.getByRole("button", { name: "Gap, magnified", exact: true }).click();
  await expect(page.locator("#stage #gap-dip canvas")).toBeVisible();
  expect(await explorer.outOfSight("#gap-dip, #plane, .more:visible > summary")).toEqual([]);
  await page.getByRole("button", { name: "Put the plane back" }).click();
  await expect(page.locator("#stage #plane")).toBeVisible();
  await expect(page).not.toHaveURL(/figure=/);
});

test("the wheel over the plane scrolls the page, even after a click there", async ({ explorer, page }) => {
  await page.setViewportSize({ width: 900, height: 600 });
  await explorer.open(QUICK);
  const frame = await explorer.frame();
  await page.mouse.click(...(await explorer.onScreen([3, 0.5])));
  await page.mouse.wheel(0, 120);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  await expect(page.locator("#wheel-hint")).toBeVisible();
  expect(await explorer.frame()).toEqual(frame);
});

test.describe("a finger", () => {
  test.use(PHONE);

  test("that scrolls changes nothing, wherever it lands, and one that taps a slider sets it", async ({
    explorer,
    page,
  }) => {
    const starts = { "#pp": "compare", "#plane": "compare", "#graph": "lattice", "#gap-curves": "diffusion" };
    for (const [start, view] of Object.entries(starts)) {
      await explorer.open(`n=40&samples=10&view=${view}`);
      await explorer.idle();
      const link = page.url();
      const { x, y, width, height } = await page.locator(start).boundingBox();
      await explorer.touch((share) => [[x + 0.7 * width + 12 * share, y + 0.6 * height - 150 * share]]);
      expect(await page.evaluate(() => scrollY), start).toBeGreaterThan(80);
      // The address is written a moment after a change.
      await page.waitForTimeout(500);
      expect([page.url(), await explorer.value("pp")], start).toEqual([link, 1]);
    }
    await page.locator("#spreading").scrollIntoViewIfNeeded();
    expect(await explorer.outOfSight("#plane, #pm, #spreading")).toEqual([]);
    await page.locator("#pm").tap();
    await expect(page.locator("#pm-field")).toHaveValue(/^(1|0\.99|1\.01)$/);
  });
});

test("the lattice is drawn round, and only as far as it can be read", async ({ explorer, page }) => {
  await explorer.open("view=lattice&n=1000&hide=eigenvalues");
  await page.waitForSelector("#graph[data-frame]");
  const { rect, x, y } = await explorer.frame("#graph");
  expect((x[1] - x[0]) / (rect.right - rect.left)).toBeCloseTo((y[1] - y[0]) / (rect.bottom - rect.top), 9);
  await page.locator("#export").click();
  await page.locator("#export-figure").selectOption("graph");
  await page.locator("#export-size").selectOption("column");
  // Within two steps a tree has 1 + 6 + 30 nodes.
  expect(readFileSync(await explorer.save("SVG"), "utf8")).toMatch(/>a part: 3[4-7] of 1000 nodes</);
});

test("a triangle is drawn as one, and its nodes are named under the pointer", async ({ explorer, page }) => {
  await explorer.open("view=matrix&size=20&hide=density");
  await explorer.paste("alga snail\nsnail heron\nheron alga");
  await expect(page.locator("#matrix-facts")).toContainText("3 nodes");
  await explorer.idle();
  const spots = await page.locator("#graph canvas").evaluate((canvas) => {
    const { left, top, width, height } = canvas.getBoundingClientRect();
    const tip = canvas.parentElement.querySelector(".node-tip");
    const found = {};
    for (let x = 0; x < width; x += 8) {
      for (let y = 0; y < height; y += 8) {
        canvas.dispatchEvent(new PointerEvent("pointermove", { clientX: left + x, clientY: top + y }));
        if (!tip.hidden) found[tip.textContent] = [x, y];
      }
    }
    return found;
  });
  expect(Object.keys(spots).sort()).toEqual(["alga", "heron", "snail"]);
  const [a, b, c] = Object.values(spots);
  expect(Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2).toBeGreaterThan(10_000);
});
