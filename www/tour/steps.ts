// The steps of the tour. A step is a scene with a question, whose prose is the article of its name in tour.html.

import { NEW_SAMPLE, TYPED } from "../controls/panel.js";
import { slider } from "../controls/sliders.js";
import { core } from "../engine/core.js";
import { graphFigure } from "../figures/graph.js";
import { frame, RACE, type Scene } from "../navigation/scenes.js";
import { motionFigure } from "../screens/dynamics/kick.js";
import { inkFigure, leadFigure, timeSlider } from "../screens/dynamics/mixing.js";
import { powerFigure, waveFigure, wavePlaces } from "../screens/method/edge.js";
import { ringFigure } from "../screens/method/ring.js";
import { SHAKE_CONTROLS, shaken } from "../screens/method/shake.js";
import { type Control, type Figure, PLANE } from "../screens/screen.js";
import { pattern, tree } from "../screens/spectrum/graph.js";
import { cellsOf, readCell } from "../state/entries.js";
import { initialState, type Linked, modelOf, type State, settingsOf } from "../state/state.js";

export interface Step {
  name: Exclude<State["step"], "none">;
  /** The values of the link key `tour` that lead to it. */
  numbers?: number[];
  settings: Scene["settings"];
  /** The cause first. */
  figures: Figure[];
  controls: Control[];
  /** The selector of what its task asks the reader to touch. */
  target: string;
  isDone(state: State): boolean;
  /** What does the task, if the reader asks for the answer instead. */
  goal?: Partial<Linked>;
  /** What comes with the answer. */
  after?: Partial<Linked>;
  figuresAfter?: Figure[];
  /** Whether the answer shows the colours, so that the plane must keep room for their bar. */
  bringsColours?: boolean;
}

const entry = ({ entries }: State, row: number, col: number): number =>
  Number(readCell(entries[row - 1]?.[col - 1] ?? "?")[0]);

const BULK: Linked["hide"] = ["outlier", "outlier-dot"];

