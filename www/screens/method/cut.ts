// Cut: take a node out of the tree, and its branches answer one by one, level by level.

import type { Wave } from "../../../build/core.js";
import { core } from "../../engine/core.js";
import { type Context, shared } from "../../layers/layer.js";
import { probeLayer } from "../../layers/marker.js";
import { lawClauses, sampleClauses } from "../../state/caption.js";
import { formatComplex, formatPercent } from "../../state/numbers.js";
import { sampleOf } from "../../state/sample.js";
import { modelOf, type State } from "../../state/state.js";
import { find, setText } from "../../ui/dom.js";
import type { Control, Figure, Screen } from "../screen.js";
import { probeField } from "./probe-field.js";
import { chosenPoint, OUTSIDE, treeLayers } from "./tree-plane.js";

const SECONDS = 13;
/** The angle of the first λ's wave. Its answers then wind inward as they settle. */
const DEGREES = 55;
/** The sample is solved as a dense matrix. Up to these N that takes a moment, and a second or two. */
const USUAL_N = 400;
const MAX_N = 1000;

function waveOf(state: State): Wave {
  const law = modelOf(state);
  return { law, at: chosenPoint(state) ?? core.pointOfWave(law, DEGREES, OUTSIDE) };
}

const removalOf = shared(({ state, jobs }: Context) => {
  const sample =
    state.taken && state.n <= MAX_N && (state.pp > 0 || state.pm > 0) ? sampleOf(state) : undefined;
  return jobs.latest("removeNode", sample && { sample, at: waveOf(state).at }, {
    doing: "solving the sample",
    cost: state.n > USUAL_N ? "slow" : "usual",
    bytes: core.solveBytes(state.n),
  });
});

function verdictOf(context: Context): string {
  const [{ state }, { fresh, status }] = [context, removalOf(context)];
  if (!state.taken) return "";
  if (state.n > MAX_N) return `A sample is solved for up to ${MAX_N} nodes.`;
  if (!fresh) return status === "working" ? "Solving a real sample…" : "";
  const miss = formatPercent(fresh.miss);
  return core.fateOfWave(waveOf(state)) === "dies away"
    ? `In a real graph of ${state.n} nodes, a cut node’s neighbours answer within ${miss} of the tree’s d.`
    : `A real graph misses the tree’s d by up to ${miss}: here the wave does not die away, so far loops are heard.`;
}

export const sampleAnswers: Control = {
  selector: "#cut-verdict",
  plan(context) {
    const words = verdictOf(context);
    return { draw: () => setText(find("#cut-verdict"), words) };
  },
};

const takeOut: Control = {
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
  controls: [takeOut, sampleAnswers],
  animation({ state: { taken } }) {
    const end = Number(taken);
    return { subject: taken, seconds: SECONDS, still: end, end, playsOnce: true, start: { taken: true } };
  },
  listen(figure, latest) {
    figure.canvas.addEventListener("pointermove", (event) => {
      figure.canvas.style.cursor = figure.targetOf(event) ? "pointer" : "";
    });
    figure.canvas.addEventListener("click", (event) => {
      const { store } = latest();
      if (figure.targetOf(event)) store.set({ taken: !store.state.taken, moment: null });
    });
  },
  tables: ({ state }) => ({ levels: ["Answers by level", { levels: waveOf(state) }] }),
  plan(context) {
    const [{ state, clock }, wave, job] = [context, waveOf(context.state), removalOf(context)];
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
    opensOn: cutFigure,
    controls: [probeField(({ state }) => waveOf(state).at)],
  },
};
