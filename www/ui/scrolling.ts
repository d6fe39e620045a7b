// On a narrow screen the stage, and perhaps the sliders, are sticky at the top of the page.

import { find } from "./dom.js";

/**
 * Publishes their heights as CSS variables, so that an element that is scrolled to is not hidden under them.
 */
export function watchStuckParts(): void {
  const parts = [find("#stage"), find("#sliders")];
  const measure = (): void => {
    for (const part of parts) {
      const height = getComputedStyle(part).position === "sticky" ? part.offsetHeight : 0;
      document.documentElement.style.setProperty(`--sticky-${part.id}`, `${height}px`);
    }
  };
  const observer = new ResizeObserver(measure);
  for (const part of parts) observer.observe(part);
}
