// The guided tour: one idea a screen. The reader predicts, then tries, and then gets the reason.

import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { create, find, findAll, isDialogOpen, onClick, setAttribute, setText, show } from "../ui/dom.js";
import { readBookmark, writeBookmark } from "./bookmark.js";
import { holds } from "./conditions.js";
import { answerOf, sceneOf, stepOf, steps, straysFrom } from "./steps.js";

export class Tour {
  private readonly card = find("#tour");
  private readonly dots: HTMLElement[];
  private step: HTMLElement | undefined;
  private isDone = false;
  /** Each control that the step has borrowed, with the mark that keeps its place. */
  private borrowed: [control: HTMLElement, place: Comment][] = [];

  constructor(private readonly store: Store) {
    this.dots = steps().map((step, index) => {
      const title = `${index + 1}. ${find("h2", step).textContent}`;
      const dot = create("button", {
        type: "button",
        title,
        ariaLabel: title,
        textContent: String(index + 1),
      });
      dot.addEventListener("click", () => this.open(step));
      return dot;
    });
    find("#tour-list").append(...this.dots);
    onClick("#start-tour", () => this.resume());
    onClick("#tour-back", () => this.move(-1));
    onClick("#tour-next", () => this.move(1));
    onClick("#tour-reset", () => this.move(0));
    onClick("#end-tour", () => this.leave());
    onClick("#tour-answer", () => {
      find("#tour-next").focus();
      this.reveal();
    });
    this.card.addEventListener("change", () => this.draw(store.state));
    addEventListener("keydown", (event) => this.followClicker(event), { capture: true });
  }

  /** The ids of the figures on show, or nothing outside the tour. */
  figures(state: State): string[] | undefined {
    const step = stepOf(state);
    const after = state.answered ? step?.dataset.figuresAfter : undefined;
    return (after ?? step?.dataset.figures)?.split(" ");
  }

  draw(state: State): void {
    if (stepOf(state) !== this.step) this.begin(stepOf(state));
    const { step } = this;
    if (!step) return;
    show(find("#tour-strays"), straysFrom(step, state));
    this.isDone ||= holds(step.dataset.done ?? "", state);
    const choices = findAll<HTMLInputElement>("[type=radio]", step);
    const choice = choices.findIndex(({ checked }) => checked);
    const phase = state.answered ? "reason" : choice < 0 ? "predict" : "try";
    setAttribute(document.documentElement, "data-tour", phase);
    for (const input of choices) input.disabled = state.answered;
    for (const [index, reply] of findAll(".reply", step).entries())
      show(reply, state.answered && index === choice);
    show(find(".task", step), phase === "try");
    show(find(".answer", step), state.answered);
    show(find("#tour-answer"), !state.answered);
    // The answer changes the state too, so it waits for this change and for the reader's hand.
    if (phase === "try" && this.isDone && !this.store.dragging) queueMicrotask(() => this.reveal());
  }

  private resume(): void {
    const step = steps().find(({ dataset }) => dataset.step === readBookmark()) ?? steps()[0];
    if (step) this.open(step);
  }

  private leave(): void {
    // The step's settings stay, but what it hid or framed is given back.
    this.store.go({ step: "none", answered: false, hide: [], zoom: null });
    find("#start-tour").focus();
  }

  private move(by: number, isAnswered = false): void {
    const index = (this.step ? steps().indexOf(this.step) : 0) + by;
    const step = steps()[Math.max(index, 0)];
    if (step) {
      this.open(step, isAnswered && index >= 0);
      return;
    }
    this.leave();
    writeBookmark("");
  }

  /** Even the step that is on show starts afresh. */
  private open(step: HTMLElement, isAnswered = false): void {
    this.begin(undefined);
    this.store.go({ ...sceneOf(step, this.store.state), ...(isAnswered ? answerOf(step, false) : {}) });
    find("h2", step).focus();
  }

  private begin(step: HTMLElement | undefined): void {
    for (const [control, place] of this.borrowed) place.replaceWith(control);
    document.querySelector("[data-tour-target]")?.removeAttribute("data-tour-target");
    this.step = step;
    this.isDone = false;
    this.borrowed = [];
    for (const part of [this.card, find("#tour-list"), find("#tour-controls"), find("#end-tour")])
      show(part, step !== undefined);
    if (!step) {
      document.documentElement.removeAttribute("data-tour");
      return;
    }

    const [all, { controls = "", target = "", step: name = "" }] = [steps(), step.dataset];
    const index = all.indexOf(step);
    writeBookmark(name);
    for (const other of all) show(other, other === step);
    for (const [place, dot] of this.dots.entries())
      setAttribute(dot, "aria-current", place === index ? "step" : "false");
    for (const input of findAll<HTMLInputElement>("[type=radio]", step)) input.checked = false;
    setText(find("#tour-count"), `Step ${index + 1} of ${all.length}`);
    setText(find("#tour-next"), index === all.length - 1 ? "Finish" : "Next");
    find<HTMLButtonElement>("#tour-back").disabled = index === 0;
    for (const selector of controls.split(" ")) {
      const [control, place] = [find(selector), new Comment()];
      control.replaceWith(place);
      find("#tour-controls").append(control);
      this.borrowed.push([control, place]);
    }
    document.querySelector(target)?.toggleAttribute("data-tour-target", true);
    find("#tour-steps").scrollTo(0, 0);
  }

  private reveal(): void {
    if (!this.step || this.store.state.answered) return;
    this.store.set(answerOf(this.step, this.isDone));
    this.store.setDragging(undefined);
  }

  /** A presenter's clicker sends PageDown and PageUp. As with slides, an answer is a click of its own. */
  private followClicker(event: KeyboardEvent): void {
    const isForward = event.key === "PageDown";
    const isMeant = this.step || (isForward && this.store.state.projector && !this.store.state.embed);
    if ((!isForward && event.key !== "PageUp") || !isMeant || isDialogOpen()) return;
    // A slider that has the focus would move too.
    event.preventDefault();
    event.stopPropagation();
    const { answered } = this.store.state;
    if (!this.step) this.resume();
    else if (!isForward) this.move(answered ? 0 : -1, !answered);
    else if (answered) this.move(1);
    else this.reveal();
  }
}
