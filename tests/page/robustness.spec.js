import { Explorer, expect, test } from "./explorer.js";
import { screenLinks } from "./table.js";

/** Each runs inside the workers, and strikes at their next task. */
const DEATHS = {
  "is shut down": () =>
    addEventListener("message", () => close(), { capture: true }) ??
    Object.assign(self, { postMessage() {} }),
  "throws outside any task": () =>
    Object.assign(self, {
      postMessage() {
        throw new Error("broken");
      },
    }),
};

for (const [death, strike] of Object.entries(DEATHS)) {
  test(`a worker that ${death} is replaced, with a message, and the state is kept`, async ({
    explorer,
    page,
  }) => {
    await explorer.open("n=400&samples=1&seed=3");
    const picture = await explorer.picture();
    await explorer.open("n=400&samples=1&seed=2");
    await explorer.idle();
    for (const worker of page.workers()) await worker.evaluate(strike);
    await page.getByRole("button", { name: "New sample" }).click();
    await expect(page.locator("#notices")).toContainText("worker failed and was replaced");
    await explorer.settled();
    expect(await explorer.picture()).toBe(picture);
    // Playwright reports a worker's uncaught error even where the page has handled it.
    explorer.faults.splice(
      0,
      Number.POSITIVE_INFINITY,
      ...explorer.faults.filter((fault) => !fault.includes("broken")),
    );
  });
}

test("after a trap on the main thread, a new instance draws the same picture", async ({ explorer, page }) => {
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...values) => {
      const instance = await instantiate(...values);
      window.memory = instance.exports.memory;
      return instance;
    };
  });
  await explorer.open("n=60&pm=0.5");
  const picture = await explorer.picture();
  // The first call that meets the wreck is a drawing in one case, and a read-out in the other.
  const triggers = [() => page.emulateMedia({ colorScheme: "dark" }), () => explorer.type("pm", "0.4")];
  for (const trigger of triggers) {
    await explorer.open("n=60");
    await explorer.idle();
    await page.evaluate(() => void new Uint8Array(window.memory.buffer).fill(0xff));
    await trigger();
    await explorer.nextFrames();
    await page.emulateMedia({ colorScheme: "light" });
    await explorer.type("pm", "0.5");
    await explorer.settled();
    expect(await explorer.picture()).toBe(picture);
  }
});

test("degenerate settings show no NaN and no failure on any screen", async ({ explorer, page }) => {
  const links = [
    ...screenLinks("disordered"),
    "screen=finite&show=measured",
    "screen=graph&pick=0,0",
    "screen=edge&circling=1",
    "screen=mixing&pins=2,1,0,0,0,0,20,1",
    "screen=smoothing&layer=stability",
  ];
  for (const weights of ["pp=0&pm=0", "pm=1&tm=180", "k=2&pm=0"]) {
    for (const link of links) {
      await explorer.follow(`n=20&size=20&samples=5&blur=0.3&${weights}&${link}`);
      await explorer.idle();
      expect(await page.locator("#app").innerText(), page.url()).not.toMatch(/NaN|failed|Not drawn/);
    }
  }
});

