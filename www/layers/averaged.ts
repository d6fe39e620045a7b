// The lattice's layers on the screens that count many samples: their average as colour, and known laws.

import { clause, lawClauses, sampleClauses } from "../state/caption.js";
import { sampleOf } from "../state/sample.js";
import { modelOf, type State } from "../state/state.js";
import { Averager } from "./averager.js";
import { densityLayer } from "./density.js";
import { type Changes, latticeLayers } from "./lattice.js";
import { type Context, type Layer, shared } from "./layer.js";

export const hasWeights = ({ pp, pm }: State): boolean => pp > 0 || pm > 0;

export const averagerOf = shared(({ state, store, jobs }): Averager => {
  const averager = jobs.use("average", (engine) => new Averager(engine));
  averager.wantSamples(hasWeights(state) ? sampleOf(state) : undefined, state.samples, !store.dragging);
  return averager;
});

const averageClauses = (state: State, { count }: Averager): string[] =>
  count > 0 ? [...sampleClauses(state), `${count} ${count === 1 ? "sample" : "samples"} averaged`] : [];

/** For a chart of the samples so far. */
export function runCaption(context: Context): string[] {
  const { state } = context;
  return [...lawClauses(state), clause("𝑁", state.n), ...averageClauses(state, averagerOf(context))];
}

/** The law's colours stand in until the first samples are counted. */
function measuredLayer(context: Context): Layer {
  const [{ state }, averager] = [context, averagerOf(context)];
  const histogram = averager.comparison?.histogram;
  if (!histogram) return { ...densityLayer(context), jobs: averager.status === "working" ? [averager] : [] };
  const minus =
    state.show === "difference" ? "law" : state.show === "residual" ? { estimate: state.n } : undefined;
  return {
    marks: { measured: { law: modelOf(state), histogram, minus } },
    jobs: [averager],
    hidden: state.hide.includes("density"),
    caption: averageClauses(state, averager),
  };
}

export function averagedLayers(context: Context, changes: Changes = {}): Layer[] {
  const { state } = context;
  const limits = state.limits.map(
    (limit): Layer => ({ marks: { limitOutline: { law: modelOf(state), limit } } }),
  );
  const colours = changes.colours ?? (state.show === "law" ? undefined : measuredLayer(context));
  return latticeLayers(context, { ...changes, colours, extra: [...limits, ...(changes.extra ?? [])] });
}
