// The transitions from one state to another. They are pure functions, and the store keeps their results.
// Start at `navigate`. Most of the rules concern `state.own`, which records the values that the reader has
// set, as opposed to those that a scene or a screen has set.

import { fingerprint } from "../engine/fingerprint.js";
import type { Question } from "../screens/screen.js";
import { SCREENS, screensOf, viewOf } from "../screens/screens.js";
import {
  initialState,
  type Key,
  keys,
  type Linked,
  MAX_PINS,
  only,
  type Settings,
  type State,
  settingsOf,
  slidersOf,
} from "../state/state.js";
import { ALL_STEPS, answerOf, type Step, stepOf } from "../tour/steps.js";
import { type LinkValues, upgraded } from "./old-links.js";
import type { Scene } from "./scenes.js";

/** The keys whose values, if the reader has set them, survive even a change of scene. */
const PERSISTENT_KEYS: Key[] = ["pins", "damping", "entries"];
/** The keys that style the plane. A change of screen keeps the reader's values, and drops a scene's. */
const DISPLAY_KEYS: Key[] = [
  "hide",
  "zoom",
  "arrows",
  "psi",
  "orbit",
  "line",
  "fov",
  "map",
  "show",
  "limits",
  "at",
];
/** The keys that choose the page's layout. Every transition keeps them. */
const LAYOUT_KEYS: Key[] = ["projector", "formula", "embed"];
/** The keys that `state.own` records. */
const OWN_KEYS: Key[] = [...PERSISTENT_KEYS, ...DISPLAY_KEYS, "figure"];

export type Destination =
  | { question: Question }
  | { screen: State["screen"] }
  | { source: State["source"] }
  | { form: State["form"] }
  /** A file has been read: either the first, or one that replaces another. */
  | { file: "first" | "another" }
  | { scene: Scene }
  | { step: Step; answered?: boolean }
  /** Leaves the tour, and keeps the step's settings. */
  | { explore: true }
  /** Restores the state from before the scene or the tour. */
  | { undo: "scene" }
  /** Makes any other change that the browser's Back button should undo. */
  | { change: Partial<Linked> };

const pinsExcept = (pins: Settings[], others: Settings[] = []): Settings[] =>
  pins.filter((pin) => others.every((other) => fingerprint(other) !== fingerprint(pin)));

/** Returns the pins on the plane that a scene has put there. */
const scenePins = ({ pins, own }: State): Settings[] => pinsExcept(pins, own.pins);

const withOwnPins = (pins: Settings[], { own }: State): Settings[] =>
  [...pinsExcept(pins, own.pins), ...(own.pins ?? [])].slice(0, MAX_PINS);

/** Returns the reader's pins once `shown` is on the plane. Those that were not on it before are kept. */
function ownPinsAfter(state: State, shown: Settings[]): Settings[] {
  const notShown = pinsExcept(state.own.pins ?? [], state.pins);
  return [...pinsExcept(shown, scenePins(state)), ...notShown];
}

/**
 * Applies a change by the reader and records it in `own`, except in the tour, whose changes are temporary.
 */
export function changed(state: State, change: Partial<Linked>): State {
  if (state.step !== "none") return { ...state, ...change };
  // The page of sliders must not flip when the last non-zero structure slider is dragged to 0.
  const sliders =
    slidersOf(state) === slidersOf({ ...state, ...change }) ? {} : { sliders: slidersOf(state) };
  const pins = change.pins && { pins: ownPinsAfter(state, change.pins) };
  return { ...state, ...sliders, ...change, own: { ...state.own, ...only(change, OWN_KEYS), ...pins } };
}

function withDamping(state: State): State {
  return { ...state, damping: state.own.damping ?? viewOf(state)?.suggestDamping?.(state) ?? 0 };
}

function withoutZoom(state: State): State {
  const { zoom: _, ...own } = state.own;
  return { ...state, zoom: null, own };
}

const showsOnePicture = ({ embed, projector }: State): boolean =>
  embed ? !embed.includes("view") : projector;

function toScreen(state: State, screen: State["screen"]): State {
  if (screen === state.screen) return state;
  const view = viewOf({ ...state, screen });
  // A fixed graph has a different spectrum, which the old zoom would not fit.
  const from = view?.fixedGraph || viewOf(state)?.fixedGraph ? withoutZoom(state) : state;
  const display = only({ ...initialState, ...from.own }, DISPLAY_KEYS);
  const figure = (showsOnePicture(state) && view?.soloFigure) || view?.initialFigure;
  return withDamping({
    ...from,
    ...display,
    screen,
    figure: figure?.id ?? "plane",
    moment: null,
    taken: false,
    winding: false,
  });
}

