// The outlier k(A₊+A₋), which is an eigenvalue of every sample of the lattice.

import { modelOf } from "../state/state.js";
import type { Context, Layer } from "./layer.js";
import { liveSeries } from "./series.js";

export function outlierLayer({ state }: Context): Layer {
  return {
    marks: { outlier: { law: modelOf(state), series: liveSeries(state) } },
    hidden: state.hide.includes("outlier"),
  };
}
