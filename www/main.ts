// Starts the page, or says why it cannot start.

import { explainViolation, policyMustAllow } from "./engine/csp.js";
import { messageOf } from "./engine/errors.js";
import { instantiate, missingFeature, moduleBytes } from "./engine/load.js";
import { Pool } from "./engine/pool.js";
import { WorkerHandle } from "./engine/worker-handle.js";
import { startExplorer } from "./explorer.js";
import { resumeOfflineCopy } from "./export/offline.js";
import { find, show, showText } from "./ui/dom.js";
import { notify } from "./ui/notices.js";

/** More workers than this would only wait for the main thread to take their results. */
const MAX_CORES = 8;

async function start(): Promise<void> {
  show(find("#not-started"), false);
  if (document.styleSheets.length === 0) throw new Error(policyMustAllow("style"));
  const missing = missingFeature();
  if (missing) {
    throw new Error(
      `this browser lacks ${missing}, or has it switched off. A current Chrome, Edge, Firefox or Safari has it`,
    );
  }
  const bytes = moduleBytes("core");
  const module = bytes.then((unpacked) => WebAssembly.compile(unpacked));
  const cores = Math.min(navigator.hardwareConcurrency || 2, MAX_CORES);
  const pool = new Pool(cores, () => new WorkerHandle(module), notify);
  // A canvas is not redrawn when a font arrives, so the fonts are loaded first, while the module compiles.
  const fonts = bytes.then(() => document.fonts.load('13px "Bethe Sans", "Bethe Math"')).catch(() => {});
  await Promise.all([module.then(instantiate), fonts]);
  resumeOfflineCopy();
  show(find("#app"), true);
  startExplorer(pool);
}

start().catch(async (error: unknown) => {
  show(find("#app"), false);
  const cause = (await explainViolation("wasm-eval")) ?? (await explainViolation("blob")) ?? messageOf(error);
  showText(find("#failure"), `Bethe Spectra cannot start: ${cause}.`);
});
