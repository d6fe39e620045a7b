// The paper's figures, as a referee would check them.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { colourDistance, expect, test, viridis } from "./explorer.js";
import { QUICK, screenLinks } from "./table.js";
import { kestenMcKay, law } from "./theory.js";

const GREEN = "#00875f";
const SERIES = ["#0b69b7", "#c77700"];
const INK = "#1b2029";

/** The SVG of a figure, with real text. */
async function svgOf(explorer, figure, change = async () => {}) {
  const { page } = explorer;
  await page.locator("#export").click();
  await page.locator("#export-figure").selectOption(figure);
  await page.locator("#export-editable").check();
  await change();
  const path = await explorer.save("SVG");
  await page.keyboard.press("Escape");
  const text = readFileSync(path, "utf8");
  const words = [...text.matchAll(/<text.*?<\/text>/gs)].map(([label]) => label.replace(/<.*?>/g, ""));
  return { text, words, name: basename(path) };
}

/** The points of the longest line of a colour, on the sheet. */
function curveOf({ text }, colour) {
  const paths = [...text.matchAll(new RegExp(`<g fill="none" stroke="${colour}".*?</g>`, "gs"))];
  const lines = paths.flatMap(([group]) =>
    [...group.matchAll(/d="M(.*?)"/g)].map(([, line]) => line.split(" ")),
  );
  return lines.sort((a, b) => b.length - a.length)[0].map((point) => point.split(",").map(Number));
}

/** Where the label of a tick stands on the sheet. The x axis is written before the y axis, or after it. */
function tickAt({ text }, label) {
  const [, x, y] = text.match(new RegExp(`translate\\((\\d+) (\\d+)\\)"[^>]*><text[^>]*>${label}<`));
  return [Number(x), Number(y)];
}

test("a cut draws the exact law, up to its peak and with its drop at the rim", async ({ explorer }) => {
  await explorer.open("screen=finite&pm=0.5&n=40&samples=1&cuta=0&hide=estimate");
  await explorer.idle();
  const svg = await svgOf(explorer, "cuts");
  const curve = curveOf(svg, SERIES[0]);
  const { a, density } = law({ pm: 0.5 });
  const [[left, floor], [right]] = [curve[0], curve.at(-1)];
  const unit = (tickAt(svg, "3")[0] - tickAt(svg, "−3")[0]) / 6;
  expect((right - left) / 2 / unit).toBeCloseTo(a, 1);
  expect(curve[1][0]).toBe(left);
  const heights = [curve[1], curve[(curve.length - 1) / 2]].map(([, y]) => floor - y);
  expect(heights[0] / heights[1]).toBeCloseTo(density(1, 0) / density(0, 0), 2);
});

test("a caption gives the height at which a cut was made", async ({ explorer }) => {
  await explorer.open(`${QUICK}&screen=finite&cuta=0.25`);
  await explorer.idle();
  expect((await svgOf(explorer, "cuts")).words.join(" ")).toMatch(/cuts a,\sb,\sc at 0\.3,\s0\.4,\s0\.8/);
});

test("Fig. 3 opens on its chart, off the axis and without our estimate, and starts by itself", async ({
  explorer,
  page,
}) => {
  await explorer.open(QUICK);
  await page.locator("#presets").selectOption("fig3");
  await expect(page.locator("#stage #cuts")).toBeVisible();
  await expect(page.locator("#verdict")).toContainText("the cuts differ from the law");
  const { words, name, text } = await svgOf(explorer, "cuts");
  expect(words).not.toContain("our estimate");
  expect(words.filter((word) => /^[abc]: Im λ = 0\.[1-9]/.test(word))).toHaveLength(3);

  // It is saved in the middle of the run.
  const [, count] = words.join(" ").match(/(\d+) samples averaged/);
  expect(Number(count)).toBeLessThan(500);
  expect(name).toContain(`_samples=${count}_`);
  expect(text).toContain(`&amp;samples=${count}&amp;`);
});

