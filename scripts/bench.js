// Measures the built product. Name some of the parts to run only those.

import { cpus } from "node:os";
import { requireBrowser } from "./lib/browsers.js";
import { buildAll } from "./lib/build.js";
import { installNodePackages } from "./lib/install.js";
import { main, ScriptError } from "./lib/shell.js";
import { buildWasm } from "./lib/wasm.js";

const PARTS = [
  "eigenvalues",
  "sparse",
  "pseudospectra",
  "cavity",
  "edge",
  "files",
  "drags",
  "jobs",
  "memory",
];

await main(async () => {
  const named = process.argv.slice(2).filter((word) => word !== "--quick");
  const unknown = named.find((word) => !PARTS.includes(word));
  if (unknown) throw new ScriptError(`There is no benchmark "${unknown}". Choose from: ${PARTS.join(", ")}.`);
  const wanted = named.length > 0 ? named : PARTS;
  if (wanted.includes("eigenvalues")) {
    installNodePackages();
    buildWasm({ quick: false, feature: "bench", into: "build/bench" });
  }
  await buildAll();

  // Imported late: they need the build, and the packages that it installs.
  const { chromium } = await import("@playwright/test");
  const { benchEigenvalues } = await import("../benches/eigenvalues.js");
  const { benchSparse } = await import("../benches/sparse.js");
  const { benchPseudospectra } = await import("../benches/pseudospectra.js");
  const { buildsToMeasure } = await import("../benches/builds.js");
  const { benchCavity } = await import("../benches/cavity.js");
  const { benchEdge } = await import("../benches/edge.js");
  const { benchFiles } = await import("../benches/files.js");
  const { benchDrags } = await import("../benches/drags.js");
  const { benchJobs, benchMemory } = await import("../benches/page.js");
  console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}`);
  if (wanted.includes("eigenvalues")) await benchEigenvalues();
  if (wanted.includes("sparse")) await benchSparse();
  if (wanted.includes("files")) benchFiles();
  const browser = await chromium.launch({ executablePath: requireBrowser("chromium") });
  console.log(`\nChromium ${browser.version()}, headless`);
  if (wanted.includes("pseudospectra")) await benchPseudospectra(browser);
  if (wanted.includes("cavity")) await benchCavity(browser, buildsToMeasure());
  if (wanted.includes("edge")) await benchEdge(browser);
  if (wanted.includes("drags")) await benchDrags(browser, buildsToMeasure());
  if (wanted.includes("jobs")) await benchJobs(browser, buildsToMeasure());
  if (wanted.includes("memory")) await benchMemory(browser);
  await browser.close();
});
