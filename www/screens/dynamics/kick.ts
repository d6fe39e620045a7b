// The screen "Kick": the impulse response of dx/dt = (A − r)x, which starts from a kick to one node.

import { maxEigenSize } from "../../../build/constants.js";
import type { Abscissa, KickedGraph, Motion } from "../../../build/core.js";
import { slider } from "../../controls/sliders.js";
import { core } from "../../engine/core.js";
import { Latest } from "../../engine/latest.js";
import { networkOf, smallGraphOf } from "../../figures/graph.js";
import { assessmentOf } from "../../layers/assessment.js";
import { spectrumOf } from "../../layers/eigenvalues.js";
import { latticeLayers } from "../../layers/lattice.js";
import { type Context, shared } from "../../layers/layer.js";
import { otherLayers } from "../../layers/other.js";
import { dampingLayer, dampingSlider, shortDamping } from "../../layers/threshold.js";
import { verdict } from "../../matrix/findings.js";
import { clause } from "../../state/caption.js";
import { formatNumber } from "../../state/numbers.js";
import { modelOf } from "../../state/state.js";
import type { Store } from "../../state/store.js";
import { find, setText, show } from "../../ui/dom.js";
import type { Control, Figure, Screen } from "../screen.js";

const ANIMATION_SECONDS = 10;
/** The initial damping, relative to the law's right edge. The motion then grows slowly enough to watch. */
const INITIAL_DAMPING_FACTOR = 0.95;

const EARLY_ENDS = {
  cost: "The motion ends early: following its fast swings further would take too long.",
  rounding: "The motion ends early: after this time, rounding would decide it.",
};

const motionJobOf = shared((context) => {
  const { state, store, jobs, matrix } = context;
  const { last } = spectrumOf(context);
  const job = jobs.use("kick", (engine) => new Latest(engine, "kick"));
  // Like the plane's axes, the time axis does not rescale during a drag.
  const previous = store.dragging && store.dragging !== "longer" && job.last;
  const timing = previous
    ? { held: previous.output.lengths.duration, ...previous.input.timing }
    : { damping: state.damping, longer: state.longer };
  const task = last && {
    source: last.input,
    values: last.output,
    node: Math.min(state.node, matrix.n) - 1,
    timing,
  };
  job.want(task, { doing: "following the motion", bytes: core.solveBytes(matrix.n) });
  return job;
});

/**
 * Returns the spectral abscissa. For a lattice it is the sample's and not the law's, since the sample moves.
 */
function abscissaOf(context: Context): Abscissa | undefined {
  if (context.matrix.kind !== "lattice") return assessmentOf(context).fresh?.abscissa;
  const { last } = spectrumOf(context);
  return last && core.abscissaOfSample(last.output);
}

const kickNode = (store: Store, node: number): void => store.set({ node: node + 1, moment: null });

/** Returns a warning if the motion does not show the network's long-term behaviour. */
function remarkOn({ missed, earlyEnd }: Motion, node: number): string | undefined {
  if (missed?.isUnreached)
    return `A kick to node ${node} never reaches the part of the network that has the rightmost eigenvalue.`;
  if (missed) return `A kick to node ${node} has no share in the growing pattern, or too little to be seen.`;
  return earlyEnd && EARLY_ENDS[earlyEnd];
}

const remark: Control = {
  selector: "#motion-remark",
  plan(context) {
    const { last } = motionJobOf(context);
    const text = last && remarkOn(last.output, last.input.node + 1);
    const better = last?.output.missed?.betterNode;
    const draw = (): void => {
      show(find("#motion-remark"), text !== undefined);
      setText(find("#motion-remark span"), text ?? "");
      show(find("#motion-remark button"), better !== undefined);
      setText(find("#motion-remark button"), `Kick node ${(better ?? 0) + 1}`);
    };
    return { draw, buttons: { "#motion-remark button": () => kickNode(context.store, better ?? 0) } };
  },
};

