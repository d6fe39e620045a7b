// The snapshots show how figures look, not that they are right: the page's tests do that.
// After a change of look, run with UPDATE_SNAPSHOTS=1 and review the files that change.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { PNG } from "pngjs";
import { figuresFor, MODEL, svgOf } from "./figures.js";

/** Images count by their pixels, since zlib's output differs between versions. */
const comparable = (svg) =>
  svg.replace(/data:image\/png;base64,([^"]*)/g, (_, data) =>
    createHash("sha256")
      .update(PNG.sync.read(Buffer.from(data, "base64")).data)
      .digest("hex"),
  );

const figures = figuresFor(MODEL);
const snapshots = [
  ...Object.entries(figures).map(([name, figure]) => [name, svgOf(figure)]),
  ["plane-dark", svgOf(figuresFor({ ...MODEL, tm: 60 })["plane-law"], true)],
  ["plane-segment", svgOf(figuresFor({ ...MODEL, pm: 1 })["plane-law"])],
];

for (const [name, svg] of snapshots) {
  test(`${name} looks as its snapshot does`, () => {
    const path = new URL(`../data/snapshots/${name}.svg`, import.meta.url);
    if (process.env.UPDATE_SNAPSHOTS) writeFileSync(path, svg);
    assert.equal(comparable(svg), comparable(readFileSync(path, "utf8")));
  });
}

test("degenerate and extreme settings draw every figure, with no NaN in it", () => {
  const settings = [
    { pp: 0, pm: 0 },
    { pp: 0 },
    { k: 2, pm: 0 },
    { pm: 1 },
    { pm: 1, tm: 180 },
    { pm: 0.999999 },
    { pp: 1e6, pm: 1e-6 },
    { pp: 1e-6, pm: 1e-6 },
  ];
  for (const change of settings) {
    for (const [name, figure] of Object.entries(figuresFor({ ...MODEL, ...change })))
      assert.doesNotMatch(comparable(svgOf(figure)), /NaN|\binf\b/, `${name} for ${JSON.stringify(change)}`);
  }
});
