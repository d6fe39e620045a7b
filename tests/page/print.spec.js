// Figures as they leave the page, for a journal or a slide.

import { readFileSync } from "node:fs";
import { Resvg } from "@resvg/resvg-js";
import { PNG } from "pngjs";
import { expect, PAGE, test } from "./explorer.js";

const saveText = async (explorer, button) => readFileSync(await explorer.save(button), "utf8");
const wordsOf = (svg) =>
  [...svg.matchAll(/<text.*?<\/text>/gs)].map(([text]) => text.replace(/<.*?>/g, "")).join(" ");

/** Of the pixels that are dark in one picture, the share that are dark in the other too, give or take one. */
function sharedInk(first, second, width) {
  const steps = [0, 1, -1, width, -width].map((step) => 4 * step);
  let [inked, shared] = [0, 0];
  for (let index = 0; index < first.length; index += 4) {
    if (first[index] > 150) continue;
    inked++;
    if (steps.some((step) => Math.abs(first[index] - second[index + step]) < 70)) shared++;
  }
  return shared / inked;
}

const FIGURES = {
  compare: "plane profile marginal",
  "compare&topic=finite": "plane cuts marginal",
  "compare&topic=repulsion": "plane scatter spacings",
  "compare&topic=rightmost&damping=2.4": "plane rightmost-histogram",
  "compare&topic=localisation": "plane footprint",
  "matrix&size=100&topic=repulsion&hide=density": "plane ratios",
  "lattice&pick=1,0": "plane graph pattern tree",
  diffusion: "plane gap-curves spreading decay gap-dip echoes",
  "lattice&topic=ring": "plane ring",
  "lattice&topic=motion&damping=4": "plane motion",
  "resolvent&topic=shake": "plane shake peaks",
  "resolvent&topic=tree": "plane wave power node",
  "resolvent&at=1,0.3": "plane section convergence diagonal doubling",
  "compare&screen=cut&taken=1&moment=1": "plane cut",
  "compare&screen=charges": "plane charges flux",
  "compare&screen=rim": "plane rim sums",
  "matrix&size=20&blur=0.2": "plane graph",
};

/** These figures do not follow the sliders. */
const OWN_SETTINGS = { echoes: /p₊ = 1/, rim: /N = 400/ };

/**
 * One painter makes every PNG, so it is compared with the SVG only for these figures. Between them they hold
 * each kind of mark: heatmaps, curves, dots, error bars, bars, arrows, labels, an inset and a log axis.
 */
const COMPARED_WITH_PNG = {
  compare: ["plane", "profile"],
  "compare&topic=rightmost&damping=2.4": ["rightmost-histogram"],
  "lattice&pick=1,0": ["graph", "pattern"],
  diffusion: ["gap-curves", "decay"],
  "resolvent&topic=shake": ["plane"],
  "compare&screen=charges": ["charges"],
};

function expectSettingsAndLink(text, figure) {
  expect(text, figure).toMatch(OWN_SETTINGS[figure] ?? /[kc] = 3|p₋ = 0\.3/);
  expect(text, figure).toContain("index.html#n=60");
}

function expectAlikeWithoutFonts(pngBytes, svg, figure) {
  const png = PNG.sync.read(pngBytes);
  const options = { fitTo: { mode: "width", value: png.width }, font: { loadSystemFonts: false } };
  const { pixels, height } = new Resvg(svg, options).render();
  expect(Math.abs(height - png.height), figure).toBeLessThan(4);
  expect(sharedInk(png.data, pixels, png.width), figure).toBeGreaterThan(0.93);
  expect(sharedInk(pixels, png.data, png.width), figure).toBeGreaterThan(0.93);
}

