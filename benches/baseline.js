// An earlier commit's page, built to be measured side by side with this one.

import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { output, root, run, ScriptError, say, toolCache } from "../scripts/lib/shell.js";

/** The release that the figures in docs/speed.md are held against. */
const DEFAULT_COMMIT = "4241f46";

/** @typedef {{ name: string, folder: string }} Build */

/** @type {() => Build} */
export function buildBaseline() {
  const name = process.env.BASELINE ?? DEFAULT_COMMIT;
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
