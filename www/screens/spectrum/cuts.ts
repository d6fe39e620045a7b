// The charts of the density along three draggable cuts through the ellipse, and of its marginal.

import { core } from "../../engine/core.js";
import type { Content } from "../../figures/canvas.js";
import { averagerOf, hasWeights, samplesSoFar, tracedChart } from "../../layers/averaged.js";
import type { Averager } from "../../layers/averager.js";
import type { Context, Layer, Tables } from "../../layers/layer.js";
import { formatNumber } from "../../state/numbers.js";
import { modelOf, type State } from "../../state/state.js";
import type { Figure } from "../screen.js";

const CUT_KEYS = ["cuta", "cutb", "cutc"] as const;

/** Returns the heights of the cuts, each rounded to the middle of its row of bins. */
export const cutsOf = (state: State): [number, number, number] =>
  CUT_KEYS.map((key) => core.heightOfCut(state[key])) as [number, number, number];

/** The spaces after the commas are non-breaking, so that a caption keeps the list on one line. */
const cutsClause = (state: State): string =>
  `cuts a, b, c at ${cutsOf(state)
    .map((cut) => formatNumber(cut))
    .join(", ")} semi-minor axes`.replaceAll(", ", ",\u00a0");

/** Returns false if the ellipse has collapsed to a segment. */
export const ellipseHasArea = (state: State): boolean => core.summarise(modelOf(state)).semiMinor > 0;

export const measuredOn = ({ comparison, count }: Averager): string =>
  `by the law${comparison ? `, and as measured on ${count} samples` : ""}`;

export function cutsLayer(context: Context): Layer {
  const { state, store } = context;
  const hasDivergingColours =
    (state.show === "difference" || state.show === "residual") && averagerOf(context).comparison;
  const cuts = {
    law: modelOf(state),
    heights: cutsOf(state),
    onDark: !state.hide.includes("density") && !hasDivergingColours,
  };
  return {
    marks: { cuts },
    // The cuts mean nothing without their chart, which an embedded page without `view` lacks.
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

/** Plans the chart of the given cuts, or of the marginal if there are none. */
function chart(context: Context, what: string, cuts: number[]): ReturnType<Figure["plan"]> {
  const { state } = context;
  const averager = averagerOf(context);
  if (!hasWeights(state)) return () => "With no weights there is nothing to compare.";
  const { n, limits } = state;
  const law = modelOf(state);
  const hasEstimate = showsEstimate(state);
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
  const { state } = context;
  const measured = averagerOf(context).comparison?.histogram;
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
