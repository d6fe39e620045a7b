// What a topic of Compare is: a measurement on the view's one run of samples.

import type { Averager } from "../../layers/averager.js";
import type { Changes } from "../../layers/lattice.js";
import type { Scene } from "../../layers/layer.js";
import type { FigureCanvas } from "../../ui/canvas.js";

export interface TopicPlan {
  /** To the lattice's usual layers. */
  changes: Changes;
  figures: FigureCanvas[];
  /** `caption` is that of the run. `waiting` says why there are no samples yet, if there are none. */
  draw(caption: string[], waiting: string | undefined): void;
}

export interface CompareTopic {
  plan(scene: Scene, averager: Averager): TopicPlan;
}
