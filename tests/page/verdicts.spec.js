// The sentence and the figures under the user's matrix, on matrices that are easy to misjudge.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "./explorer.js";

const QUICK = "view=matrix&hide=density";
const path = (name) => fileURLToPath(new URL(`../data/verdicts/${name}`, import.meta.url));
const CASES = JSON.parse(readFileSync(path("expected.json"), "utf8"));

async function openCase(explorer, name) {
  await explorer.page.locator("#file").setInputFiles(path(name));
  await expect(explorer.page.locator("#file-name")).toHaveText(name);
  await explorer.page.locator("#form").selectOption(CASES[name].form);
  await explorer.idle();
}

/** A figure is either words, or the true value rounded: to four digits unless it is marked as rough. */
async function expectTrueDigits(figure, truth, name) {
  const text = await figure.textContent();
  if (!/\d/.test(text)) return;
  const isRough = await figure.evaluate((element) => element.classList.contains("rough"));
  const roundings = (isRough ? [1, 2, 3] : [4]).map((digits) => Number(truth.toPrecision(digits)));
  expect(roundings, name).toContain(Number(text.replaceAll("−", "-")));
}

test("each hard matrix gets a true verdict, and only true digits", async ({ explorer, page }) => {
  await explorer.open(QUICK);
  for (const [name, { verdicts, mentions, radius, rightmost, gap }] of Object.entries(CASES)) {
    await openCase(explorer, name);
    expect(verdicts, name).toContain(await page.locator("#meaning").getAttribute("data-verdict"));
    if (mentions) await expect(page.locator("#meaning"), name).toContainText(mentions);
    if (radius === undefined) continue;
    await expectTrueDigits(page.locator("#radius"), radius, name);
    await expectTrueDigits(page.locator("#rightmost"), rightmost[0], name);
    await expectTrueDigits(page.locator("#own-gap"), gap, name);
  }
});

test("a chain that is written by columns is turned round in one click", async ({ explorer, page }) => {
  await explorer.open(QUICK);
  for (const name of Object.keys(CASES).filter((name) => name.startsWith("column"))) {
    const { form, verdicts, radius, gap } = CASES[name];
    await openCase(explorer, name);
    await page.locator("#form").selectOption("given");
    await explorer.idle();
    await expect(page.locator("#by-columns")).toContainText(`sum to ${form === "generator" ? 0 : 1}`);
    expect(await explorer.outOfSight("#meaning, #by-columns button")).toEqual([]);
    await page.locator("#transpose").click();
    await expect(page.locator("#meaning")).toHaveAttribute("data-verdict", verdicts[0]);
    await expect(page.locator("#form")).toHaveValue(form);
    await expect(page.locator("#by-columns")).toBeHidden();
    await expect(page.locator("#radius")).toHaveText(String(radius));
    await expect(page.locator("#own-gap")).toHaveText(String(Number(gap.toPrecision(4))));
  }
  await page.locator("#form").selectOption("given");
  await expect(page.locator("#by-rows")).toContainText("choose “Rows normalised”");
  await page.locator("#oriented").getByRole("button", { name: "Undo" }).click();
  await expect(page.locator("#by-columns")).toBeVisible();
});

test("a user who means the rows keeps them", async ({ explorer, page }) => {
  await explorer.open(QUICK);
  await openCase(explorer, "column_absorbing_3.csv");
  await expect(page.locator("#meaning")).toHaveAttribute("data-verdict", "unknown");
  await page.locator("#keep-rows").click();
  // By its rows, s2 and s3 both lead to s1, which keeps the walker.
  await expect(page.locator("#meaning")).toHaveAttribute("data-verdict", "settles");
  await expect(page.locator("#by-columns")).toBeHidden();
});

test("the verdict for steps is given where it differs, and a doubt says why", async ({ explorer, page }) => {
  const meaning = page.locator("#meaning");
  await explorer.open(QUICK);
  await openCase(explorer, "leslie_declining_3.csv");
  await expect(meaning).toContainText(/Unstable in continuous time.*In steps, x\s→\sAx dies away/);
  await explorer.paste("0 1.5\n1.5 0");
  await expect(meaning).toContainText("by a factor of 1.5 a step");
  await openCase(explorer, "defective_stable_4.csv");
  await expect(meaning).toContainText(/cannot tell.*Rounding/);
  await expect(page.locator("#rightmost")).not.toContainText(/\d/);
});

test("on the edge, a steady state is told from an oscillation and from a resonance", async ({
  explorer,
  page,
}) => {
  await explorer.open(QUICK);
  for (const [table, words] of [
    ["-0.3 0\n0.3 0", "comes to a steady state"],
    ["0 1.5\n-4 0", "oscillates for ever"],
    ["0 0.5 0 0\n-0.5 0 1 0\n0 0 0 0.5\n0 0 -0.5 0", "may grow as a power"],
  ]) {
    await explorer.paste(table);
    await expect(page.locator("#meaning[data-verdict=marginal]")).toContainText(words);
  }
});