test.describe("with WebAssembly held to 16 MB", () => {
  test("workers that run out of memory give a message, and the page goes on", async ({
    playwright,
    launchOptions,
  }) => {
    const browser = await playwright.chromium.launch({
      ...launchOptions,
      args: ["--js-flags=--wasm-max-mem-pages=256"],
    });
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    const explorer = new Explorer(page);
    await explorer.open("k=4&n=400");
    await explorer.type("n", "3000");
    await expect(page.locator("#plane .activity:visible")).toContainText("lack of memory");
    await explorer.type("n", "350");
    await explorer.settled();
    await explorer.expectLink(/#k=4&n=350$/);
    expect(explorer.faults).toEqual([]);
    await browser.close();
  });
});

const STEPS = 300;
const DAMAGE = [
  "k=0",
  "pm=NaN",
  "zoom=1,2",
  "zoom=1e300,0,1e-300,1e-300",
  "zoom=0,0,1e300,1e300",
  "pins=;;",
  "pins=2,0,0,0,0,1,1,0",
  "view=%",
  "tp=1e308",
  "pick=1e308,-1e308",
  "at=1e308,0",
  "pp=0&pm=0",
  "pp=1e6&pm=1e-6",
  "pp=1&pm=1",
  "k=1000000",
  "n=1",
  "node=4000",
  "size=2",
  "degree=0",
  "tour=99",
  "=&&=",
  "hide=density,density",
  "limits=dense,oriented,symmetric",
  "eta=1e6",
  "cuta=1&cutb=-1",
  "arrows=1&psi=1e308",
  "damping=1e6",
  "figure=decay",
  "figure=motion",
  "entries=1e30,-1e30;1e-30,x",
  "entries=1e30,-1e30;1e-30,0",
];
const TYPED = ["0", "1", "2", "1/3", "0,5", "1e-6", "17", "-1", "π/2", "", "abc", "1e99"];

for (const seed of (process.env.WALK_SEEDS ?? "1").split(",").map(Number)) {
  test(`random walk ${seed} ends in the picture that its link gives`, async ({ explorer, page }) => {
    test.setTimeout(900_000);
    let state = seed;
    const random = () => {
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
      return state / 2 ** 32;
    };
    const oneOf = (items) => items[Math.floor(random() * items.length)];
    const pick = async (selector) =>
      oneOf(await page.locator(`:is(${selector}):visible:not(:disabled)`).all());
    const inPlane = async () => {
      await page.locator("#stage").scrollIntoViewIfNeeded();
      const box = await page.locator("#stage").boundingBox();
      return [box.x + box.width * (0.2 + 0.5 * random()), box.y + box.height * (0.3 + 0.4 * random())];
    };
    const moves = [
      async () => {
        const id = await (await pick("[type=range]"))?.getAttribute("id");
        if (!id) return;
        // Large samples would only make the walk wait.
        await (await explorer.grab(id))(random() * (id === "n" ? 0.6 : id === "size" ? 0.3 : 1), 3);
        await page.mouse.up();
      },
      async () => {
        await (await pick("[data-slider] [type=text], #typed input"))?.fill(oneOf(TYPED));
        await page.keyboard.press("Enter");
      },
      async () => (await pick("[role=tab], [data-screen], #end-tour")).click(),
      async () =>
        (
          await pick(
            "#new-sample, #pin, #pins button, [data-screen], .zoom button, #picker button, .enlarge, #figure-list button, .play, #tour-next, #tour-back, #reset-phases, summary, [type=checkbox][data-key]",
          )
        )?.dispatchEvent("click"),
      async () => {
        const menu = await pick("select[data-key]");
        await menu?.selectOption({ index: Math.floor(random() * (await menu.locator("option").count())) });
      },
      async () => page.mouse.click(...(await inPlane())),
      async () => {
        await page.mouse.move(...(await inPlane()));
        await page.keyboard.down("Control");
        await page.mouse.wheel(0, 600 * (random() - 0.5));
        await page.keyboard.up("Control");
      },
      () =>
        page.setViewportSize({
          width: 360 + Math.floor(1100 * random()),
          height: 600 + Math.floor(300 * random()),
        }),
      () => page.evaluate((damage) => location.assign(`${location.hash || "#"}&${damage}`), oneOf(DAMAGE)),
      () =>
        page.evaluate(
          (fragment) => location.assign(fragment),
          `#n=60&samples=20&size=30&blur=0.2&${oneOf(["tour=3", "view=matrix", "tm=40", ...screenLinks()])}`,
        ),
    ];
    const pictures = async () => {
      await explorer.idle();
      return page
        .locator(".figure canvas:visible")
        .evaluateAll((all) => all.map((canvas) => `${canvas.parentElement.id} ${canvas.toDataURL()}`));
    };

    await explorer.open("n=60&samples=20&size=30&blur=0.2");
    for (let step = 1; step <= STEPS; step++) {
      await oneOf(moves)();
      await explorer.nextFrames();
      await page.locator("#notices button").evaluateAll((all) => all.map((button) => button.click()));
      if (step % 50 !== 0) continue;
      await page
        .locator(".play[aria-pressed=true]")
        .evaluateAll((all) => all.map((button) => button.click()));
      await page
        .locator("#turn-arrows:visible", { hasText: "Pause" })
        .evaluateAll((all) => all.map((button) => button.click()));
      await page
        .locator("details[open]")
        .evaluateAll((all) => all.map((open) => open.removeAttribute("open")));
      await explorer.nextFrames();
      const walked = await pictures();
      await page.locator("#share").dispatchEvent("click");
      const link = await page.locator("#share-link").inputValue();
      await explorer.open(link.split("#")[1]);
      const fresh = await pictures();
      const differing = walked
        .filter((picture) => !fresh.includes(picture))
        .map((picture) => picture.split(" ")[0]);
      expect([differing, fresh.length], `step ${step}, ${link}`).toEqual([[], walked.length]);
    }
  });
}
