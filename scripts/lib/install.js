// Installing what is missing, of the npm and Python packages.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { output, root, run, say, toolCache } from "./shell.js";
import { installSystemPackages } from "./system.js";

/** @type {(folder?: string) => void} */
export function installNodePackages(folder = root) {
  const lock = readFileSync(join(folder, "package-lock.json"), "utf8");
  const installed = join(folder, "node_modules", ".installed-lock.json");
  if (existsSync(installed) && readFileSync(installed, "utf8") === lock) return;
  say("Installing npm packages");
  // Without --ignore-scripts, npm would run `prepare`, which is the build that called this.
  // The other flags undo what `npm install -g` and `npm pack --dry-run` hand down.
  run("npm", ["ci", "--ignore-scripts", "--include=dev", "--global=false", "--dry-run=false"], {
    cwd: folder,
    // npm hands this setting down from .npmrc, and then refuses it for coming from the environment.
    env: { npm_config_allow_scripts: undefined },
  });
  writeFileSync(installed, lock);
}

const JUDGES = ["mpmath", "networkx", "numpy", "openpyxl", "pandas", "scipy", "threadpoolctl"];

/**
 * The path of a Python that has those packages, in an environment of its own.
 * @type {() => string}
 */
export function scientificPython() {
  const folder = join(toolCache, "python");
  const python = join(folder, process.platform === "win32" ? "Scripts" : "bin", "python");
  if (output(python, ["-c", `import ${JUDGES.join(", ")}`]) !== undefined) return python;
  const findPython = () =>
    ["python3", "python", "py"].find((name) => output(name, ["-c", "import ensurepip, venv"]) !== undefined);
  if (!findPython()) installSystemPackages(["python3-venv"], "Python 3 with its venv module");
  say("Installing numpy, scipy and a few more, as independent judges of our results");
  run(findPython() ?? "python3", ["-m", "venv", "--clear", folder]);
  run(python, ["-m", "pip", "install", "--quiet", ...JUDGES]);
  return python;
}
