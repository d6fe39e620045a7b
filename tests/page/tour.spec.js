import { expect, test } from "./explorer.js";

const drag = (key, share) => async (explorer) => {
  await (await explorer.grab(key))(share, 4);
  await explorer.page.mouse.up();
};
const press = (times) => async (explorer) => {
  for (let count = 0; count < times; count++) await explorer.page.locator("[data-tour-target]").click();
};
const type = (text) => (explorer) => explorer.page.locator("[data-tour-target]").fill(text);
const clickPlane = (point) => async (explorer) =>
  explorer.page.mouse.click(...(await explorer.onScreen(point)));

/** Each step's title, and its task. */
const STEPS = [
  ["What do eigenvalues tell?", type("0.4")],
  ["Two arrows on a ring", drag("waves", 1)],
  ["A random matrix, and its law", drag("n", 0.8)],
  ["One-way streets, many neighbours", drag("k", 0.5)],
  ["Two-way streets", drag("pm", 0.5)],
  ["A phase turns the ellipse", drag("tm", 0.84)],
  ["The outlier", press(3)],
  ["Shake a node: the resolvent", clickPlane([1.8, 0])],
  ["Why the edge is where it is", clickPlane([1, 0.3])],
  ["Is a large network stable?", drag("tm", 1)],
  ["Can more hopping mix more slowly?", press(1)],
  ["Now your own matrix", type("0")],
];

const title = (page) => page.locator("#tour h2:visible");
const choices = (page) => page.locator("#tour label:visible");

test("each step asks for a prediction, notices its task, and gives the reason on a still plane", async ({
  explorer,
  page,
}) => {
  await explorer.open("n=40&samples=10");
  await page.getByRole("button", { name: "Tour", exact: true }).click();
  for (const [index, [topic, doTask]] of STEPS.entries()) {
    await expect(page.locator("#tour-count")).toHaveText(`Step ${index + 1} of ${STEPS.length}`);
    await expect(title(page)).toHaveText(topic);
    await expect(page.locator(":is(.answer, .task, #tour-strays, #views, #panel):visible")).toHaveCount(0);
    expect([2, 3]).toContain(await choices(page).count());
    expect(await page.locator("[type=range]:visible").count()).toBeLessThanOrEqual(3);
    await choices(page).first().click();
    await expect(page.locator(".task:visible")).toHaveCount(1);
    await explorer.idle();
    const frame = (await page.locator("#plane").isVisible()) && (await explorer.frame());
    await doTask(explorer);
    await expect(page.locator(".answer:visible .reply:visible"), topic).toHaveCount(1);
    await explorer.nextFrames();
    if (frame) expect(await explorer.frame(), topic).toEqual(frame);
    await page.locator("#tour-next").click();
  }
  await expect(page.locator("#tour, [data-tour-target]")).toBeHidden();
  await expect(page.locator("#panel #typed")).toBeVisible();
});

test("the reason waits for a prediction, and answers the one that was made", async ({ explorer, page }) => {
  await explorer.open("step=one-way");
  await explorer.type("k", "16");
  await explorer.nextFrames();
  await expect(page.locator(".answer:visible")).toHaveCount(0);
  await page.getByRole("radio", { name: "8" }).check();
  await expect(page.locator(".reply:visible")).toContainText("partly cancel");
  await explorer.expectLink(/answered=1/);
  await page.reload();
  await expect(page.locator(".answer:visible")).toContainText("Girko");
});

const SCREENS = {
  laptop: [{}, ""],
  phone: [{ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true }, ""],
  projector: [{ viewport: { width: 1280, height: 720 } }, "&projector=1"],
};

