import { expect, test } from "./explorer.js";

const drag = (key, share) => async (explorer) => {
  await (await explorer.grab(key))(share, 4);
  await explorer.page.mouse.up();
};
const press =
  (times = 1) =>
  async (explorer) => {
    for (let count = 0; count < times; count++) await explorer.page.locator("[data-tour-target]").click();
  };

/** Each step's topic, the control that it names, and its task. Links name the steps by number. */
const STEPS = [
  ["What is this matrix?", "#new-sample", press(3)],
  ["A law appears", "#n", drag("n", 0.85)],
  ["One-way streets", "#k", drag("k", 0.25)],
  ["Two-way streets", "#pm", drag("pm", 0.5)],
  ["Many neighbours", "#k", drag("k", 1)],
  ["Is the law true?", "#show", ({ page }) => page.locator("#show").selectOption("difference")],
  ["A phase turns it", "#tm", drag("tm", 0.75)],
  ["The outlier", "[data-slider=tm] .play", press()],
  ["The gap sets a speed", "[data-slider=t] .play", press()],
  ["More hopping, slower mixing", "#pm", drag("pm", 0.5)],
  ["Two arrows", "#pm", drag("pm", 0)],
  ["The resolvent", "#eta", drag("eta", 0)],
  ["Is a network stable?", "#tm", drag("tm", 1)],
  ["your own matrix", "#choose-file", (explorer) => explorer.paste("a b\nb c\nc a")],
];

test("each step notices when its task is done, and gives the answer", async ({ explorer, page }) => {
  await explorer.open();
  await page.getByRole("button", { name: "Tour", exact: true }).click();
  for (const [index, [topic, target, doTask]] of STEPS.entries()) {
    await expect(page.locator("#tour-count")).toHaveText(`Step ${index + 1} of ${STEPS.length}`);
    await expect(page.locator("#tour h2:visible")).toContainText(topic);
    await expect(page.locator(target)).toHaveAttribute("data-tour-target");
    await explorer.nextFrames();
    await expect(page.locator(".answer:visible, #sample-note:visible")).toHaveCount(0);
    await doTask(explorer);
    await expect(page.locator(".done .answer:visible"), topic).toHaveCount(1);
    if (topic === "The outlier") await expect(page.locator("#angle")).toHaveText("180°");
    if (topic === "Many neighbours") await expect(page.locator("#sample-note")).toBeHidden();
    await page.locator("#tour-next").click();
  }
  await expect(page.locator("#tour, [data-tour-target]")).toBeHidden();
});

const SCREENS = {
  phone: [{ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true }, ""],
  projector: [{ viewport: { width: 1280, height: 720 } }, "projector=1"],
};

for (const [screen, [options, mode]] of Object.entries(SCREENS)) {
  test.describe(`on a ${screen}`, () => {
    test.use(options);

    test("each step's control, task and answer are in sight, with the plane", async ({ explorer, page }) => {
      await explorer.open(mode);
      await page.locator("#start-tour").click();
      for (const [topic] of STEPS) {
        const always = "[data-tour-target], #stage, #tour-next, .task:visible";
        await expect.poll(() => explorer.outOfSight(`${always}, #tour-answer`), topic).toEqual([]);
        await page.locator("#tour-answer").click();
        await expect.poll(() => explorer.outOfSight(`${always}, .answer:visible`), topic).toEqual([]);
        await page.locator("#tour-next").click();
      }
    });
  });
}

test("each step has its own link, and can be left by Back", async ({ explorer, page }) => {
  await explorer.open("tour=2");
  await page.locator("#tour-next").click();
  const link = page.url();
  await page.locator("#tour-next").click();
  await page.goBack();
  await page.goBack();
  await expect(page.locator("#tour-count")).toContainText("Step 2 ");

  await explorer.open("tour=3");
  await expect(page.locator("#semi-axes")).toHaveText("1.732 × 1.732");
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.locator("#share-link")).toHaveValue(link);
  await page.keyboard.press("Escape");
  await explorer.type("pm", "0.3");
  await expect(page).not.toHaveURL(/#tour=3$/);
  await page.reload();
  await expect(page.locator("#pm-field")).toHaveValue("0.3");
});
