// Every way from one state to another. These functions are pure: the store only keeps their results.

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

/** What the reader has typed or pinned outlasts even a scene. */
const LASTING: Key[] = ["pins", "damping", "entries"];
/** How the plane is shown. The reader's choices go along to the next screen, and a scene's do not. */
const LOOKS: Key[] = ["hide", "zoom", "arrows", "psi", "orbit", "line", "fov", "map", "show", "limits", "at"];
const LAYOUT: Key[] = ["projector", "formula", "embed"];
const OWNED: Key[] = [...LASTING, ...LOOKS, "figure"];

export type Destination =
  | { question: Question }
  | { screen: State["screen"] }
  | { source: State["source"] }
  | { form: State["form"] }
  /** A file has been read: the first, or one that takes the place of another. */
  | { file: "first" | "another" }
  | { scene: Scene }
  | { step: Step; answered?: boolean }
  /** Out of the tour, with the step's settings. */
  | { explore: true }
  /** Back to what was there before the scene or the tour. */
  | { undo: "scene" }
  /** Any other change that Back should undo. */
  | { change: Partial<Linked> };

const without = (pins: Settings[], others: Settings[] = []): Settings[] =>
  pins.filter((pin) => others.every((other) => fingerprint(other) !== fingerprint(pin)));

/** The pins on show that came with a scene. */
const lentPins = ({ pins, own }: State): Settings[] => without(pins, own.pins);

const withOwnPins = (pins: Settings[], { own }: State): Settings[] =>
  [...without(pins, own.pins), ...(own.pins ?? [])].slice(0, MAX_PINS);

/** The reader's own change. In the tour everything belongs to the step. */
export function changed(state: State, change: Partial<Linked>): State {
  if (state.step !== "none") return { ...state, ...change };
  // The sliders in sight stay so, even as the last of them is dragged to 0.
  const sliders =
    slidersOf(state) === slidersOf({ ...state, ...change }) ? {} : { sliders: slidersOf(state) };
  const unseen = change.pins && without(state.own.pins ?? [], state.pins);
  const pins = change.pins && unseen && { pins: [...without(change.pins, lentPins(state)), ...unseen] };
  return { ...state, ...sliders, ...change, own: { ...state.own, ...only(change, OWNED), ...pins } };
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
  // A graph of the screen's own has its spectrum elsewhere.
  const from = view?.fixedGraph || viewOf(state)?.fixedGraph ? withoutZoom(state) : state;
  const looks = only({ ...initialState, ...from.own }, LOOKS);
  const figure = (showsOnePicture(state) && view?.alone) || view?.opensOn;
  return withDamping({
    ...from,
    ...looks,
    screen,
    figure: figure?.id ?? "plane",
    moment: null,
    taken: false,
    winding: false,
  });
}

function toMatrix(state: State, matrix: Partial<Linked>): State {
  // A shuffle and a scene's pins belong to the matrix that is left, whichever way it is taken.
  const left = matrix.source && { shuffle: false, pins: state.own.pins ?? [] };
  return withDamping({ ...withoutZoom(state), ...left, ...matrix, pick: null, node: 1, moment: null });
}

/** Only the layout and what is lasting come along. */
function afresh(state: State, settings: Partial<Linked>): State {
  const { own } = state;
  return {
    ...initialState,
    ...only(state, LAYOUT),
    ...only(own, ["entries"]),
    ...settings,
    own: only(own, LASTING),
    before: state.step === "none" ? only(state, keys) : state.before,
  };
}

function toScene(state: State, { name, settings, alone }: Scene): State {
  const next = afresh(state, settings);
  const figure = (showsOnePicture(state) && alone) || next.figure;
  return { ...withDamping(next), ...settings, figure, lastScene: name, pins: withOwnPins(next.pins, state) };
}

function undoScene(state: State): State {
  const { own, before = outOfTour(state) } = state;
  const restored = {
    ...initialState,
    ...before,
    ...only(own, ["entries", "damping"]),
    ...only(state, LAYOUT),
    own,
  };
  return { ...restored, pins: own.pins ?? [] };
}

function toStep(state: State, step: Step, answered = false): State {
  return afresh(state, { ...step.settings, step: step.name, ...(answered && answerOf(step)) });
}

function outOfTour(state: State): State {
  if (state.step === "none") return state;
  const given = only(initialState, ["step", "answered", "guess", "hide", "zoom", "winding"]);
  // The tour's figures took turns, and the explorer opens on the screen's own first picture.
  const figure = viewOf(state)?.opensOn?.id ?? "plane";
  return {
    ...state,
    ...given,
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
  const from = outOfTour(state);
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

/** The state that a link's values stand for. Without k, they are changes to their step's own settings. */
export function stateOfLink(values: LinkValues): State {
  const [linked, isWhole] = [upgraded(values), values.k !== undefined];
  const numbered = ALL_STEPS.find(({ numbers }) => numbers?.includes(values.tour ?? 0));
  const step = numbered ?? stepOf(values.step);
  if (!step) {
    const { figure, ...own } = only(linked, OWNED);
    return { ...initialState, ...linked, own: figure && figure !== "plane" ? { ...own, figure } : own };
  }
  const [opening, reached] = [toStep(initialState, step), toStep(initialState, step, values.answered)];
  const base = isWhole ? initialState : reached;
  const state = {
    ...base,
    ...linked,
    ...only(reached, ["screen", "source", "figure", "step", "neighbours"]),
    circling: values.circling ?? base.circling,
  };
  if (!numbered) return state;
  // A numbered link may come from another screen than its step has. Its matrix and its layout are kept.
  const [settings, kept] = [settingsOf(state), only(linked, ["pins", "damping", "line", ...LAYOUT])];
  const isOwnMatrix = fingerprint(settings) === fingerprint(settingsOf(opening));
  return { ...opening, ...settings, ...kept, zoom: isOwnMatrix ? opening.zoom : null };
}
