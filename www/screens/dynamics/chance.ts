// The screen "Chance of stability": the rightmost eigenvalue of many samples, compared with the damping.

import type { Chance, Model } from "../../../build/core.js";
import { PLANE_MODE_CONTROLS, run, whyNoRun } from "../../controls/run.js";
import { core } from "../../engine/core.js";
import { followDrags } from "../../figures/drag.js";
import { aboutRun, averagedLayers, averagerOf, hasWeights, samplesSoFar } from "../../layers/averaged.js";
import { shared } from "../../layers/layer.js";
import { dampingLayer, dampingSlider, dragDamping, shortDamping } from "../../layers/threshold.js";
import { clause } from "../../state/caption.js";
import { formatChance, formatComplex, formatCount, formatNumber } from "../../state/numbers.js";
import { modelOf } from "../../state/state.js";
import { find, setVerdict, show } from "../../ui/dom.js";
import type { Control, Figure, Screen } from "../screen.js";

/**
 * The initial damping, relative to the edge of the bulk. At the default size it makes only some samples
 * stable.
 */
const INITIAL_DAMPING_FACTOR = 0.975;

const oppositePhase = (degrees: number): number => (degrees > 0 ? degrees - 180 : degrees + 180);

function verdictOn(chance: Chance): [verdict: string, detail: string] {
  const { share, error, samples, outlier, outlierVerdict, isMarginal } = chance;
  const count = `${formatCount(Math.round(share * samples))} of ${formatCount(samples)} samples`;
  if (isMarginal)
    return [
      "Every sample is on the edge.",
      "Its rightmost eigenvalue is at r, so any more damping makes it stable.",
    ];
  if (outlierVerdict !== "stable") {
    const place = outlierVerdict === "marginal" ? "is on the line of r" : "is right of r";
    return [
      `None is stable: the outlier, at ${formatComplex(outlier, 3)}, ${place}.`,
      `The rest is left of r in ${count}.`,
    ];
  }
  if (error > 0) return [`The chance of being stable is ${formatChance(share, error)}.`, `That is ${count}.`];
  return [`${count} are stable.`, ""];
}

/** With both weights at 0 nothing is sampled, since every eigenvalue is 0. */
function verdictOnZeroMatrix(law: Model, damping: number): [verdict: string, detail: string] {
  const isStable = core.judgeDamping(core.abscissaOfLaw(law), damping) === "stable";
  return isStable
    ? ["Every sample is stable.", "All its eigenvalues are 0, which is left of r."]
    : ["Every sample is on the edge.", "All its eigenvalues are 0, so any damping makes it stable."];
}

const rightmostOf = shared((context) => {
  const law = modelOf(context.state);
  const values = averagerOf(context).comparison?.rightmost;
  return { law, values, found: values && core.chanceOfStability(law, values, context.state.damping) };
});

const verdict: Control = {
  selector: "#chance",
  needsMatrix: true,
  plan(context) {
    const { state, store } = context;
    const { law, found } = rightmostOf(context);
    const draw = (): void => {
      if (!hasWeights(state)) setVerdict("#chance", ...verdictOnZeroMatrix(law, state.damping));
      else if (found) setVerdict("#chance", ...verdictOn(found));
      else setVerdict("#chance", whyNoRun(context) ?? "");
      show(
        find("#flip-signs"),
        found !== undefined && found.outlierVerdict !== "stable" && found.outlier[0] > 0,
      );
    };
    const flip = (): void =>
      store.go({ change: { tp: oppositePhase(state.tp), tm: oppositePhase(state.tm) } });
    return { draw, buttons: { "#flip-signs": flip } };
  },
};

const histogram: Figure = {
  id: "rightmost-histogram",
  title: "The rightmost eigenvalue",
  caption: "Measured: a sample is stable if its rightmost eigenvalue is left of the damping r.",
  listen(figure, currentContext) {
    const { store } = currentContext();
    figure.canvas.classList.add("draggable");
    followDrags(figure, store, (_, zoom) => (to) => dragDamping(store, to[0], zoom));
  },
  plan(context) {
    const { n, damping } = context.state;
    const { law, values, found } = rightmostOf(context);
    if (!hasWeights(context.state)) return () => "With no weights every eigenvalue is 0.";
    const median = found ? `, whose median is ${formatNumber(found.median, 4)}` : "";
    const about = aboutRun(context);
    return () => ({
      ...about,
      figure: { rightmost: { law, n, damping, values } },
      description: `A histogram of the real part of the samples’ rightmost eigenvalue, the outlier aside${median}. The law’s edge is ${formatNumber(core.bulkEdge(law), 4)}.`,
      caption: [...about.caption, clause("𝑟", damping)],
    });
  },
  tables(context) {
    const { values } = rightmostOf(context);
    return { rightmost: ["Rightmost eigenvalues", values && { eigenvalues: values }, samplesSoFar(context)] };
  },
};

const damping = dampingSlider(({ state }) =>
  Math.max(1.2 * core.rightEdge(modelOf(state)), core.summarise(modelOf(state)).semiMajor / 2),
);

export const chance: Screen = {
  question: "dynamics",
  title: "Chance of stability",
  lattice: {
    caption: "Measured: the rightmost eigenvalue of each sample, the outlier aside.",
    layers(context) {
      const dots = {
        ...aboutRun(context),
        marks: { rightmostDots: { values: rightmostOf(context).values } },
      };
      return averagedLayers(context, { threshold: dampingLayer(context, undefined), extra: [dots] });
    },
    figures: () => [histogram],
    soloFigure: histogram,
    controls: [...PLANE_MODE_CONTROLS, damping, verdict, run],
    suggestDamping: (state) => shortDamping(INITIAL_DAMPING_FACTOR * core.bulkEdge(modelOf(state)), 3),
  },
};
