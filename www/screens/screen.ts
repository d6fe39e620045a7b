// The types that describe a screen. A screen asks one question about a matrix, and has one view for the Bethe
// lattice and perhaps one for other matrices. A view lists the layers of the complex plane, the figures
// beside it, and the controls. `screens.ts` lists the screens, and `spectrum/pseudospectra.ts` is a short
// example.

import type { SliderSpec } from "../controls/track.js";
import type { Content, FigureCanvas } from "../figures/canvas.js";
import type { Animation } from "../figures/player.js";
import type { Context, Layer, Tables } from "../layers/layer.js";
import type { Subject } from "../matrix/subject.js";
import type { NumericKey, Part, State } from "../state/state.js";

/** The tabs, which group the screens. */
export const QUESTIONS = {
  spectrum: { label: "Spectrum", tooltip: "Where are the eigenvalues?" },
  method: { label: "Method", tooltip: "How is the law found?" },
  dynamics: { label: "Dynamics", tooltip: "What does the network do?" },
  statistics: { label: "Statistics", tooltip: "What does the density not tell?" },
} as const;

export type Question = keyof typeof QUESTIONS;

/**
 * A picture beside the plane. The page creates its element, and plans it only if it is visible or being
 * exported.
 */
export interface Figure {
  /** The id of its element, which is also its value for the link key `figure`. */
  id: string;
  title: string;
  /** The one-line caption that the projector shows. */
  caption: string;
  /** Whether it can be drawn from the settings alone. */
  needsNoMatrix?: boolean;
  /** The controls that are shown together with the figure. */
  controls?: Control[];
  /**
   * Requests the figure's jobs. The returned function is called in each frame, and gives the picture or a
   * message to show in its place.
   */
  plan(context: Context): () => Content | string;
  /** Returns the tables that can be exported as CSV. */
  tables?(context: Context): Tables;
  animation?(context: Context): Animation;
  /** Adds the figure's pointer listeners, once. `currentContext` returns the context of the newest plan. */
  listen?(canvas: FigureCanvas, currentContext: () => Context): void;
}

/** The complex plane is placed like any figure, but is drawn from the view's layers, so its plan is empty. */
export const PLANE: Figure = {
  id: "plane",
  title: "The complex plane",
  caption: "",
  needsNoMatrix: true,
  plan: () => () => "",
};

export interface ControlPlan {
  /** Updates the control's elements in each frame. */
  draw?(): void;
  /** The click handlers of its buttons, keyed by CSS selector. */
  buttons?: Record<string, () => void>;
  /** Overrides the slider's track. `sweepTimeScale` multiplies the time that its play button takes. */
  range?: Partial<Pick<SliderSpec, "min" | "max" | "step" | "sweep">> & { sweepTimeScale?: number };
}

/** A slider, a row of buttons or a sentence. Its markup is in the page, and the layout places it. */
export interface Control {
  selector: string;
  /** The link key that it sets, if it is a slider. */
  slider?: NumericKey;
  /** The control's name in the link key `embed`, if it belongs to the panel. */
  part?: Part;
  needsMatrix?: boolean;
  /** Whether it is left out of the projector, and of an embedded page that shows no prose. */
  isDetail?: boolean;
  /** Returns whether the control is shown. By default it always is. */
  when?(state: State): boolean;
  plan?(context: Context): ControlPlan;
}

/** What a screen shows for one kind of matrix. */
export interface View {
  /** The plane's one-line caption, which the projector shows. */
  caption: string;
  layers(context: Context): Layer[];
  /** Returns the figures, most important first. Two are shown beside the plane, or one on a small desktop. */
  figures(state: State, isSmallViewport: boolean): Figure[];
  /** The figures that are shown only on request. */
  extraFigures?: Figure[];
  /** The figure that is enlarged, in the plane's place, when the screen opens. */
  initialFigure?: Figure;
  /** Overrides `initialFigure` in layouts that show only one picture. */
  soloFigure?: Figure;
  controls?: Control[];
  /** The controls, mostly sentences, that are placed in the row of figures. */
  report?: Control[];
  /**
   * Returns the view's own conditions. An element with `data-for` is shown only if it names one of these, or
   * one of the general conditions in `plan.ts`.
   */
  conditions?(context: Context): string[];
  /** Returns a small graph that replaces the chosen matrix, and shares only its two weights. */
  fixedGraph?(state: State): Subject;
  /** Returns the damping that the screen opens with, unless the reader has set one. */
  suggestDamping?(state: State): number;
}

export interface Screen {
  question: Question;
  title: string;
  lattice: View;
  /** The view for all other matrices. It is absent if the screen needs the lattice. */
  other?: View;
}
