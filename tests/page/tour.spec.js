import { expect, test } from "./explorer.js";
import { STEPS } from "./table.js";

const drag = (key, share) => async (explorer) => {
  await (await explorer.grab(key))(share, 4);
  await explorer.page.mouse.up();
};
const press = (times) => async (explorer) => {
  for (let count = 0; count < times; count++) await explorer.page.locator("[data-tour-target]").click();
};
const type = (text) => (explorer) => explorer.page.locator("[data-tour-target]").fill(text);
const clickAt = (point, figure) => async (explorer) =>
  explorer.page.mouse.click(...(await explorer.onScreen(point, figure)));

/** What a reader does for each step's task. */
const TASKS = {
  motion: type("0.4"),
  ring: drag("waves", 1),
  phase: drag("tm", 1),
  law: drag("n", 1),
  outlier: press(3),
  "one-way": drag("k", 1),
  rim: drag("k", 0),
  "two-way": drag("pm", 1),
  resolvent: clickAt([1.8, 0]),
  cut: press(1),
  edge: clickAt([1, 0.3]),
  arrows: clickAt([0, 0.8]),
  charges: clickAt([-1, 0.1], "#charges"),
  groups: drag("groups", 1),
  own: type("0"),
  mixing: press(1),
  stability: drag("tm", 1),
};

/** The value of each step's slider that its answer's words describe, if they describe one. */
const DESCRIBED = { phase: "120°", "two-way": "1", stability: "180°" };

const title = (page) => page.locator("#tour h2:visible");
const choices = (page) => page.locator("#tour label:visible");

/** The parts of a step that must be in sight together: at all times, and at each of its three stages. */
const ALWAYS = "#stage > .figure, #tour-next, #tour legend:visible";
const QUESTION = ".intro:visible, #tour label:visible";
const TASK = ".task:visible, #tour-answer";
const ANSWER = ".answer:visible, .summary:visible";
const expectInSight = (explorer, parts, step, target = "[data-tour-target]") =>
  expect.poll(() => explorer.outOfSight(`${target}, ${ALWAYS}, ${parts}`), step).toEqual([]);

test("each step asks for a prediction, notices its task, and gives the reason on a still plane", async ({
  explorer,
  page,
}) => {
  await explorer.open("n=40&samples=10");
  await page.getByRole("button", { name: "Tour", exact: true }).click();
  const summaries = [];
  for (const [index, { name }] of STEPS.entries()) {
    await expect(page.locator("#tour-count")).toHaveText(`Step ${index + 1} of 16`);
    await expect(page.locator("#tour article:visible")).toHaveAttribute("data-step", name);
    await expect(page.locator(":is(.answer, .task, #tour-differs, #views, #panel):visible")).toHaveCount(0);
    expect([2, 3]).toContain(await choices(page).count());
    expect(await page.locator("[type=range]:visible").count()).toBeLessThanOrEqual(3);
    await expectInSight(explorer, QUESTION, name);
    await choices(page).first().click();
    await expect(page.locator(".task:visible")).toHaveCount(1);
    await expectInSight(explorer, TASK, name);
    await explorer.idle();
    const frame = (await page.locator("#plane").isVisible()) && (await explorer.frame());
    await TASKS[name](explorer);
    await expect(page.locator(".answer:visible .reply:visible"), name).toHaveCount(1);
    await expectInSight(explorer, ANSWER, name);
    await explorer.nextFrames();
    if (frame) expect(await explorer.frame(), name).toEqual(frame);
    if (await page.locator(".summary:visible").count()) summaries.push(name);
    await page.locator("#tour-next").click();
  }
  await expect(page.locator("#tour, [data-tour-target]")).toBeHidden();
  expect(summaries).toEqual(["two-way", "charges", "stability"]);
  await expect(page.locator("#presets")).toHaveValue("ellipse");
  await expect(page.locator("#panel #pm")).toBeVisible();
});

test("after any overshoot and return, an answer stands only beside its own picture", async ({
  explorer,
  page,
}) => {
  for (const { name, controls } of STEPS) {
    const key = controls.find(({ slider }) => slider)?.slider;
    if (!key || name === "charges") continue;
    await explorer.follow(`step=${name}&guess=1`);
    const start = await page
      .locator(`#${key}`)
      .evaluate(({ value, min, max }) => (value - min) / (max - min));
    const thereAndBack = async () => {
      const moveTo = await explorer.grab(key);
      for (const share of [start < 0.5 ? 1.3 : -0.3, start]) {
        await moveTo(share, 3);
        await explorer.nextFrames();
      }
      await page.mouse.up();
    };
    await thereAndBack();
    await expect(page.locator(".answer:visible"), name).toHaveCount(1);
    const value = DESCRIBED[name];
    if (!value) continue;
    await expect(page.locator(`#${key}-field`), name).toHaveValue(value);

    await thereAndBack();
    await expect(page.locator(".answer:visible"), name).toHaveCount(0);
    await page.getByRole("button", { name: "Go back to it" }).click();
    await expect(page.locator(`#${key}-field`), name).toHaveValue(value);
    await expect(page.locator(".answer:visible"), name).toHaveCount(1);
  }
});

