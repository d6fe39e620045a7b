// The steps of the tour. A step is a scene with a question, whose prose is the article of its name in tour.html.

import { NEW_SAMPLE, TYPED } from "../controls/panel.js";
import { slider } from "../controls/sliders.js";
import { core } from "../engine/core.js";
import { graphFigure } from "../figures/graph.js";
import { frame, GROUPS, RACE, type Scene } from "../navigation/scenes.js";
import { motionFigure } from "../screens/dynamics/kick.js";
import { echoesFigure, inkFigure, leadFigure, timeSlider } from "../screens/dynamics/mixing.js";
import { chargesFigure, enclosed, loopOf } from "../screens/method/charges.js";
import { cutFigure } from "../screens/method/cut.js";
import {
  circle,
  fateOfPower,
  neighboursFigure,
  powerFigure,
  waveFigure,
  wavePlaces,
} from "../screens/method/edge.js";
import { rimFigure, sumsFigure } from "../screens/method/rim.js";
import { ringFigure } from "../screens/method/ring.js";
import { SHAKE_CONTROLS, shaken } from "../screens/method/shake.js";
import { chosenPoint } from "../screens/method/tree-plane.js";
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
  /** Whether the picture is the one that its answer describes. Absent if that is whenever the task is done. */
  fitsAnswer?(state: State): boolean;
  /** What does the task. It is put in place with the answer, unless the reader has come to such a picture. */
  goal?: Partial<Linked>;
  /** What always comes with the answer. */
  after?: Partial<Linked>;
  figuresAfter?: Figure[];
  /** Whether the answer shows the colours, so that the plane must keep room for their bar. */
  bringsColours?: boolean;
}

/** The real parts of the typed matrix, row by row. */
const entriesOf = ({ entries }: State): number[] => entries.flat().map((cell) => Number(readCell(cell)[0]));

function fateOf(state: State): string | undefined {
  const at = chosenPoint(state);
  return at && core.fateOfWave({ law: modelOf(state), at });
}

/** For an answer whose words hold wherever the step's controls lead. */
const always = (): boolean => true;

const BULK: Linked["hide"] = ["outlier", "outlier-dot"];

/** It keeps the place of a figure that would give the answer away. */
const reason: Figure = {
  ...echoesFigure,
  title: "The reason",
  plan: () => () => "The reason will be drawn here.",
};

const WHAT_IT_SAYS: Step[] = [
  {
    name: "motion",
    settings: { screen: "kick", source: "typed", entries: cellsOf("-0.4,-1;1,0"), zoom: frame(0, 1.3, 1.3) },
    figures: [motionFigure, PLANE],
    controls: [TYPED],
    target: "#typed tr:nth-child(2) input",
    isDone: (state) => (entriesOf(state)[0] ?? 0) >= 0.15,
    fitsAnswer(state) {
      const [growth = 0, ...others] = entriesOf(state);
      return growth > 0 && growth <= 1.5 && others.join() === "-1,1,0";
    },
    goal: { entries: cellsOf("0.4,-1;1,0") },
    after: { figure: motionFigure.id },
  },
  {
    name: "ring",
    numbers: [11],
    settings: {
      screen: "ring",
      pm: 0.4,
      waves: 0,
      moment: 0,
      hide: ["eigenvalues"],
      zoom: frame(0, 1.6, 1.15),
    },
    figures: [ringFigure, PLANE],
    controls: [slider("waves")],
    target: "#waves",
    isDone: ({ waves }) => waves >= 11,
    fitsAnswer: always,
    after: { waves: 2, hide: [] },
  },
  {
    name: "phase",
    numbers: [7],
    settings: { screen: "ring", pm: 0.4, waves: 0, moment: 0, zoom: frame(0, 1.75, 1.5) },
    figures: [ringFigure, PLANE],
    controls: [slider("tm", [0, 120])],
    target: "#tm",
    isDone: ({ tm }) => tm >= 116,
    fitsAnswer: ({ tm }) => tm === 120,
    goal: { tm: 120 },
    after: { waves: 2, winding: true, moment: null },
  },
  {
    name: "law",
    numbers: [1, 2, 6],
    settings: { screen: "graph", n: 12, hide: ["density", "outline", ...BULK], zoom: frame(0, 3.1, 1.5) },
    figures: [graphFigure, PLANE],
    controls: [slider("n", [12, 600])],
    target: "#n",
    isDone: ({ n }) => n >= 450,
    fitsAnswer: ({ n }) => n >= 100,
    goal: { n: 600 },
    after: { hide: BULK },
    bringsColours: true,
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
    after: { hide: ["density"], figure: pattern.id },
  },
  {
    name: "one-way",
    numbers: [3, 5],
    settings: { screen: "graph", k: 4, pm: 0, n: 500, hide: BULK, zoom: frame(0, 4.3, 4.3) },
    figures: [sumsFigure(16), PLANE],
    controls: [slider("k", [4, 16])],
    target: "#k",
    isDone: ({ k }) => k >= 16,
    fitsAnswer: always,
    goal: { k: 16 },
  },
  {
    name: "rim",
    settings: { screen: "rim", k: 16, pm: 0, scale: true, n: 500, hide: BULK, zoom: frame(0, 1.1, 1.1) },
    figures: [tree, PLANE],
    controls: [slider("k", [2, 16])],
    target: "#k",
    isDone: ({ k }) => k === 2,
    fitsAnswer: always,
    goal: { k: 2 },
    after: { figure: rimFigure.id },
    figuresAfter: [rimFigure, PLANE],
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
    controls: [slider("pm", [0, 1])],
    target: "#pm",
    isDone: ({ pm }) => pm >= 0.97,
    fitsAnswer: ({ pm }) => pm === 1,
    goal: { pm: 1 },
  },
];

