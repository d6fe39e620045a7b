// The screen "Graph": the matrix as a graph. The lattice also shows its entries, and the tree that it
// resembles.

import { picker } from "../../controls/picker.js";
import { graphFigure, latticeLayoutJob, SMALL_N, smallGraphOf } from "../../figures/graph.js";
import { panelsIfPinned } from "../../figures/panels.js";
import { latticeLayers } from "../../layers/lattice.js";
import { pickOf } from "../../layers/marker.js";
import { otherLayers } from "../../layers/other.js";
import { lawClauses } from "../../state/caption.js";
import { initialState, modelOf } from "../../state/state.js";
import { find, setText } from "../../ui/dom.js";
import type { Control, Figure, Screen } from "../screen.js";

export const pattern: Figure = {
  id: "pattern",
  title: "Its matrix",
  caption: "Each link writes one entry, and the way back writes its mirror image.",
  listen: (canvas, currentContext) => currentContext().highlight.follow(canvas),
  plan(context) {
    const { state, matrix, highlight } = context;
    const small = smallGraphOf(context);
    const { k, n, pp, pm } = state;
    const about = {
      description: `The ${n} by ${n} matrix: each row has ${k} entries A plus and ${k} entries A minus, mirror images across the diagonal.`,
      caption: matrix.caption,
    };
    const edges = small?.edges;
    if (edges)
      return () => ({
        ...about,
        figure: { numbers: { matrix: small.matrix, edges, highlighted: highlight.entry } },
      });
    const layout = latticeLayoutJob(context);
    return () =>
      layout.last
        ? { ...about, figure: { pattern: [layout.last.output.pattern, [pp > 0, pm > 0]] }, jobs: [layout] }
        : "Sampling…";
  },
};

export const tree: Figure = {
  id: "tree",
  title: "Bethe lattice",
  caption: "Close up, a large random graph is a tree.",
  needsNoMatrix: true,
  plan:
    ({ state }) =>
    () => ({
      figure: { tree: { model: modelOf(state) } },
      description: `A tree in which every node has ${state.k} edges out and ${state.k} in, each with weight A plus along it and A minus against it.`,
      caption: lawClauses(state),
    }),
};

const resize: Control = {
  selector: "#small-graph",
  when: ({ k, n }) => n <= SMALL_N || k <= 5,
  isDetail: true,
  plan: ({ state: { k, n }, store }) => ({
    draw: () =>
      setText(find("#small-graph"), n > SMALL_N ? "Show a whole small graph" : "Back to a large graph"),
    buttons: {
      "#small-graph": () =>
        store.go({ change: { n: n > SMALL_N ? Math.max(2 * k + 3, 8) : initialState.n } }),
    },
  }),
};

export const graph: Screen = {
  question: "spectrum",
  title: "Graph",
  lattice: {
    caption: "The eigenvalues of one random graph, on the law.",
    layers: (context) => latticeLayers(context, { extra: [pickOf(context)] }),
    figures: (state) => [...panelsIfPinned(state), graphFigure, pattern, tree],
    controls: [picker, resize],
  },
  other: {
    caption: "The eigenvalues of this matrix. The graph shows the vector of one that is picked.",
    layers: (context) => otherLayers(context),
    figures: () => [graphFigure],
    initialFigure: graphFigure,
    controls: [picker],
  },
};
