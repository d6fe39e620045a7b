// Pictures and controls on a phone whose browser leaves it 720 pixels.

import { colourDistance, expect, test, viridis } from "./explorer.js";
import { QUICK, screenLinks } from "./table.js";
import { law } from "./theory.js";

test.use({ viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 });

test("λ follows a finger straight up", async ({ explorer, page }) => {
  await explorer.open(`${QUICK}&screen=edge&at=1,-0.5`);
  const [[x, from], [, to]] = [await explorer.onScreen([1, -0.5]), await explorer.onScreen([1, 0.5])];
  await explorer.touch((share) => [[x, from + share * (to - from)]]);
  await explorer.expectLink(/at=(1|0\.9\d|1\.0\d),0\.[45]\d?(&|$)/);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("notes and buttons lie outside the plot", async ({ explorer, page }) => {
  for (const link of ["screen=law&source=disordered&k=2&size=8", "n=30&k=9&arrows=1&samples=1"]) {
    await explorer.follow(link);
    await explorer.idle();
    const [canvas, { rect }] = [await page.locator("#plane canvas").boundingBox(), await explorer.frame()];
    await expect(page.locator("#sample-note")).toBeVisible();
    // A button has no ground of its own, so only its label could cover anything.
    const tops = await page.locator("#plane :is(#sample-note, button):visible").evaluateAll((all) =>
      all.map((part) => {
        const label = document.createRange();
        label.selectNodeContents(part);
        return (part.matches("button") && part.textContent ? label : part).getBoundingClientRect().top;
      }),
    );
    expect(Math.min(...tops), link).toBeGreaterThanOrEqual(canvas.y + rect.bottom);
  }
});

test("the colours show between the dots, however many there are", async ({ explorer }) => {
  const { point, density } = law({});
  for (const n of [200, 2000]) {
    await explorer.open(`screen=graph&n=${n}`);
    let clear = 0;
    for (let step = 0; step < 100; step++) {
      const [x, y] = [0.14 * (step % 10) - 0.63, 0.06 * Math.floor(step / 10) + 0.1];
      const expected = viridis(density(x, y) / density(1, 0));
      if (colourDistance(await explorer.colourAt(point(x, y)), expected) < 25) clear++;
    }
    expect(clear, `N = ${n}`).toBeGreaterThan(65);
  }
});

test("every control is a finger wide", async ({ explorer, page }) => {
  const controls =
    ":is(button:not(.term), select, summary, input:not([type=checkbox], [type=radio])):visible";
  for (const link of [...screenLinks().map((link) => `${QUICK}&${link}`), "step=ring", "step=own"]) {
    await explorer.follow(link);
    const small = await page
      .locator(controls)
      .evaluateAll((all) =>
        all
          .filter(({ offsetWidth, offsetHeight }) => offsetWidth < 44 || offsetHeight < 40)
          .map((one) => one.outerHTML.slice(0, 70)),
      );
    expect(small, link).toEqual([]);
  }
});
