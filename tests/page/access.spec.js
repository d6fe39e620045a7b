import axe from "axe-core";
import { expect, PAGE, test } from "./explorer.js";
import { QUESTIONS, QUICK, screenLinks } from "./table.js";

const LINKS = [
  ...screenLinks(),
  "pins=3,1,0,0,0,0,20,1",
  "screen=graph&pick=1,0",
  "step=law",
  "screen=mixing&tm=9&k=x",
  "screen=smoothing&layer=stability",
  "screen=finite&source=file",
  "screen=law&source=typed&entries=0,x;1,2",
  "projector=1",
  "embed=1",
  "screen=mixing&figure=decay&arrows=1&psi=9",
];

/** Only the colours change with the scheme, so in the dark only their rules are run again. */
async function violations(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const found = [];
  for (const [colorScheme, runOnly] of [["light"], ["dark", ["color-contrast", "link-in-text-block"]]]) {
    await page.emulateMedia({ colorScheme });
    // Describing every element that passes takes longer than the checks do.
    const options = { runOnly, resultTypes: ["violations"] };
    const broken = await page.evaluate(
      async (options) => (await window.axe.run(options)).violations,
      options,
    );
    found.push(
      ...broken.map(
        ({ id, nodes }) => `${colorScheme}, ${id}: ${nodes.map(({ target }) => target).join(" | ")}`,
      ),
    );
  }
  return found;
}

const unfold = (page) =>
  page.locator("details").evaluateAll((all) => all.map((details) => details.toggleAttribute("open", true)));

// One test of them all would come near the time limit on a slow machine.
const PARTS = 3;
for (let part = 0; part < PARTS; part++) {
  test(`axe finds nothing on any screen, in light or dark: part ${part + 1}`, async ({ explorer, page }) => {
    for (const link of LINKS.filter((_, index) => index % PARTS === part)) {
      await explorer.follow(`${QUICK}&${link}`);
      await explorer.idle();
      await unfold(page);
      expect(await violations(page), link).toEqual([]);
    }
  });
}

test("axe finds nothing in any dialog, in light or dark", async ({ explorer, page }) => {
  await explorer.open(`${QUICK}&view=matrix`);
  await unfold(page);
  await explorer.paste("a b\nb c\nc a");
  await explorer.paste("1 2\n3");
  await expect(page.locator("#import-dialog[aria-busy=false]")).toBeVisible();
  await unfold(page);
  expect(await violations(page), "the preview of a refused file").toEqual([]);
  await page.keyboard.press("Escape");
  await explorer.type("blur", "x");
  for (const button of ["#share", "#export", "#paste"]) {
    await page.locator(button).click();
    expect(await violations(page), button).toEqual([]);
    await page.keyboard.press("Escape");
  }
  expect(await violations(page)).toEqual([]);
});

test("Tab reaches every control of every question, with a visible focus", async ({ explorer, page }) => {
  await explorer.open(QUICK);
  for (const _ of QUESTIONS) {
    await explorer.idle();
    const controls = await page
      .locator(
        ":is(a, button, input, select, summary, canvas[tabindex]):visible:not(:disabled, [tabindex='-1'])",
      )
      .count();
    await page.locator("#presets").focus();
    for (let stop = 1; stop < controls; stop++) {
      await page.keyboard.press("Tab");
      expect(await page.evaluate(() => getComputedStyle(document.activeElement).outline)).toMatch(
        /solid 2px|2px solid/,
      );
    }
    await page.getByRole("tab", { selected: true }).focus();
    await page.keyboard.press("ArrowRight");
  }
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Spectrum");
});

test("every plot has a description that follows the parameters", async ({ explorer, page }) => {
  const descriptions = () =>
    page.locator(".figure canvas:visible").evaluateAll((all) => all.map((canvas) => canvas.ariaLabel));
  for (const link of [...screenLinks(), "screen=smoothing&layer=stability"]) {
    await explorer.follow(`${QUICK}&${link}`);
    await explorer.idle();
    const before = await descriptions();
    await explorer.follow(`k=2&pm=0.1&n=30&samples=12&size=20&blur=0.2&${link}`);
    await explorer.idle();
    const after = await descriptions();
    expect(after.length, link).toBeGreaterThan(1);
    expect(after[0], link).not.toBe(before[0]);
    if (/law|graph|finite|mixing|smoothing/.test(link))
      for (const description of after) expect(before, link).not.toContain(description);
  }
});

test("with reduced motion, the view refits in one step", async ({ explorer, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await explorer.open("hide=eigenvalues");
  await (await explorer.grab("pp"))(0.2, 3);
  await explorer.settled();
  await page.evaluate(() => {
    window.framesShown = 0;
    new MutationObserver(() => window.framesShown++).observe(document.querySelector("#plane"), {
      attributeFilter: ["data-frame"],
    });
  });
  await page.mouse.up();
  await explorer.idle();
  expect(await page.evaluate(() => window.framesShown)).toBe(1);
});

for (const [name, viewport] of Object.entries({
  "360 px": { width: 360, height: 740 },
  "200 % zoom": { width: 683, height: 384 },
})) {
  test(`at ${name} nothing scrolls sideways`, async ({ explorer, page }) => {
    await page.setViewportSize(viewport);
    for (const link of LINKS) {
      await explorer.follow(`${QUICK}&${link}`);
      await unfold(page);
      const overflows = await page.evaluate(() =>
        [...document.querySelectorAll("html, .column")].map((box) => box.scrollWidth - box.clientWidth),
      );
      expect(overflows, link).toEqual([0, 0]);
    }
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("a finger drags a slider with the plane in sight, pinches, and picks", async ({ explorer, page }) => {
    await explorer.open("view=lattice");
    await page.touchscreen.tap(...(await explorer.onScreen([3.9, 0])));
    await expect(page.locator("#picker output")).toContainText("λ = 3.9");

    await expect(page.locator("#plane")).toBeInViewport({ ratio: 1 });
    const box = await page.locator("#tm").boundingBox();
    await explorer.touch((share) => [[box.x + box.width * (0.5 + 0.25 * share), box.y + box.height / 2]]);
    expect(await explorer.value("tm")).toBeGreaterThan(70);

    const [before, [x, y]] = [await explorer.frame(), await explorer.onScreen([0, 0])];
    await explorer.touch((share) => [-1, 1].map((side) => [x + side * (30 + 30 * share), y]));
    const after = await explorer.frame();
    expect((before.x[1] - before.x[0]) / (after.x[1] - after.x[0])).toBeCloseTo(2, 1);
  });
});

test("without WebAssembly, or its SIMD, the page says what is missing", async ({ context }) => {
  const cases = {
    "lacks WebAssembly,": () => delete window.WebAssembly,
    "lacks WebAssembly SIMD": () => Object.assign(WebAssembly, { validate: () => false }),
  };
  for (const [message, cripple] of Object.entries(cases)) {
    const page = await context.newPage();
    await page.addInitScript(cripple);
    await page.goto(PAGE);
    await expect(page.getByRole("alert")).toContainText(message);
  }
});
