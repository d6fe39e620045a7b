// Laying out the sampled graph, for the views that draw it.

import type { Source } from "../../build/core.js";
import { fingerprint } from "../engine/fingerprint.js";
import type { Latest } from "../engine/latest.js";
import type { Scene } from "../layers/layer.js";
import { graphCost, graphOf } from "../state/sample.js";
import type { Settings } from "../state/state.js";

/** Of the live settings, or under a name of its own of a pin's. */
export function latticeLayoutJob(
  { state, jobs }: Scene,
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

/** Whether two matrices have the same graph, so that values on one's nodes fit the other's. */
export function shareGraph(first: Source, second: Source): boolean {
  const graph = (source: Source): unknown =>
    "lattice" in source ? [source.lattice.model.k, source.lattice.n, source.lattice.seed] : source;
  return fingerprint(graph(first)) === fingerprint(graph(second));
}
