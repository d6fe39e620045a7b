// What the panel holds for each kind of matrix.

import { findings } from "../matrix/findings.js";
import type { Subject } from "../matrix/subject.js";
import type { Control } from "../screens/screen.js";
import type { Part } from "../state/state.js";
import { find, setText } from "../ui/dom.js";
import { facts } from "./facts.js";
import { type SliderKey, slider } from "./sliders.js";

export const CONTENTS_MENU: Control = { selector: "#contents-menu", part: "presets" };
export const FIGURE_MENU: Control = { selector: "#figure" };
export const TYPED: Control = { selector: "#typed", part: "entries" };

export const NEW_SAMPLE: Control = {
  selector: "#sample-row",
  part: "sample",
  plan: ({ state, store }) => ({
    draw: () => setText(find("#seed"), String(state.seed)),
    buttons: { "#new-sample": () => store.set({ seed: (store.state.seed + 1) % 2 ** 32 }) },
  }),
};

const SOURCE: Control[] = [
  { selector: "#source", part: "source" },
  { selector: "#file-problem", part: "source" },
];
const ABOUT: Partial<Record<Subject["kind"], Control[]>> = {
  lattice: [{ selector: ".ensemble", isDetail: true }],
  weights: [{ selector: "#fixed-graph", isDetail: true }],
};
const PINS: Control = { selector: "#pins", part: "sample" };
const FORM: Control = { selector: "#form", part: "source" };
const FILE_BUTTONS: Control = { selector: "#file-buttons", part: "source" };
const FILE_ACCOUNT: Control = { selector: "#file-account", part: "source", isDetail: true };
const FOOT: Control[] = [
  { selector: "#layers", part: "layers", isDetail: true },
  { selector: ".credit", isDetail: true },
];

const sliders = (...keys: (SliderKey & Part)[]): Control[] =>
  keys.map((key) => ({ ...slider(key), part: key }));
const WEIGHTS = sliders("pp", "pm", "tp", "tm");
const DRAWN = [FORM, NEW_SAMPLE, FILE_BUTTONS, findings];

/** The controls that set each matrix up, and those that come under them. */
const PANELS: Record<Subject["kind"], [sliders: Control[], rest: Control[]]> = {
  lattice: [
    [...sliders("k"), ...WEIGHTS, ...sliders("n")],
    [NEW_SAMPLE, PINS, facts],
  ],
  weights: [WEIGHTS, []],
  disordered: [[...sliders("k"), ...WEIGHTS, ...sliders("disorder", "size")], DRAWN],
  random: [sliders("degree", "reciprocity", "mean", "disorder", "size"), DRAWN],
  ring: [[...WEIGHTS, ...sliders("disorder", "closure", "size")], DRAWN],
  typed: [[TYPED], [FORM, FILE_BUTTONS, findings]],
  file: [[], [FORM, FILE_BUTTONS, findings, FILE_ACCOUNT]],
};

export function panelOf(kind: Subject["kind"]): Record<"start" | "about" | "sliders" | "rest", Control[]> {
  const [sliders, rest] = PANELS[kind];
  return { start: SOURCE, about: ABOUT[kind] ?? [], sliders, rest: [...rest, ...FOOT] };
}
