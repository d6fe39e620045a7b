// The figure of the matrix's graph, with the picked eigenvector on its nodes.

import { maxEigenSize } from "../../build/constants.js";
import type { Network, NodeValues, SmallGraph, SmallMatrix, Source } from "../../build/core.js";
import { core } from "../engine/core.js";
import { fingerprint } from "../engine/fingerprint.js";
import type { Job } from "../engine/job.js";
import type { Latest } from "../engine/latest.js";
import { type Context, shared } from "../layers/layer.js";
import { pickOf } from "../layers/marker.js";
import type { Figure } from "../screens/screen.js";
import { graphCost, graphOf } from "../state/sample.js";
import type { Settings } from "../state/state.js";
import { addNodeTooltip } from "./node-tip.js";

/** Up to this N every arrow and every entry of a lattice can be seen. */
export const SMALL_N = 16;
/** More names than this never have room in a figure, so they are not sent to it. */
const MAX_NAMES = 1000;
/** Laying out a larger graph in a drag would take the core that the density needs. */
const MAX_N_IN_DRAG = 100;

/** Requests the layout of a lattice's graph. A pin passes its own settings, and a name for its job. */
export function latticeLayoutJob(
  { state, jobs }: Context,
  settings: Settings = state,
  name?: string,
): Latest<"layOutGraph"> {
  const source = graphOf(settings);
  return jobs.latest("layOutGraph", source && { source, node: Math.min(state.node, settings.n) - 1 }, {
    name,
    doing: "drawing the graph",
    cost: graphCost(settings),
  });
}

/** Returns whether two matrices have the same graph, so that values on one's nodes fit the other's. */
export function haveSameGraph(first: Source, second: Source): boolean {
  const graph = (source: Source): unknown =>
    "lattice" in source ? [source.lattice.model.k, source.lattice.n, source.lattice.seed] : source;
  return fingerprint(graph(first)) === fingerprint(graph(second));
}

/** Returns the whole graph of a typed matrix or a small lattice, and undefined for any other matrix. */
export const smallGraphOf = shared(
  ({ state, matrix }): (SmallGraph & { edges?: SmallMatrix }) | undefined => {
    if (matrix.typed) return { matrix: matrix.typed, values: "nothing" };
    const graph = matrix.kind === "lattice" && matrix.n <= SMALL_N && graphOf(state);
    if (!graph || !matrix.source) return undefined;
    return { matrix: core.smallMatrix(matrix.source), edges: core.smallMatrix(graph), values: "nothing" };
  },
);

interface LaidOut {
  network: Network;
  names: string[];
  /** The matrix that it was laid out for. */
  source: Source;
  job: Job;
}

/** Returns the layout of any larger graph, or a message that says why there is none. */
export const networkOf = shared((context): LaidOut | string => {
  const { jobs, store, matrix } = context;
  const { source, n, labels = [] } = matrix;
  if (n > maxEigenSize) return `The graph is drawn for up to ${maxEigenSize} nodes.`;
  if (matrix.kind === "lattice") {
    const job = latticeLayoutJob(context);
    return job.last
      ? { network: job.last.output.network, names: [], source: job.last.input.source, job }
      : "Sampling…";
  }
  const cost = store.dragging && n > MAX_N_IN_DRAG ? "slow" : "usual";
  const job = jobs.latest("layOutByStress", source, { doing: "drawing the graph", cost });
  const names = labels.length <= MAX_NAMES ? labels : [];
  return job.last ? { network: job.last.output, names, source: job.last.input, job } : "Drawing the graph…";
});

export const graphFigure: Figure = {
  id: "graph",
  title: "The graph",
  caption: "Each entry of the matrix is a link of its graph.",
  listen(canvas, currentContext) {
    addNodeTooltip(canvas, () => currentContext().matrix.labels);
    currentContext().highlight.follow(canvas);
  },
  plan(context) {
    const { matrix, highlight, state } = context;
    const small = smallGraphOf(context);
    const laidOut = small ? undefined : networkOf(context);
    if (typeof laidOut === "string") return () => laidOut;
    const mode = state.pick && pickOf(context).mode;
    const source = laidOut?.source ?? matrix.source;
    const vector =
      mode?.last && source && haveSameGraph(mode.last.input.source, source) && mode.last.output.vector;
    const values: NodeValues = vector ? { eigenvector: vector } : "nothing";
    const shape = small ? "with an arrow for each entry that is not 0" : "or as much of it as has room";
    return () => ({
      figure: laidOut
        ? { network: { network: laidOut.network, names: laidOut.names, values } }
        : { smallGraph: { matrix: [], ...small, values, highlighted: highlight.entry } },
      description: `The graph of ${matrix.n} nodes, ${shape}${vector ? ", and with the picked eigenvector on them" : ""}.`,
      caption: matrix.caption,
      jobs: [...(laidOut ? [laidOut.job] : []), ...(vector ? [mode] : [])],
    });
  },
};
