// The screen "Ring": why the edge is an ellipse. An eigenvalue of a ring is the sum of two counter-rotating
// arrows, and dragging that sum changes the wave number.

import { ringNodes } from "../../../build/constants.js";
import type { RingWave } from "../../../build/core.js";
import { slider } from "../../controls/sliders.js";
import { core } from "../../engine/core.js";
import type { Point } from "../../figures/canvas.js";
import type { Animation } from "../../figures/player.js";
import { eigenvaluesLayer } from "../../layers/eigenvalues.js";
import type { Context, Layer } from "../../layers/layer.js";
import { clause, weightClauses } from "../../state/caption.js";
import { modelOf, type State } from "../../state/state.js";
import type { Figure, Screen } from "../screen.js";

/** This is slow enough to see that the sum stays in phase with the node. */
const PERIOD_SECONDS = 7;

/** An animation that raises the wave number from 0 to its set value, once. */
const WINDING: Animation = { restartKey: "winding", seconds: 4, stillMoment: 1, end: 1, playsOnce: true };

const waveOf = (state: State, moment = 1): RingWave => ({
  law: { ...modelOf(state), scale: false },
  waves: state.waves * (state.winding ? moment : 1),
});
const captionOf = ({ matrix, state }: Context): string[] => [...matrix.caption, clause("𝑚", state.waves)];

function arrowsLayer(context: Context): Layer {
  const { state, store, clock } = context;
  const turnTo = (point: Point): void =>
    store.set({ waves: core.nearestWaves(waveOf(store.state), point), winding: false });
  return {
    get marks() {
      return {
        ringArrows: { wave: waveOf(state, clock.moment), outlined: !state.hide.includes("eigenvalues") },
      };
    },
    animation: state.winding ? WINDING : undefined,
    colourless: true,
    caption: captionOf(context),
    description: `One arrow, ${state.pp} long, is what the next node gives. One on its tip, ${state.pm} long, is what the previous node gives. Their sum draws an ellipse through the ring’s eigenvalues.`,
    click: turnTo,
    grab: () => turnTo,
    followsFinger: true,
    step: (steps) => store.set({ waves: (Math.round(state.waves) + steps + ringNodes) % ringNodes }),
  };
}

export const ringFigure: Figure = {
  id: "ring",
  title: "A wave on a ring",
  caption: "A node adds up its two neighbours, and gets λ times its own number.",
  animation: ({ state }) => (state.winding ? WINDING : { seconds: PERIOD_SECONDS, stillMoment: 0 }),
  plan(context) {
    const { state, clock } = context;
    const fit = Number.isInteger(state.waves) ? "meet" : "do not meet, so it is no eigenvector";
    return () => ({
      figure: { ring: { wave: waveOf(state, clock.moment), moment: state.winding ? 0 : clock.moment } },
      description: `${state.waves} waves go round a ring, and their ends ${fit}. The two neighbours of one node add up to λ times that node.`,
      caption: captionOf(context),
    });
  },
};

export const ring: Screen = {
  question: "method",
  title: "Ring",
  lattice: {
    caption: "The two neighbours turn opposite ways, and their sum draws an ellipse.",
    fixedGraph(state) {
      const ensemble = { ring: { model: waveOf(state).law, disorder: 0, closure: 1 } };
      const caption = [`ring of ${ringNodes} nodes`, ...weightClauses(state)];
      return {
        kind: "weights",
        n: ringNodes,
        source: { drawn: { ensemble, n: ringNodes, seed: 0 } },
        caption,
      };
    },
    layers: (context) => [arrowsLayer(context), eigenvaluesLayer(context)],
    figures: () => [ringFigure],
    controls: [slider("waves")],
  },
};