test("with pins each setting has one colour and one key, and the caption has only what they share", async ({
  explorer,
}) => {
  await explorer.open("screen=graph&pm=0.5&n=60&hide=density&pins=3,1,0,0,0,0,60,1;3,1,0.2,0,0,0,60,1");
  await explorer.idle();
  for (const figure of ["plane", "panels"]) {
    const { text, words } = await svgOf(explorer, figure);
    expect(
      words.slice(0, -1).filter((word) => /p₋|outlier|eigenvalues/.test(word)),
      figure,
    ).toEqual(["p₋ = 0", "p₋ = 0.2", "p₋ = 0.5"]);
    expect(words.at(-1)).toMatch(/^k = 3, p₊ = 1, θ₊ = 0°, θ₋ = 0°, N = 60, seed 1, lines: .*diamond/);
    for (const colour of [...SERIES, INK]) {
      const filled = [...text.matchAll(new RegExp(`<g fill="${colour}".*?</g>`, "gs"))].map(
        ([group]) => group,
      );
      expect(
        filled.map((group) => group.split("<circle").length - 1),
        colour,
      ).toContain(60);
      expect(
        filled.some((group) => group.includes("<path")),
        `the outlier in ${colour}`,
      ).toBe(true);
      expect(curveOf({ text }, colour).length).toBeGreaterThan(30);
    }
  }
});

test("Fig. 5 magnifies the dip, and an export can leave out the reader's own marks", async ({
  explorer,
  page,
}) => {
  await explorer.open("screen=mixing&k=2&pm=0.7&n=40");
  await explorer.idle();
  const own = ["your weights", "this sample"];
  expect((await svgOf(explorer, "gap-curves")).words).toEqual(
    expect.arrayContaining([...own, "k = 2: a dip to 0.497"]),
  );
  const { words } = await svgOf(explorer, "gap-curves", () => page.getByLabel("Show your weights").uncheck());
  expect(words.join(" ")).not.toMatch(/your weights|this sample|seed|p₋ = 0\.7/);
});

test("a flat ellipse raises the Kesten–McKay curve over its segment, with a histogram", async ({
  explorer,
}) => {
  await explorer.open("pm=1&samples=1");
  const svg = await svgOf(explorer, "plane");
  expect(svg.words).toContain("histogram");
  const curve = curveOf(svg, GREEN);
  const [[right, floor], [left]] = [curve[0], curve.at(-1)];
  const peak = Math.max(...Array.from({ length: 400 }, (_, step) => kestenMcKay(3, step / 100)));
  const height = floor - Math.min(...curve.map(([, y]) => y));
  for (const [x, y] of curve.slice(3, -3)) {
    const along = 2 * Math.sqrt(5) * ((2 * (x - left)) / (right - left) - 1);
    expect(Math.abs((floor - y) / height - kestenMcKay(3, along) / peak)).toBeLessThan(0.01);
  }
  await explorer.follow("pm=0.5&samples=1");
  expect((await svgOf(explorer, "plane")).words).not.toContain("histogram");
});

test("toward Girko the bulk fills the plane, the formula has its √k, and the profile his flat line", async ({
  explorer,
  page,
}) => {
  await explorer.open("k=30&scale=1&n=100&samples=1&limits=dense&screen=law");
  await explorer.idle();
  const { x } = await explorer.frame();
  expect(x[0]).toBeCloseTo(-x[1], 1);
  expect(x[1]).toBeLessThan(2.2);
  expect((await svgOf(explorer, "plane")).words).toContain("outlier at 7.12");
  await expect(page.locator(".ensemble msqrt:visible")).toHaveCount(1);
  const line = curveOf(await svgOf(explorer, "profile"), "#6a4fc9");
  expect(new Set(line.slice(0, -1).map(([, y]) => y)).size).toBe(1);
});

