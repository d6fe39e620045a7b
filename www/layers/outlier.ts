// The eigenvalue that every sample has.

import { modelOf } from "../state/state.js";
import type { Context, Layer } from "./layer.js";
import { liveSeries } from "./series.js";

export function outlierLayer({ state }: Context): Layer {
  return {
    marks: { outlier: { law: modelOf(state), series: liveSeries(state) } },
    hidden: state.hide.includes("outlier"),
  };
}
