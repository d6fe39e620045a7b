// The layers that every view of the lattice starts from.

import { arrowsLayer } from "./arrows.js";
import { densityLayer } from "./density.js";
import { sampleLayer } from "./eigenvalues.js";
import type { Layer, Scene } from "./layer.js";
import { orbitLayer } from "./orbit.js";
import { outlierLayer } from "./outlier.js";
import { pinLayers } from "./pin.js";
import { supportLayer } from "./support.js";
import { thresholdLayer } from "./threshold.js";

interface Changes {
  /** In place of the law's colours. */
  colours?: Layer;
  /** In place of the plain dots. */
  dots?: Layer;
  extra?: Layer[];
}

export function latticeLayers(scene: Scene, { colours, dots, extra = [] }: Changes = {}): Layer[] {
  return [
    colours ?? densityLayer(scene),
    supportLayer(scene),
    dots ?? sampleLayer(scene),
    arrowsLayer(scene),
    ...extra,
    thresholdLayer(scene),
    orbitLayer(scene),
    ...pinLayers(scene),
    outlierLayer(scene),
  ];
}
