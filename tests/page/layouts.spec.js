// What a screen needs is in sight, in the projector and in a frame.

import { expect, test } from "./explorer.js";
import { figuresAt, QUICK, SCENES, STEPS, screenLinks } from "./table.js";

const CONTROLS = "main :is(input, select, button:not(.term)):visible";

test.describe("in the projector", () => {
  test.use({ viewport: { width: 1280, height: 720 } });

  for (const link of [...screenLinks("ring"), "screen=edge&circling=1", "screen=law&source=typed"]) {
    test(`each figure of ${link} is large, with its caption and all its controls`, async ({
      explorer,
      page,
    }) => {
      await explorer.open(`${QUICK}&projector=1&${link}`);
      for (const figure of figuresAt(link)) {
        await page.locator("#figure").selectOption(figure);
        await explorer.idle();
        await expect(page.locator(".figure:visible")).toHaveId(figure);
        expect((await page.locator(".figure:visible").boundingBox()).height, figure).toBeGreaterThan(510);
        expect(await explorer.outOfSight(`#caption, ${CONTROLS}`), figure).toEqual([]);
      }
    });
  }

  test("every scene has its controls, and one line of caption", async ({ explorer, page }) => {
    await explorer.open(`${QUICK}&projector=1`);
    for (const { name } of SCENES) {
      await page.locator("#presets").selectOption(name);
      await explorer.nextFrames();
      const parts = `#caption, ${CONTROLS.replace(".term", ".term, .figure *")}`;
      expect(await explorer.outOfSight(parts), name).toEqual([]);
      expect((await page.locator("#caption").boundingBox()).height, name).toBeLessThan(28);
    }
  });

  test("the tree's arrows turn, and can be paused; a file can be pasted", async ({ explorer, page }) => {
    await explorer.open(`${QUICK}&projector=1&view=lattice&topic=tree`);
    const before = await explorer.picture();
    await expect.poll(() => explorer.picture()).not.toBe(before);
    await page.getByRole("button", { name: "Play the figure" }).click();
    await explorer.expectLink(/moment=/);
    await page.locator("#source").selectOption("file");
    expect(await explorer.outOfSight("#paste")).toEqual([]);
  });
});

test.describe("in a frame", () => {
  test.use({ viewport: { width: 800, height: 480 } });

  test("every screen has its controls, and no empty panel", async ({ explorer, page }) => {
    for (const link of screenLinks()) {
      await explorer.follow(`${QUICK}&embed=k&${link}`);
      await explorer.idle();
      expect(await explorer.outOfSight(`#plane, ${CONTROLS}`), link).toEqual([]);
      await expect(page.locator("#panel"), link).toBeVisible({
        visible: await page.locator("#k").isVisible(),
      });
    }
  });

  test("an enlarged figure has a way back to the plane, and to itself", async ({ explorer, page }) => {
    await explorer.open(`${QUICK}&embed=none&view=diffusion&figure=spreading`);
    for (const figure of ["plane", "spreading"]) {
      await page.locator("#figure").selectOption(figure);
      await expect(page.locator(".figure:visible")).toHaveId(figure);
    }
  });

  test("each step of the tour shows what it asks the reader to touch", async ({ explorer }) => {
    for (const { name } of STEPS) {
      await explorer.follow(`embed=none&step=${name}`);
      await expect.poll(() => explorer.outOfSight("[data-tour-target], #tour-next"), name).toEqual([]);
    }
  });
});
