// Saves the page as one file that opens offline with the present settings.

import { pageHasArrived } from "../engine/load.js";
import { find } from "../ui/dom.js";

/**
 * A copy of the document from before any script changed it. It lacks the file readers and the licences, which
 * arrive later.
 */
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

/** Restores the settings that an offline copy was saved with, unless the address has its own. */
export function resumeOfflineCopy(): void {
  const { start } = document.documentElement.dataset;
  if (start && !location.hash) location.replace(`#${start}`);
}