export const motionFigure: Figure = {
  id: "motion",
  title: "A kick, and the motion that follows",
  caption: "A kick dies away if every eigenvalue lies left of the damping r.",
  controls: [slider("longer"), remark],
  listen(figure, currentContext) {
    const nodeAt = (event: MouseEvent): number | undefined => {
      const target = figure.targetOf(event);
      return target && "node" in target ? target.node : undefined;
    };
    figure.canvas.addEventListener("pointermove", (event) => {
      figure.canvas.style.cursor = nodeAt(event) === undefined ? "" : "pointer";
    });
    figure.canvas.addEventListener("click", (event) => {
      const node = nodeAt(event);
      if (node !== undefined) kickNode(currentContext().store, node);
    });
  },
  animation(context) {
    const { state } = context;
    const motion = motionJobOf(context).last?.output;
    const end = motion ? core.lastShownStep(motion.lengths, state.damping) / (motion.shapes.length - 1) : 1;
    return { seconds: ANIMATION_SECONDS, stillMoment: end / 4, end, restartKey: state.node };
  },
  tables(context) {
    const motion = spectrumOf(context).fresh && motionJobOf(context).fresh;
    return { motion: ["Motion", motion && { motion: [motion.lengths, context.state.damping] }] };
  },
  plan(context) {
    const { state, matrix, clock } = context;
    const job = motionJobOf(context);
    const small = smallGraphOf(context);
    if (matrix.n > maxEigenSize) return () => `The motion is followed for up to ${maxEigenSize} nodes.`;
    const laidOut = small ? undefined : networkOf(context);
    const motion = job.last?.output;
    const abscissa = abscissaOf(context);
    if (!motion || typeof laidOut === "string" || motion.n !== (laidOut?.network.n ?? matrix.n))
      return () => (job.status === "failed" ? `No motion: ${job.error}.` : "Kicking a node…");

    const { damping } = state;
    const node = Math.min(state.node, matrix.n);
    const graph: KickedGraph = laidOut
      ? { network: [laidOut.network, laidOut.names] }
      : { small: small ?? { matrix: [], values: "nothing" } };
    // The growth rate comes from the eigenvalues. It is left out if their error would be visible in the
    // chart, or leaves its sign in doubt.
    const error = abscissa ? abscissa.bounds.high - abscissa.bounds.low : 0;
    const isRateKnown =
      error * motion.lengths.duration <= 0.1 &&
      !(abscissa && core.judgeDamping(abscissa, damping) === "unknown");
    const chart = {
      lengths: motion.lengths,
      damping,
      rightmost: isRateKnown ? motion.rate : undefined,
      isPartial: motion.missed?.isUnreached ?? false,
    };
    const rate = isRateKnown
      ? `, which in the end changes at the rate ${formatNumber(motion.rate - damping, 3)}`
      : "";
    const jobs = [job, spectrumOf(context), ...(laidOut ? [laidOut.job] : [])];
    return () => {
      const frame = Math.round(clock.moment * (motion.shapes.length - 1));
      const shape = motion.shapes[frame];
      if (!shape) return "Kicking a node…";
      return {
        figure: { kicked: { graph, shape, chart: { ...chart, frame } } },
        description: `A kick to node ${node} spreads over the graph. A chart follows the length of x${rate}.`,
        caption: [...matrix.caption, clause("𝑟", damping), `kick to node ${node}`],
        jobs,
      };
    };
  },
};

const damping = dampingSlider((context) => {
  const { fresh } = spectrumOf(context);
  const reach = fresh && core.reachOfValues(fresh);
  return reach && Math.max(1.2 * reach[0], reach[1] / 2);
});

const common = {
  caption: "The network is stable if every eigenvalue lies left of the dashed line.",
  figures: () => [motionFigure],
  soloFigure: motionFigure,
};

export const kick: Screen = {
  question: "dynamics",
  title: "Kick",
  lattice: {
    ...common,
    layers: (context) => latticeLayers(context, { threshold: dampingLayer(context, abscissaOf(context)) }),
    controls: [damping],
    suggestDamping: (state) => shortDamping(INITIAL_DAMPING_FACTOR * core.rightEdge(modelOf(state)), 2),
  },
  other: {
    ...common,
    layers: (context) => otherLayers(context, { threshold: dampingLayer(context, abscissaOf(context)) }),
    // The verdict ignores the damping, and for a normalised matrix it concerns discrete steps, not this
    // motion.
    controls: [damping, { ...verdict, when: (state) => state.damping === 0 && state.form !== "normalised" }],
  },
};
