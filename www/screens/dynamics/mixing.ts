// Mixing: the spectral gap, and ink spreading over the lattice. For another matrix, whether its walk settles.

import { slider } from "../../controls/sliders.js";
import { core } from "../../engine/core.js";
import { nameNodesOn } from "../../figures/node-tip.js";
import { latticeLayers } from "../../layers/lattice.js";
import type { Context, Layer } from "../../layers/layer.js";
import { pinLabels } from "../../layers/series.js";
import { RACE } from "../../navigation/scenes.js";
import { initialState, modelOf, type State } from "../../state/state.js";
import type { Control, Figure, Screen } from "../screen.js";
import { otherSpectrum } from "../spectrum/law.js";
import { gapBySize, gapCurves, gapDip, gapVerdict, scanButtons } from "./gap-charts.js";
import { courseOf, gapOf, raceOf } from "./race.js";

/** In much smaller graphs, chance moves the gap by as much as the dip at k = 2 is deep. */
const RACE_N = 1000;

/** Complex weights are no rates of hopping. */
const hasRates = (state: State): boolean => core.summarise(modelOf(state)).gap !== undefined;

export const timeSlider: Control = {
  ...slider("t"),
  plan({ state }) {
    const { end, duration } = courseOf(state);
    // Played, the slider keeps to the clock: a faster setting is through sooner.
    return { range: { max: end, pace: end / (gapOf(state) ?? Number.NaN) / duration || 1 } };
  },
};

const racePicture = (id: string, name: "ink" | "decay" | "lead", title: string, caption: string): Figure => ({
  id,
  title,
  caption,
  controls: [timeSlider],
  plan(context) {
    const pictures = raceOf(context);
    return () =>
      pictures()?.[name] ?? (gapOf(context.state) ? "Sampling…" : "With no weights nothing moves.");
  },
});

export const inkFigure: Figure = {
  ...racePicture(
    "spreading",
    "ink",
    "Ink on the graph",
    "Ink spreads from one node. It is magnified as it evens out.",
  ),
  listen: (canvas) => nameNodesOn(canvas),
};
export const leadFigure = racePicture(
  "lead",
  "lead",
  "Who leads",
  "The ink that leads at first need not win. In the end the wider gap does.",
);
const decay = racePicture(
  "decay",
  "decay",
  "How fast it evens out",
  "The wider the gap, the more steeply the unevenness falls in the end.",
);

export const echoesFigure: Figure = {
  id: "echoes",
  title: "Why k = 2 slows down",
  caption: "A weak way back moves the outlier by k steps, and the tip by 2k−1 shorter echoes.",
  needsNoMatrix: true,
  plan: () => () => ({
    figure: { echoes: {} },
    description:
      "For k = 2 the tip’s three echoes are longer than the outlier’s two steps. For k = 3 its five echoes are shorter than three steps.",
    caption: ["in units of a small 𝑝₋", "𝑝₊ = 1"],
    isFixed: true,
  }),
};

function figuresOf(state: State, hasLittleRoom: boolean): Figure[] {
  if (!hasRates(state)) return [];
  const { rivals, isClose } = courseOf(state);
  // In a close race the two falling lines can hardly be told apart.
  const racing = isClose ? [leadFigure, inkFigure, decay] : [decay, inkFigure, leadFigure];
  // With room for one figure only, it is one that shows time once time has been moved.
  const alone = hasLittleRoom && state.t !== initialState.t ? [inkFigure, gapCurves] : [gapCurves, inkFigure];
  const figures = rivals.length > 0 ? [...racing, gapCurves, gapDip] : [...alone, decay, gapDip];
  return state.measure.includes("size") ? figures.toSpliced(1, 0, gapBySize) : figures;
}

/** A ruler across the gap, and in a race one for the first rival too. */
function gapLayer({ state }: Context): Layer {
  const [law, [rival]] = [modelOf(state), courseOf(state).rivals];
  if (!rival) return { marks: { gap: { law } } };
  const [index, pin] = rival;
  return { marks: { gap: { law, rival: [modelOf(pin), index, pinLabels(state).pins[index] ?? ""] } } };
}

const button = (selector: string, when: Control["when"], press: (context: Context) => void): Control => ({
  selector,
  when,
  plan: (context) => ({ buttons: { [`button${selector}, ${selector} button`]: () => press(context) } }),
});

const isUpset = (state: State): boolean => hasRates(state) && courseOf(state).hasUpset;

const controls: Control[] = [
  { ...gapVerdict, when: hasRates },
  button(
    "#start-race",
    (state) => !isUpset(state) && state.measure.length === 0,
    ({ store }) => store.go({ scene: RACE }),
  ),
  button(
    "#larger-race",
    (state) => isUpset(state) && state.k === 2 && state.n < RACE_N,
    ({ state, store }) =>
      store.go({ change: { n: RACE_N, pins: state.pins.map((pin) => ({ ...pin, n: RACE_N })) } }),
  ),
  // A race that came as a scene gives way to what was there before.
  button("#end-race", isUpset, ({ state, store }) =>
    store.go(state.own.pins?.length === state.pins.length ? { change: { pins: [] } } : { undo: "scene" }),
  ),
  { ...scanButtons, when: (state) => hasRates(state) && (!isUpset(state) || state.measure.length > 0) },
];

const walks: Control = {
  selector: "#walks",
  when: ({ form }) => form === "given",
  plan: ({ store }) => ({
    buttons: {
      "#walks [value=generator]": () => store.go({ form: "generator" }),
      "#walks [value=normalised]": () => store.go({ form: "normalised" }),
    },
  }),
};

export const mixing: Screen = {
  question: "dynamics",
  title: "Mixing",
  lattice: {
    caption: "Ink evens out at the rate of the gap between the ellipse’s tip and the outlier.",
    layers: (context) => latticeLayers(context, { extra: [gapLayer(context)] }),
    figures: figuresOf,
    further: [echoesFigure],
    controls,
    report: [
      button(
        "#no-diffusion",
        (state) => !hasRates(state),
        ({ store }) => store.go({ change: { tp: 0, tm: 0 } }),
      ),
    ],
    conditions: ({ state }) => [isUpset(state) ? "upset" : "ink"],
  },
  other: { ...otherSpectrum, caption: "A walk forgets its start at the rate of the gap.", controls: [walks] },
};
