// The steps of the tour. A step is a scene with a question and a task. Its prose is the article in tour.html
// whose `data-step` is its name.

import { NEW_SAMPLE, TYPED } from "../controls/panel.js";
import { slider } from "../controls/sliders.js";
import { core } from "../engine/core.js";
import { graphFigure } from "../figures/graph.js";
import { GROUPS, RACE, type Scene, zoomBox } from "../navigation/scenes.js";
import { motionFigure } from "../screens/dynamics/kick.js";
import { echoesFigure, inkFigure, leaderFigure, timeSlider } from "../screens/dynamics/mixing.js";
import { chargesFigure, enclosed, loopOf } from "../screens/method/charges.js";
import { cutFigure } from "../screens/method/cut.js";
import {
  circleButton,
  neighboursFigure,
  powerFigure,
  powerVerdict,
  probeButtons,
  waveFigure,
} from "../screens/method/edge.js";
import { rimFigure, sumsFigure } from "../screens/method/rim.js";
import { ringFigure } from "../screens/method/ring.js";
import { SHAKE_CONTROLS, shakeFigure } from "../screens/method/shake.js";
import { chosenPoint } from "../screens/method/tree-plane.js";
import { type Control, type Figure, PLANE } from "../screens/screen.js";
import { pattern, tree } from "../screens/spectrum/graph.js";
import { cellsOf, readCell } from "../state/entries.js";
import { initialState, type Linked, modelOf, type State, settingsOf } from "../state/state.js";

export interface Step {
  name: Exclude<State["step"], "none">;
  /** The values of the old link key `tour` that open this step. */
  tourNumbers?: number[];
  settings: Scene["settings"];
  /** The figures, with the cause before its effect. */
  figures: Figure[];
  controls: Control[];
  /** The selector of the element that the task asks the reader to use. */
  target: string;
  /** Returns whether the reader has done the task. */
  isDone(state: State): boolean;
  /** Returns whether the picture is the one that the answer describes. The default is `isDone`. */
  fitsAnswer?(state: State): boolean;
  /**
   * A change that completes the task. Showing the answer applies it, unless the reader has already got there.
   */
  goal?: Partial<Linked>;
  /** A change that showing the answer always applies. */
  after?: Partial<Linked>;
  /** The figures that replace `figures` once the answer is shown. */
  figuresAfter?: Figure[];
  /** Whether the answer reveals the density, so that the plane must reserve space for the colour bar. */
  revealsDensity?: boolean;
}

/** Returns the real parts of the typed matrix, row by row. */
const entriesOf = ({ entries }: State): number[] => entries.flat().map((cell) => Number(readCell(cell)[0]));

function fateOf(state: State): string | undefined {
  const at = chosenPoint(state);
  return at && core.fateOfWave({ law: modelOf(state), at });
}

/** The `fitsAnswer` of a step whose answer holds wherever its controls lead. */
const always = (): boolean => true;

const OUTLIER_PARTS: Linked["hide"] = ["outlier", "outlier-dot"];

/** A placeholder for a figure that would give the answer away. */
const echoesPlaceholder: Figure = {
  ...echoesFigure,
  title: "The reason",
  plan: () => () => "The reason will be drawn here.",
};

