// The note under the plane. It stands beside the axis's title, or else on a line of its own.

import type { Frame } from "../../build/core.js";
import { FigureCanvas } from "../figures/canvas.js";
import { find, setStyle, showText } from "../ui/dom.js";

/** Half the width of the axis's title, in points. */
const HALF_TITLE_WIDTH = 48;

export class Note {
  private readonly element = find("#sample-note");
  private measuredKey = "";

  constructor(private readonly plane: HTMLElement) {}

  /** The plane must not resize during a drag, so room for a new note is made only afterwards. */
  show(text: string | undefined, { rect }: Frame, isDragging: boolean): void {
    showText(this.element, text);
    const middle = (rect.left + rect.right) / 2;
    const freeWidth = find("#arrow-controls").hidden ? (middle - HALF_TITLE_WIDTH) * FigureCanvas.scale : 0;
    if (isDragging || this.measuredKey === `${freeWidth} ${text}`) return;
    this.measuredKey = `${freeWidth} ${text}`;
    const needsLine = Boolean(text) && this.element.offsetWidth > freeWidth;
    setStyle(this.plane, "--note", `${needsLine ? this.element.offsetHeight : 0}px`);
  }
}