test("a smoothed density is brightest where it is densest, as the law is", async ({ explorer }) => {
  await explorer.open("screen=law&source=random&reciprocity=0&size=200&hide=eigenvalues");
  expect(colourDistance(await explorer.colourAt([0, 0], [2, 2]), viridis(1))).toBeLessThan(12);
});

test("raising N starts a run by itself, and keeps the last one as a trace", async ({ explorer, page }) => {
  await explorer.open("n=40&samples=10");
  await explorer.idle();
  await explorer.type("n", "1000");
  await expect(page.locator("#run-count")).toHaveText("10");
  await explorer.idle();
  const keys = async (change) => (await svgOf(explorer, "profile", change)).words.slice(0, 3);
  expect(await keys()).toEqual(["the law", "N = 1000", "N = 40"]);
  expect(await keys(() => page.getByLabel("Show the trace").uncheck())).not.toContain("N = 40");
  await explorer.type("n", "50");
  await explorer.type("pm", "0.4");
  await explorer.idle();
  await page.locator("#export").click();
  await page.locator("#export-figure").selectOption("profile");
  await expect(page.locator("#export-optional")).toBeHidden();
});

test("a link to a measured picture measures it, and only that picture is named for it", async ({
  explorer,
}) => {
  await explorer.open("n=400&samples=30&show=difference");
  const { words, name } = await svgOf(explorer, "plane");
  expect(words).toContain("measured ρ − law");
  expect(name).toContain("show=difference_samples=30");
  expect(basename(await explorer.save("Density grid"))).not.toMatch(/show|samples/);
});

test("an export keeps its warning, even without a caption, and is named for the user's file", async ({
  explorer,
  page,
}) => {
  await explorer.open("k=5&screen=law&source=file");
  const buffer = Buffer.from("from,to\na,b\nb,c\nc,a\na,c\nc,d\nd,a\n");
  await page.locator("#file").setInputFiles({ name: "Food web (2).csv", mimeType: "text/csv", buffer });
  await expect(page.locator("#sample-note")).toContainText("Short loops");
  await explorer.idle();
  const { words, name } = await svgOf(explorer, "plane", () => page.locator("#export-caption").uncheck());
  expect(words.join(" ")).toContain("trust the dots, not the colours");
  expect(name).toBe("bethe-plane_Food-web-2.svg");
});

test("every table that a screen lists can be saved", async ({ explorer, page }) => {
  for (const link of screenLinks()) {
    // Spacing ratios need many eigenvalues.
    await explorer.follow(`${QUICK}&${link}${link.includes("repulsion") ? "&size=300" : ""}`);
    await page.locator("#export").click();
    await explorer.idle();
    await expect(page.locator("[data-table]:disabled"), link).toHaveCount(0);
    await page.keyboard.press("Escape");
  }
});

test.describe("in the projector", () => {
  test.use({ viewport: { width: 1280, height: 720 } });

  test("every screen shows its formula on demand, large and beside its picture", async ({
    explorer,
    page,
  }) => {
    await explorer.open(`${QUICK}&projector=1`);
    await expect(page.locator("#formula")).toBeHidden();
    await page.getByRole("button", { name: "Formula" }).click();
    await expect(page.locator("#formula figcaption:visible").first()).toContainText("Eq. (7)");
    await expect(page.locator("#bar #semi-axes")).toHaveText("2.616 × 0.9197");
    await page.locator("#presets").selectOption("dense");
    await expect(page.locator("#formula .corrected:visible")).toHaveCount(3);
    for (const link of screenLinks("ring")) {
      await explorer.follow(`${QUICK}&projector=1&formula=1&${link}`);
      expect(await explorer.outOfSight("#formula .formula:visible, #stage > .figure"), link).toEqual([]);
      expect((await page.locator("#stage").boundingBox()).height, link).toBeGreaterThan(400);
    }
  });
});
