// The guided tour: one idea a screen. The reader predicts, then tries, and then gets the reason.

import { SCENES, sceneOf } from "../navigation/scenes.js";
import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { create, find, findAll, isDialogOpen, onClick, setAttribute, setText, show } from "../ui/dom.js";
import { readBookmark, writeBookmark } from "./bookmark.js";
import { answerOf, STEPS, type Step, stepOf, straysFrom } from "./steps.js";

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

const articleOf = ({ name }: Step): HTMLElement => find(`#tour [data-step=${name}]`);

export class Tour {
  private readonly dots: HTMLElement[];
  /** Stands in for the dots where they would be too small for a finger. */
  private readonly menu = find<HTMLSelectElement>("#tour-menu");
  private step: Step | undefined;
  /** The task stays done, even if the reader then moves on from its goal. */
  private isDone = false;

  constructor(private readonly store: Store) {
    this.dots = STEPS.map((step, index) => {
      const title = `${index + 1}. ${find("h2", articleOf(step)).textContent}`;
      const dot = create("button", {
        type: "button",
        title,
        ariaLabel: title,
        textContent: String(index + 1),
      });
      dot.addEventListener("click", () => this.open(step));
      for (const [place, choice] of findAll("[type=radio]", articleOf(step)).entries())
        choice.addEventListener("change", () => store.set({ guess: place + 1 }));
      return dot;
    });
    find("#tour-list").append(...this.dots);
    this.menu.append(...this.dots.map(({ title }) => new Option(title)));
    this.menu.addEventListener("change", () => this.open(STEPS[this.menu.selectedIndex]));
    onClick("#start-tour", () => this.resume());
    onClick("#tour-back", () => this.move(-1));
    onClick("#tour-next", () => this.move(1));
    onClick("#tour-reset", () => this.move(0));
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
    const phase = answered ? "reason" : guess === 0 ? "predict" : "try";
    setAttribute(document.documentElement, "data-tour", phase);
    for (const [index, input] of findAll<HTMLInputElement>("[type=radio]", article).entries())
      Object.assign(input, { disabled: answered, checked: index + 1 === guess });
    for (const [index, reply] of findAll(".reply", article).entries())
      show(reply, answered && index + 1 === guess);
    show(find(".task", article), phase === "try");
    show(find(".answer", article), answered);
    show(find("#tour-answer"), !answered);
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
    const index = (this.step ? STEPS.indexOf(this.step) : 0) + by;
    if (index < STEPS.length) {
      this.open(STEPS[Math.max(index, 0)], answered && index >= 0);
      return;
    }
    this.leave();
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
    for (const other of STEPS) show(articleOf(other), other === step);
    for (const [place, dot] of this.dots.entries())
      setAttribute(dot, "aria-current", place === index ? "step" : "false");
    this.menu.selectedIndex = index;
    setText(find("#tour-count"), `Step ${index + 1} of ${STEPS.length}`);
    setText(find("#tour-next"), index === STEPS.length - 1 ? "Finish" : "Next");
    find<HTMLButtonElement>("#tour-back").disabled = index === 0;
    document.querySelector(step.target)?.toggleAttribute("data-tour-target", true);
    find("#tour-steps").scrollTo(0, 0);
  }

  private reveal(): void {
    if (!this.step || this.store.state.answered) return;
    this.store.set(answerOf(this.step, this.isDone));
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
