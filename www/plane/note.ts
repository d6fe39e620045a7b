// The note under the plane. It stands beside the axis's title, or else on a line of its own.

import type { Frame } from "../../build/core.js";
import { FigureCanvas } from "../figures/canvas.js";
import { find, setStyle, showText } from "../ui/dom.js";

/** Half the width of the axis's title, in points. */
const HALF_TITLE = 48;

export class Note {
  private readonly element = find("#sample-note");
  private measured = "";

  constructor(private readonly plane: HTMLElement) {}

  /** In a drag the plane must keep still, so room for a new note is made only after it. */
  show(text: string | undefined, { rect }: Frame, isDragging: boolean): void {
    showText(this.element, text);
    const middle = (rect.left + rect.right) / 2;
    const room = find("#arrow-controls").hidden ? (middle - HALF_TITLE) * FigureCanvas.scale : 0;
    if (isDragging || this.measured === `${room} ${text}`) return;
    this.measured = `${room} ${text}`;
    const needsLine = Boolean(text) && this.element.offsetWidth > room;
    setStyle(this.plane, "--note", `${needsLine ? this.element.offsetHeight : 0}px`);
  }
}
