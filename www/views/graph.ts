// Laying out the sampled graph, for the views that draw it.

import type { Source } from "../../build/core.js";
import { fingerprint } from "../engine/fingerprint.js";
import type { Latest } from "../engine/latest.js";
import type { Scene } from "../layers/layer.js";
import { graphCost, graphOf } from "../state/sample.js";

export function latticeLayoutJob({ state, jobs }: Scene): Latest<"layOutGraph"> {
  const source = graphOf(state);
  return jobs.latest("layOutGraph", source && { source, node: Math.min(state.node, state.n) - 1 }, {
    doing: "drawing the graph",
    cost: graphCost(state),
  });
}

/** Whether two matrices have the same graph, so that values on one's nodes fit the other's. */
export function shareGraph(first: Source, second: Source): boolean {
  const graph = (source: Source): unknown =>
    "lattice" in source ? [source.lattice.model.k, source.lattice.n, source.lattice.seed] : source;
  return fingerprint(graph(first)) === fingerprint(graph(second));
}
