// The figure of small multiples: each pin and the live settings, on a plane of its own.

import { sampleLayer } from "../layers/eigenvalues.js";
import { aboutLayers, listed } from "../layers/layer.js";
import { orbitLayer } from "../layers/orbit.js";
import { outlierLayer } from "../layers/outlier.js";
import { seriesMarks, withPins } from "../layers/pin.js";
import { supportLayer } from "../layers/support.js";
import type { Figure } from "../screens/screen.js";
import type { State } from "../state/state.js";

const panels: Figure = {
  id: "panels",
  title: "Separate panels",
  caption: "Each setting on a plane of its own: the edge of the law, a sample and the outlier.",
  needsNoMatrix: true,
  plan(context) {
    const live = [supportLayer(context), sampleLayer(context), outlierLayer(context)];
    const stacks = withPins(context, live).map((layers) =>
      [...layers, orbitLayer(context)].filter(({ hidden }) => !hidden),
    );
    const about = aboutLayers([...stacks.flat(), seriesMarks(context)]);
    return () => ({
      ...about,
      figure: { panels: stacks.map((layers) => listed(layers)) },
      description: `${stacks.length} planes at one scale, one for each pin and one for the live settings. ${about.description}`,
    });
  },
};

export const panelsIfPinned = ({ pins }: State): Figure[] => (pins.length > 0 ? [panels] : []);
