// The complex plane.

import type { Plane as PlaneFigure } from "../../build/core.js";
import { Pins } from "../controls/pins.js";
import { formatComplex } from "../state/numbers.js";
import { modelOf, type State, whyUnlikeLaw } from "../state/state.js";
import { Activity } from "../ui/activity.js";
import { FigureCanvas, type Point } from "../ui/canvas.js";
import { find, onClick, setAttribute, showText } from "../ui/dom.js";
import { type Context, subjectOf, type View } from "../views/view.js";
import { Camera } from "./camera.js";
import { describeLaw, readLawAt } from "./describe.js";
import { listenForGestures, ZOOM_STEP } from "./gestures.js";

/** In a drag, dots stay faded until the control has rested this long; otherwise they would flicker. */
const REST_MS = 90;

export class Plane {
  readonly figure: FigureCanvas;
  private readonly element = find("#plane");
  private readonly activity = new Activity(find("#plane-status"));
  private readonly camera: Camera;
  private readonly pins: Pins;
  private pointer: Point | undefined;
  private staleAt = 0;

  constructor(
    private readonly context: Context,
    private readonly view: () => View,
    private readonly redraw: () => void,
  ) {
    this.figure = new FigureCanvas(this.element, redraw);
    this.camera = new Camera(context.store);
    this.pins = new Pins(context);
    const grab = (at: Point): ((to: Point) => void) | undefined => {
      const frame = this.figure.shown?.frame;
      return frame && view().grab?.(at, (frame.rect.right - frame.rect.left) / (frame.x[1] - frame.x[0]));
    };
    listenForGestures(this.figure, this.camera, {
      hover: (at) => {
        this.pointer = at;
        this.figure.canvas.style.cursor = at && grab(at) ? "grab" : "";
        redraw();
      },
      click: (at) => view().click?.(at),
      step: (steps) => view().step?.(steps),
      grab,
    });
    onClick("#zoom-in", () => this.camera.move(ZOOM_STEP));
    onClick("#zoom-out", () => this.camera.move(1 / ZOOM_STEP));
    onClick("#zoom-fit", () => this.camera.fit());
  }

  request(state: State): void {
    this.pins.request(state.view === "matrix" ? [] : state.pins);
  }

  /** To be called the moment the state changes, before the next frame shows it. */
  markBusy(): void {
    setAttribute(this.element, "aria-busy", "true");
    if (this.context.spectrum.status === "working") this.staleAt = performance.now();
  }

  draw(state: State): void {
    const { camera, figure, pointer, pins } = this;
    const { spectrum, store } = this.context;
    const view = this.view();
    const { n, absence } = subjectOf(view, state);
    const matched = spectrum.status === "done" || spectrum.status === "idle";
    const unsettled = store.dragging !== undefined && performance.now() - this.staleAt < REST_MS;
    const withDots = spectrum.status !== "idle" && !state.hide.includes("eigenvalues");
    const turning = store.dragging === "tp" || store.dragging === "tm" ? store.dragging : undefined;
    const plane: PlaneFigure = {
      camera: camera.setting(),
      model: modelOf(state),
      layer: state.hide.includes("density") ? "nothing" : "law",
      outline: !state.hide.includes("outline"),
      outlier: !state.hide.includes("outlier"),
      eigenvalues: withDots ? { values: spectrum.last?.output, stale: !matched || unsettled } : undefined,
      ...pins.figures(state),
      orbit: state.orbit !== "none" ? state.orbit : state.hide.includes("outlier") ? undefined : turning,
      limits: [],
      cuts: [],
      gap: false,
    };
    Object.assign(plane, view.decorate?.(state, plane));
    figure.draw({ plane }, view.describe?.(state) ?? describeLaw(state));
    if (!figure.shown) return;
    const { frame } = figure.shown;
    camera.drew(frame);
    if (camera.easing || unsettled) this.redraw();

    setAttribute(this.element, "aria-busy", String(!matched || pins.busy));
    for (const [side, position] of Object.entries(frame.rect))
      this.element.style.setProperty(`--${side}`, `${position * FigureCanvas.scale}px`);
    showText(
      find("#readout"),
      pointer && `λ = ${formatComplex(pointer)}\u2003${plane.model ? readLawAt(state, pointer) : ""}`,
    );
    showText(find("#sample-note"), absence ?? (withDots && plane.model ? whyUnlikeLaw(state) : undefined));
    this.activity.draw(spectrum, `Finding ${n} eigenvalues`);
    pins.draw(state);
  }
}
