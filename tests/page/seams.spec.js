// What must hold on the way from one matrix, screen or scene to another.

import { expect, test } from "./explorer.js";
import { QUICK, SCENES, SCREENS, screenLinks } from "./table.js";

const openScreen = (page) => page.locator("[data-screen][aria-pressed=true]");

/** From now on `window.tasks` lists what the workers are asked to do. */
const logTasks = (page) =>
  page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.tasks = [];
    Worker.prototype.postMessage = function (message) {
      if (message.task) window.tasks.push(message.task);
      post.call(this, message);
    };
  });

test("Back retraces every tab, screen, matrix and scene, and Forward does them again", async ({
  explorer,
  page,
}) => {
  await explorer.open(QUICK);
  const place = async () =>
    `${await openScreen(page).textContent()}, ${await page.locator("#source").inputValue()}`;
  const path = [await place()];
  const note = async () => {
    const now = await place();
    if (now !== path.at(-1)) path.push(now);
  };
  for (const [screen, { question }] of Object.entries(SCREENS)) {
    for (const button of [`#${question}-tab`, `[data-screen=${screen}]`]) {
      await page.locator(button).click();
      await note();
    }
  }
  for (const [menu, value] of [
    ["#source", "ring"],
    ["#presets", "typed"],
    ["#presets", "shake"],
  ]) {
    await page.locator(menu).selectOption(value);
    await note();
  }
  expect(path).toHaveLength(Object.keys(SCREENS).length + 3);
  for (const before of path.toReversed().slice(1)) {
    await page.goBack();
    await expect.poll(place).toBe(before);
  }
  await page.goForward();
  await expect.poll(place).toBe(path[1]);
});

test("a pin, a typed r and a file outlast the race, and a reload", async ({ explorer, page }) => {
  await explorer.open(`${QUICK}&screen=law&source=file`);
  await explorer.paste("a b 2\nb a 8");
  await expect(page.locator("#radius")).toHaveText("4");
  await page.locator("#source").selectOption("lattice");
  await explorer.type("tm", "30");
  await page.locator("#pin").click();
  await explorer.visit("chance");
  await explorer.type("damping", "2.6");
  await explorer.visit("repulsion");
  await explorer.visit("mixing");
  await page.locator("#start-race").click();
  await expect(page.locator("#tm-field")).toHaveValue("0°");
  await expect(page.locator("#pins li")).toHaveCount(2);
  await page.locator("#source").selectOption("file");
  await expect(page.locator("#radius")).toHaveText("4");

  await page.reload();
  await expect(page.locator("#radius")).toHaveText("4");
  await page.locator("#presets").selectOption("disc");
  await explorer.visit("chance");
  await explorer.expectLink(/#pm=0&screen=chance&pins=3,1,0.3,0,30,0,40,1&damping=2.6$/);
});

test("every scene opens with its caption, and its link is that scene again", async ({ explorer, page }) => {
  await explorer.open(QUICK);
  for (const { name, caption } of SCENES) {
    await page.locator("#presets").selectOption(name);
    await page.evaluate(() => location.replace(`${location.hash}&checked`));
    await explorer.nextFrames();
    await expect(page.locator("#presets")).toHaveValue(name);
    await expect(page.locator("#caption")).toHaveText(caption);
    await expect(page.locator("#notices")).toBeEmpty();
  }
});

test("a screen that needs the lattice offers it in one click", async ({ explorer, page }) => {
  for (const [screen] of Object.entries(SCREENS).filter(([, { other }]) => !other)) {
    await explorer.follow(`${QUICK}&source=random&screen=${screen}`);
    await page.getByRole("button", { name: "Use the Bethe lattice" }).click();
    await explorer.idle();
    await expect(page.locator("#views .figure canvas").first()).toBeVisible();
    await explorer.expectLink(/size=30/);
  }
});

test("typing a count and pressing Run more runs to that count, and a pause ends with the next change", async ({
  explorer,
  page,
}) => {
  await explorer.open(QUICK);
  await explorer.idle();
  await page.locator("#samples").fill("300");
  await page.getByRole("button", { name: "Run more" }).click({ delay: 50 });
  await expect(page.locator("#run-count")).toHaveText("300");

  await page.locator("#samples").fill("900000");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Pause" }).click();
  await page.locator("#samples").fill("20");
  await explorer.type("pm", "0.4");
  await expect(page.locator("#run-count")).toHaveText("20");
});

test("a screen with no matrix says so once, is not busy, and keeps nothing of the last one", async ({
  explorer,
  page,
}) => {
  for (const link of screenLinks().filter((link) => !/=(ring|shake)$/.test(link))) {
    await explorer.follow(`${QUICK}&${link}`);
    await explorer.idle();
    await explorer.follow(`n=1&size=2&${link}`);
    await explorer.idle();
    const text = await page.locator("#app").innerText();
    expect(text.match(/No (matrix|sample)/g), link).toHaveLength(1);
    expect(text, link).not.toMatch(/Finding|Sampling|Solving|Kicking|Try again|They repel|median|stable in/);
  }
});

test("a complaint goes when its cause does", async ({ explorer, page }) => {
  await explorer.open(`${QUICK}&k=x`);
  await expect(page.locator("#notices")).toContainText("The link’s k");
  await explorer.type("k", "4");
  await expect(page.locator("#notices")).toBeEmpty();
  for (const moveOn of [() => page.locator("#presets").selectOption("disc"), () => page.goBack()]) {
    await explorer.type("pp", "x");
    await expect(page.locator("#pp-problem")).toBeVisible();
    await moveOn();
    await expect(page.locator("#pp-problem")).toBeHidden();
    await expect(page.locator("#pp-field")).toHaveValue("1");
  }
});

test("each screen asks the workers only for what it shows", async ({ explorer, page }) => {
  const expected = {
    law: "solve tally",
    graph: "layOutGraph solve",
    finite: "solve tally",
    pseudospectra: "mapSingularValues reduce solve",
    ring: "solve",
    shake: "solve",
    cut: "solve",
    edge: "solve",
    charges: "solve",
    smoothing: "smooth solve",
    rim: "solve",
    kick: "kick layOutGraph solve",
    chance: "solve tally",
    mixing: "layOutGraph solve spread",
    repulsion: "solve tally",
    localisation: "localise solve",
    sensitivity: "findOverlaps solve",
  };
  await logTasks(page);
  await explorer.open(QUICK);
  const found = {};
  for (const [index, screen] of Object.keys(SCREENS).entries()) {
    await explorer.idle();
    await page.evaluate(() => window.tasks.splice(0));
    await explorer.follow(`${QUICK}&screen=${screen}&seed=${index + 2}&pm=0.${index + 31}`);
    await explorer.idle();
    found[screen] = await page.evaluate(() => [...new Set(window.tasks)].sort().join(" "));
  }
  expect(found).toEqual(expected);
});

test("a run rests while it is out of sight, and then carries on", async ({ explorer, page }) => {
  await logTasks(page);
  await explorer.open("n=40&samples=20000");
  await expect(page.locator("#run-count")).not.toHaveText("0");
  await explorer.visit("localisation");
  await explorer.idle();
  await page.evaluate(() => window.tasks.splice(0));
  await page.waitForTimeout(500);
  expect(await page.evaluate(() => window.tasks)).toEqual([]);
  await explorer.visit("law");
  await page.waitForFunction(() => window.tasks.includes("tally"));
});
