// The layers that every view of the lattice starts from.

import { arrowsLayer } from "./arrows.js";
import { densityLayer, segmentLayers } from "./density.js";
import { sampleLayer } from "./eigenvalues.js";
import type { Context, Layer } from "./layer.js";
import { orbitLayer } from "./orbit.js";
import { outlierLayer } from "./outlier.js";
import { seriesMarks, withPins } from "./pin.js";
import { supportLayer } from "./support.js";
import { thresholdLayer } from "./threshold.js";

/** Layers that a screen puts in place of the standard ones, or adds to them. */
export interface Changes {
  /** Replaces the law's colours. */
  colours?: Layer;
  /** Replaces the plain dots. */
  dots?: Layer;
  /** Replaces the arrows that turn by themselves. */
  arrows?: Layer;
  /** Replaces the damping line that is judged against the law. */
  threshold?: Layer;
  extra?: Layer[];
}

export function latticeLayers(context: Context, changes: Changes = {}): Layer[] {
  const { colours, dots, arrows, threshold, extra = [] } = changes;
  return [
    ...withPins(context, [supportLayer(context), dots ?? sampleLayer(context)]).flat(),
    colours ?? densityLayer(context),
    ...(colours ? [] : segmentLayers(context)),
    arrows ?? arrowsLayer(context),
    ...extra,
    threshold ?? thresholdLayer(context),
    orbitLayer(context),
    outlierLayer(context),
    seriesMarks(context),
  ];
}