for (const [view, figures] of Object.entries(FIGURES)) {
  test(`each figure of view=${view} exports with its settings and its link`, async ({ explorer, page }) => {
    await explorer.open(`n=60&samples=20&view=${view}`);
    await explorer.idle();
    await page.locator("#export").click();
    await page.locator("#export-size").selectOption("column");
    const offered = await page
      .locator("#export-figure option")
      .evaluateAll((all) => all.map(({ value }) => value));
    expect(offered.join(" ")).toBe(figures);
    const compared = COMPARED_WITH_PNG[view] ?? [];
    expect(offered).toEqual(expect.arrayContaining(compared));
    for (const figure of offered) {
      await page.locator("#export-figure").selectOption(figure);
      const svg = await saveText(explorer, "SVG");
      expectSettingsAndLink(svg.replaceAll("&amp;", "&"), figure);
      if (!compared.includes(figure)) continue;
      const pngBytes = readFileSync(await explorer.save("PNG"));
      expectSettingsAndLink(pngBytes.toString(), figure);
      expectAlikeWithoutFonts(pngBytes, svg, figure);
    }
  });
}

test("each size is that wide on paper, has a preview, and has no text under 7 pt", async ({
  explorer,
  page,
}) => {
  await explorer.open("n=60&samples=20");
  await page.locator("#export").click();
  for (const [size, millimetres] of Object.entries({ column: 86, page: 178, slide: 338.67 })) {
    await page.locator("#export-size").selectOption(size);
    const [bytes, svg] = [readFileSync(await explorer.save("PNG")), await saveText(explorer, "SVG")];
    const { width, height } = PNG.sync.read(bytes);
    const pixelsPerMetre = bytes.readUInt32BE(bytes.indexOf("pHYs") + 4);
    expect((1000 * width) / pixelsPerMetre).toBeCloseTo(millimetres, 0);
    expect(pixelsPerMetre * 0.0254).toBeGreaterThan(size === "slide" ? 150 : 600);
    expect(svg).toContain(`width="${millimetres}mm"`);
    const pointsPerUnit = ((millimetres / 25.4) * 72) / svg.match(/viewBox="0 0 (\d+)/)[1];
    const sizes = [...svg.matchAll(/font-size="([\d.]+)"/g)].map(([, units]) => units * pointsPerUnit);
    expect(sizes.length).toBeGreaterThan(10);
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(7);
    expect(svg).toContain('Re <tspan font-style="italic">λ</tspan>');
    const preview = await page.locator("#export-preview").boundingBox();
    expect(preview.width / preview.height).toBeCloseTo(width / height, 1);
  }
  await page.getByLabel("Editable SVG text").check();
  expect(await saveText(explorer, "SVG")).not.toContain('fill-opacity="0"');
});

test("an export says only what is in it, and never where the page lies on disk", async ({
  explorer,
  page,
}) => {
  const words = async (fragment, figure) => {
    await explorer.open(`n=60&samples=20&${fragment}`);
    await explorer.idle();
    await page.locator("#export").click();
    await page.locator("#export-figure").selectOption(figure);
    return wordsOf(await saveText(explorer, "SVG"));
  };
  expect(await words("view=diffusion", "gap-curves")).not.toContain("drag");
  expect(await words("hide=eigenvalues", "plane")).not.toMatch(/seed|sample/);
  expect(await words("show=measured", "plane")).toContain("20 samples averaged");
  expect(await words("topic=finite", "cuts")).toContain("20 samples averaged");
  expect(await words("hide=cuts", "plane")).toMatch(/N = 60, seed 1$/);
  for (const button of ["PNG", "SVG", "Matrix Market", "Save offline copy"]) {
    const text = await saveText(explorer, button);
    expect(text.includes(new URL(".", PAGE).pathname), button).toBe(false);
    if (button !== "Save offline copy") expect(text, button).not.toContain("averaged");
  }
});

test("with a file open, Share warns before anything is copied", async ({ explorer, page }) => {
  await explorer.open("view=matrix&size=20&hide=density");
  await explorer.paste("a b\nb c\nc a");
  await expect(page.locator("#matrix-facts")).toContainText("3 nodes");
  await page.locator("#share").click();
  await expect(page.getByText("A link cannot carry your file")).toBeVisible();
  await expect(page.getByText("with the same graph")).toBeHidden();
  await expect(page.locator("#share-status")).toBeEmpty();
});