/** The second chapter keeps to one tree, which has the fewest branches. */
const TREE = { k: 2, pm: 0.3 };

const HOW_IT_IS_FOUND: Step[] = [
  {
    name: "resolvent",
    numbers: [12],
    settings: { screen: "shake", hide: ["density"], zoom: frame(0.2, 2.1, 1.2) },
    figures: [shaken, PLANE],
    controls: SHAKE_CONTROLS,
    target: "#plane",
    isDone(state) {
      const at = chosenPoint(state);
      return at !== undefined && core.sizeOfAnswer(core.shakenGraph(modelOf(state)), at) >= 6;
    },
    fitsAnswer: always,
    goal: { at: { re: 0.44, im: 0.44 } },
    after: { hide: [] },
    bringsColours: true,
  },
  {
    name: "cut",
    settings: { screen: "cut", figure: cutFigure.id, ...TREE, n: 600 },
    figures: [cutFigure],
    controls: cutFigure.controls ?? [],
    target: "#take-node",
    isDone: ({ taken }) => taken,
    goal: { taken: true, moment: null },
  },
  {
    name: "edge",
    settings: { screen: "edge", ...TREE, hide: ["density"], zoom: frame(0, 2.5, 1.5) },
    figures: [PLANE, waveFigure, powerFigure],
    controls: [wavePlaces, fateOfPower],
    target: "#plane",
    isDone: (state) => fateOf(state) === "grows",
    fitsAnswer: always,
    goal: { at: { re: 1.3, im: 0.4 } },
  },
  {
    name: "arrows",
    settings: {
      screen: "edge",
      ...TREE,
      neighbours: true,
      hide: ["density", "eigenvalues"],
      zoom: frame(0, 2.4, 1.8),
    },
    figures: [neighboursFigure, PLANE],
    controls: [wavePlaces, circle],
    target: "#plane",
    isDone: (state) => state.circling || fateOf(state) === "levels off",
    fitsAnswer: always,
    goal: { circling: true },
  },
  {
    name: "charges",
    settings: {
      screen: "charges",
      figure: chargesFigure.id,
      ...TREE,
      n: 400,
      at: { re: 1.75, im: 1.05 },
      loop: 0.4,
      hide: ["eigenvalues"],
    },
    figures: [chargesFigure],
    controls: [slider("loop"), enclosed],
    target: "#charges",
    isDone: (state) => core.enclose(modelOf(state), loopOf(state), undefined).fluxPerArea > 0.05,
    fitsAnswer: always,
    goal: { at: { re: 1.1, im: 0.15 }, loop: 0.4 },
    after: { hide: [] },
  },
];

