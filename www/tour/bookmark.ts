// The step at which the reader left the tour.

const KEY = "bethe-spectra-tour";

/** A sandboxed frame has no storage, and then this keeps the place until the page is closed. */
let place = "";

export function readBookmark(): string {
  try {
    return localStorage.getItem(KEY) ?? place;
  } catch {
    return place;
  }
}

export function writeBookmark(step: string): void {
  place = step;
  try {
    localStorage.setItem(KEY, step);
  } catch {
    // It is still in `place`.
  }
}