for (const [screen, [options, mode]] of Object.entries(SCREENS)) {
  test.describe(`on a ${screen}`, () => {
    test.use(options);

    test("each step's pictures, control, question and answer are in sight together", async ({
      explorer,
      page,
    }) => {
      await explorer.open(`step=motion${mode}`);
      const always = "[data-tour-target], #stage > .figure, #tour-next, #tour legend:visible";
      const expectInSight = (parts, topic) =>
        expect.poll(() => explorer.outOfSight(`${always}, ${parts}`), topic).toEqual([]);
      for (const [topic] of STEPS) {
        await expectInSight(".intro:visible, #tour label:visible", topic);
        await choices(page).nth(1).click();
        await expectInSight(".task:visible, #tour-answer", topic);
        await page.locator("#tour-answer").click();
        await expectInSight(".answer:visible", topic);
        await page.locator("#tour-next").click();
      }
    });
  });
}

test("a numbered link opens the step on its topic, and keeps its own matrix", async ({ explorer, page }) => {
  const topics = [
    /random matrix/,
    /its law/,
    /One-way/,
    /Two-way/,
    /many neighbours/,
    /its law/,
    /phase turns/,
    /outlier/,
    /mix/,
    /more slowly/,
    /Two arrows/,
    /resolvent/,
    /stable/,
    /your own matrix/,
  ];
  for (const [index, topic] of topics.entries()) {
    await explorer.follow(`tour=${index + 1}`);
    await expect(title(page)).toHaveText(topic);
  }
  await explorer.follow("k=3&pm=0.8&view=lattice&hide=outline,outlier,eigenvalues&arrows=1&tour=11");
  await expect(page.locator("#ring canvas")).toBeVisible();
  await expect(page.locator("#pm-field")).toHaveValue("0.8");
  await page.getByRole("button", { name: "Use the step’s own" }).click();
  await expect(page.locator("#tour-strays")).toBeHidden();
});

test("Explore keeps the settings, and the tour resumes where it was left", async ({ explorer, page }) => {
  await explorer.open("step=ring");
  await page.getByRole("button", { name: "5. Two-way streets" }).click();
  await explorer.type("pm", "0.3");
  await explorer.expectLink(/#k=3&screen/);
  await page.reload();
  await expect(page.locator("#pm-field")).toHaveValue("0.3");
  await page.getByRole("button", { name: "Explore" }).click();
  await expect(page.locator("#panel #pm-field")).toHaveValue("0.3");
  await page.goBack();
  await expect(title(page)).toHaveText("Two-way streets");
  await explorer.open("n=40&samples=10");
  await page.locator("#start-tour").click();
  await expect(title(page)).toHaveText("Two-way streets");
});

test("a clicker starts the tour, shows each answer and moves on, whatever has the focus", async ({
  explorer,
  page,
}) => {
  await explorer.open("projector=1&n=40&samples=10");
  for (let click = 0; click < 3; click++) await page.keyboard.press("PageDown");
  await expect(title(page)).toHaveText("Two arrows on a ring");
  await page.locator("#waves").focus();
  await page.keyboard.press("PageDown");
  await expect(page.locator(".answer:visible")).toHaveCount(1);
  await expect(page.locator("#waves")).toHaveValue("2");
  await page.keyboard.press("PageUp");
  await expect(page.locator(".answer:visible")).toHaveCount(0);
  await page.keyboard.press("PageUp");
  await expect(title(page)).toHaveText("What do eigenvalues tell?");
});

test("a clicker's arrow keys do the same, but are left to a control that has the focus", async ({
  explorer,
  page,
}) => {
  await explorer.open("step=ring");
  for (const key of ["ArrowRight", "ArrowDown"]) await page.keyboard.press(key);
  await expect(title(page)).toHaveText("A random matrix, and its law");
  await page.locator("#n").press("ArrowRight");
  await expect(page.locator(".answer:visible")).toHaveCount(0);
  await page.locator("h1").click();
  await page.keyboard.press("ArrowLeft");
  await expect(title(page)).toHaveText("Two arrows on a ring");
});

test("a clicker goes back out of the tour, and from a scene to the next", async ({ explorer, page }) => {
  await explorer.open("k=5&n=40&projector=1");
  for (const key of ["ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
  await explorer.expectLink(/#k=5&n=40&projector=1$/);
  await page.locator("#presets").selectOption("disc");
  await explorer.type("k", "6");
  await page.keyboard.press("PageDown");
  await expect(page.locator("#presets")).toHaveValue("symmetric");
});
