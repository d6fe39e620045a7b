// Pins: settings whose outline, eigenvalues and outlier stay on the plane.

import { core } from "../engine/core.js";
import { latticeOf } from "../state/sample.js";
import { modelOf, type Settings } from "../state/state.js";
import type { Context, Layer } from "./layer.js";
import { compareSettings, pinLabels } from "./series.js";

function pinLayers({ state, jobs }: Context, settings: Settings, pin: number): Layer[] {
  const law = modelOf(settings);
  const series = { pin, label: pinLabels(state).pins[pin] ?? "" };
  const source = state.hide.includes("eigenvalues") ? undefined : latticeOf(settings);
  const spectrum =
    source &&
    jobs.latest("solve", source, {
      name: `pin ${pin}`,
      doing: "finding the pinned eigenvalues",
      priority: "background",
      bytes: core.solveBytes(settings.n),
    });
  return [
    { marks: { supportOutline: { law, series } } },
    spectrum ? { marks: { eigenvalues: { values: spectrum.fresh, law, series } }, jobs: [spectrum] } : {},
    { marks: { outlier: { law, series } }, hidden: state.hide.includes("outlier") },
  ];
}

/** With pins the legend names only settings, so this adds the meaning of the marks to the caption. */
export const seriesMarks = ({ state }: Context): Layer =>
  state.pins.length > 0
    ? { caption: ["lines: the law’s edge; dots: eigenvalues; diamond: the outlier"] }
    : {};

/** Returns the layers of each pin and the `live` ones, in the order of the legend. */
export function withPins(context: Context, live: Layer[]): Layer[][] {
  const { state } = context;
  const pins = state.pins.map((settings, pin) => ({ settings, layers: pinLayers(context, settings, pin) }));
  return [...pins, { settings: state, layers: live }]
    .sort((one, other) => compareSettings(one.settings, other.settings))
    .map(({ layers }) => layers);
}
