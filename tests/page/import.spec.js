// The dialog that asks how a file is to be read.

import { fileURLToPath } from "node:url";
import AxeSource from "axe-core";
import { expect, test } from "./explorer.js";

const sample = (name) => fileURLToPath(new URL(`../data/${name}`, import.meta.url));

test.beforeEach(({ explorer }) => explorer.open("view=matrix&hide=density&size=20"));

test("a plain file opens at once, and its options can be changed afterwards", async ({ page }) => {
  const dialog = page.locator("#import-dialog");
  await page.locator("#file").setInputFiles(sample("formats/directed.graphml"));
  await expect(page.locator("#matrix-facts")).toHaveText("7 nodes and 18 entries");
  await expect(dialog).toBeHidden();
  await page.getByRole("button", { name: "Options…" }).click();
  await expect(dialog.locator("tr.data").first()).toContainText("sea grass");
  await dialog.getByLabel("Edges count").selectOption("undirected");
  await expect(page.locator("#import-summary")).toContainText("with 27 nonzero entries");
  await page.keyboard.press("Escape");
  await expect(dialog).toBeHidden();
  await expect(page.locator("#matrix-facts")).toHaveText("7 nodes and 18 entries");
});

test("a doubtful file waits with its question on top, and one click takes the other reading", async ({
  explorer,
  page,
}) => {
  const dialog = page.locator("#import-dialog");
  await explorer.paste("1 2 3\n2 3 1\n3 1 2");
  await expect(page.locator("#import-questions")).toContainText("could be a list of edges");
  await expect(page.locator("#matrix-facts")).toContainText("20 nodes");
  await page.evaluate(AxeSource.source);
  expect((await page.evaluate(() => window.axe.run())).violations.map(({ id }) => id)).toEqual([]);

  await dialog.getByRole("button", { name: "Read it as edges" }).click();
  await expect(page.locator("#import-questions")).toBeHidden();
  await expect(dialog.getByLabel("What column 2 holds")).toHaveValue("to");
  await dialog.getByLabel("Edges count").selectOption("undirected");
  await expect(page.locator("#import-summary")).toContainText("with 6 nonzero entries");
  await dialog.getByRole("button", { name: "Open" }).click();
  await expect(page.locator("#matrix-facts")).toHaveText("3 nodes and 6 entries");
  await expect(page.locator("#loopy")).toContainText("only a rough guide");
});

test("a refused table is mended in the preview, where its text stays text", async ({ explorer, page }) => {
  const dialog = page.locator("#import-dialog");
  await explorer.paste("<b>one</b>,0.5,2.5,7.5\ntwo,0.5,0.5,7.5\nmean,0.5,1.5,7.5\nsd,0.1,1.1,0.1");
  await expect(page.locator("#import-questions")).toContainText("only a square one has eigenvalues");
  await expect(dialog.getByRole("button", { name: "Open" })).toBeDisabled();
  await expect(dialog.locator("td").first()).toHaveText("<b>one</b>");

  await dialog.getByText("More options").click();
  await dialog.getByLabel("Last rows left out").fill("2");
  await page.keyboard.press("Tab");
  await expect(dialog.locator("tr.skipped")).toHaveCount(2);
  await dialog.getByLabel("What column 4 holds").selectOption("ignored");
  await expect(page.locator("#import-summary")).toContainText("2 × 2, with 4 nonzero entries");
  await dialog.getByRole("button", { name: "Open" }).click();
  // 0.5 + √1.25.
  await expect(page.locator("#radius")).toHaveText("1.618");
});

test("missing values are offered as zeros, and a doubt with no other reading has no button", async ({
  explorer,
  page,
}) => {
  const questions = page.locator("#import-questions");
  await explorer.paste("NA,2.5,NA\n-999,NA,3\n4,0,NA");
  await expect(questions).toContainText("line 1: “NA”");
  await questions.getByRole("button", { name: "Take every NA as 0" }).click();
  await questions.getByRole("button", { name: "Take every -999 as 0" }).click();
  await expect(questions).toBeHidden();
  await page.locator("#import-accept").click();
  await expect(page.locator("#matrix-facts")).toHaveText("3 nodes and 3 entries");

  await page.locator("#file").setInputFiles(sample("dialects/merged_source.xlsx"));
  await expect(questions).toContainText("The cell A2 is merged");
  await expect(questions.getByRole("button")).toHaveCount(0);
});

test("the readers are not compiled until a file arrives", async ({ explorer, page }) => {
  await page.evaluate(() => {
    const { compile } = WebAssembly;
    window.compiled = 0;
    WebAssembly.compile = (bytes) => {
      window.compiled++;
      return compile(bytes);
    };
  });
  for (const last of [0, 2]) {
    await explorer.paste(`0.5 1\n1.5 ${last}`);
    await expect(page.locator("#matrix-facts")).toHaveText(`2 nodes and ${last ? 4 : 3} entries`);
  }
  expect(await page.evaluate(() => window.compiled)).toBe(1);
});

test("of several matrices the likeliest is taken, and the rest are offered", async ({ page }) => {
  const ring = (names) =>
    `<graph>${names.map((from, at) => `<edge source="${from}" target="${names.at(at - 1)}"/>`).join("")}</graph>`;
  const buffer = Buffer.from(`<graphml>${ring([1, 2])}${ring([1, 2, 3])}</graphml>`);
  await page.locator("#file").setInputFiles({ name: "rings", mimeType: "text/xml", buffer });
  await expect(page.locator("#import-summary")).toContainText("3 × 3");
  await page.locator("[data-option=part]").selectOption("graph 1");
  await expect(page.locator("#import-summary")).toContainText("2 × 2");
});
