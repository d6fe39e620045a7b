// The page as one file that opens, with no network, as it is now.

import { pageHasArrived } from "../engine/load.js";
import { find } from "../ui/dom.js";

/** Taken before any script has changed the document, and so before the readers and the licences at its end have arrived. */
const pristine = document.documentElement.cloneNode(true) as HTMLElement;

export async function offlineCopy(fragment: string): Promise<Blob> {
  await pageHasArrived;
  const copy = pristine.cloneNode(true) as HTMLElement;
  copy.dataset.start = fragment;
  find("body", copy).append(
    ...["#reader-module", "#licence-texts"].map((late) => find(late).cloneNode(true)),
  );
  return new Blob([`<!doctype html>\n${copy.outerHTML}`], { type: "text/html" });
}

/** In such a copy, goes to the settings that it was saved with, unless the address has its own. */
export function resumeOfflineCopy(): void {
  const { start } = document.documentElement.dataset;
  if (start && !location.hash) location.replace(`#${start}`);
}
