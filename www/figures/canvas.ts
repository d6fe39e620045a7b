// A canvas that Rust draws a figure on, sharp at any pixel density.

import type { Figure, Frame, Sheet, Target } from "../../build/core.js";
import { core } from "../engine/core.js";
import { messageOf } from "../engine/errors.js";
import { fingerprint } from "../engine/fingerprint.js";
import { isStale, type Job } from "../engine/job.js";
import type { Linked } from "../state/state.js";
import { create, setAttribute, setStyle, show, showText } from "../ui/dom.js";
import { pace } from "../ui/pace.js";

export const darkScheme = matchMedia("(prefers-color-scheme: dark)");

/**
 * A figure that is smaller than this both ways, in points, gets a one-line legend. That is the case on a
 * phone.
 */
const COMPACT_BELOW = { width: 500, height: 400 };

export type Point = [x: number, y: number];

/** A figure for Rust to draw, with its texts and the jobs that it comes from. */
export interface Content {
  figure: Figure;
  /** The text alternative, for screen readers. */
  description: string;
  /** The settings that it shows, for the caption of an export. */
  caption: string[];
  /** A caveat that the reader needs in order to trust the figure. An export always prints it. */
  note?: string;
  /** Link values that go into this figure's file name, such as the number of samples so far. */
  holds?: Partial<Linked>;
  /** Whether the figure ignores the sliders, so that its file name has only the values in `holds`. */
  isFixed?: boolean;
  /** The marks that an export may leave out: their name, and the content without them. */
  optional?: { name: string; without: Pick<Content, "figure" | "caption"> };
  /** The jobs that it comes from, which decide whether it is out of date. */
  jobs?: Job[];
  /** Whether the figure fades just its outdated parts, as the plane does, and not as a whole. */
  fadesItself?: boolean;
}

export class FigureCanvas {
  /** The number of CSS pixels per point of a figure. */
  static scale = 1;

  readonly canvas: HTMLCanvasElement;
  private readonly message = create("p", { className: "empty", hidden: true });
  /** The latest content, even if it could not be drawn yet. */
  content: Content | undefined;
  /** The figure that was last drawn, with the position of its axes in points. */
  shown: { figure: Figure; sheet: Sheet; frame: Frame } | undefined;
  private size: { width: number; height: number } | undefined;
  private lastDrawn = "";
  private wasDrawnInDrag = false;
  private isThumbnail = false;

  constructor(
    readonly element: HTMLElement,
    resized: () => void,
  ) {
    this.canvas = element.querySelector("canvas") ?? create("canvas", { role: "img" });
    this.canvas.getContext("2d", { alpha: false });
    element.prepend(this.canvas, this.message);
    show(this.canvas, false);
    // A browser that is short of memory may clear a canvas.
    this.canvas.addEventListener("contextrestored", () => {
      this.lastDrawn = "";
      resized();
    });
    new ResizeObserver(() => {
      this.measure();
      resized();
    }).observe(element);
  }

  /** Records the figure's new place: its index among the small figures, or undefined if it is large. */
  setRank(rank: number | undefined): void {
    this.isThumbnail = rank !== undefined;
    this.size = undefined;
    if (rank === undefined) delete this.element.dataset.rank;
    else this.element.dataset.rank = String(rank);
  }

  private measure(): { width: number; height: number } {
    const { clientWidth, clientHeight } = this.element;
    // The bottom padding is reserved for the player and the note.
    const footer = Number.parseFloat(getComputedStyle(this.element).paddingBottom) || 0;
    this.size = { width: clientWidth, height: Math.max(clientHeight - footer, 0) };
    return this.size;
  }

  /** Shows a message in place of the figure. */
  say(message: string): void {
    show(this.canvas, false);
    showText(this.message, message);
    this.content = undefined;
    this.shown = undefined;
    this.lastDrawn = "";
  }

  /** Draws the content, unless the canvas already shows it. */
  draw(content: Content): void {
    const { figure, description, jobs, fadesItself } = content;
    this.content = content;
    // Measuring here, if the ResizeObserver has not yet reported, saves a frame.
    const size = this.size ?? this.measure();
    const { scale } = FigureCanvas;
    const [width, height] = [Math.floor(size.width / scale), Math.floor(size.height / scale)];
    if (width === 0 || height === 0) return;
    this.canvas.classList.toggle("stale", !fadesItself && isStale(jobs));
    const ratio = pace.pixelRatio * scale;
    const sheet = {
      width,
      height,
      ratio,
      dark: darkScheme.matches,
      thumbnail: this.isThumbnail,
      compact: width < COMPACT_BELOW.width && height < COMPACT_BELOW.height,
    };
    setAttribute(this.canvas, "aria-label", description);
    const key = fingerprint([figure, sheet]);
    // A picture that was drawn during a drag may lack detail, so it is drawn again afterwards.
    const isUpToDate = key === this.lastDrawn && (pace.isDragging || !this.wasDrawnInDrag);
    if (isUpToDate || !pace.mayDraw(this)) return;
    const { canvas } = this;
    const pixels = {
      width: Math.round(width * ratio),
      height: Math.round(height * ratio),
    };
    for (const side of ["width", "height"] as const) {
      if (canvas[side] !== pixels[side]) canvas[side] = pixels[side];
      setStyle(canvas, side, `${pixels[side] / pace.pixelRatio}px`);
    }
    try {
      this.shown = {
        figure,
        sheet,
        frame: core.drawFigure(canvas, figure, { ...sheet, isDragging: pace.isDragging }),
      };
    } catch (error) {
      this.say(`Not drawn: ${messageOf(error)}.`);
      return;
    }
    this.lastDrawn = key;
    this.wasDrawnInDrag = pace.isDragging;
    show(canvas, true);
    show(this.message, false);
    setAttribute(this.element, "data-frame", JSON.stringify(this.shown.frame));
  }

  /** Returns the node or matrix entry under the pointer. */
  targetOf({ clientX, clientY }: MouseEvent): Target | undefined {
    if (!this.shown) return undefined;
    const { figure, sheet } = this.shown;
    const box = this.canvas.getBoundingClientRect();
    const scale = sheet.width / box.width;
    return core.targetAt(figure, sheet, [(clientX - box.left) * scale, (clientY - box.top) * scale]);
  }

  /** The number of points per unit of the horizontal axis. */
  get zoom(): number | undefined {
    const frame = this.shown?.frame;
    return frame && (frame.rect.right - frame.rect.left) / (frame.x[1] - frame.x[0]);
  }

  /** Returns the data coordinates under the pointer. */
  locate(event: MouseEvent): Point | undefined {
    if (!this.shown) return undefined;
    const { frame, sheet } = this.shown;
    const box = this.canvas.getBoundingClientRect();
    const across =
      (((event.clientX - box.left) / box.width) * sheet.width - frame.rect.left) /
      (frame.rect.right - frame.rect.left);
    const up =
      (frame.rect.bottom - ((event.clientY - box.top) / box.height) * sheet.height) /
      (frame.rect.bottom - frame.rect.top);
    return [frame.x[0] + across * (frame.x[1] - frame.x[0]), frame.y[0] + up * (frame.y[1] - frame.y[0])];
  }
}
