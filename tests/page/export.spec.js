import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { readMatrix, sampleLattice } from "bethe-spectra";
import { scientificPython } from "../../scripts/lib/install.js";
import { expect, test } from "./explorer.js";
import { law } from "./theory.js";

const python = (script, ...paths) =>
  JSON.parse(
    execFileSync(
      scientificPython(),
      ["-c", `import csv, json, sys, numpy, scipy.io, scipy.linalg\n${script}`, ...paths],
      { encoding: "utf8", maxBuffer: 1e8 },
    ),
  );
const readCsv = (path) =>
  python("print(json.dumps(list(csv.DictReader(open(sys.argv[1], encoding='utf-8')))))", path);

for (const tm of [0, 50]) {
  test(`scipy reads the matrix and finds the exported eigenvalues at θ₋ = ${tm}°`, async ({ explorer }) => {
    await explorer.open(`tm=${tm}&seed=5&samples=1`);
    const [matrix, values] = [await explorer.save("Matrix Market"), await explorer.save("Eigenvalues")];
    const script = `
found = scipy.linalg.eigvals(scipy.io.mmread(sys.argv[1]).toarray())
exported = numpy.loadtxt(sys.argv[2], delimiter=",", skiprows=1) @ [1, 1j]
distances = abs(found[:, None] - exported)
print([len(exported), float(max(distances.min(0).max(), distances.min(1).max()))])`;
    const [count, distance] = python(script, matrix, values);
    expect(count).toBe(200);
    expect(distance).toBeLessThan(1e-10);
    const sampled = sampleLattice(
      { k: 3, pPlus: 1, pMinus: 0.3, thetaMinus: tm * (Math.PI / 180) },
      { n: 200, seed: 5 },
    );
    expect(readMatrix(readFileSync(matrix), "export")).toMatchObject(sampled);
  });
}

test("the density grid and the cuts hold the law, at full precision", async ({ explorer }) => {
  await explorer.open("n=60&samples=40");
  await explorer.idle();
  const { a, b, density } = law({});
  const grid = readCsv(await explorer.save("Density grid"));
  expect(grid).toHaveLength(201 * 201);
  const inside = grid.filter(({ re, im }) => Math.hypot(re / a, im / b) < 0.999);
  expect(
    Math.max(...inside.map((row) => Math.abs(row.density / density(row.re / a, row.im / b) - 1))),
  ).toBeLessThan(1e-13);

  const cuts = readCsv(await explorer.save("Cuts"));
  const middle = cuts.find(({ cut, x }) => cut === "b" && Number(x) === 0);
  expect(middle.law / density(0, 0.4)).toBeCloseTo(1, 2);
  expect(Number(middle.error)).toBeGreaterThan(0);
  expect(
    cuts.filter(({ cut }) => cut === "marginal").reduce((sum, row) => sum + row.measured * 0.05 * a, 0),
  ).toBeCloseTo(1, 2);
});

test("markup and formulas in a file name, a label or the link stay text", async ({ explorer, page }) => {
  const name = '<img src=x onerror="throw 1">&]]>.csv';
  const labels = ["=SUM(A1:A9)", "<script>throw 1</script>", '@cmd, "x"'];
  const rows = labels.map((label, place) =>
    [label, labels[(place + 1) % 3]].map((text) => `"${text.replaceAll('"', '""')}"`).join(),
  );
  await explorer.open("view=matrix&hide=density&seed=<svg onload=alert(1)>");
  await expect(page.locator("#notices")).toContainText("“<svg onload=alert(1)>”");
  await page
    .locator("#file")
    .setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(`from,to\n${rows.join("\n")}`) });
  await expect(page.locator("#file-name")).toHaveText(name);
  await explorer.idle();
  await page.getByRole("button", { name: "Next eigenvalue" }).click();
  await expect(page.locator("#picker output")).toContainText("largest on");
  await expect(page.locator("#app :is(img, script)")).toHaveCount(0);

  expect(readCsv(await explorer.save("Eigenvector")).map(({ node }) => node)).toEqual([
    `'${labels[0]}`,
    labels[1],
    `'${labels[2]}`,
  ]);
  const script = `
import xml.etree.ElementTree as tree
nodes = list(tree.parse(sys.argv[1]).iter())
print(json.dumps([sorted({node.tag.split("}")[1] for node in nodes}), "".join("".join(node.itertext()) for node in nodes if node.tag.endswith("}text"))]))`;
  const [tags, text] = python(script, await explorer.save("SVG"));
  expect(text).toContain(name);
  expect(tags).not.toContain("img");
});

test("the offline copy opens as it was saved and computes, with no network", async ({
  explorer,
  page,
  context,
}) => {
  await explorer.open("pm=0.1&tm=70&seed=8&view=lattice");
  await explorer.idle();
  const picture = await explorer.picture();
  const copy = pathToFileURL(await explorer.save("Save offline copy")).href;
  await context.setOffline(true);
  await page.goto(copy);
  await explorer.idle();
  expect(await explorer.picture()).toBe(picture);
  expect(page.workers().length).toBeGreaterThan(0);
  await explorer.open("k=5", copy);
  await expect(page.locator("#k")).toHaveValue("5");
  await page.locator("#source").selectOption("file");
  await explorer.paste("a b 2\nb a 8");
  await expect(page.locator("#radius")).toHaveText("4");
});

test("an eigenvector saved under Localisation keeps the names of the nodes", async ({ explorer, page }) => {
  await explorer.open("view=matrix&topic=localisation&hide=density");
  const buffer = Buffer.from("from,to\ngrass,hare\nhare,lynx\nlynx,grass\n");
  await page.locator("#file").setInputFiles({ name: "web.csv", mimeType: "text/csv", buffer });
  await expect(page.locator("#localisation-verdict")).toContainText("of the 3 nodes");
  await explorer.idle();
  await page.mouse.click(...(await explorer.onScreen([1, 0])));
  await explorer.idle();
  expect(readCsv(await explorer.save("Eigenvector")).map(({ node }) => node)).toEqual([
    "grass",
    "hare",
    "lynx",
  ]);
});
