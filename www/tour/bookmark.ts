// Remembers the step at which the reader left the tour.

const STORAGE_KEY = "bethe-spectra-tour";

/** A sandboxed iframe has no storage. This then keeps the step until the page is closed. */
let fallback = "";

export function readBookmark(): string {
  try {
    return localStorage.getItem(STORAGE_KEY) ?? fallback;
  } catch {
    return fallback;
  }
}

export function writeBookmark(step: string): void {
  fallback = step;
  try {
    localStorage.setItem(STORAGE_KEY, step);
  } catch {
    // The step is still in `fallback`.
  }
}
