// The complex plane. It shows a list of layers, and knows none of them by name.

import { isBusy, isStale, type Job } from "../engine/job.js";
import { FigureCanvas, type Point } from "../figures/canvas.js";
import { aboutLayers, type Layer, listed } from "../layers/layer.js";
import { formatComplex } from "../state/numbers.js";
import type { Store } from "../state/store.js";
import { find, onClick, setAttribute, setStyle, showText } from "../ui/dom.js";
import { Camera } from "./camera.js";
import { listenForGestures, ZOOM_STEP } from "./gestures.js";
import { Note } from "./note.js";

/** In a drag, a layer stays faded until it has been current this long; otherwise it would flicker. */
const MIN_FADE_MS = 90;

export class Plane {
  readonly figure: FigureCanvas;
  private readonly element = find("#plane");
  private readonly camera: Camera;
  private readonly note = new Note(this.element);
  private layers: Layer[] = [];
  private isColourless = false;
  private pointer: Point | undefined;
  /** The time at which each job was last seen to be stale. */
  private readonly staleAt = new WeakMap<Job, number>();

  constructor(
    private readonly store: Store,
    private readonly redraw: () => void,
  ) {
    this.figure = new FigureCanvas(this.element, redraw);
    this.camera = new Camera(store);
    listenForGestures(this.figure, this.camera, {
      hover: (at) => {
        this.pointer = at;
        this.figure.canvas.style.cursor = at && this.grab(at) ? "grab" : "";
        redraw();
      },
      click: (at) => this.layers.find(({ click }) => click)?.click?.(at),
      step: (steps) => this.layers.find(({ step }) => step)?.step?.(steps),
      grab: (at) => this.grab(at),
      followsFinger: () => this.followsFinger,
      release: () => store.setDragging(undefined),
    });
    addEventListener("close", redraw, { capture: true });
    onClick("#zoom-in", () => this.camera.move(ZOOM_STEP));
    onClick("#zoom-out", () => this.camera.move(1 / ZOOM_STEP));
    onClick("#zoom-fit", () => this.camera.fit());
  }

  /** Sets the layers that the next frame will show. */
  setLayers(layers: Layer[], isColourless: boolean): void {
    this.isColourless = isColourless;
    this.layers = layers.filter(({ hidden }) => !hidden);
    this.element.classList.toggle("follows-finger", this.followsFinger);
    for (const job of this.jobs) if (isStale([job])) this.staleAt.set(job, performance.now());
  }

  markBusy(): void {
    setAttribute(this.element, "aria-busy", "true");
  }

  draw(): void {
    const { camera, figure, layers, pointer } = this;
    const isFaded = (jobs: Job[]): boolean => isStale(jobs) || jobs.some((job) => this.wasRecentlyStale(job));
    const colourless = this.isColourless || layers.some((layer) => layer.colourless);
    const about = aboutLayers(layers);
    figure.draw({
      ...about,
      figure: { plane: { camera: camera.setting(), layers: listed(layers, isFaded), colourless } },
      description: `The complex plane. ${about.description}`,
    });
    setAttribute(this.element, "aria-busy", String(isBusy(this.jobs)));
    if (!figure.shown) return;
    const { frame } = figure.shown;
    camera.recordFrame(frame);
    if (camera.easing || this.jobs.some((job) => this.wasRecentlyStale(job))) this.redraw();

    for (const [side, position] of Object.entries(frame.rect))
      setStyle(this.element, `--${side}`, `${position * FigureCanvas.scale}px`);
    const readOuts = pointer && layers.flatMap(({ readOut }) => readOut?.(pointer) ?? []);
    showText(find("#readout"), pointer && [`λ = ${formatComplex(pointer)}`, readOuts].flat().join("\u2003"));
    this.note.show(about.note, frame, this.store.dragging !== undefined);
  }

  private get jobs(): Job[] {
    return this.layers.flatMap(({ jobs }) => jobs ?? []);
  }

  private get followsFinger(): boolean {
    return this.layers.some(({ followsFinger }) => followsFinger);
  }

  private wasRecentlyStale(job: Job): boolean {
    return (
      this.store.dragging !== undefined && performance.now() - (this.staleAt.get(job) ?? 0) < MIN_FADE_MS
    );
  }

  private grab(at: Point): ((to: Point) => void) | undefined {
    const pointsPerUnit = this.figure.zoom;
    if (pointsPerUnit === undefined) return undefined;
    return this.layers.map(({ grab }) => grab?.(at, pointsPerUnit)).find((follow) => follow);
  }
}
