// The guided tour: one idea a screen. The reader predicts, then tries, and then gets the reason.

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
  fitsAnswer,
  STEPS,
  type Step,
  stepFrom,
  stepOf,
  straysFrom,
} from "./steps.js";

/** Which way each key of a presenter's clicker goes. */
const CLICKER: Record<string, number> = {
  PageDown: 1,
  PageUp: -1,
  ArrowRight: 1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowUp: -1,
};
const USES_ARROW_KEYS = "input, select, textarea, canvas, [role=tab]";

/** The longer name takes the room of the button that shows the answer. */
function nameOfNext(step: Step, answered: boolean): string {
  if (step === STEPS.at(-1)) return "Finish";
  return answered && CHAPTERS.some(({ steps }) => steps.at(-1) === step) ? "Next chapter" : "Next";
}

export class Tour {
  private readonly list: StepList;
  private step: Step | undefined;
  /** The task stays done, even if the reader then moves on from its goal. */
  private isDone = false;
  /** Going back to one of these shows its answer again. */
  private readonly answered = new Set<Step>();

  constructor(private readonly store: Store) {
    this.list = new StepList((step) => this.open(step));
    for (const step of ALL_STEPS) {
      for (const [place, choice] of findAll("[type=radio]", articleOf(step)).entries())
        choice.addEventListener("change", () => store.set({ guess: place + 1 }));
    }
    onClick("#start-tour", () => this.resume());
    onClick("#tour-back", () => {
      const before = this.step && stepFrom(this.step, -1);
      this.move(-1, before !== undefined && this.answered.has(before));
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
    const [step, { answered, guess }] = [stepOf(state.step), state];
    if (step !== this.step) this.begin(step);
    if (!step) return;
    const article = articleOf(step);
    show(find("#tour-strays"), straysFrom(step, state));
    this.isDone ||= step.isDone(state);
    if (answered) this.answered.add(step);
    const phase = answered ? "reason" : guess === 0 ? "predict" : "try";
    setAttribute(document.documentElement, "data-tour", phase);
    for (const [index, input] of findAll<HTMLInputElement>("[type=radio]", article).entries())
      Object.assign(input, { disabled: answered, checked: index + 1 === guess });
    for (const [index, reply] of findAll(".reply", article).entries())
      show(reply, answered && index + 1 === guess);
    show(find(".task", article), phase === "try");
    // An answer stands only beside its own picture.
    const fits = answered && fitsAnswer(step, state);
    show(find(".answer", article), fits);
    show(find("#tour-moved"), answered && !fits);
    for (const summary of findAll(".summary", article)) show(summary, answered);
    show(find("#tour-answer"), !answered);
    setText(find("#tour-next"), nameOfNext(step, answered));
    // The answer changes the state too, so it waits for this change and for the reader's hand.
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

  /** Even the step that is on show starts afresh. */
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

  /** Outside the tour a clicker goes on through Contents, or else starts the tour. */
  private turnScene(way: number): void {
    const { state } = this.store;
    const present = SCENES.find(({ name }) => name === state.lastScene) ?? sceneOf(state);
    const scene = present && SCENES[SCENES.indexOf(present) + way];
    if (scene) this.store.go({ scene });
    else if (!present && way > 0) this.resume();
  }

  /** As with slides, an answer is a click of its own. Arrow keys are left to any control that uses them. */
  private followClicker(event: KeyboardEvent): void {
    const [{ key, target }, { answered, projector, embed }] = [event, this.store.state];
    const way = event.altKey || event.ctrlKey || event.metaKey ? undefined : CLICKER[key];
    const isTaken = key.startsWith("Arrow") && target instanceof Element && target.matches(USES_ARROW_KEYS);
    if (!way || isTaken || isDialogOpen() || !(this.step || (projector && !embed))) return;
    // A slider that has the focus would move too.
    event.preventDefault();
    event.stopPropagation();
    if (!this.step) this.turnScene(way);
    else if (way < 0 && !answered && this.step === STEPS[0]) this.store.go({ undo: "scene" });
    else if (way < 0) this.move(answered ? 0 : -1, !answered);
    else if (answered) this.move(1);
    else this.reveal();
  }
}