const WHAT_IT_IS_FOR: Step[] = [
  {
    name: "groups",
    settings: { ...GROUPS.settings, groups: 0, size: 400, hide: ["density"], zoom: frame(1, 3.3, 2.3) },
    figures: [PLANE, graphFigure],
    controls: [slider("groups", [0, 0.9])],
    target: "#groups",
    isDone: ({ groups }) => groups >= 0.8,
    fitsAnswer: ({ groups }) => groups >= 0.75,
    goal: { groups: 0.9 },
    after: { pick: { re: 3.3, im: 0 } },
  },
  {
    name: "mixing",
    numbers: [9, 10],
    settings: { ...RACE.settings, hide: ["density", "eigenvalues"] },
    figures: [inkFigure, leadFigure, reason],
    controls: [timeSlider],
    target: "[data-slider=t] .play",
    isDone: ({ t }) => t >= 14,
    fitsAnswer: ({ t }) => t >= 10,
    goal: { t: 20 },
    after: { figure: echoesFigure.id },
    figuresAfter: [inkFigure, leadFigure, echoesFigure],
  },
  {
    name: "stability",
    numbers: [13],
    settings: { screen: "kick", pm: 0.5, damping: 2, zoom: frame(0.7, 4.3, 3.5) },
    figures: [motionFigure, PLANE],
    controls: [slider("tm", [0, 180])],
    target: "#tm",
    isDone: ({ tm }) => Math.abs(tm) >= 174,
    fitsAnswer: ({ tm }) => tm === 180,
    goal: { tm: 180 },
  },
];

/** Each can be taken alone. The prose of its last step ends with its summary. */
export const CHAPTERS = [
  { title: "What the law says", steps: WHAT_IT_SAYS },
  { title: "How it is found", steps: HOW_IT_IS_FOUND },
  { title: "What it is for", steps: WHAT_IT_IS_FOR },
];

export const STEPS = CHAPTERS.flatMap(({ steps }) => steps);

/** Steps that no chapter has room for, and that open only from a link. Each leads on to the step named. */
export const EXTRA_STEPS: (Step & { next: Step["name"] })[] = [
  {
    name: "own",
    numbers: [14],
    next: "groups",
    settings: {
      screen: "law",
      source: "typed",
      entries: cellsOf("0,1,0;0,0,1;1,0,0"),
      zoom: frame(0, 1.4, 1.4),
    },
    figures: [graphFigure, PLANE],
    controls: [TYPED],
    target: "#typed tr:nth-child(4) input",
    isDone: (state) => (entriesOf(state)[6] ?? 1) <= 0.02,
    fitsAnswer: (state) => entriesOf(state).join() === "0,1,0,0,0,1,0,0,0",
    goal: { entries: cellsOf("0,1,0;0,0,1;0,0,0") },
  },
];

export const ALL_STEPS: Step[] = [...STEPS, ...EXTRA_STEPS];

export const stepOf = (name: string | undefined): Step | undefined =>
  ALL_STEPS.find((step) => step.name === name);

/** The step so many places on, or undefined past the last. Before the first it is the first. */
export function stepFrom(step: Step, places: number): Step | undefined {
  const next = stepOf(EXTRA_STEPS.find((extra) => extra === step)?.next);
  if (next && places !== 0) return stepFrom(next, places > 0 ? places - 1 : places);
  return next ? step : STEPS[Math.max(STEPS.indexOf(step) + places, 0)];
}

export const fitsAnswer = (step: Step, state: State): boolean => (step.fitsAnswer ?? step.isDone)(state);

/** What showing a step's answer changes. A `state` that has reached the answer's picture is left there. */
export const answerOf = (step: Step, state?: State): Partial<Linked> => ({
  ...(!(state && step.isDone(state) && fitsAnswer(step, state)) && step.goal),
  ...step.after,
  answered: true,
});

/** Whether the state differs from a step's settings in one that the step gives no control for. */
export function straysFrom({ settings, controls }: Step, state: State): boolean {
  const isFixed = (key: string): boolean => key !== "seed" && controls.every(({ slider }) => slider !== key);
  const own = Object.entries(settingsOf({ ...initialState, ...settings }));
  return own.some(([key, value]) => isFixed(key) && state[key as keyof State] !== value);
}
