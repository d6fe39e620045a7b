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

/** In points. A figure that is smaller both ways, as on a phone, has a legend of one line. */
const COMPACT_BELOW = { width: 500, height: 400 };

export type Point = [x: number, y: number];

/** A figure, with what is said about it. */
export interface Content {
  figure: Figure;
  /** For those who cannot see it. */
  description: string;
  /** The settings that it shows, for the caption of an export. */
  caption: string[];
  /** What the reader must know to trust it. An export always prints it. */
  note?: string;
  /** Link keys that only some exports depend on, such as the count of samples so far. They name the file. */
  holds?: Partial<Linked>;
  /** Whether it ignores the sliders, so that only what it `holds` names its file. */
  isFixed?: boolean;
  /** Marks that an export may leave out: what they are called, and the content without them. */
  optional?: { name: string; without: Pick<Content, "figure" | "caption"> };
  /** The jobs that it comes from, which decide whether it is out of date. */
  jobs?: Job[];
  /** Whether the figure fades just its outdated parts, as the plane does, and not as a whole. */
  fadesItself?: boolean;
}

export class FigureCanvas {
  /** CSS pixels to a point of the sheet. */
  static scale = 1;

  readonly canvas: HTMLCanvasElement;
  private readonly message = create("p", { className: "empty", hidden: true });
  /** What it should show, even if that could not be drawn yet. */
  content: Content | undefined;
  /** What was last drawn, and where its data lie, in points of the sheet. */
  shown: { figure: Figure; sheet: Sheet; frame: Frame } | undefined;
  private size: { width: number; height: number } | undefined;
  private drawn = "";
  private isRough = false;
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
      this.drawn = "";
      resized();
    });
    new ResizeObserver(() => {
      this.measure();
      resized();
    }).observe(element);
  }

  /** Is told that it has been given another place: the large one, or a rank among the small. */
  placed(rank: number | undefined): void {
    this.isThumbnail = rank !== undefined;
    this.size = undefined;
    if (rank === undefined) delete this.element.dataset.rank;
    else this.element.dataset.rank = String(rank);
  }

  private measure(): { width: number; height: number } {
    const { clientWidth, clientHeight } = this.element;
    // A player and a note stand in the padding.
    const footer = Number.parseFloat(getComputedStyle(this.element).paddingBottom) || 0;
    this.size = { width: clientWidth, height: Math.max(clientHeight - footer, 0) };
    return this.size;
  }

  /** Shows words in place of a figure. */
  say(message: string): void {
    show(this.canvas, false);
    showText(this.message, message);
    this.content = undefined;
    this.shown = undefined;
    this.drawn = "";
  }

  /** Draws, unless the same is there already. */
  draw(content: Content): void {
    const { figure, description, jobs, fadesItself } = content;
    this.content = content;
    // Before the observer has reported, asking saves a frame.
    const size = this.size ?? this.measure();
    const { scale } = FigureCanvas;
    const [width, height] = [Math.floor(size.width / scale), Math.floor(size.height / scale)];
    if (width === 0 || height === 0) return;
    this.canvas.classList.toggle("stale", !fadesItself && isStale(jobs));
    const ratio = pace.ratio * scale;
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
    // What was painted in a hurry is painted again at rest.
    const isThere = key === this.drawn && (pace.hurried || !this.isRough);
    if (isThere || !pace.admits(this)) return;
    const { canvas } = this;
    const pixels = {
      width: Math.round(width * ratio),
      height: Math.round(height * ratio),
    };
    for (const side of ["width", "height"] as const) {
      if (canvas[side] !== pixels[side]) canvas[side] = pixels[side];
      setStyle(canvas, side, `${pixels[side] / pace.ratio}px`);
    }
    try {
      this.shown = {
        figure,
        sheet,
        frame: core.drawFigure(canvas, figure, { ...sheet, hurried: pace.hurried }),
      };
    } catch (error) {
      this.say(`Not drawn: ${messageOf(error)}.`);
      return;
    }
    this.drawn = key;
    this.isRough = pace.hurried;
    show(canvas, true);
    show(this.message, false);
    setAttribute(this.element, "data-frame", JSON.stringify(this.shown.frame));
  }

  /** The node or entry under the pointer. */
  targetOf({ clientX, clientY }: MouseEvent): Target | undefined {
    if (!this.shown) return undefined;
    const { figure, sheet } = this.shown;
    const box = this.canvas.getBoundingClientRect();
    const scale = sheet.width / box.width;
    return core.targetAt(figure, sheet, [(clientX - box.left) * scale, (clientY - box.top) * scale]);
  }

  /** Points to a unit of the horizontal axis. */
  get zoom(): number | undefined {
    const frame = this.shown?.frame;
    return frame && (frame.rect.right - frame.rect.left) / (frame.x[1] - frame.x[0]);
  }

  /** The data's coordinates under the pointer. */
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
