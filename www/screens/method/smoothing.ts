// The screen "Smoothing": the resolvent equations behind the density, solved numerically with a regulariser
// η, which the page calls friction. "Doubling" is the Hermitisation of the matrix.

import { slider } from "../../controls/sliders.js";
import { core } from "../../engine/core.js";
import type { Content, Point } from "../../figures/canvas.js";
import { followDrags } from "../../figures/drag.js";
import { graphFigure } from "../../figures/graph.js";
import { densityLayer } from "../../layers/density.js";
import { latticeLayers } from "../../layers/lattice.js";
import { type Context, type Layer, shared } from "../../layers/layer.js";
import { dragProbe, moveProbe, toPixel } from "../../layers/marker.js";
import { cavityOf, otherLayers } from "../../layers/other.js";
import { loopWarning } from "../../matrix/findings.js";
import { clause, lawClauses, sampleClauses } from "../../state/caption.js";
import { formatComplex, formatNumber } from "../../state/numbers.js";
import { sampleOf } from "../../state/sample.js";
import { modelOf, type State } from "../../state/state.js";
import { find, setText, show } from "../../ui/dom.js";
import type { Control, Figure, Screen } from "../screen.js";
import { chosenPoint } from "./tree-plane.js";

/** A sample this small is doubled and solved within a frame or two. */
const DOUBLED_N = 100;

const smoothingOf = shared(({ state, jobs }) =>
  jobs.latest("smooth", { model: modelOf(state), eta: state.eta }, { doing: "solving the equations" }),
);

const probeOf = shared(({ state }) => {
  const probe = core.probeResolvent(modelOf(state), chosenPoint(state), state.eta);
  const where = `λ = ${formatComplex(probe.at, 3)} (${probe.inside ? "inside" : "outside"})`;
  return { ...probe, where, hasValue: probe.closed.flat().every(Number.isFinite) };
});

/**
 * Returns whether to mark the probed point, which is once the reader clicks or opens a figure that uses it.
 */
const isProbing = ({ at, figure }: State): boolean =>
  at !== null || figure === convergence.id || figure === doubling.id;

function coloursOf(context: Context): Layer {
  const { state } = context;
  if (state.layer === "stability")
    return { marks: { stability: { law: modelOf(state) } }, hidden: state.hide.includes("density") };
  // The law's colours are shown until the first result arrives.
  const job = smoothingOf(context);
  const plain = { ...densityLayer(context), jobs: [job] };
  if (!job.last) return plain;
  const { input, output: table } = job.last;
  return {
    jobs: [job],
    hidden: state.hide.includes("density"),
    marks: { smoothed: { law: input.model, table } },
    caption: [clause("𝜂", input.eta)],
  };
}

function growthSection(state: State): Content {
  const model = modelOf(state);
  const { semiMajor, semiMinor } = core.summarise(model);
  return {
    figure: { section: { stability: model } },
    description: `The growth factor falls through 1 exactly at the edge of the ellipse: at ${formatNumber(semiMajor, 3)} along the major axis, and ${formatNumber(semiMinor, 3)} along the minor.`,
    caption: lawClauses(model),
  };
}

const section: Figure = {
  id: "section",
  title: "Section through the plane",
  caption: "The colours of the plane, along a line through it.",
  needsNoMatrix: true,
  plan(context) {
    if (context.state.layer === "stability") return () => growthSection(context.state);
    const job = smoothingOf(context);
    return () => {
      if (!job.last) return "Solving…";
      const { model, eta } = job.last.input;
      return {
        figure: { section: { smoothed: [model, job.last.output] } },
        description: `The density along the major axis, smoothed by η = ${formatNumber(eta)}, beside the law, which ends at ±${formatNumber(core.summarise(model).semiMajor, 3)}.`,
        caption: [...lawClauses(model), clause("𝜂", eta)],
        jobs: [job],
      };
    };
  },
};

const probeValues: Control = {
  selector: "#probe",
  plan: (context) => ({
    draw() {
      const { closed, where, hasValue } = probeOf(context);
      show(find("#probe"), hasValue);
      if (!hasValue) return;
      setText(find("#probe-at"), where);
      setText(find("#probe-g11"), formatComplex(closed[0], 3));
      setText(find("#probe-g21"), formatComplex(closed[1], 3));
    },
  }),
};

