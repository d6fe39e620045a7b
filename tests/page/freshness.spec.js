// Nothing that belongs to earlier settings may pass for the present ones.

import { colourDistance, expect, test, WHITE } from "./explorer.js";

/** From now on, workers never get tasks of this name. */
const withhold = (page, task) =>
  page.evaluate((task) => {
    const post = Worker.prototype.postMessage;
    window.deliver = () => Object.assign(Worker.prototype, { postMessage: post });
    Worker.prototype.postMessage = function (message) {
      if (message.task !== task) post.call(this, message);
    };
  }, task);

const DENSITIES = {
  "a random network": { link: "view=matrix&size=60&blur=0.2", task: "mapDensity", key: "blur" },
  "the lattice": { link: "view=resolvent&n=60&eta=0.2", task: "smooth", key: "eta" },
};

for (const [matrix, { link, task, key }] of Object.entries(DENSITIES)) {
  test(`for ${matrix}, the density for an earlier η is faded, busy and not for export`, async ({
    explorer,
    page,
  }) => {
    await explorer.open(`${link}&hide=eigenvalues`);
    await explorer.idle();
    const strength = async () => colourDistance(await explorer.colourAt([-0.5, 0.3]), WHITE);
    const full = await strength();
    await withhold(page, task);
    await explorer.type(key, "0.21");
    const activity = page.locator("#plane .activity");
    for (const action of ["Stop", "Resume"]) {
      await expect(activity.getByRole("button", { name: action })).toBeVisible();
      await expect(page.locator("#plane")).toHaveAttribute("aria-busy", "true");
      expect(await strength()).toBeLessThan(0.7 * full);
      await page.locator("#export").click();
      for (const button of ["#save-png", "#save-svg"]) await expect(page.locator(button)).toBeDisabled();
      if (key === "blur") await expect(page.locator("[data-table=density]")).toBeDisabled();
      await page.keyboard.press("Escape");
      if (action === "Resume") await page.evaluate(() => window.deliver());
      await activity.getByRole("button", { name: action }).click();
    }
    await explorer.settled();
    expect(await strength()).toBeGreaterThan(0.9 * full);
  });
}

test("the plane is busy until the last point of the cavity density is in", async ({ explorer, page }) => {
  await explorer.open("view=matrix&size=60");
  const picture = await explorer.picture();
  await explorer.idle();
  expect(await explorer.picture()).toBe(picture);
  await page.locator("#export").click();
  await expect(page.locator("[data-table=density]")).toBeEnabled();
});

test("a file that is read slowly does not replace what was chosen later", async ({ explorer, page }) => {
  await explorer.open("view=matrix&size=30&hide=density");
  await page.evaluate(() => {
    const read = File.prototype.arrayBuffer;
    File.prototype.arrayBuffer = async function () {
      if (this.name === "slow.csv") await new Promise((arrive) => Object.assign(window, { arrive }));
      return read.call(this);
    };
  });
  const choose = (name, text) =>
    page.locator("#file").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
  const later = [
    [() => choose("quick.csv", "a,b\nb,a"), "2 nodes"],
    [() => page.locator("#source").selectOption("ring"), "30 nodes"],
  ];
  for (const [chooseAnother, facts] of later) {
    await choose("slow.csv", "a,b\nb,c\nc,d\nd,e");
    await chooseAnother();
    await expect(page.locator("#matrix-facts")).toContainText(facts);
    await page.evaluate(() => window.arrive());
    await page.waitForTimeout(1000);
    await explorer.idle();
    await expect(page.locator("#matrix-facts")).toContainText(facts);
  }
});

test("five large pins share three workers, the live sample first, and one Stop ends them all", async ({
  explorer,
  page,
}) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 });
    const log = { alive: new Set(), most: 0, solving: new Map() };
    const { postMessage, terminate } = Worker.prototype;
    Worker.prototype.terminate = function () {
      log.alive.delete(this);
      log.solving.delete(this);
      terminate.call(this);
    };
    Worker.prototype.postMessage = function (message) {
      log.most = Math.max(log.most, log.alive.add(this).size);
      if (message.input?.lattice?.n === 2000) log.solving.set(this, message.input.lattice.seed);
      else postMessage.call(this, message);
    };
    window.log = log;
  });
  await explorer.open("n=30&samples=1");
  const pins = [2, 3, 4, 5, 6].map((seed) => `3,1,0.3,0,40,0,2000,${seed}`).join(";");
  await page.evaluate((pins) => location.assign(`#n=2000&pins=${pins}`), pins);
  const solving = () => page.evaluate(() => [...window.log.solving.values()].sort());
  const activity = page.locator("#plane .activity");
  await expect(activity).toContainText("Finding 2000 eigenvalues and finding the pinned eigenvalues");
  expect(await solving()).toEqual([1, 2, 3]);
  await activity.getByRole("button", { name: "Stop" }).click();
  await expect(activity).toContainText("stopped");
  await page.waitForTimeout(1000);
  expect(await solving()).toEqual([]);
  expect(await page.evaluate(() => window.log.most)).toBe(3);
});
