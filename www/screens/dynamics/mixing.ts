// The screen "Mixing": the spectral gap, and diffusion on the lattice, which is drawn as spreading ink. For
// another matrix, it says whether the random walk converges.

import { slider } from "../../controls/sliders.js";
import { core } from "../../engine/core.js";
import { addNodeTooltip } from "../../figures/node-tip.js";
import { latticeLayers } from "../../layers/lattice.js";
import type { Context, Layer } from "../../layers/layer.js";
import { pinLabels } from "../../layers/series.js";
import { RACE } from "../../navigation/scenes.js";
import { initialState, modelOf, type State } from "../../state/state.js";
import type { Control, Figure, Screen } from "../screen.js";
import { otherSpectrum } from "../spectrum/law.js";
import { gapBySize, gapCurves, gapDip, gapVerdict, scanButtons } from "./gap-charts.js";
import { gapOf, raceContentsOf, raceSetupOf } from "./race.js";

/** In much smaller graphs, chance moves the gap by as much as the dip at k = 2 is deep. */
const RACE_N = 1000;

/** Returns whether the weights can be hopping rates. With a phase they cannot. */
const hasRates = (state: State): boolean => core.summarise(modelOf(state)).gap !== undefined;

export const timeSlider: Control = {
  ...slider("t"),
  plan({ state }) {
    const { end, duration } = raceSetupOf(state);
    // The slider counts in units of 1/gap, but plays in plain time, so a wider gap reaches its end sooner.
    return { range: { max: end, sweepTimeScale: end / (gapOf(state) ?? Number.NaN) / duration || 1 } };
  },
};

const raceFigure = (
  id: string,
  name: "ink" | "decay" | "leader",
  title: string,
  caption: string,
): Figure => ({
  id,
  title,
  caption,
  controls: [timeSlider],
  plan(context) {
    const contents = raceContentsOf(context);
    return () =>
      contents()?.[name] ?? (gapOf(context.state) ? "Sampling…" : "With no weights nothing moves.");
  },
});

export const inkFigure: Figure = {
  ...raceFigure(
    "spreading",
    "ink",
    "Ink on the graph",
    "Ink spreads from one node. It is magnified as it evens out.",
  ),
  listen: (canvas) => addNodeTooltip(canvas),
};
/** The chart of which setting is ahead in the race. Its id appears in links and file names. */
export const leaderFigure = raceFigure(
  "lead",
  "leader",
  "Who leads",
  "The ink that leads at first need not win. In the end the wider gap does.",
);
const decay = raceFigure(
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

function figuresOf(state: State, isSmallViewport: boolean): Figure[] {
  if (!hasRates(state)) return [];
  const { rivals, isClose } = raceSetupOf(state);
  // In a close race the lines of the decay chart can hardly be told apart, so that chart comes last.
  const racing = isClose ? [leaderFigure, inkFigure, decay] : [decay, inkFigure, leaderFigure];
  // A small viewport may show only the first figure, so the ink comes first once the reader has moved the
  // time.
  const single =
    isSmallViewport && state.t !== initialState.t ? [inkFigure, gapCurves] : [gapCurves, inkFigure];
  const figures = rivals.length > 0 ? [...racing, gapCurves, gapDip] : [...single, decay, gapDip];
  return state.measure.includes("size") ? figures.toSpliced(1, 0, gapBySize) : figures;
}

/** Returns the ruler that measures the gap. In a race, the first rival gets one too. */
function gapLayer({ state }: Context): Layer {
  const law = modelOf(state);
  const [rival] = raceSetupOf(state).rivals;
  if (!rival) return { marks: { gap: { law } } };
  const [index, pin] = rival;
  return { marks: { gap: { law, rival: [modelOf(pin), index, pinLabels(state).pins[index] ?? ""] } } };
}

const button = (selector: string, when: Control["when"], press: (context: Context) => void): Control => ({
  selector,
  when,
  plan: (context) => ({ buttons: { [`button${selector}, ${selector} button`]: () => press(context) } }),
});

const hasReversedGaps = (state: State): boolean => hasRates(state) && raceSetupOf(state).hasReversedGaps;

const controls: Control[] = [
  { ...gapVerdict, when: hasRates },
  button(
    "#start-race",
    (state) => !hasReversedGaps(state) && state.measure.length === 0,
    ({ store }) => store.go({ scene: RACE }),
  ),
  button(
    "#larger-race",
    (state) => hasReversedGaps(state) && state.k === 2 && state.n < RACE_N,
    ({ state, store }) =>
      store.go({ change: { n: RACE_N, pins: state.pins.map((pin) => ({ ...pin, n: RACE_N })) } }),
  ),
  // If a scene has added the rival, ending the race restores the state from before that scene.
  button("#end-race", hasReversedGaps, ({ state, store }) =>
    store.go(state.own.pins?.length === state.pins.length ? { change: { pins: [] } } : { undo: "scene" }),
  ),
  {
    ...scanButtons,
    when: (state) => hasRates(state) && (!hasReversedGaps(state) || state.measure.length > 0),
  },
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
    extraFigures: [echoesFigure],
    controls,
    report: [
      button(
        "#no-diffusion",
        (state) => !hasRates(state),
        ({ store }) => store.go({ change: { tp: 0, tm: 0 } }),
      ),
    ],
    conditions: ({ state }) => [hasReversedGaps(state) ? "reversed-gaps" : "ink"],
  },
  other: { ...otherSpectrum, caption: "A walk forgets its start at the rate of the gap.", controls: [walks] },
};
