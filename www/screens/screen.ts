// What a screen is: one question about a matrix, with its layers on the plane, its figures and its controls.

import type { SliderSpec } from "../controls/sliders.js";
import type { Content, FigureCanvas } from "../figures/canvas.js";
import type { Animation } from "../figures/player.js";
import type { Context, Layer, Tables } from "../layers/layer.js";
import type { Subject } from "../matrix/subject.js";
import type { NumericKey, Part, State } from "../state/state.js";

export const QUESTIONS = {
  spectrum: ["Spectrum", "Where are the eigenvalues?"],
  method: ["Method", "How is the law found?"],
  dynamics: ["Dynamics", "What does the network do?"],
  statistics: ["Statistics", "What does the density not tell?"],
} as const;

export type Question = keyof typeof QUESTIONS;

/** A picture beside the plane. The page makes its element, and asks nothing of it while it is out of sight. */
export interface Figure {
  /** Of its element, and its value under the link key `figure`. */
  id: string;
  title: string;
  /** One line for the projector. */
  caption: string;
  /** Whether it can be drawn from the settings alone. */
  needsNoMatrix?: boolean;
  /** In sight whenever it is. */
  controls?: Control[];
  /** Asks for its jobs. The result is called in each frame, and gives the picture or the reason for none. */
  plan(context: Context): () => Content | string;
  tables?(context: Context): Tables;
  animation?(context: Context): Animation;
  /** Sets up what the pointer does on it, once. `latest` gives the context of the newest plan. */
  listen?(canvas: FigureCanvas, latest: () => Context): void;
}

/** The plane takes its turn among the figures, but is drawn from the view's layers. */
export const PLANE: Figure = {
  id: "plane",
  title: "The complex plane",
  caption: "",
  needsNoMatrix: true,
  plan: () => () => "",
};

export interface ControlPlan {
  /** Writes its words, in the next frame. */
  draw?(): void;
  /** What its buttons do, by their selectors. */
  buttons?: Record<string, () => void>;
  /** For a slider whose track depends on what is shown. `pace` scales the time that playing it takes. */
  range?: Partial<Pick<SliderSpec, "min" | "max" | "step" | "sweep">> & { pace?: number };
}

/** A slider, a row of buttons or a sentence. Its markup is in the page, and the layout places it. */
export interface Control {
  selector: string;
  slider?: NumericKey;
  /** Its name under the link key `embed`, if it belongs to the panel. */
  part?: Part;
  needsMatrix?: boolean;
  /** Whether the projector, and a frame without the screen's words, do without it. */
  isDetail?: boolean;
  when?(state: State): boolean;
  plan?(context: Context): ControlPlan;
}

/** A screen, for one kind of matrix. */
export interface View {
  /** One line about the plane, for the projector. */
  caption: string;
  layers(context: Context): Layer[];
  /** The most telling first. With little room only the first is seen beside the plane. */
  figures(state: State, hasLittleRoom: boolean): Figure[];
  /** Figures that are shown only on request. */
  further?: Figure[];
  /** The figure that it opens with in the plane's place. */
  opensOn?: Figure;
  /** The same, where only one picture is in sight. */
  alone?: Figure;
  controls?: Control[];
  /** Sentences that stand among the figures. */
  report?: Control[];
  /** Prose that is marked `data-for` shows only under one of these, or under the matrix's kind. */
  conditions?(context: Context): string[];
  /** A small graph that takes the place of the chosen matrix, and has only its weights. */
  fixedGraph?(state: State): Subject;
  /** The damping that it opens with, unless the reader has set one. */
  suggestDamping?(state: State): number;
}

export interface Screen {
  question: Question;
  title: string;
  lattice: View;
  /** Absent if it needs the lattice. */
  other?: View;
}
