// The steps of the tour. Each is an article in tour.html, whose attributes say what it shows:
//
//   data-step      its name in a link; data-topics lists the numbers of the link key `tour` that lead to it
//   data-scene     the link fragment that sets it up
//   data-figures   the figures on show, the cause first
//   data-controls  selectors of the controls that it borrows, and data-target the one that the task names
//   data-done      when the task is done (see conditions.ts), and data-goal a fragment that does it
//   data-after     a fragment that comes with the answer, and data-figures-after the figures then

import { scene } from "../controls/presets.js";
import { fingerprint } from "../engine/fingerprint.js";
import { parseFragment } from "../state/link.js";
import { initialState, type State, settingsOf } from "../state/state.js";
import { findAll } from "../ui/dom.js";

export const steps = (): HTMLElement[] => findAll("#tour-steps article");

export const stepOf = ({ step }: Pick<State, "step">): HTMLElement | undefined =>
  step === "none" ? undefined : steps().find(({ dataset }) => dataset.step === step);

export const sceneOf = ({ dataset }: HTMLElement, from = initialState): State => ({
  ...scene(dataset.scene ?? "", from),
  step: dataset.step as State["step"],
});

/** What showing a step's answer changes. If the reader has not done the task, it is done for them. */
export function answerOf(
  { dataset: { goal = "", after = "" } }: HTMLElement,
  isDone: boolean,
): Partial<State> {
  return { ...parseFragment(`${isDone ? "" : goal}&${after}`).values, answered: true };
}

/** The state that a link's values stand for. Without k, they are changes to their step's own settings. */
export function stateOfLink(values: Partial<State>): State {
  const isWhole = values.k !== undefined;
  const numbered = steps().find(({ dataset }) => dataset.topics?.split(" ").includes(String(values.tour)));
  const step = numbered ?? stepOf({ step: values.step ?? "none" });
  const answer = step && values.answered ? answerOf(step, false) : {};
  const linked = {
    ...(step && !isWhole ? { ...sceneOf(step), ...answer } : initialState),
    ...values,
    tour: 0,
  };
  if (!numbered) return linked;
  // A numbered link may name another view than its step has. Its matrix and its mode are kept.
  const own = sceneOf(numbered, linked);
  const { pins, damping } = isWhole ? { ...own, ...values } : linked;
  const settings = settingsOf(linked);
  const isOwnMatrix = fingerprint(settings) === fingerprint(settingsOf(own));
  return { ...own, ...settings, pins, damping, zoom: isOwnMatrix ? own.zoom : null };
}

/** Whether the state differs from a step's scene in a setting that the step gives no control for. */
export function straysFrom(step: HTMLElement, state: State): boolean {
  const own = settingsOf(sceneOf(step));
  const isFixed = (key: string): boolean => key !== "seed" && !step.dataset.controls?.includes(`=${key}]`);
  return Object.entries(own).some(([key, value]) => isFixed(key) && state[key as keyof State] !== value);
}
