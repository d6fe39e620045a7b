// Tracks the entry of a small matrix that the reader points at, either in its cell or on its link in the
// graph.

import type { FigureCanvas } from "./canvas.js";

export type Entry = [row: number, col: number];

export class Highlight {
  entry: Entry | undefined;

  constructor(private readonly changed: () => void) {}

  set(entry: Entry | undefined): void {
    if (String(entry) === String(this.entry)) return;
    this.entry = entry;
    this.changed();
  }

  /** Follows the pointer over a figure. A tapped entry stays highlighted until the next tap. */
  follow(figure: FigureCanvas): void {
    const point = (event: PointerEvent): void => {
      const target = figure.targetOf(event);
      this.set(target && "entry" in target ? target.entry : undefined);
    };
    for (const type of ["pointermove", "pointerdown"] as const) figure.canvas.addEventListener(type, point);
    figure.canvas.addEventListener("pointerleave", ({ pointerType }) => {
      if (pointerType === "mouse") this.set(undefined);
    });
  }
}
