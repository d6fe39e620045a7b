// A figure at a size for print or slides, as PNG or SVG.

import type { Figure, Glyph, Sheet } from "../../build/core.js";
import { core } from "../engine/core.js";
import type { Content } from "../figures/canvas.js";
import { upright } from "../state/caption.js";
import { create } from "../ui/dom.js";
import { toDataUrl, toPng } from "./png.js";

/** The glyph outlines of the page's fonts, from scripts/lib/fonts.js. */
declare const GLYPHS_JSON: string;

const MILLIMETRES_PER_INCH = 25.4;
/** The smallest height to which a sheet is trimmed, in points. */
const MIN_HEIGHT = 250;
const TRIM_STEP = 10;

/**
 * The export sizes. `width` and `height` are in the figures' own points, and `ratio` is pixels per point. At
 * both column widths one such point prints at 0.625 pt, which makes the smallest text 7.5 pt. On a slide that
 * text is 18 pt.
 */
export const SIZES = {
  column: { millimetres: 86, width: 390, height: 330, ratio: 5.5 },
  page: { millimetres: 178, width: 806, height: 440, ratio: 5.5 },
  slide: { millimetres: 338.67, width: 640, height: 360, ratio: 4 },
};

export interface ExportChoices {
  size: keyof typeof SIZES;
  captioned: boolean;
  dark: boolean;
  /** Whether an SVG leaves its text to the fonts of whoever opens it. */
  editable: boolean;
}

/** Trims the sheet's height while the plot keeps its scale, since a flat spectrum leaves blank bands. */
function trimmed(plane: Figure, sheet: Sheet): Sheet {
  const scratch = create("canvas");
  const scaleAt = (height: number): number => {
    const { x, rect } = core.drawFigure(scratch, plane, { ...sheet, height, ratio: 0.1 });
    return (rect.right - rect.left) / (x[1] - x[0]);
  };
  const fullScale = scaleAt(sheet.height);
  let { height } = sheet;
  while (height > MIN_HEIGHT && scaleAt(height - TRIM_STEP) >= 0.999 * fullScale) height -= TRIM_STEP;
  return { ...sheet, height };
}

export class ExportedFigure {
  private readonly figure: Figure;
  private readonly sheet: Sheet;
  private readonly settings: string;

  constructor(
    content: Content,
    private readonly choices: ExportChoices,
    private readonly about: { title: string; link: string },
  ) {
    const { width, height, ratio } = SIZES[choices.size];
    const caption = [...new Set(content.caption)].join(", ");
    this.settings = [upright(caption), content.note].filter(Boolean).join(". ");
    const withNote: Figure = content.note ? { captioned: [content.figure, content.note] } : content.figure;
    this.figure = choices.captioned ? { captioned: [withNote, caption] } : withNote;
    const sheet = { width, height, ratio, dark: choices.dark, anyFont: choices.editable };
    const hasEqualScales = "plane" in content.figure || "panels" in content.figure;
    this.sheet = hasEqualScales && choices.size !== "slide" ? trimmed(this.figure, sheet) : sheet;
  }

  /** Draws the figure at `ratio` pixels per point. */
  drawOn(canvas: HTMLCanvasElement, ratio: number): void {
    canvas.width = Math.round(this.sheet.width * ratio);
    canvas.height = Math.round(this.sheet.height * ratio);
    core.drawFigure(canvas, this.figure, { ...this.sheet, ratio });
  }

  png(): Blob {
    const canvas = create("canvas");
    this.drawOn(canvas, this.sheet.ratio);
    const inches = SIZES[this.choices.size].millimetres / MILLIMETRES_PER_INCH;
    const { title, link } = this.about;
    return toPng(canvas, canvas.width / inches, { Title: title, Description: this.settings, Source: link });
  }

  svg(): Blob {
    const { size, editable } = this.choices;
    const options = {
      title: this.about.title,
      description: `${this.settings}. ${this.about.link}`,
      millimetres: SIZES[size].millimetres,
      glyphs: editable ? [] : (JSON.parse(GLYPHS_JSON) as [string, Glyph][]),
    };
    return new Blob([core.writeSvg(this.figure, this.sheet, options, toDataUrl)], { type: "image/svg+xml" });
  }
}
