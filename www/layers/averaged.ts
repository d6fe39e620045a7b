// The lattice's layers on screens that average over samples: the measured density, and limiting laws.

import type { Figure } from "../../build/core.js";
import type { Content } from "../figures/canvas.js";
import { lawClauses, sampleClauses } from "../state/caption.js";
import { sampleOf } from "../state/sample.js";
import { type Linked, modelOf, type State } from "../state/state.js";
import { Averager } from "./averager.js";
import { densityLayer } from "./density.js";
import { type Changes, latticeLayers } from "./lattice.js";
import { type Context, type Layer, shared } from "./layer.js";

export const hasWeights = ({ pp, pm }: State): boolean => pp > 0 || pm > 0;

export const averagerOf = shared(({ state, store, jobs }): Averager => {
  const averager = jobs.use("average", (engine) => new Averager(engine));
  averager.wantSamples(hasWeights(state) ? sampleOf(state) : undefined, {
    target: state.samples,
    controlsAtRest: !store.dragging,
    isNeeded: state.show !== "law",
    scene: state.lastScene,
  });
  return averager;
});

/** Returns the link's `samples` for an export, since an unfinished run has fewer than the state asks for. */
export function samplesSoFar(context: Context): Partial<Linked> {
  const { count } = averagerOf(context);
  return count > 0 ? { samples: count } : {};
}

/** Returns the caption and link values for a figure of the samples so far. */
export function aboutRun(context: Context): Pick<Content, "caption" | "holds"> {
  const { state } = context;
  const { count } = averagerOf(context);
  const runClauses = [...sampleClauses(state), `${count} ${count === 1 ? "sample" : "samples"} averaged`];
  return { caption: [...lawClauses(state), ...(count > 0 ? runClauses : [])], holds: samplesSoFar(context) };
}

/** Returns a chart of the samples so far and of the last run at another N, which an export can omit. */
export function tracedChart(
  context: Context,
  figureOf: (earlier: Averager["earlier"]) => Figure,
  clauses: string[] = [],
): Omit<Content, "description"> {
  const { earlier, status, current, count } = averagerOf(context);
  const about = aboutRun(context);
  const caption = [...about.caption, ...clauses, ...(count > 1 ? ["bars: standard errors"] : [])];
  const without = { figure: figureOf(undefined), caption };
  const optional = earlier && { name: `the trace of N = ${earlier.n}`, without };
  // The law is always current, but an export waits for the first samples that are on their way.
  const jobs = status === "working" && !current ? [averagerOf(context)] : [];
  return { ...about, caption, figure: figureOf(earlier), optional, jobs, fadesItself: true };
}

/** Returns the measured density. Until the first samples are counted, the law's density is shown faded. */
function measuredLayer(context: Context): Layer {
  const { state } = context;
  const averager = averagerOf(context);
  const histogram = averager.comparison?.histogram;
  if (!hasWeights(state) || !sampleOf(state) || averager.status === "failed")
    return { ...densityLayer(context), note: "There is nothing to count, so the colours are the law." };
  if (!histogram) return { ...densityLayer(context), jobs: [averager] };
  const minus =
    state.show === "difference" ? "law" : state.show === "residual" ? { estimate: state.n } : undefined;
  const { caption, holds } = aboutRun(context);
  return {
    marks: { measured: { law: modelOf(state), histogram, minus } },
    jobs: [averager],
    hidden: state.hide.includes("density"),
    caption,
    holds: { show: state.show, ...holds },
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
