import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "./explorer.js";

test("the snippet embeds the page with just the chosen controls", async ({ explorer, page }) => {
  await explorer.open("k=4");
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByText("Embed in a course page").click();
  for (const key of ["k", "pp", "tp", "n"]) await page.locator(`#embedding [value=${key}]`).uncheck();
  const course = test.info().outputPath("course.html");
  writeFileSync(course, `<!doctype html><h1>Lecture 4</h1>${await page.locator("#snippet").inputValue()}`);
  await page.goto(pathToFileURL(course).href);

  const frame = page.frameLocator("iframe");
  await expect(frame.locator("#plane")).toHaveAttribute("aria-busy", "false");
  expect(await frame.locator("[type=range]:visible").evaluateAll((all) => all.map(({ id }) => id))).toEqual([
    "pm",
    "tm",
  ]);
  for (const id of ["#share", "#views", "#presets"]) await expect(frame.locator(id)).toBeHidden();
  expect(await frame.locator("html").evaluate((html) => html.scrollHeight - html.clientHeight)).toBe(0);
  await frame.locator("#pm").fill("0");
  await expect(frame.locator("#plane canvas")).toHaveAccessibleName(/disc of radius 2\./);
  await expect(frame.getByRole("link", { name: "Open in Bethe Spectra" })).toHaveAttribute(
    "href",
    /#k=4&pm=0$/,
  );
});

test("projector mode enlarges type and figures, keeps the sliders in sight, and outlasts a scene", async ({
  explorer,
  page,
}) => {
  await explorer.open();
  const sizes = async () => [
    await page.locator("#pm-field").evaluate((field) => Number.parseFloat(getComputedStyle(field).fontSize)),
    (await page.locator("#plane .overlay").boundingBox()).x - (await page.locator("#plane").boundingBox()).x,
  ];
  const [type, margin] = await sizes();
  await page.getByRole("button", { name: "Projector" }).click();
  await page.locator("#presets").selectOption("disc");
  await explorer.settled();
  const [largeType, largeMargin] = await sizes();
  expect(Math.min(largeType / type, largeMargin / margin)).toBeGreaterThan(1.3);
  for (const id of ["plane", "k", "n"]) await expect(page.locator(`#${id}`)).toBeInViewport({ ratio: 1 });
});

test("the projector gives the plane three quarters of the height", async ({ explorer, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await explorer.open("projector=1&pm=0&n=40&samples=10&size=30&blur=0.2");
  const { y } = await explorer.frame();
  const { height } = await page.locator("#plane .overlay").boundingBox();
  expect(height).toBeGreaterThan(540);
  expect((2 * Math.sqrt(3) * height) / (y[1] - y[0])).toBeGreaterThan(420);
});

test("a projector's link opens on a phone as any other does", async ({ explorer, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const pictureOf = async (link) => {
    await explorer.open(link);
    return [await explorer.picture(), await page.locator("#pm").boundingBox()];
  };
  for (const link of ["view=lattice&n=40", "embed=1&n=40"])
    expect(await pictureOf(`${link}&projector=1`)).toEqual(await pictureOf(link));
});

test("a change of address that the browser refuses is tried again", async ({ explorer, page }) => {
  await explorer.open("view=lattice&n=40");
  await page.evaluate(() => {
    history.replaceState = () => {
      delete history.replaceState;
      throw new DOMException("too many", "SecurityError");
    };
  });
  await explorer.type("pm", "0.7");
  await explorer.expectLink(/pm=0.7/);
});

test("a canvas that the browser cleared is painted again", async ({ explorer, page }) => {
  await explorer.open("view=lattice&n=40");
  await explorer.idle();
  const before = await explorer.picture();
  await page.locator("#plane canvas").evaluate((canvas) => {
    canvas.getContext("2d").reset();
    canvas.dispatchEvent(new Event("contextrestored"));
  });
  await expect.poll(() => explorer.picture()).toBe(before);
});

test("a link that arrives just after a change is not overwritten by it", async ({ explorer, page }) => {
  await explorer.open("");
  await page.evaluate(() => {
    // Timers are held here, so that they all come due between the new address and its `hashchange`.
    const held = new Map();
    const original = { setTimeout, clearTimeout };
    globalThis.setTimeout = (action) => held.set(held.size + 1, action).size;
    globalThis.clearTimeout = (id) => held.set(id, () => {});
    const slider = document.querySelector("#pm");
    slider.value = 0.7;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    location.assign("#k=5");
    Object.assign(globalThis, original);
    for (const action of held.values()) action();
  });
  await expect(page.locator("#k-field")).toHaveValue("5");
  await explorer.expectLink(/#k=5$/);
});

test("Back and Forward step through scenes, and not through a drag", async ({ explorer, page }) => {
  await explorer.open();
  await page.locator("#presets").selectOption("disc");
  const entries = await page.evaluate(() => history.length);
  await (await explorer.grab("k"))(1, 20);
  await page.mouse.up();
  await explorer.expectLink(/#k=30&pm=0$/);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.locator("#presets").selectOption("symmetric");
  await page.goBack();
  await expect(page.locator("#k")).toHaveValue("30");
  await page.goBack();
  await expect(page.locator("#pm")).toHaveValue("0.3");
  await page.goForward();
  await expect(page.locator("#pm")).toHaveValue("0");
});