function toMatrix(state: State, matrix: Partial<Linked>): State {
  // A shuffle and a scene's pins end with a change of source, but survive a change of form.
  const cleared = matrix.source && { shuffle: false, pins: state.own.pins ?? [] };
  return withDamping({ ...withoutZoom(state), ...cleared, ...matrix, pick: null, node: 1, moment: null });
}

/**
 * Returns the defaults with `settings` applied. The layout and the reader's typed matrix are kept, and `own`
 * keeps its persistent keys. The state that is left is saved in `before`, unless it is a step of the tour.
 */
function resetTo(state: State, settings: Partial<Linked>): State {
  const { own } = state;
  return {
    ...initialState,
    ...only(state, LAYOUT_KEYS),
    ...only(own, ["entries"]),
    ...settings,
    own: only(own, PERSISTENT_KEYS),
    before: state.step === "none" ? only(state, keys) : state.before,
  };
}

function toScene(state: State, { name, settings, soloFigure }: Scene): State {
  const next = resetTo(state, settings);
  const figure = (showsOnePicture(state) && soloFigure) || next.figure;
  return { ...withDamping(next), ...settings, figure, lastScene: name, pins: withOwnPins(next.pins, state) };
}

function undoScene(state: State): State {
  const { own, before = leaveTour(state) } = state;
  const restored = {
    ...initialState,
    ...before,
    ...only(own, ["entries", "damping"]),
    ...only(state, LAYOUT_KEYS),
    own,
  };
  return { ...restored, pins: own.pins ?? [] };
}

function toStep(state: State, step: Step, answered = false): State {
  return resetTo(state, { ...step.settings, step: step.name, ...(answered && answerOf(step)) });
}

function leaveTour(state: State): State {
  if (state.step === "none") return state;
  const defaults = only(initialState, ["step", "answered", "guess", "hide", "zoom", "winding"]);
  // In the tour `figure` only switched between a step's pictures, so it is reset to the screen's initial one.
  const figure = viewOf(state)?.initialFigure?.id ?? "plane";
  return {
    ...state,
    ...defaults,
    figure,
    ...only(state.own, ["entries"]),
    pins: withOwnPins(state.pins, state),
  };
}

export function navigate(state: State, to: Destination): State {
  if ("change" in to) return changed(state, to.change);
  if ("scene" in to) return toScene(state, to.scene);
  if ("step" in to) return toStep(state, to.step, to.answered);
  if ("undo" in to) return undoScene(state);
  const from = leaveTour(state);
  if ("explore" in to) return from;
  if ("screen" in to) return toScreen(from, to.screen);
  if ("question" in to) {
    if (SCREENS[from.screen].question === to.question) return from;
    const screens = screensOf(to.question);
    return toScreen(from, screens.find((screen) => viewOf({ ...from, screen })) ?? screens[0] ?? "law");
  }
  if (!("file" in to)) return toMatrix(from, to);
  // A form that was chosen while the page waited for a file is meant for that file.
  const wasAwaited = to.file === "first" && from.source === "file";
  const opened = toMatrix(from, { source: "file", form: wasAwaited ? from.form : "given" });
  return viewOf(opened) ? opened : toScreen(opened, "law");
}

/**
 * Returns the state that a link stands for. In a link to a step that has no `k`, missing keys take the step's
 * settings instead of the defaults.
 */
export function stateOfLink(values: LinkValues): State {
  const linked = upgraded(values);
  const isComplete = values.k !== undefined;
  const numbered = ALL_STEPS.find(({ tourNumbers }) => tourNumbers?.includes(values.tour ?? 0));
  const step = numbered ?? stepOf(values.step);
  if (!step) {
    const { figure, ...own } = only(linked, OWN_KEYS);
    return { ...initialState, ...linked, own: figure && figure !== "plane" ? { ...own, figure } : own };
  }
  const stepStart = toStep(initialState, step);
  const stepState = toStep(initialState, step, values.answered);
  const base = isComplete ? initialState : stepState;
  const state = {
    ...base,
    ...linked,
    ...only(stepState, ["screen", "source", "figure", "step", "neighbours"]),
    circling: values.circling ?? base.circling,
  };
  if (!numbered) return state;
  // A link with the old key `tour` may mean another screen than its step has, so only its matrix, pins,
  // damping and layout are kept.
  const settings = settingsOf(state);
  const kept = only(linked, ["pins", "damping", "line", ...LAYOUT_KEYS]);
  const isStepMatrix = fingerprint(settings) === fingerprint(settingsOf(stepStart));
  return { ...stepStart, ...settings, ...kept, zoom: isStepMatrix ? stepStart.zoom : null };
}
