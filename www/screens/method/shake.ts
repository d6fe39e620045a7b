// Shake: what a resolvent is. A small graph is shaken at the λ that the reader drags over the plane.

import type { Complex64, SmallMatrix } from "../../../build/core.js";
import { core } from "../../engine/core.js";
import { eigenvaluesLayer, spectrumOf } from "../../layers/eigenvalues.js";
import { type Context, type Layer, shared } from "../../layers/layer.js";
import { moveProbe, probeLayer } from "../../layers/marker.js";
import { weightClauses } from "../../state/caption.js";
import { formatComplex } from "../../state/numbers.js";
import { modelOf, type State } from "../../state/state.js";
import type { Control, Figure, Screen } from "../screen.js";
import { probeField } from "./probe-field.js";
import { chosenPoint } from "./tree-plane.js";

const SWING_SECONDS = 1.4;
/** In units of the larger weight: where λ starts, and how near to a dot the button puts it. */
const START: Complex64 = [1.2, 0.5];
const NEAR = 0.05;

const unitOf = ({ pp, pm }: State): number => Math.max(pp, pm) || 1;
const graphOf = (state: State): SmallMatrix => core.shakenGraph({ ...modelOf(state), scale: false });

const shakeOf = shared(({ state, matrix }) => {
  const at: Complex64 = chosenPoint(state) ?? [START[0] * unitOf(state), START[1] * unitOf(state)];
  return { matrix: graphOf(state), at, caption: [...matrix.caption, `𝜆 = ${formatComplex(at)}`] };
});

/** Returns what puts λ beside the dot that is so many steps on from the nearest. */
function dotVisitor(context: Context): (steps: number) => void {
  const [{ state, store }, spectrum] = [context, spectrumOf(context)];
  return (steps) => {
    const dot = spectrum.last && core.pickEigenvalue(spectrum.last.output, shakeOf(context).at, steps);
    if (dot) moveProbe(store, [dot[0] + NEAR * unitOf(state), dot[1]]);
  };
}

const nearDot: Control = {
  selector: "#near-dot",
  plan(context) {
    const visit = dotVisitor(context);
    return { buttons: { "#near-dot": () => visit(context.state.at ? -1 : 0) } };
  },
};

export const shaken: Figure = {
  id: "shake",
  title: "A small graph, shaken",
  caption: "The nearer λ is to an eigenvalue, the wider the graph swings.",
  animation: () => ({ seconds: SWING_SECONDS, still: 0 }),
  plan: (context) => () => {
    const { matrix, at, caption } = shakeOf(context);
    const description =
      "A small graph whose first node is shaken. The nearer λ is to an eigenvalue, the wider all its nodes swing.";
    return { figure: { shaken: { matrix, at, moment: context.clock.moment } }, description, caption };
  },
};

const peaks: Figure = {
  id: "peaks",
  title: "Its answer along a line",
  caption: "The answer has a peak at each eigenvalue that the line passes.",
  plan: (context) => () => {
    const { matrix, at, caption } = shakeOf(context);
    const description =
      "The size of the answer along the level line through λ. It has a peak at each eigenvalue that the line passes.";
    return { figure: { peaks: { matrix, at } }, description, caption };
  },
};

export const SHAKE_CONTROLS = [probeField((context) => shakeOf(context).at), nearDot];

export const shake: Screen = {
  question: "method",
  title: "Shake",
  lattice: {
    caption: "A small graph’s answer to a shake peaks at each of its eigenvalues.",
    fixedGraph(state) {
      const small = graphOf(state);
      const caption = [`graph of ${small.length} nodes`, ...weightClauses(state)];
      return { kind: "weights", n: small.length, source: { small }, caption };
    },
    layers(context) {
      const { matrix, at, caption } = shakeOf(context);
      const answer: Layer = {
        marks: { responseMap: { matrix } },
        hidden: context.state.hide.includes("density"),
        description: `The colour is the size of the answer to a shake, for a small graph with the weights ${context.state.pp} and ${context.state.pm}. It peaks at each eigenvalue.`,
      };
      return [
        answer,
        eigenvaluesLayer(context),
        { ...probeLayer(context, at), step: dotVisitor(context), caption },
      ];
    },
    figures: () => [shaken, peaks],
    controls: SHAKE_CONTROLS,
  },
};
