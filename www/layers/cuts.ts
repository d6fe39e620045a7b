// The three cuts, which can be dragged.

import type { Histogram } from "../../build/core.js";
import { core } from "../engine/core.js";
import { formatNumber } from "../state/numbers.js";
import { modelOf, type State } from "../state/state.js";
import type { Layer, Scene } from "./layer.js";

const CUT_KEYS = ["cuta", "cutb", "cutc"] as const;

export const cutsOf = (state: State): [number, number, number] => [state.cuta, state.cutb, state.cutc];

/** Its spaces do not break, so that a caption keeps the clause on one line. */
export const cutsClause = (state: State): string =>
  `cuts a, b, c at ${cutsOf(state)
    .map((cut) => formatNumber(cut))
    .join(", ")} semi-minor axes`.replaceAll(", ", ",\u00a0");

/** Whether the charts are there, without which cuts would mean nothing. */
export const hasCharts = ({ embed }: State): boolean => embed?.includes("view") ?? true;

/** The plane shows them just when a chart does. */
export function cutsLayer(
  { state, store }: Scene,
  measured: Histogram | undefined,
  isCharted: boolean,
): Layer {
  const onDark =
    !state.hide.includes("density") && !(measured && state.show !== "law" && state.show !== "measured");
  const cuts = { law: modelOf(state), heights: cutsOf(state), onDark };
  return {
    marks: { cuts },
    hidden: !isCharted || !hasCharts(state) || state.hide.includes("cuts"),
    tables: { cuts: { cuts: { model: cuts.law, n: state.n, cuts: cuts.heights, measured } } },
    caption: [cutsClause(state)],
    grab(at, zoom) {
      const key = CUT_KEYS[core.grabCut(cuts, at, zoom) ?? -1];
      return key && ((to) => store.set({ [key]: core.nearestCut(cuts, to) }));
    },
  };
}
