// The screen "Cut", which shows the cavity method. With one node removed the tree falls into independent
// branches, whose response d is found by iterating level by level.

import type { Wave } from "../../../build/core.js";
import { core } from "../../engine/core.js";
import { hasWeights } from "../../layers/averaged.js";
import { type Context, shared } from "../../layers/layer.js";
import { probeLayer } from "../../layers/marker.js";
import { lawClauses, sampleClauses } from "../../state/caption.js";
import { formatComplex, formatPercent } from "../../state/numbers.js";
import { sampleOf } from "../../state/sample.js";
import { modelOf, type State } from "../../state/state.js";
import { find, setText } from "../../ui/dom.js";
import type { Control, Figure, Screen } from "../screen.js";
import { probeField } from "./probe-field.js";
import { chosenPoint, OUTSIDE_FACTOR, treeLayers } from "./tree-plane.js";

const ANIMATION_SECONDS = 13;
/** The phase of the wave at the initial λ. At this angle the iterates spiral in as they converge. */
const INITIAL_DEGREES = 55;
/** The sample is solved as a dense matrix, which is quick up to this N. */
const MAX_QUICK_N = 400;
/** At this N the solve takes a second or two. */
const MAX_N = 1000;

function waveOf(state: State): Wave {
  const law = modelOf(state);
  return { law, at: chosenPoint(state) ?? core.pointOfWave(law, INITIAL_DEGREES, OUTSIDE_FACTOR) };
}

const removalOf = shared(({ state, jobs }: Context) => {
  const sample = state.taken && state.n <= MAX_N && hasWeights(state) ? sampleOf(state) : undefined;
  return jobs.latest("removeNode", sample && { sample, at: waveOf(state).at }, {
    doing: "solving the sample",
    cost: state.n > MAX_QUICK_N ? "slow" : "usual",
    bytes: core.solveBytes(state.n),
  });
});

function verdictOf(context: Context): string {
  const { state } = context;
  const { fresh, status } = removalOf(context);
  if (!state.taken) return "";
  if (state.n > MAX_N) return `A sample is solved for up to ${MAX_N} nodes.`;
  if (!fresh) return status === "working" ? "Solving a real sample…" : "";
  const miss = formatPercent(fresh.miss);
  return core.fateOfWave(waveOf(state)) === "dies away"
    ? `In a real graph of ${state.n} nodes, a cut node’s neighbours answer within ${miss} of the tree’s d.`
    : `A real graph misses the tree’s d by up to ${miss}: here the wave does not die away, so far loops are heard.`;
}

const sampleVerdict: Control = {
  selector: "#cut-verdict",
  plan(context) {
    const text = verdictOf(context);
    return { draw: () => setText(find("#cut-verdict"), text) };
  },
};

const removeNodeButton: Control = {
  selector: "#take-node",
  plan: ({ state, store }) => ({
    draw: () => setText(find("#take-node"), state.taken ? "Put it back" : "Take the node out"),
    buttons: { "#take-node": () => store.set({ taken: !state.taken, moment: null }) },
  }),
};

export const cutFigure: Figure = {
  id: "cut",
  title: "The tree, with a node cut",
  caption: "Without its middle node the tree falls into branches, and their answers settle on one d.",
  needsNoMatrix: true,
  controls: [removeNodeButton, sampleVerdict],
  animation({ state: { taken } }) {
    const end = Number(taken);
    return {
      restartKey: taken,
      seconds: ANIMATION_SECONDS,
      stillMoment: end,
      end,
      playsOnce: true,
      changeOnPlay: { taken: true },
    };
  },
  listen(figure, currentContext) {
    figure.canvas.addEventListener("pointermove", (event) => {
      figure.canvas.style.cursor = figure.targetOf(event) ? "pointer" : "";
    });
    figure.canvas.addEventListener("click", (event) => {
      const { store } = currentContext();
      if (figure.targetOf(event)) store.set({ taken: !store.state.taken, moment: null });
    });
  },
  tables: ({ state }) => ({ levels: ["Answers by level", { levels: waveOf(state) }] }),
  plan(context) {
    const { state, clock } = context;
    const wave = waveOf(state);
    const job = removalOf(context);
    const sampled = job.fresh?.answers;
    return () => ({
      figure: { cutTree: { wave, moment: state.taken ? clock.moment : 0, sampled } },
      description: `A tree with ${2 * state.k} branches. With its middle node taken out they part, and the answer of ever deeper branches settles on one point.`,
      caption: [
        ...lawClauses(state),
        `𝜆 = ${formatComplex(wave.at)}`,
        ...(sampled ? sampleClauses(state) : []),
      ],
      jobs: job.status === "idle" ? [] : [job],
      fadesItself: true,
    });
  },
};

export const cut: Screen = {
  question: "method",
  title: "Cut",
  lattice: {
    caption: "The ring is the λ at which the tree is shaken.",
    layers: (context) => treeLayers(context, { extra: [probeLayer(context, waveOf(context.state).at)] }),
    figures: () => [cutFigure],
    initialFigure: cutFigure,
    controls: [probeField(({ state }) => waveOf(state).at)],
  },
};
