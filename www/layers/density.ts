// The law's density, as colour and, where the ellipse is a segment, as a curve.

import { sampleOf } from "../state/sample.js";
import { modelOf } from "../state/state.js";
import { spectrumOf } from "./eigenvalues.js";
import type { Context, Layer } from "./layer.js";
import { liveSeries } from "./series.js";

export function densityLayer({ state }: Context): Layer {
  // In the tour, the step decides whether room is kept for a colour bar.
  if (state.hide.includes("density")) return { colourless: state.step === "none" };
  const series = liveSeries(state);
  return { marks: { density: { law: modelOf(state) } }, caption: series && [`colours for ${series.label}`] };
}

/**
 * Returns the density curve and histogram above a spectrum that is a segment. They draw nothing for any other
 * ellipse, and are left out beside pins, which would run through them.
 */
export function segmentLayers(context: Context): Layer[] {
  const { state } = context;
  if (state.hide.includes("density") || state.pins.length > 0) return [];
  const law = modelOf(state);
  const curve = { marks: { raisedDensity: { law } } };
  if (state.hide.includes("eigenvalues") || !sampleOf(state)) return [curve];
  const spectrum = spectrumOf(context);
  return [{ marks: { raisedHistogram: { law, values: spectrum.last?.output } }, jobs: [spectrum] }, curve];
}
