import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { colourDistance, expect, test, WHITE } from "./explorer.js";
import { law } from "./theory.js";

const typed = (name) => fileURLToPath(new URL(`../data/typed/${name}`, import.meta.url));

test("controls that do not apply step aside", async ({ explorer, page }) => {
  await explorer.open("view=matrix&hide=density");
  const expected = {
    random: "degree reciprocity mean disorder size",
    disordered: "k pp pm tp tm disorder size",
    ring: "pp pm tp tm disorder closure size",
    file: "",
  };
  for (const [source, ids] of Object.entries(expected)) {
    await page.locator("#source").selectOption(source);
    expect(
      (
        await page.locator("#panel [type=range]:visible").evaluateAll((all) => all.map((range) => range.id))
      ).join(" "),
    ).toBe(ids);
  }
  await expect(page.locator("#drop-zone")).toContainText("Drop a file here");
});

test("without disorder, a lattice too large to diagonalise fills the law's ellipse", async ({
  explorer,
  page,
}) => {
  await explorer.start("view=matrix&source=disordered&disorder=0&size=4100&blur=0.01");
  await expect(page.locator("#sample-note")).toContainText("up to N = 4000");
  const progress = page.locator("#plane .activity:visible");
  await expect.poll(() => progress.locator("progress").evaluate((bar) => bar.value)).toBeGreaterThan(0.08);
  await progress.getByRole("button", { name: "Stop" }).click();
  await expect(progress).toContainText("stopped");
  await expect(page.locator("#loopy")).toBeHidden();
  await expect(page.locator("#picker")).toBeHidden();
  const { point } = law({});
  expect(colourDistance(await explorer.colourAt(point(-0.7, -0.5)), WHITE)).toBeGreaterThan(100);
  expect(colourDistance(await explorer.colourAt(point(0.9, 1.3)), WHITE)).toBeLessThan(15);
});

test("a chosen file is explained and can be picked in; a bad one leaves it in place", async ({
  explorer,
  page,
}) => {
  await explorer.open("view=matrix&hide=density");
  await page.locator("#file").setInputFiles(typed("title-and-blank-rows.csv"));
  await expect(page.locator("#file-notes")).toContainText("Read as an edge list separated by commas: 4 × 4");
  await expect(page.locator("#file-notes")).toContainText("Ignored line 1 as a title (“Pond survey”)");
  await explorer.idle();
  await page.getByRole("button", { name: "Next eigenvalue" }).click();
  await expect(page.locator("#picker output")).toContainText(
    /largest on “(Algues|Épinoche|Héron|Truite de mer)”/,
  );
  await explorer.idle();
  const picture = await explorer.picture();

  await page.locator("#file").setInputFiles(typed("not-a-number.csv"));
  await page.locator("#import-dialog").getByRole("button", { name: "Close" }).click();
  await expect(page.locator("#file-problem")).toContainText("not-a-number.csv, line 2: “NaN”");
  await expect(page.locator("#file-name")).toHaveText("title-and-blank-rows.csv");
  expect(await explorer.picture()).toBe(picture);
});

test("a file dropped on any screen opens, and one over 50 MB is refused unread", async ({
  explorer,
  page,
}) => {
  await explorer.open();
  const drop = (text, padding) =>
    page.evaluate(
      ([text, padding]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text, new Uint8Array(padding)], "dropped.txt"));
        if (padding) File.prototype.arrayBuffer = () => Promise.reject(new Error("it was read"));
        document
          .querySelector("#plane")
          .dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      },
      [text, padding],
    );
  await drop(readFileSync(typed("hermitian.mtx"), "utf8"), 0);
  await expect(page.locator("#file-notes")).toContainText("Matrix Market (coordinate, complex, hermitian)");
  await explorer.expectLink(/screen=law.*source=file/);
  await drop("", 50_000_001);
  await expect(page.locator("#file-problem")).toContainText("over the limit of 50 MB");
});

test("a manyfold root gets a warning, and a chain with drift needs none", async ({ explorer, page }) => {
  await explorer.open("view=matrix&hide=density");
  await explorer.paste(
    Array.from({ length: 150 }, (_, node) => `${node} ${node + 1} 1\n${node + 1} ${node} 0.3`).join("\n"),
  );
  await expect(page.locator("#matrix-facts")).toContainText("151 nodes");
  await explorer.idle();
  await expect(page.locator("#doubted")).toBeHidden();
  // The companion matrix of (x − 1)⁵.
  await explorer.paste("5 -10 10 -5 1\n1 0 0 0 0\n0 1 0 0 0\n0 0 1 0 0\n0 0 0 1 0");
  await expect(page.locator("#doubted")).toContainText("Rounding may have moved 5 of the eigenvalues");
});

test("points that did not converge are hatched, not painted", async ({ explorer, page }) => {
  const greyPixels = async () => {
    await explorer.open(
      "view=matrix&source=ring&size=30&disorder=0&blur=0.1&hide=eigenvalues&zoom=0.6,0.6,0.3,0.1",
    );
    await explorer.idle();
    return page.locator("#plane canvas").evaluate((canvas) => {
      const pixels = new Uint32Array(canvas.getContext("2d").getImageData(100, 60, 800, 280).data.buffer);
      return pixels.filter((pixel) => pixel === 0xffafa29a).length;
    });
  };
  expect(await greyPixels()).toBe(0);
  // Real failures are rare and slow, so the workers are made to report some.
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(address) {
        super(address);
        this.addEventListener("message", ({ data }) => {
          if (this.task === "mapDensity" && data.output)
            new Float64Array(data.output.buffer).fill(Number.NaN, 0, 40);
        });
      }
      postMessage(message) {
        this.task = message.task;
        super.postMessage(message);
      }
    };
  });
  expect(await greyPixels()).toBeGreaterThan(100);
});
