// The density along three cuts that can be dragged, and summed across the ellipse.

import { core } from "../../engine/core.js";
import type { Content } from "../../figures/canvas.js";
import { averagerOf, hasWeights, samplesSoFar, tracedChart } from "../../layers/averaged.js";
import type { Averager } from "../../layers/averager.js";
import type { Context, Layer, Tables } from "../../layers/layer.js";
import { formatNumber } from "../../state/numbers.js";
import { modelOf, type State } from "../../state/state.js";
import type { Figure } from "../screen.js";

const CUT_KEYS = ["cuta", "cutb", "cutc"] as const;

/** The heights at which the cuts are really made, which are those of the rows of bins. */
export const cutsOf = (state: State): [number, number, number] =>
  CUT_KEYS.map((key) => core.heightOfCut(state[key])) as [number, number, number];

/** Its spaces do not break, so that a caption keeps the clause on one line. */
const cutsClause = (state: State): string =>
  `cuts a, b, c at ${cutsOf(state)
    .map((cut) => formatNumber(cut))
    .join(", ")} semi-minor axes`.replaceAll(", ", ",\u00a0");

/** A segment has no width to cut through, or to go round. */
export const hasWidth = (state: State): boolean => core.summarise(modelOf(state)).semiMinor > 0;

export const measuredOn = ({ comparison, count }: Averager): string =>
  `by the law${comparison ? `, and as measured on ${count} samples` : ""}`;

export function cutsLayer(context: Context): Layer {
  const { state, store } = context;
  const isDiverging =
    (state.show === "difference" || state.show === "residual") && averagerOf(context).comparison;
  const cuts = {
    law: modelOf(state),
    heights: cutsOf(state),
    onDark: !state.hide.includes("density") && !isDiverging,
  };
  return {
    marks: { cuts },
    // Without their chart they would mean nothing.
    hidden: state.hide.includes("cuts") || state.embed?.includes("view") === false,
    caption: [cutsClause(state)],
    grab(at, zoom) {
      const key = CUT_KEYS[core.grabCut(cuts, at, zoom) ?? -1];
      return key && ((to) => store.set({ [key]: core.nearestCut(cuts, to) }));
    },
  };
}

export const showsEstimate = ({ screen, hide }: State): boolean =>
  screen === "finite" && !hide.includes("estimate");

/** With no cuts, it is the chart of the sum. */
function chart(context: Context, what: string, cuts: number[]): ReturnType<Figure["plan"]> {
  const [{ state }, averager] = [context, averagerOf(context)];
  if (!hasWeights(state)) return () => "With no weights there is nothing to compare.";
  const [{ n, limits }, law, hasEstimate] = [state, modelOf(state), showsEstimate(state)];
  const figureOf = (earlier: Averager["earlier"]): Content["figure"] => ({
    cuts: {
      law,
      n,
      hasEstimate,
      limits,
      cuts,
      measured: averager.comparison?.histogram,
      earlier: earlier && [earlier.n, earlier.comparison.histogram],
    },
  });
  return () => ({
    ...tracedChart(context, figureOf, cuts.length > 0 ? [cutsClause(state)] : []),
    description: `The density ${what}, within ±${formatNumber(core.summarise(law).semiMajor, 3)}: ${measuredOn(averager)}.`,
  });
}

function tables(context: Context): Tables {
  const [{ state }, measured] = [context, averagerOf(context).comparison?.histogram];
  return {
    cuts: [
      "Cuts",
      { cuts: { model: modelOf(state), n: state.n, cuts: cutsOf(state), measured } },
      samplesSoFar(context),
    ],
  };
}

export const marginal: Figure = {
  id: "marginal",
  title: "Summed across the ellipse",
  caption: "The density along the ellipse, summed across it.",
  needsNoMatrix: true,
  plan: (context) => chart(context, "summed across the ellipse", []),
  tables,
};

export const cuts: Figure = {
  id: "cuts",
  title: "Three cuts",
  caption: "The density along three lines through the ellipse, at a finite size.",
  needsNoMatrix: true,
  plan(context) {
    const heights = cutsOf(context.state);
    return chart(
      context,
      `along cuts ${heights.join(", ")} half-widths above the ellipse’s long axis`,
      heights,
    );
  },
  tables,
};
