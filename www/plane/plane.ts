// The complex plane.

import type { Plane as PlaneFigure } from "../../build/core.js";
import type { Latest } from "../engine/latest.js";
import { formatComplex } from "../state/numbers.js";
import { modelOf, type State, whyNoSample } from "../state/state.js";
import type { Store } from "../state/store.js";
import { Activity } from "../ui/activity.js";
import { FigureCanvas, type Point } from "../ui/canvas.js";
import { find, onClick, setAttribute, showText } from "../ui/dom.js";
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
  private pointer: Point | undefined;
  private staleAt = 0;

  constructor(
    private readonly store: Store,
    private readonly spectrum: Latest<"solveSample">,
    private readonly redraw: () => void,
  ) {
    this.figure = new FigureCanvas(this.element, redraw);
    this.camera = new Camera(store);
    listenForGestures(this.figure, this.camera, {
      hover: (at) => {
        this.pointer = at;
        redraw();
      },
    });
    onClick("#zoom-in", () => this.camera.move(ZOOM_STEP));
    onClick("#zoom-out", () => this.camera.move(1 / ZOOM_STEP));
    onClick("#zoom-fit", () => this.camera.fit());
  }

  /** To be called the moment the state changes, before the next frame shows it. */
  markBusy(): void {
    setAttribute(this.element, "aria-busy", "true");
    if (this.spectrum.status === "working") this.staleAt = performance.now();
  }

  draw(state: State): void {
    const { spectrum, camera, figure, pointer } = this;
    const matched = spectrum.status === "done" || spectrum.status === "idle";
    const unsettled = this.store.dragging && performance.now() - this.staleAt < REST_MS;
    const values =
      spectrum.status === "idle" || state.hide.includes("eigenvalues")
        ? undefined
        : (spectrum.last?.output ?? NO_VALUES);
    const plane: PlaneFigure = {
      camera: camera.setting(),
      model: modelOf(state),
      heat: !state.hide.includes("density"),
      outline: !state.hide.includes("outline"),
      outlier: !state.hide.includes("outlier"),
      eigenvalues: values && { values, stale: !matched || unsettled },
    };
    if (!figure.draw({ plane }, describeLaw(state)) || !figure.shown) return;
    const { frame } = figure.shown;
    camera.drew(frame);
    if (camera.easing || unsettled) this.redraw();

    setAttribute(this.element, "aria-busy", String(!matched));
    for (const [side, position] of Object.entries(frame.rect))
      this.element.style.setProperty(`--${side}`, `${position}px`);
    showText(find("#readout"), pointer && `λ = ${formatComplex(pointer)} ${readLawAt(state, pointer)}`);
    showText(find("#no-sample"), whyNoSample(state));
    this.activity.draw(spectrum, `Finding ${state.n} eigenvalues`);
  }
}

const NO_VALUES = new Uint8Array() as NonNullable<PlaneFigure["eigenvalues"]>["values"];