export const STEPS: Step[] = [
  {
    name: "motion",
    settings: { screen: "kick", source: "typed", entries: cellsOf("-0.4,-1;1,0"), zoom: frame(0, 1.3, 1.3) },
    figures: [motionFigure, PLANE],
    controls: [TYPED],
    target: "#typed tr:nth-child(2) input",
    isDone: (state) => entry(state, 1, 1) >= 0.15,
    goal: { entries: cellsOf("0.4,-1;1,0") },
  },
  {
    name: "ring",
    numbers: [11],
    settings: { screen: "ring", pm: 0.4, waves: 0, hide: ["eigenvalues"], zoom: frame(0, 1.6, 1.15) },
    figures: [ringFigure, PLANE],
    controls: [slider("waves")],
    target: "#waves",
    isDone: ({ waves }) => waves >= 11,
    after: { waves: 2, hide: [] },
  },
  {
    name: "law",
    numbers: [1, 2, 6],
    settings: { screen: "graph", n: 12, hide: ["density", "outline", ...BULK], zoom: frame(0, 3.1, 1.5) },
    figures: [graphFigure, PLANE],
    controls: [slider("n")],
    target: "#n",
    isDone: ({ n }) => n >= 450,
    goal: { n: 600 },
    after: { hide: BULK },
    bringsColours: true,
  },
  {
    name: "one-way",
    numbers: [3, 5],
    settings: { screen: "graph", k: 4, pm: 0, n: 500, hide: BULK, zoom: frame(0, 4.3, 4.3) },
    figures: [graphFigure, PLANE],
    controls: [slider("k", 16)],
    target: "#k",
    isDone: ({ k }) => k >= 16,
    goal: { k: 16 },
  },
  {
    name: "two-way",
    numbers: [4],
    settings: {
      screen: "graph",
      pm: 0,
      hide: BULK,
      zoom: { re: 0, im: 0.35, halfWidth: 4.9, halfHeight: 2.3 },
    },
    figures: [tree, PLANE],
    controls: [slider("pm", 1)],
    target: "#pm",
    isDone: ({ pm }) => pm >= 0.98,
    goal: { pm: 1 },
  },
  {
    name: "phase",
    numbers: [7],
    settings: { screen: "ring", pm: 0.4, waves: 0, zoom: frame(0, 1.75, 1.5) },
    figures: [ringFigure, PLANE],
    controls: [slider("tm")],
    target: "#tm",
    isDone: ({ tm }) => tm >= 118,
    goal: { tm: 120 },
    after: { waves: 2 },
  },
  {
    name: "outlier",
    numbers: [8],
    settings: {
      screen: "graph",
      k: 2,
      pm: 0.5,
      n: 8,
      hide: ["density", "outline", "outlier"],
      zoom: frame(0.4, 3.1, 1.6),
    },
    figures: [pattern, PLANE],
    controls: [NEW_SAMPLE],
    target: "#new-sample",
    isDone: ({ seed }) => seed >= 4,
    goal: { seed: 4 },
    after: { hide: ["density"] },
  },
  {
    name: "resolvent",
    numbers: [12],
    settings: { screen: "shake", hide: ["density"], zoom: frame(0.2, 2.1, 1.2) },
    figures: [shaken, PLANE],
    controls: SHAKE_CONTROLS,
    target: "#plane",
    isDone: (state) =>
      state.at !== null &&
      core.sizeOfAnswer(core.shakenGraph(modelOf(state)), [state.at.re, state.at.im]) >= 6,
    goal: { at: { re: 0.44, im: 0.44 } },
    after: { hide: [] },
    bringsColours: true,
  },
  {
    name: "edge",
    settings: { screen: "edge", hide: ["density"], zoom: frame(0, 3.2, 1.85) },
    figures: [PLANE, waveFigure, powerFigure],
    controls: [wavePlaces],
    target: "#plane",
    isDone: (state) =>
      state.at !== null &&
      core.fateOfWave({ law: modelOf(state), at: [state.at.re, state.at.im] }) === "grows",
    goal: { at: { re: 1.65, im: 0.45 } },
    after: { arrows: true },
  },
  {
    name: "stability",
    numbers: [13],
    settings: { screen: "kick", pm: 0.5, damping: 2, hide: ["density"], zoom: frame(0.7, 4.3, 3.5) },
    figures: [motionFigure, PLANE],
    controls: [slider("tm")],
    target: "#tm",
    isDone: ({ tm }) => Math.abs(tm) >= 175,
    goal: { tm: 180 },
  },
  {
    name: "mixing",
    numbers: [9, 10],
    settings: { ...RACE.settings, hide: ["density", "eigenvalues"], zoom: frame(1.9, 2.3, 1.5) },
    figures: [inkFigure, leadFigure],
    controls: [timeSlider],
    target: "[data-slider=t] .play",
    isDone: ({ t }) => t >= 14,
    goal: { t: 20 },
    figuresAfter: [PLANE, inkFigure, leadFigure],
  },
  {
    name: "own",
    numbers: [14],
    settings: {
      screen: "law",
      source: "typed",
      entries: cellsOf("0,1,0;0,0,1;1,0,0"),
      zoom: frame(0, 1.4, 1.4),
    },
    figures: [graphFigure, PLANE],
    controls: [TYPED],
    target: "#typed tr:nth-child(4) input",
    isDone: (state) => entry(state, 3, 1) <= 0.02,
    after: { entries: cellsOf("0,1,0;0,0,1;0,0,0") },
  },
];

export const stepOf = (name: string | undefined): Step | undefined =>
  STEPS.find((step) => step.name === name);

/** What showing a step's answer changes. If the reader has not done the task, it is done for them. */
export const answerOf = ({ goal, after }: Step, isDone: boolean): Partial<Linked> => ({
  ...(!isDone && goal),
  ...after,
  answered: true,
});

/** Whether the state differs from a step's settings in one that the step gives no control for. */
export function straysFrom({ settings, controls }: Step, state: State): boolean {
  const isFixed = (key: string): boolean => key !== "seed" && controls.every(({ slider }) => slider !== key);
  const own = Object.entries(settingsOf({ ...initialState, ...settings }));
  return own.some(([key, value]) => isFixed(key) && state[key as keyof State] !== value);
}
