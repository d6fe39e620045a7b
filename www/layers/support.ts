// The outline of the law's support, with the law's description, read-out and table.

import type { Model } from "../../build/core.js";
import { core } from "../engine/core.js";
import { commonClauses, lawClauses } from "../state/caption.js";
import { formatComplex, formatNumber } from "../state/numbers.js";
import { modelOf } from "../state/state.js";
import type { Context, Layer } from "./layer.js";
import { liveSeries } from "./series.js";

function describe(law: Model): string {
  const { semiMajor, semiMinor, degrees, outlier } = core.summarise(law);
  if (semiMajor === 0) return "With no weights, every eigenvalue is 0.";
  const [long, short] = [formatNumber(semiMajor, 3), formatNumber(semiMinor, 3)];
  const turned = degrees === 0 ? "" : `, turned anticlockwise by ${formatNumber(degrees, 3)}°`;
  const shape =
    semiMinor === 0
      ? `a segment of half-length ${long}${turned}`
      : long === short
        ? `a disc of radius ${long}`
        : `an ellipse with semi-axes ${long} and ${short}${turned}`;
  return `The eigenvalues fill ${shape}. The outlier is at ${formatComplex(outlier, 3)}.`;
}

export function supportLayer({ state }: Context): Layer {
  const law = modelOf(state);
  return {
    marks: { supportOutline: { law, hidden: state.hide.includes("outline"), series: liveSeries(state) } },
    tables: { density: ["Density grid", { law }] },
    caption: commonClauses(state, lawClauses),
    description: describe(law),
    readOut(at) {
      const { density, marginal } = core.readLaw(law, at);
      return density === undefined
        ? `density along the segment = ${formatNumber(marginal)}`
        : `ρ = ${formatNumber(density)}`;
    },
  };
}
