// What a view is: one tab, with its layers on the plane and its figures below.

import type { Source } from "../../build/core.js";
import type { Engine } from "../engine/job.js";
import type { Layer, Scene } from "../layers/layer.js";
import { lawClauses, sampleClauses } from "../state/caption.js";
import { latticeOf } from "../state/sample.js";
import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import type { FigureCanvas } from "../ui/canvas.js";
import type { Animation, Player } from "./player.js";

/** What a view is given when it is made. */
export interface Context extends Engine {
  store: Store;
  player: Player;
}

/** The matrix that a view is about. */
export interface Subject {
  /** Matches the `data-for` of the controls that apply to it. With "weights", the graph is a fixed one. */
  kind: "law" | "weights" | State["source"];
  source: Source | undefined;
  /** Its settings, for the head of an exported file. */
  caption: string[];
}

export const latticeSubject = (state: State): Subject => ({
  kind: "law",
  source: latticeOf(state),
  caption: [...lawClauses(state), ...sampleClauses(state)],
});

/** What a view shows for one state. */
export interface Plan {
  subject: Subject;
  layers: Layer[];
  /** Its own figures, the most telling first: a small screen shows only the first few. */
  figures: FigureCanvas[];
  /** Figures that are only offered under “Why?”. */
  further?: FigureCanvas[];
  animation?: Animation;
  /** Draws the view's own figures and text. It is called in the next frame. */
  draw(): void;
}

export interface View {
  /** Asks for the jobs that the state needs. Only the open view is asked, after every change. */
  plan(scene: Scene): Plan;
}
