// The law as colour and, over a flat ellipse, as a curve.

import { sampleOf } from "../state/sample.js";
import { modelOf } from "../state/state.js";
import { spectrumOf } from "./eigenvalues.js";
import type { Context, Layer } from "./layer.js";
import { liveSeries } from "./series.js";

export function densityLayer({ state }: Context): Layer {
  // A step of the tour says for itself whether colours are coming.
  if (state.hide.includes("density")) return { colourless: state.step === "none" };
  const series = liveSeries(state);
  return { marks: { density: { law: modelOf(state) } }, caption: series && [`colours for ${series.label}`] };
}

/** They draw nothing unless the ellipse is flat. Pins would run through them. */
export function raisedLayers(context: Context): Layer[] {
  const { state } = context;
  if (state.hide.includes("density") || state.pins.length > 0) return [];
  const law = modelOf(state);
  const curve = { marks: { raisedDensity: { law } } };
  if (state.hide.includes("eigenvalues") || !sampleOf(state)) return [curve];
  const spectrum = spectrumOf(context);
  return [{ marks: { raisedHistogram: { law, values: spectrum.last?.output } }, jobs: [spectrum] }, curve];
}