const convergence: Figure = {
  id: "convergence",
  title: "Solving the equations at one point",
  caption: "Repeating the equations closes in on the paper’s formula, the nearer the smaller η is.",
  needsNoMatrix: true,
  controls: [probeValues],
  plan: (context) => () => {
    const { at, misses, where, hasValue } = probeOf(context);
    if (!hasValue) return "With no weights the resolvent is infinite at 0. Click another point.";
    return {
      figure: { convergence: misses },
      description: `At ${where}, the iteration’s distance from the closed form falls with each step, until it levels off near η.`,
      caption: [...lawClauses(context.state), `𝜆 = ${formatComplex(at)}`],
    };
  },
};

const diagonal: Figure = {
  id: "diagonal",
  title: "The two solutions",
  caption: "Inside the edge a second solution switches on. The friction η rounds the corner.",
  needsNoMatrix: true,
  tables: ({ state }) => ({ diagonal: ["G₁₁ across the edge", { diagonal: [modelOf(state), state.eta] }] }),
  plan:
    ({ state }) =>
    () => ({
      figure: { diagonal: { law: modelOf(state), eta: state.eta } },
      description: `The size of G₁₁ along the major axis. As η falls it vanishes beyond the edge at ${formatNumber(core.summarise(modelOf(state)).semiMajor, 3)}, and stays above 0 inside.`,
      caption: [...lawClauses(state), clause("𝜂", state.eta)],
    }),
};

const doubling: Figure = {
  id: "doubling",
  title: "Why the matrix is doubled",
  caption: "Doubled, the matrix has its eigenvalues on a line, so a friction η keeps clear of them.",
  listen(figure, currentContext) {
    const { store } = currentContext();
    const isOnPlot = ([re, im]: Point): boolean => {
      const { x = [0, 0], y = [0, 0] } = figure.shown?.frame ?? {};
      return Math.abs(re) <= x[1] && Math.abs(im) <= y[1];
    };
    figure.canvas.classList.add("movable");
    followDrags(figure, store, (at, zoom) =>
      isOnPlot(at) ? (to) => isOnPlot(to) && dragProbe(store, toPixel(to, zoom)) : undefined,
    );
  },
  plan(context) {
    const { state, jobs } = context;
    const n = Math.min(state.n, Math.max(DOUBLED_N, core.minNodes(state.k)));
    const sample = sampleOf({ ...state, n });
    const { at } = probeOf(context);
    const job = jobs.latest("doubleMatrix", sample && { sample, at }, {
      doing: "doubling the matrix",
      bytes: core.solveBytes(2 * n),
    });
    return () => {
      if (!job.last) return "Solving…";
      const { input, output: found } = job.last;
      return {
        figure: { doubling: { law: input.sample.model, found } },
        description:
          "A directed graph, whose eigenvalues lie all round λ, beside the graph with each node split in two, whose eigenvalues are real.",
        caption: [...lawClauses(state), ...sampleClauses(input.sample), `𝜆 = ${formatComplex(found.at)}`],
        holds: { n: input.sample.n },
        jobs: [job],
      };
    };
  },
};

const whyDoubled: Control = {
  selector: "#why-doubled",
  needsMatrix: true,
  isDetail: true,
  when: ({ figure }) => figure !== doubling.id,
  plan: ({ store }) => ({ buttons: { "#why-doubled": () => store.go({ change: { figure: doubling.id } }) } }),
};

export const smoothing: Screen = {
  question: "method",
  title: "Smoothing",
  lattice: {
    caption: "What the resolvent tells about each point of the plane.",
    layers(context) {
      const marker: Layer = {
        marks: isProbing(context.state)
          ? { marker: { at: probeOf(context).at, label: "probed point" } }
          : undefined,
        click: (point) => moveProbe(context.store, point),
      };
      return latticeLayers(context, { colours: coloursOf(context), extra: [marker] });
    },
    figures(state) {
      if (state.figure === doubling.id) return [diagonal, section];
      return isProbing(state) ? [section, convergence] : [section, diagonal];
    },
    extraFigures: [convergence, diagonal, doubling],
    controls: [
      { selector: "#layer-row", when: ({ figure }) => figure !== doubling.id },
      slider("eta"),
      whyDoubled,
    ],
    conditions: ({ state }) => [
      state.layer,
      state.figure === doubling.id ? "doubled" : `${state.layer}-intro`,
    ],
  },
  other: {
    caption: "The cavity method gives the density after a blur, with no diagonalising.",
    layers: (context) => otherLayers(context, { colours: cavityOf(context) }),
    figures: () => [graphFigure],
    controls: [
      { ...slider("blur"), needsMatrix: true },
      { ...loopWarning, when: undefined },
    ],
  },
};
