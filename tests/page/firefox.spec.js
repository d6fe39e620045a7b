// The main path in an ordinary Firefox, which Playwright cannot drive without a build of its own.

import { mkdirSync } from "node:fs";
import { launch } from "puppeteer-core";
import { findBrowser } from "../../scripts/lib/browsers.js";
import { colourDistance, expect, PAGE, test, viridis } from "./explorer.js";
import { QUESTIONS } from "./table.js";
import { law } from "./theory.js";

test.skip(!findBrowser("firefox"), "Firefox was not found");

test("in Firefox the page draws the law, follows a drag, runs every question and reads a file", async () => {
  const profile = test.info().outputPath("profile");
  mkdirSync(profile, { recursive: true });
  const browser = await launch({
    browser: "firefox",
    executablePath: findBrowser("firefox"),
    // A snap cannot see a profile in the system's temporary folder.
    userDataDir: profile,
    defaultViewport: { width: 1366, height: 768 },
    timeout: 120_000,
  });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    const idle = () =>
      page.waitForFunction(() => !document.querySelector("[aria-busy=true]"), { timeout: 120_000 });
    const text = (selector) => page.$eval(selector, (element) => element.textContent);
    await page.goto(`${PAGE}#screen=finite&samples=20&size=60&hide=eigenvalues,cuts&zoom=0,0,5,2`);
    await idle();

    const box = await (await page.$("#pm")).boundingBox();
    await page.mouse.move(box.x + 8 + 0.15 * (box.width - 16), box.y + box.height / 2);
    await page.mouse.down();
    await page.mouse.move(box.x - 10, box.y + box.height / 2, { steps: 5 });
    await page.mouse.up();
    await idle();
    expect(await text("#semi-axes")).toBe("1.732 × 1.732");
    expect(await text("#verdict")).toContain("Real eigenvalues");
    const { point, density } = law({ pm: 0 });
    const colour = await page.$eval(
      "#plane",
      (plane, [re, im]) => {
        const { rect, x, y } = JSON.parse(plane.dataset.frame);
        const perUnit = (rect.right - rect.left) / (x[1] - x[0]);
        return [
          ...plane
            .querySelector("canvas")
            .getContext("2d")
            .getImageData(rect.left + (re - x[0]) * perUnit, rect.top + (y[1] - im) * perUnit, 1, 1).data,
        ];
      },
      point(0.5, 0.4),
    );
    expect(colourDistance(colour.slice(0, 3), viridis(density(0.5, 0.4) / density(1, 0)))).toBeLessThan(7);

    for (const question of QUESTIONS.toReversed()) {
      await page.click(`#${question}-tab`);
      await idle();
      expect(
        await page.$$eval(
          ".figure",
          (all) => all.filter((figure) => figure.clientWidth && !figure.dataset.frame).length,
        ),
      ).toBe(0);
    }
    await page.select("#source", "file");
    await page.click("#paste");
    await page.type("#pasted", "a b 2\nb a 8");
    await page.click("#read-pasted");
    await page.waitForFunction(() =>
      document.querySelector("#matrix-facts").textContent.startsWith("2 nodes"),
    );
    await idle();
    await page.click("#picker .next");
    await idle();
    expect(await text("#picker output")).toMatch(/λ = −?4 · condition number 1.25/);
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
