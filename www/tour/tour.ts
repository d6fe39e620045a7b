// The guided tour. In each step the reader predicts, then tries it out, and then gets the reason.

import { ELLIPSE, SCENES, sceneOf } from "../navigation/scenes.js";
import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { find, findAll, isDialogOpen, onClick, setAttribute, setText, show } from "../ui/dom.js";
import { readBookmark, writeBookmark } from "./bookmark.js";
import { articleOf, StepList } from "./list.js";
import {
  ALL_STEPS,
  answerOf,
  CHAPTERS,
  differsFromStep,
  fitsAnswer,
  STEPS,
  type Step,
  stepFrom,
  stepOf,
} from "./steps.js";

/** The direction in which each key of a presenter's clicker moves. */
const CLICKER_DIRECTIONS: Record<string, number> = {
  PageDown: 1,
  PageUp: -1,
  ArrowRight: 1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowUp: -1,
};
const USES_ARROW_KEYS = "input, select, textarea, canvas, [role=tab]";

/** "Next chapter" fits only once the button that shows the answer is gone. */
function nextButtonLabel(step: Step, answered: boolean): string {
  if (step === STEPS.at(-1)) return "Finish";
  return answered && CHAPTERS.some(({ steps }) => steps.at(-1) === step) ? "Next chapter" : "Next";
}

export class Tour {
  private readonly list: StepList;
  private step: Step | undefined;
  /** The task stays done, even if the reader then moves away from its goal. */
  private isDone = false;
  /** Going back to one of these shows its answer again. */
  private readonly answeredSteps = new Set<Step>();

  constructor(private readonly store: Store) {
    this.list = new StepList((step) => this.open(step));
    for (const step of ALL_STEPS) {
      for (const [index, choice] of findAll("[type=radio]", articleOf(step)).entries())
        choice.addEventListener("change", () => store.set({ guess: index + 1 }));
    }
    onClick("#start-tour", () => this.resume());
    onClick("#tour-back", () => {
      const before = this.step && stepFrom(this.step, -1);
      this.move(-1, before !== undefined && this.answeredSteps.has(before));
    });
    onClick("#tour-next", () => this.move(1));
    onClick("#tour-reset", () => this.move(0));
    onClick("#tour-restore", () => {
      find("#tour-next").focus();
      if (this.step) store.set(answerOf(this.step));
    });
    onClick("#end-tour", () => this.leave());
    onClick("#tour-answer", () => {
      find("#tour-next").focus();
      this.reveal();
    });
    addEventListener("keydown", (event) => this.followClicker(event), { capture: true });
  }

  draw(state: State): void {
    const step = stepOf(state.step);
    const { answered, guess } = state;
    if (step !== this.step) this.begin(step);
    if (!step) return;
    const article = articleOf(step);
    show(find("#tour-differs"), differsFromStep(step, state));
    this.isDone ||= step.isDone(state);
    if (answered) this.answeredSteps.add(step);
    const phase = answered ? "reason" : guess === 0 ? "predict" : "try";
    setAttribute(document.documentElement, "data-tour", phase);
    for (const [index, input] of findAll<HTMLInputElement>("[type=radio]", article).entries())
      Object.assign(input, { disabled: answered, checked: index + 1 === guess });
    for (const [index, reply] of findAll(".reply", article).entries())
      show(reply, answered && index + 1 === guess);
    show(find(".task", article), phase === "try");
    // An answer is shown only beside the picture that it describes.
    const fits = answered && fitsAnswer(step, state);
    show(find(".answer", article), fits);
    show(find("#tour-moved"), answered && !fits);
    for (const summary of findAll(".summary", article)) show(summary, answered);
    show(find("#tour-answer"), !answered);
    setText(find("#tour-next"), nextButtonLabel(step, answered));
    // Revealing the answer changes the state, so it waits until this update and any drag have ended.
    if (phase === "try" && this.isDone && !this.store.dragging) queueMicrotask(() => this.reveal());
  }

  private resume(): void {
    this.open(stepOf(readBookmark()) ?? STEPS[0]);
  }

  private leave(): void {
    this.store.go({ explore: true });
    find("#start-tour").focus();
  }

  private move(by: number, answered = false): void {
    const step = this.step && stepFrom(this.step, by);
    if (step) {
      this.open(step, answered && step !== this.step);
      return;
    }
    this.store.go({ scene: ELLIPSE });
    find("#start-tour").focus();
    writeBookmark("");
  }

  /** Opens a step with its initial settings, even if it is the current one. */
  private open(step: Step | undefined, answered = false): void {
    if (!step) return;
    this.isDone = false;
    this.store.go({ step, answered });
    find("h2", articleOf(step)).focus();
  }

  private begin(step: Step | undefined): void {
    document.querySelector("[data-tour-target]")?.removeAttribute("data-tour-target");
    this.step = step;
    this.isDone = false;
    for (const part of ["#tour", "#tour-list", "#end-tour"]) show(find(part), step !== undefined);
    if (!step) {
      document.documentElement.removeAttribute("data-tour");
      return;
    }
    const index = STEPS.indexOf(step);
    writeBookmark(step.name);
    for (const other of ALL_STEPS) show(articleOf(other), other === step);
    this.list.mark(step);
    setText(find("#tour-count"), index < 0 ? "Extra step" : `Step ${index + 1} of ${STEPS.length}`);
    find<HTMLButtonElement>("#tour-back").disabled = index === 0;
    document.querySelector(step.target)?.toggleAttribute("data-tour-target", true);
    find("#tour-steps").scrollTo(0, 0);
  }

  private reveal(): void {
    if (!this.step || this.store.state.answered) return;
    this.store.set(answerOf(this.step, this.store.state));
    this.store.setDragging(undefined);
  }

  /**
   * Outside the tour, a clicker moves through the scenes of Contents. If no scene is open, it starts the
   * tour.
   */
  private stepThroughScenes(direction: number): void {
    const { state } = this.store;
    const current = SCENES.find(({ name }) => name === state.lastScene) ?? sceneOf(state);
    const scene = current && SCENES[SCENES.indexOf(current) + direction];
    if (scene) this.store.go({ scene });
    else if (!current && direction > 0) this.resume();
  }

  /** As with slides, an answer is a click of its own. Arrow keys are left to any control that uses them. */
  private followClicker(event: KeyboardEvent): void {
    const { key, target } = event;
    const { answered, projector, embed } = this.store.state;
    const direction = event.altKey || event.ctrlKey || event.metaKey ? undefined : CLICKER_DIRECTIONS[key];
    const isForControl =
      key.startsWith("Arrow") && target instanceof Element && target.matches(USES_ARROW_KEYS);
    if (!direction || isForControl || isDialogOpen() || !(this.step || (projector && !embed))) return;
    // Otherwise a slider that has the focus would move too.
    event.preventDefault();
    event.stopPropagation();
    if (!this.step) this.stepThroughScenes(direction);
    else if (direction < 0 && !answered && this.step === STEPS[0]) this.store.go({ undo: "scene" });
    else if (direction < 0) this.move(answered ? 0 : -1, !answered);
    else if (answered) this.move(1);
    else this.reveal();
  }
}
