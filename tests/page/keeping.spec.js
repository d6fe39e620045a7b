// The user's file is kept for the tab, and no stray paste or refusal loses it.

import { expect, test } from "./explorer.js";

const FILE = "screen=law&source=file&hide=density";

/** Two nodes whose eigenvalues are ±radius. */
const pair = (radius) => `a,b,${radius}\nb,a,${radius}`;

const choose = (page, name, text) =>
  page.locator("#file").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });

const paste = (target, text, file) =>
  target.evaluate(
    (element, [text, file]) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      if (file) clipboardData.items.add(new File([file.text], file.name, { type: file.type }));
      element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    },
    [text, file],
  );

const isStored = (page, count) =>
  page.waitForFunction(
    (count) => Object.keys(sessionStorage).filter((key) => key.includes("-file ")).length === count,
    count,
  );

test("Back undoes a replacement, and a reload or a visit elsewhere keeps each file with its options", async ({
  explorer,
  page,
}) => {
  const radius = page.locator("#radius");
  await explorer.open(FILE);
  // As a table its radius would be 6, and as edges it is the cube root of 6.
  await choose(page, "ring.txt", "1 2 3\n2 3 1\n3 1 2");
  await page.getByRole("button", { name: "Read it as edges" }).click();
  await expect(page.locator("#import-summary")).toContainText("edge list");
  await page.locator("#import-accept").click();
  await expect(radius).toHaveText("1.817");
  await choose(page, "second.csv", pair(5));
  await expect(radius).toHaveText("5");
  await isStored(page, 2);

  await page.goBack();
  await expect(radius).toHaveText("1.817");
  await page.reload();
  await expect(radius).toHaveText("1.817");
  await expect(page.locator("#import-dialog")).toBeHidden();
  await page.goForward();
  await expect(page.locator("#file-name")).toHaveText("second.csv");
  await page.goto("about:blank");
  await page.goBack();
  await expect(radius).toHaveText("5");
});

test("a closed file leaves the storage, Back finds it until a reload, and after that names it", async ({
  explorer,
  page,
}) => {
  await explorer.open(FILE);
  await choose(page, "<b>pond.csv", pair(4));
  await isStored(page, 1);
  await page.locator("#close-file").click();
  await expect(page.locator("#drop-zone")).toBeVisible();
  await expect(page.locator("#file-needed")).toBeHidden();
  expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
  await page.goBack();
  await expect(page.locator("#radius")).toHaveText("4");
  await isStored(page, 1);
  await page.locator("#close-file").click();
  await page.reload();
  await expect(page.locator("#drop-zone")).toBeVisible();
  await page.goBack();
  await expect(page.locator("#file-needed")).toContainText("“<b>pond.csv”");
  await explorer.settled();
});

test("where storage is refused the page says so, and a reload names the file", async ({ explorer, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "sessionStorage", {
      get() {
        throw new DOMException("Refused", "SecurityError");
      },
    }),
  );
  await explorer.open(FILE);
  await choose(page, "pond.csv", pair(4));
  await expect(page.locator("#file-not-kept")).toBeVisible();
  await page.locator("#form").selectOption("generator");
  await page.reload();
  await expect(page.locator("#file-needed")).toContainText("“pond.csv”");
  await choose(page, "pond.csv", pair(4));
  await expect(page.locator("#radius")).toHaveText("8");
});

test("a stray number opens nothing, a file wins over its name, and cells win over their picture", async ({
  explorer,
  page,
}) => {
  const [body, radius] = [page.locator("body"), page.locator("#radius")];
  await explorer.open(FILE);
  await paste(body, "pond.csv", { name: "pond.csv", text: pair(4), type: "text/csv" });
  await expect(radius).toHaveText("4");
  await paste(body, "0.35\n");
  await expect(page.locator("#notices")).toContainText("Nothing was opened");
  await expect(page.locator("#file-name")).toHaveText("pond.csv");
  await paste(body, "0\t1.5\r\n1.5\t0\r\n", { name: "image.png", text: "x", type: "image/png" });
  await expect(radius).toHaveText("1.5");
});

test("cells pasted into the typed grid fill it, and Back undoes that", async ({ explorer, page }) => {
  const cells = page.locator("#typed input");
  const values = () => cells.evaluateAll((all) => all.map(({ value }) => value).join(" "));
  await explorer.open("screen=law&source=typed&entries=1,2;3,4");
  for (const [cell, text, expected] of [
    [0, "0\t1,5\t\r\n0\t0\t2\r\n3\t0\t0\r\n", "0 1,5 0 0 0 2 3 0 0"],
    [0, "\ta\tb\na\t5\t6\nb\t7\t8", "5 6 7 8"],
    [3, "7, 8", "1 2 0 3 7 8 0 0 0"],
    [0, "[[0, -1], [1+2i, 0]]", "0 -1 1+2i 0"],
  ]) {
    await cells.nth(cell).focus();
    await paste(cells.nth(cell), text);
    await expect.poll(values).toBe(expected);
    await cells.first().blur();
    await page.locator("h1").click();
    await page.goBack();
    await expect.poll(values).toBe("1 2 3 4");
  }
  await paste(cells.first(), "1\t2\n".repeat(9));
  await expect(page.locator("#notices")).toContainText("9 × 2 cells do not fit");
  expect(await values()).toBe("1 2 3 4");
});

test("a refusal comes into sight on a phone, and can be closed", async ({ explorer, page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await explorer.open("screen=law&source=random&size=20");
  await page.locator("#choose-file").scrollIntoViewIfNeeded();
  await choose(page, "paper.pdf", "%PDF-1.7\n\0\0\0");
  await expect(page.locator("#file-problem")).toContainText("paper.pdf");
  expect(await explorer.outOfSight("#file-problem p")).toEqual([]);
  await page.getByRole("button", { name: "Close this message" }).click();
  await expect(page.locator("#file-problem")).toBeHidden();
});

test("the credit opens the licences, in the offline copy too", async ({ explorer, page }) => {
  await explorer.open("n=20&samples=2");
  const copy = await explorer.save("Save offline copy");
  for (const address of [undefined, `file://${copy}`]) {
    await explorer.open("n=20&samples=2", address);
    await page.getByRole("button", { name: "Licences" }).click();
    await expect(page.locator("#licences-dialog")).toContainText(
      /The Bethe Spectra authors.*plotters 0.*SIL OPEN FONT/s,
    );
  }
});
