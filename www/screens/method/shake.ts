// The screen "Shake", which introduces the resolvent as the response of a small graph that is driven at λ.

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

const PERIOD_SECONDS = 1.4;
/** The initial λ, in units of the larger weight. */
const INITIAL_POINT: Complex64 = [1.2, 0.5];
/** The distance from an eigenvalue at which the button puts λ, in the same units. */
const NEAR_OFFSET = 0.05;

const unitOf = ({ pp, pm }: State): number => Math.max(pp, pm) || 1;
const graphOf = (state: State): SmallMatrix => core.shakenGraph({ ...modelOf(state), scale: false });

const shakeOf = shared(({ state, matrix }) => {
  const at: Complex64 = chosenPoint(state) ?? [
    INITIAL_POINT[0] * unitOf(state),
    INITIAL_POINT[1] * unitOf(state),
  ];
  return { matrix: graphOf(state), at, caption: [...matrix.caption, `𝜆 = ${formatComplex(at)}`] };
});

/** Returns a function that puts λ beside an eigenvalue, counted in steps from the nearest one. */
function eigenvalueStepper(context: Context): (steps: number) => void {
  const { state, store } = context;
  const spectrum = spectrumOf(context);
  return (steps) => {
    const dot = spectrum.last && core.pickEigenvalue(spectrum.last.output, shakeOf(context).at, steps);
    if (dot) moveProbe(store, [dot[0] + NEAR_OFFSET * unitOf(state), dot[1]]);
  };
}

const nearEigenvalueButton: Control = {
  selector: "#near-dot",
  plan(context) {
    const step = eigenvalueStepper(context);
    return { buttons: { "#near-dot": () => step(context.state.at ? -1 : 0) } };
  },
};

export const shakeFigure: Figure = {
  id: "shake",
  title: "A small graph, shaken",
  caption: "The nearer λ is to an eigenvalue, the wider the graph swings.",
  animation: () => ({ seconds: PERIOD_SECONDS, stillMoment: 0 }),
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

export const SHAKE_CONTROLS = [probeField((context) => shakeOf(context).at), nearEigenvalueButton];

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
      const response: Layer = {
        marks: { responseMap: { matrix } },
        hidden: context.state.hide.includes("density"),
        description: `The colour is the size of the answer to a shake, for a small graph with the weights ${context.state.pp} and ${context.state.pm}. It peaks at each eigenvalue.`,
      };
      return [
        response,
        eigenvaluesLayer(context),
        { ...probeLayer(context, at), step: eigenvalueStepper(context), caption },
      ];
    },
    figures: () => [shakeFigure, peaks],
    controls: SHAKE_CONTROLS,
  },
};
