// The page as one file that opens, with no network, as it is now.

/** Taken before any script has changed the document. */
const pristine = document.documentElement.cloneNode(true) as HTMLElement;

export function offlineCopy(fragment: string): Blob {
  pristine.dataset.start = fragment;
  return new Blob([`<!doctype html>\n${pristine.outerHTML}`], { type: "text/html" });
}

/** In such a copy, goes to the settings that it was saved with, unless the address has its own. */
export function resumeOfflineCopy(): void {
  const { start } = document.documentElement.dataset;
  if (start && !location.hash) location.replace(`#${start}`);
}
