// On a narrow screen the plane, and perhaps the sliders, stay on top of the page as it scrolls.

import { findAll } from "./dom.js";

/** Keeps `--stuck-height` true, so that what is scrolled to does not end up under them. */
export function watchStuckHeight(): void {
  const parts = findAll("#stage, #sliders");
  const observer = new ResizeObserver(() => {
    const stuck = parts.filter((part) => getComputedStyle(part).position === "sticky");
    const height = stuck.reduce((sum, part) => sum + part.offsetHeight, 0);
    document.documentElement.style.setProperty("--stuck-height", `${height}px`);
  });
  for (const part of parts) observer.observe(part);
}
