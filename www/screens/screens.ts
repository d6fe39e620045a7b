// The table of screens. Tabs, buttons, layouts, exports and the tests' loops are all made from it.

import { otherLayers } from "../layers/other.js";
import type { State } from "../state/state.js";
import { chance } from "./dynamics/chance.js";
import { kick } from "./dynamics/kick.js";
import { mixing } from "./dynamics/mixing.js";
import { charges } from "./method/charges.js";
import { cut } from "./method/cut.js";
import { edge } from "./method/edge.js";
import { rim } from "./method/rim.js";
import { ring } from "./method/ring.js";
import { shake } from "./method/shake.js";
import { smoothing } from "./method/smoothing.js";
import type { Control, Question, Screen, View } from "./screen.js";
import { finite } from "./spectrum/finite.js";
import { graph } from "./spectrum/graph.js";
import { law } from "./spectrum/law.js";
import { pseudospectra } from "./spectrum/pseudospectra.js";
import { localisation } from "./statistics/localisation.js";
import { repulsion } from "./statistics/repulsion.js";
import { sensitivity } from "./statistics/sensitivity.js";

/** The screens, in the order of their buttons. */
export const SCREENS: Record<State["screen"], Screen> = {
  law,
  graph,
  finite,
  pseudospectra,
  ring,
  shake,
  cut,
  edge,
  charges,
  smoothing,
  rim,
  kick,
  chance,
  mixing,
  repulsion,
  localisation,
  sensitivity,
};

export const screensOf = (question: Question): State["screen"][] =>
  (Object.keys(SCREENS) as State["screen"][]).filter((name) => SCREENS[name].question === question);

/**
 * Returns the view for the chosen matrix, or undefined if the screen needs the lattice and has not got it.
 */
export function viewOf({ screen, source }: State): View | undefined {
  const { lattice, other } = SCREENS[screen];
  // A screen with a fixed graph needs only the two weights, which these matrices have too.
  const usesOnlyWeights = lattice.fixedGraph && (source === "disordered" || source === "ring");
  return source === "lattice" || usesOnlyWeights ? lattice : other;
}

const useLattice: Control = {
  selector: "#use-lattice",
  plan: ({ store }) => ({ buttons: { "#use-lattice button": () => store.go({ source: "lattice" }) } }),
};

/** The view that is shown when `viewOf` finds none. */
export const NEEDS_LATTICE_VIEW: View = {
  caption: "This screen needs the Bethe lattice.",
  layers: (context) => otherLayers(context),
  figures: () => [],
  report: [useLattice],
};
