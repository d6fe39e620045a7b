// Kick: the motion of the network after one node is kicked.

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

const FILM_SECONDS = 10;
/** Against the law's right edge: a damping at which the lattice grows slowly enough to watch. */
const FIRST_DAMPING = 0.95;

const EARLY_ENDS = {
  cost: "The motion ends early: following its fast swings further would take too long.",
  rounding: "The motion ends early: after this time, rounding would decide it.",
};

const motionOf = shared((context) => {
  const [{ state, store, jobs, matrix }, { last }] = [context, spectrumOf(context)];
  const job = jobs.use("kick", (engine) => new Latest(engine, "kick"));
  // Like the plane, the time axis keeps still in a drag.
  const before = store.dragging && store.dragging !== "longer" && job.last;
  const timing = before
    ? { held: before.output.lengths.duration, ...before.input.timing }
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

/** It is this sample that moves, so a lattice's own eigenvalues decide, and not the law's edge. */
function abscissaOf(context: Context): Abscissa | undefined {
  if (context.matrix.kind !== "lattice") return assessmentOf(context).fresh?.abscissa;
  const { last } = spectrumOf(context);
  return last && core.abscissaOfSample(last.output);
}

const kickNode = (store: Store, node: number): void => store.set({ node: node + 1, moment: null });

/** What the reader should know about a motion that does not show the network's fate. */
function remarkOn({ missed, earlyEnd }: Motion, node: number): string | undefined {
  if (missed?.isUnreached)
    return `A kick to node ${node} never reaches the part of the network that has the rightmost eigenvalue.`;
  if (missed) return `A kick to node ${node} has no share in the growing pattern, or too little to be seen.`;
  return earlyEnd && EARLY_ENDS[earlyEnd];
}

const remark: Control = {
  selector: "#motion-remark",
  plan(context) {
    const { last } = motionOf(context);
    const [words, better] = [
      last && remarkOn(last.output, last.input.node + 1),
      last?.output.missed?.betterNode,
    ];
    const draw = (): void => {
      show(find("#motion-remark"), words !== undefined);
      setText(find("#motion-remark span"), words ?? "");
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
  listen(figure, latest) {
    const nodeAt = (event: MouseEvent): number | undefined => {
      const target = figure.targetOf(event);
      return target && "node" in target ? target.node : undefined;
    };
    figure.canvas.addEventListener("pointermove", (event) => {
      figure.canvas.style.cursor = nodeAt(event) === undefined ? "" : "pointer";
    });
    figure.canvas.addEventListener("click", (event) => {
      const node = nodeAt(event);
      if (node !== undefined) kickNode(latest().store, node);
    });
  },
  animation(context) {
    const [{ state }, film] = [context, motionOf(context).last?.output];
    const end = film ? core.lastShownStep(film.lengths, state.damping) / (film.shapes.length - 1) : 1;
    return { seconds: FILM_SECONDS, still: end / 4, end, subject: state.node };
  },
  tables(context) {
    const film = spectrumOf(context).fresh && motionOf(context).fresh;
    return { motion: ["Motion", film && { motion: [film.lengths, context.state.damping] }] };
  },
  plan(context) {
    const [{ state, matrix, clock }, job, small] = [context, motionOf(context), smallGraphOf(context)];
    if (matrix.n > maxEigenSize) return () => `The motion is followed for up to ${maxEigenSize} nodes.`;
    const laidOut = small ? undefined : networkOf(context);
    const [film, abscissa] = [job.last?.output, abscissaOf(context)];
    if (!film || typeof laidOut === "string" || film.n !== (laidOut?.network.n ?? matrix.n))
      return () => (job.status === "failed" ? `No motion: ${job.error}.` : "Kicking a node…");

    const [{ damping }, node] = [state, Math.min(state.node, matrix.n)];
    const graph: KickedGraph = laidOut
      ? { network: [laidOut.network, laidOut.names] }
      : { small: small ?? { matrix: [], values: "nothing" } };
    // The slope is drawn from the dots, unless their error would show in it or leaves its sign open.
    const error = abscissa ? abscissa.bounds.high - abscissa.bounds.low : 0;
    const isKnown =
      error * film.lengths.duration <= 0.1 &&
      !(abscissa && core.judgeDamping(abscissa, damping) === "unknown");
    const chart = {
      lengths: film.lengths,
      damping,
      rightmost: isKnown ? film.rate : undefined,
      isPartial: film.missed?.isUnreached ?? false,
    };
    const rate = isKnown
      ? `, which in the end changes at the rate ${formatNumber(film.rate - damping, 3)}`
      : "";
    const jobs = [job, spectrumOf(context), ...(laidOut ? [laidOut.job] : [])];
    return () => {
      const frame = Math.round(clock.moment * (film.shapes.length - 1));
      const shape = film.shapes[frame];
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
  alone: motionFigure,
};

export const kick: Screen = {
  question: "dynamics",
  title: "Kick",
  lattice: {
    ...common,
    layers: (context) => latticeLayers(context, { threshold: dampingLayer(context, abscissaOf(context)) }),
    controls: [damping],
    suggestDamping: (state) => shortDamping(FIRST_DAMPING * core.rightEdge(modelOf(state)), 2),
  },
  other: {
    ...common,
    layers: (context) => otherLayers(context, { threshold: dampingLayer(context, abscissaOf(context)) }),
    // The verdict is on the matrix itself, and that of a walk's steps is on another motion.
    controls: [damping, { ...verdict, when: (state) => state.damping === 0 && state.form !== "normalised" }],
  },
};
