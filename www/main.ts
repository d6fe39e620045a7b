// Starts the page, or says why it cannot start.

import { messageOf } from "./engine/latest.js";
import { compile, instantiate, missingFeature } from "./engine/load.js";
import { Pool } from "./engine/pool.js";
import { startExplorer } from "./explorer.js";
import { resumeOfflineCopy } from "./export/offline.js";
import { find, show, showText } from "./ui/dom.js";
import { notify } from "./ui/notices.js";

async function start(): Promise<void> {
  const missing = missingFeature();
  if (missing) {
    throw new Error(
      `this browser lacks ${missing}, or has it switched off. A current Chrome, Edge, Firefox or Safari has it`,
    );
  }
  // A canvas does not redraw itself when a font arrives.
  const font = document.fonts.load('13px "Bethe Sans"').catch(() => {});
  const module = await compile();
  const pool = new Pool(module, notify);
  await Promise.all([instantiate(module), font]);
  resumeOfflineCopy();
  show(find("#app"), true);
  startExplorer(pool);
}

start().catch((error: unknown) => {
  show(find("#app"), false);
  showText(find("#failure"), `Bethe Spectra cannot start: ${messageOf(error)}.`);
});
