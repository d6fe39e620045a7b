// The average over many samples as colour, or its difference from the law or the estimate.

import { sampleClauses } from "../state/caption.js";
import { sampleOf } from "../state/sample.js";
import { modelOf, type State } from "../state/state.js";
import { Averager } from "./averager.js";
import { hasCharts } from "./cuts.js";
import { densityLayer } from "./density.js";
import type { Layer, Scene } from "./layer.js";

export function averageJob({ state, store, jobs }: Scene): Averager {
  const averager = jobs.use("average", (engine) => new Averager(engine));
  const needed = (state.pp > 0 || state.pm > 0) && (hasCharts(state) || state.show !== "law");
  averager.wantSamples(needed ? sampleOf(state) : undefined, state.samples, !store.dragging);
  return averager;
}

export const averageClauses = (state: State, { count }: Averager): string[] =>
  count > 0 ? [...sampleClauses(state), `${count} ${count === 1 ? "sample" : "samples"} averaged`] : [];

/** The law's colours stand in until the first samples are counted. */
export function measuredLayer(scene: Scene, averager: Averager): Layer {
  const { state } = scene;
  const histogram = averager.comparison?.histogram;
  if (!histogram) return { ...densityLayer(scene), jobs: averager.status === "working" ? [averager] : [] };
  const minus =
    state.show === "difference" ? "law" : state.show === "residual" ? { estimate: state.n } : undefined;
  return {
    marks: { measured: { law: modelOf(state), histogram, minus } },
    jobs: [averager],
    hidden: state.hide.includes("density"),
    caption: averageClauses(state, averager),
  };
}