const WHAT_IT_SAYS: Step[] = [
  {
    name: "motion",
    settings: {
      screen: "kick",
      source: "typed",
      entries: cellsOf("-0.4,-1;1,0"),
      zoom: zoomBox(0, 1.3, 1.3),
    },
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
    tourNumbers: [11],
    settings: {
      screen: "ring",
      pm: 0.4,
      waves: 0,
      moment: 0,
      hide: ["eigenvalues"],
      zoom: zoomBox(0, 1.6, 1.15),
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
    tourNumbers: [7],
    settings: { screen: "ring", pm: 0.4, waves: 0, moment: 0, zoom: zoomBox(0, 1.75, 1.5) },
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
    tourNumbers: [1, 2, 6],
    settings: {
      screen: "graph",
      n: 12,
      hide: ["density", "outline", ...OUTLIER_PARTS],
      zoom: zoomBox(0, 3.1, 1.5),
    },
    figures: [graphFigure, PLANE],
    controls: [slider("n", [12, 600])],
    target: "#n",
    isDone: ({ n }) => n >= 450,
    fitsAnswer: ({ n }) => n >= 100,
    goal: { n: 600 },
    after: { hide: OUTLIER_PARTS },
    revealsDensity: true,
  },
  {
    name: "outlier",
    tourNumbers: [8],
    settings: {
      screen: "graph",
      k: 2,
      pm: 0.5,
      n: 8,
      hide: ["density", "outline", "outlier"],
      zoom: zoomBox(0.4, 3.1, 1.6),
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
    tourNumbers: [3, 5],
    settings: { screen: "graph", k: 4, pm: 0, n: 500, hide: OUTLIER_PARTS, zoom: zoomBox(0, 4.3, 4.3) },
    figures: [sumsFigure(16), PLANE],
    controls: [slider("k", [4, 16])],
    target: "#k",
    isDone: ({ k }) => k >= 16,
    fitsAnswer: always,
    goal: { k: 16 },
  },
  {
    name: "rim",
    settings: {
      screen: "rim",
      k: 16,
      pm: 0,
      scale: true,
      n: 500,
      hide: OUTLIER_PARTS,
      zoom: zoomBox(0, 1.1, 1.1),
    },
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
    tourNumbers: [4],
    settings: {
      screen: "graph",
      pm: 0,
      hide: OUTLIER_PARTS,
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

/** The second chapter uses one tree throughout, with k = 2 for the fewest branches. */
const TREE = { k: 2, pm: 0.3 };

const HOW_IT_IS_FOUND: Step[] = [
  {
    name: "resolvent",
    tourNumbers: [12],
    settings: { screen: "shake", hide: ["density"], zoom: zoomBox(0.2, 2.1, 1.2) },
    figures: [shakeFigure, PLANE],
    controls: SHAKE_CONTROLS,
    target: "#plane",
    isDone(state) {
      const at = chosenPoint(state);
      return at !== undefined && core.sizeOfAnswer(core.shakenGraph(modelOf(state)), at) >= 6;
    },
    fitsAnswer: always,
    goal: { at: { re: 0.44, im: 0.44 } },
    after: { hide: [] },
    revealsDensity: true,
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
    settings: { screen: "edge", ...TREE, hide: ["density"], zoom: zoomBox(0, 2.5, 1.5) },
    figures: [PLANE, waveFigure, powerFigure],
    controls: [probeButtons, powerVerdict],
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
      zoom: zoomBox(0, 2.4, 1.8),
    },
    figures: [neighboursFigure, PLANE],
    controls: [probeButtons, circleButton],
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
    settings: { ...GROUPS.settings, groups: 0, size: 400, hide: ["density"], zoom: zoomBox(1, 3.3, 2.3) },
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
    tourNumbers: [9, 10],
    settings: { ...RACE.settings, hide: ["density", "eigenvalues"] },
    figures: [inkFigure, leaderFigure, echoesPlaceholder],
    controls: [timeSlider],
    target: "[data-slider=t] .play",
    isDone: ({ t }) => t >= 14,
    fitsAnswer: ({ t }) => t >= 10,
    goal: { t: 20 },
    after: { figure: echoesFigure.id },
    figuresAfter: [inkFigure, leaderFigure, echoesFigure],
  },
  {
    name: "stability",
    tourNumbers: [13],
    settings: { screen: "kick", pm: 0.5, damping: 2, zoom: zoomBox(0.7, 4.3, 3.5) },
    figures: [motionFigure, PLANE],
    controls: [slider("tm", [0, 180])],
    target: "#tm",
    isDone: ({ tm }) => Math.abs(tm) >= 174,
    fitsAnswer: ({ tm }) => tm === 180,
    goal: { tm: 180 },
  },
];

/** Each chapter can be taken alone. The prose of its last step ends with its summary. */
export const CHAPTERS = [
  { title: "What the law says", steps: WHAT_IT_SAYS },
  { title: "How it is found", steps: HOW_IT_IS_FOUND },
  { title: "What it is for", steps: WHAT_IT_IS_FOR },
];

export const STEPS = CHAPTERS.flatMap(({ steps }) => steps);

/** The steps that are in no chapter, and open only from a link. Each continues at the step `next`. */
const EXTRA_STEPS: (Step & { next: Step["name"] })[] = [
  {
    name: "own",
    tourNumbers: [14],
    next: "groups",
    settings: {
      screen: "law",
      source: "typed",
      entries: cellsOf("0,1,0;0,0,1;1,0,0"),
      zoom: zoomBox(0, 1.4, 1.4),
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

/** Returns the step at this offset, or undefined past the last. Going back stops at the first. */
export function stepFrom(step: Step, offset: number): Step | undefined {
  const next = stepOf(EXTRA_STEPS.find((extra) => extra === step)?.next);
  if (next && offset !== 0) return stepFrom(next, offset > 0 ? offset - 1 : offset);
  return next ? step : STEPS[Math.max(STEPS.indexOf(step) + offset, 0)];
}

export const fitsAnswer = (step: Step, state: State): boolean => (step.fitsAnswer ?? step.isDone)(state);

/** Returns the change that shows a step's answer. It omits the goal if `state` has already reached it. */
export const answerOf = (step: Step, state?: State): Partial<Linked> => ({
  ...(!(state && step.isDone(state) && fitsAnswer(step, state)) && step.goal),
  ...step.after,
  answered: true,
});

/** Returns whether the matrix differs from the step's in a setting that the step has no control for. */
export function differsFromStep({ settings, controls }: Step, state: State): boolean {
  const isFixed = (key: string): boolean => key !== "seed" && controls.every(({ slider }) => slider !== key);
  const stepSettings = Object.entries(settingsOf({ ...initialState, ...settings }));
  return stepSettings.some(([key, value]) => isFixed(key) && state[key as keyof State] !== value);
}
