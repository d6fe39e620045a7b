// The builds of the page to measure: this one, and in turn with it the commit named in BASELINE, if any.

import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { output, root, run, ScriptError, say, toolCache } from "../scripts/lib/shell.js";

/** @typedef {{ name: string, folder: string }} Build */

/** @type {(name: string) => Build} */
function buildCommit(name) {
  const commit = output("git", ["rev-parse", "--verify", "--end-of-options", `${name}^{commit}`], {
    cwd: root,
  });
  if (!commit)
    throw new ScriptError(`This clone has no commit ${name} to compare with. Name another in BASELINE.`);
  const folder = join(toolCache, "baseline", commit);
  if (!existsSync(join(folder, "dist/index.html"))) {
    say(`Building ${name} to compare with (several minutes, once)`);
    const archive = join(folder, "source.tar");
    mkdirSync(folder, { recursive: true });
    run("git", ["archive", `--output=${archive}`, commit], { cwd: root });
    run("tar", ["-xf", archive], { cwd: folder });
    run("npm", ["run", "build"], { cwd: folder });
  }
  return { name, folder };
}

/** @type {() => Build[]} */
export function buildsToMeasure() {
  const baseline = process.env.BASELINE;
  return [{ name: "this", folder: root }, ...(baseline ? [buildCommit(baseline)] : [])];
}

/**
 * Returns each build's results over some rounds. The builds take turns, since a shared machine changes its pace
 * from one moment to the next.
 * @template Subject, Result
 * @param {Subject[]} builds
 * @param {number} rounds
 * @param {(build: Subject) => Promise<Result>} measure
 */
export async function inTurns(builds, rounds, measure) {
  const measured = builds.map((build) => ({ ...build, results: /** @type {Result[]} */ ([]) }));
  for (let round = 0; round < rounds; round++)
    for (const build of measured) build.results.push(await measure(build));
  return measured;
}
