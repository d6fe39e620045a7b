import assert from "node:assert/strict";
import { test } from "node:test";
import { pageLogic, pageModule } from "./support.js";

const { formatChance, formatCount, formatPercent, parseAngle, parseComplex, parseNumber, parseWhole } =
  pageModule("state/numbers.ts");
const { differences, formatFragment, initialState, parseFragment, stateOfLink } = pageLogic();
const { matrixOf, readCell } = pageModule("state/entries.ts");

test("counts are grouped in threes from 10 000 on", () => {
  const written = [0, 9999, 10_000, 123_456, 1_000_000].map(formatCount);
  assert.equal(written.join().replaceAll("\u202f", "_"), "0,9999,10_000,123_456,1_000_000");
});

test("nearly all is never written as all", () => {
  const plain = (text) => text.replace(/\s/g, " ");
  assert.deepEqual([0.123, 0.99, 0.996, 0.9996, 1].map(formatPercent).map(plain), [
    "12 %",
    "99 %",
    "99.6 %",
    "99.96 %",
    "100 %",
  ]);
  // 996 of 1000, and 100 of 200.
  assert.equal(plain(formatChance(0.996, 0.002)), "99.6 ± 0.2 %");
  assert.equal(plain(formatChance(0.5, 0.035)), "50 ± 4 %");
});

test("numbers are read as people type them", () => {
  const numbers = {
    0.5: 0.5,
    "0,5": 0.5,
    " .5 ": 0.5,
    "1/4": 0.25,
    "1e-3": 0.001,
    "1E−3": 0.001,
    "−0.5": -0.5,
    "-0": 0,
  };
  for (const [text, value] of Object.entries(numbers)) assert.equal(parseNumber(text), value, text);
  const angles = {
    60: 60,
    "60°": 60,
    "−45 °": -45,
    "pi/3": 60,
    "π/3": 60,
    "-2π/3": -120,
    "0,5*PI": 90,
    π: 180,
  };
  for (const [text, value] of Object.entries(angles)) assert.equal(parseAngle(text), value, text);
});

test("what is not one finite number is refused", () => {
  for (const text of ["", "abc", "1/0", "1e999", "0x10", "1 2", "1,2,3", "Infinity", "NaN", "--1", "pi/0"]) {
    assert.equal(parseNumber(text), undefined, text);
    assert.equal(parseAngle(text), undefined, text);
  }
  for (const text of ["2.5", "1,000", "2.000"]) assert.equal(parseWhole(text), undefined, text);
});

test("the keys and defaults are those that stored links rely on", () => {
  const defaults =
    "k=3&pp=1&pm=0.3&tp=0&tm=0&scale=0&n=200&seed=1&view=compare&figure=plane&hide=&pins=&orbit=none&arrows=0&damping=0&tour=0&projector=0&embed=0&samples=200&show=law&limits=&cuta=0&cutb=0.4&cutc=0.8&node=1&measure=&t=0.5&layer=smoothed&eta=0.05&source=random&size=400&degree=3&reciprocity=0.3&mean=1&disorder=0.5&blur=0.02&fov=0&closure=1&form=given&map=density&step=none&answered=0&topic=first&waves=4&longer=1&entries=-0.2,-1;0.5,0";
  const added =
    "screen=law&line=0&circling=0&guess=0&winding=0&taken=0&neighbours=0&loop=0.6&formula=0&spread=0&align=0&mirror=0&diagonal=0&groups=0&shuffle=0";
  const { values, problems } = parseFragment(`${defaults}&${added}`);
  assert.deepEqual([differences(stateOfLink(values), initialState), problems], [["source"], []]);
  assert.deepEqual(differences(stateOfLink(parseFragment(defaults).values), initialState), []);
  assert.equal(stateOfLink(parseFragment("view=matrix").values).source, "random");
  assert.equal(formatFragment(initialState), "");
  assert.deepEqual(
    parseFragment("pins=4,1,0.2,10,20,1,50,7&zoom=1,2,3,4&pick=5,6&at=7,8&embed=pm,view").values,
    {
      pins: [{ k: 4, pp: 1, pm: 0.2, tp: 10, tm: 20, scale: true, n: 50, seed: 7 }],
      zoom: { re: 1, im: 2, halfWidth: 3, halfHeight: 4 },
      pick: { re: 5, im: 6 },
      at: { re: 7, im: 8 },
      embed: ["pm", "view"],
    },
  );
});

test("a bad value is reported by its key, and an unknown key is ignored", () => {
  const { values, problems } = parseFragment(
    "#k=1&pm=%E0&future=1&constructor=2&__proto__=3&tm=%CF%80/2&n=50",
  );
  assert.deepEqual(values, { tm: 90, n: 50 });
  assert.equal(problems.length, 2);
  assert.match(problems[0], /k is “1”, but must be a whole number from 2 to 1000000/);
  assert.match(problems[1], /pm is “%E0”/);
});

test("a link survives a round trip to the last digit", () => {
  const state = {
    ...initialState,
    pm: 1 / 3,
    tp: 1e21,
    tm: -1e-7,
    seed: 2 ** 32 - 1,
    hide: ["density", "outlier"],
    zoom: { re: -1, im: 1e-9, halfWidth: 2, halfHeight: 0.1 },
  };
  assert.deepEqual({ ...initialState, ...parseFragment(formatFragment(state)).values }, state);
});

test("complex numbers are read as people type them", () => {
  const numbers = [
    ["2", 2, 0],
    ["i", 0, 1],
    ["−i", 0, -1],
    ["0.5i", 0, 0.5],
    ["2-i", 2, -1],
    ["1 + 0,5j", 1, 0.5],
    ["-1e-3-2e+2i", -0.001, -200],
    ["1e-2i", 0, 0.01],
    ["1/2+3*I", 0.5, 3],
  ];
  for (const [text, ...value] of numbers) assert.deepEqual(parseComplex(text), value, text);
  for (const text of ["", "-", "1+2", "ii", "pi", "1+2+3i", "1e", "i2", "1 2i", "1e999i"])
    assert.equal(parseComplex(text), undefined, text);
});

test("a typed matrix is read row by row, and a cell that could mislead is refused", () => {
  const { entries } = parseFragment("source=typed&entries=0,1;-2,0.5i").values;
  assert.deepEqual(matrixOf(entries).flat(2), [0, 0, 1, 0, -2, 0, 0, 0.5]);
  assert.match(readCell("1,000"), /thousands/);
  assert.match(readCell("1e40"), /1e30/);
  assert.equal(matrixOf([["x"]]), undefined);
  const nineRows = Array(9).fill("0,0,0,0,0,0,0,0,0").join(";");
  for (const table of ["1,2;3", "1,2", nineRows])
    assert.match(parseFragment(`entries=${table}`).problems[0], /a square table of up to 8 rows/);
});

test("whatever is typed into a cell comes back from the link", () => {
  const entries = [
    ["0,5", "a;b", "1 + i"],
    ["%2C", "&k=9#", "<b>é𝜆"],
    ["", "100%", ""],
  ];
  const state = { ...initialState, entries };
  assert.deepEqual({ ...initialState, ...parseFragment(formatFragment(state)).values }, state);
});
