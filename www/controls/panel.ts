// The controls of the side panel, for each kind of matrix.

import { findings } from "../matrix/findings.js";
import type { Subject } from "../matrix/subject.js";
import type { Control } from "../screens/screen.js";
import { type Part, STRUCTURE_SLIDERS, type State, slidersOf } from "../state/state.js";
import { find, findAll, setAttribute, setText, show } from "../ui/dom.js";
import { facts } from "./facts.js";
import { type SliderKey, slider } from "./sliders.js";

export const CONTENTS_MENU: Control = { selector: "#contents-menu", part: "presets" };
export const FIGURE_MENU: Control = { selector: "#figure" };
export const TYPED: Control = { selector: "#typed", part: "entries" };

/** The buttons that use the seed: New sample and, for any matrix but the lattice, Shuffle. */
export const NEW_SAMPLE: Control = {
  selector: "#sample-row",
  part: "sample",
  plan: ({ state: { seed, shuffle, source }, store, matrix }) => ({
    draw() {
      const usesSeed = shuffle || (source !== "file" && source !== "typed");
      for (const part of ["#new-sample", "#seed-line"]) show(find(part), usesSeed);
      setText(find("#seed"), String(seed));
      show(find("#shuffle"), source !== "lattice" && matrix.source !== undefined);
      setText(find("#shuffle"), shuffle ? "Unshuffle" : "Shuffle");
    },
    buttons: {
      "#new-sample": () => store.set({ seed: (store.state.seed + 1) % 2 ** 32 }),
      "#shuffle": () => store.go({ change: { shuffle: !shuffle, pick: null } }),
    },
  }),
};

const SLIDER_PAGES: Control = {
  selector: "#slider-pages",
  plan: ({ state, store }) => ({
    draw() {
      for (const button of findAll<HTMLButtonElement>("#slider-pages button"))
        setAttribute(button, "aria-pressed", String(button.value === slidersOf(state)));
    },
    buttons: {
      "#slider-pages [value=links]": () => store.set({ sliders: "links" }),
      "#slider-pages [value=structure]": () => store.set({ sliders: "structure" }),
    },
  }),
};

const SOURCE: Control[] = [{ selector: "#source", part: "source" }];
const ABOUT: Partial<Record<Subject["kind"], Control[]>> = {
  lattice: [{ selector: ".ensemble", isDetail: true }],
  weights: [{ selector: "#fixed-graph", isDetail: true }],
};
const PINS: Control = { selector: "#pins", part: "sample" };
const FORM: Control = { selector: "#form", part: "source" };
const FILE_BUTTONS: Control = { selector: "#file-buttons", part: "source" };
const FILE_ACCOUNT: Control = { selector: "#file-account", part: "source", isDetail: true };
const FOOTER: Control[] = [
  { selector: "#layers", part: "layers", isDetail: true },
  { selector: ".credit", isDetail: true },
];

const sliders = (...keys: (SliderKey & Part)[]): Control[] =>
  keys.map((key) => ({ ...slider(key), part: key }));
/**
 * Puts controls on one page of sliders. An embedded page lists its sliders in the link, and so ignores pages.
 */
const onPage = (page: State["sliders"], controls: Control[]): Control[] =>
  controls.map((control) => ({
    ...control,
    when: (state) => state.embed !== null || slidersOf(state) === page,
  }));
const WEIGHTS = sliders("pp", "pm", "tp", "tm");
const RANDOM_MATRIX_CONTROLS = [FORM, NEW_SAMPLE, FILE_BUTTONS, findings];

/** For each kind of matrix: the controls that define it, and those that come under them. */
const PANELS: Record<Subject["kind"], [sliders: Control[], rest: Control[]]> = {
  lattice: [
    [...sliders("k"), ...WEIGHTS, ...sliders("n")],
    [NEW_SAMPLE, PINS, facts],
  ],
  weights: [WEIGHTS, []],
  disordered: [[...sliders("k"), ...WEIGHTS, ...sliders("disorder", "size")], RANDOM_MATRIX_CONTROLS],
  random: [
    [
      SLIDER_PAGES,
      ...onPage("links", sliders("degree", "reciprocity", "mean", "disorder", "size")),
      ...onPage("structure", sliders(...STRUCTURE_SLIDERS)),
    ],
    [PINS, ...RANDOM_MATRIX_CONTROLS],
  ],
  ring: [[...WEIGHTS, ...sliders("disorder", "closure", "size")], RANDOM_MATRIX_CONTROLS],
  typed: [[TYPED], [FORM, { ...NEW_SAMPLE, when: ({ shuffle }) => shuffle }, FILE_BUTTONS, findings]],
  file: [[], [FORM, { ...NEW_SAMPLE, needsMatrix: true }, FILE_BUTTONS, findings, FILE_ACCOUNT]],
};

export function panelOf(kind: Subject["kind"]): Record<"start" | "about" | "sliders" | "rest", Control[]> {
  const [sliders, rest] = PANELS[kind];
  return { start: SOURCE, about: ABOUT[kind] ?? [], sliders, rest: [...rest, ...FOOTER] };
}
