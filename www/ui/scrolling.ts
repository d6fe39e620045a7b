// On a narrow screen the plane, and perhaps the sliders, stay on top of the page as it scrolls.

import { find } from "./dom.js";

/** Tells the style sheets how high they are, so that what is scrolled to does not end up under them. */
export function watchStuckParts(): void {
  const parts = [find("#stage"), find("#sliders")];
  const measure = (): void => {
    for (const part of parts) {
      const height = getComputedStyle(part).position === "sticky" ? part.offsetHeight : 0;
      document.documentElement.style.setProperty(`--stuck-${part.id}`, `${height}px`);
    }
  };
  const observer = new ResizeObserver(measure);
  for (const part of parts) observer.observe(part);
}