test("so it does where the task is a typed number, a press or a drag on the plane", async ({
  explorer,
  page,
}) => {
  const answer = page.locator(".answer:visible");
  const undone = { motion: type("-0.4"), own: type("1"), cut: press(1) };
  for (const [name, undo] of Object.entries(undone)) {
    await explorer.follow(`step=${name}&guess=1`);
    await TASKS[name](explorer);
    await expect(answer, name).toHaveCount(1);
    await undo(explorer);
    await expect(answer, name).toHaveCount(0);
    await page.getByRole("button", { name: "Go back to it" }).click();
    await expect(answer, name).toHaveCount(1);
  }

  // A λ that was inside only on its way is put back there.
  await explorer.follow("step=edge&guess=1");
  await page.mouse.move(...(await explorer.onScreen([1.45, 0.9])));
  await page.mouse.down();
  for (const point of [
    [1, 0],
    [1, -1.3],
  ]) {
    await page.mouse.move(...(await explorer.onScreen(point)), { steps: 3 });
    await explorer.nextFrames();
  }
  await page.mouse.up();
  await expect(page.locator("#power-fate")).toHaveText("Here the power grows.");
});

test("the tour's Back returns to an answer that has been read", async ({ explorer, page }) => {
  await explorer.open("step=one-way");
  for (const button of ["answer", "next", "next", "back"]) await page.locator(`#tour-${button}`).click();
  await expect(page.locator(".answer:visible")).toHaveCount(0);
  await page.locator("#tour-back").click();
  await expect(page.locator(".answer:visible")).toContainText("they reach");
  await expect(page.locator("#k-field")).toHaveValue("16");
});

test("the arrows' meeting can be played again", async ({ explorer, page }) => {
  await explorer.open("step=phase");
  await page.locator("#tour-answer").click();
  for (let time = 0; time < 2; time++) {
    await expect.poll(() => explorer.value("moment")).toBeLessThan(0.9);
    await expect(page.locator("#moment")).toHaveValue("1");
    await page.getByRole("button", { name: "Play the figure" }).click();
  }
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
  await expect(page.locator(".answer:visible")).toContainText("they reach");
});

/** Walks the tour by its buttons alone. `checkStep` sees each step as it opens. */
async function expectEachStepInSight(explorer, checkStep = async () => {}) {
  const { page } = explorer;
  for (const step of STEPS) {
    await expectInSight(explorer, QUESTION, step.name);
    await checkStep(step);
    await choices(page).nth(1).click();
    await expectInSight(explorer, TASK, step.name);
    await page.locator("#tour-answer").click();
    await expectInSight(explorer, ANSWER, step.name);
    await page.locator("#tour-next").click();
  }
}

test.describe("in the projector", () => {
  test.use({ viewport: { width: 1280, height: 720 } });

  test("each step's pictures, control, question and answer are in sight together", async ({ explorer }) => {
    await explorer.open("step=motion&projector=1");
    await expectEachStepInSight(explorer);
  });
});

test.describe("on a tall phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("each step's pictures, control, question and answer are in sight together", async ({ explorer }) => {
    await explorer.open("step=motion");
    await expectEachStepInSight(explorer);
  });
});

test.describe("on a short phone", () => {
  test.use({ viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true });

  test("each step is in sight, with 230 pixels of plot under a key of one line, and figures that take turns", async ({
    explorer,
    page,
  }) => {
    await explorer.open("step=ring");
    await page.locator("#tour-menu").selectOption({ index: 0 });
    await expect(page.locator("#tour-count")).toContainText("Step 1 of");
    await expectEachStepInSight(explorer, async ({ name, figures }) => {
      if (figures.some(({ id }) => id === "plane")) {
        await explorer.nextFrames();
        const { rect } = await explorer.frame();
        expect(rect.bottom - rect.top, name).toBeGreaterThanOrEqual(230);
        expect(rect.top, name).toBeLessThan(26);
      }
      if (figures.length < 2) return;
      const opening = await page.locator(".figure:visible").getAttribute("id");
      // The walk goes on from the figure that the step opened with.
      for (const { id, title } of [...figures, figures.find(({ id }) => id === opening)]) {
        await page.locator("#turns").getByRole("button", { name: title }).tap();
        await expect(page.locator(".figure:visible")).toHaveId(id);
        // A target that is itself a figure is hidden while another has its turn.
        await expectInSight(explorer, `#${id}, ${QUESTION}`, name, "[data-tour-target]:not(.figure)");
      }
    });
  });
});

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
    /Your own matrix/,
  ];
  for (const [index, topic] of topics.entries()) {
    await explorer.follow(`tour=${index + 1}`);
    await expect(title(page)).toHaveText(topic);
  }
  await explorer.follow("k=3&pm=0.8&view=lattice&hide=outline,outlier,eigenvalues&arrows=1&tour=11");
  await expect(page.locator("#ring canvas")).toBeVisible();
  await expect(page.locator("#pm-field")).toHaveValue("0.8");
  await page.getByRole("button", { name: "Use the step’s own" }).click();
  await expect(page.locator("#tour-differs")).toBeHidden();
});

test("Explore keeps the settings, and the tour resumes where it was left", async ({ explorer, page }) => {
  await explorer.open("step=ring");
  await page.getByRole("button", { name: "8. Two-way streets" }).click();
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
  await expect(title(page)).toHaveText("A phase turns the ellipse");
  await page.locator("#tm").press("ArrowRight");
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
