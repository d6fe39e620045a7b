// The tour's chapters and steps: as buttons in the header and, where those would be too small, as a menu.

import { create, find, setAttribute, show } from "../ui/dom.js";
import { CHAPTERS, STEPS, type Step } from "./steps.js";

export const articleOf = ({ name }: Step): HTMLElement => find(`#tour [data-step=${name}]`);

const titleOf = (step: Step): string =>
  `${STEPS.indexOf(step) + 1}. ${find("h2", articleOf(step)).textContent}`;

export class StepList {
  private readonly menu = find<HTMLSelectElement>("#tour-menu");
  private readonly chapters: HTMLElement[] = [];
  private readonly dots = new Map<Step, HTMLElement>();

  constructor(open: (step: Step | undefined) => void) {
    for (const { title, steps } of CHAPTERS) {
      const chapter = create("button", { type: "button", className: "chapter", textContent: title });
      chapter.addEventListener("click", () => open(steps[0]));
      this.chapters.push(find("#tour-list").appendChild(chapter));
      for (const step of steps) {
        const title = titleOf(step);
        const textContent = String(STEPS.indexOf(step) + 1);
        const dot = create("button", {
          type: "button",
          className: "dot",
          title,
          ariaLabel: title,
          textContent,
        });
        dot.addEventListener("click", () => open(step));
        this.dots.set(step, find("#tour-list").appendChild(dot));
      }
      const group = this.menu.appendChild(create("optgroup", { label: title }));
      group.append(...steps.map((step) => new Option(titleOf(step))));
    }
    this.menu.addEventListener("change", () => open(STEPS[this.menu.selectedIndex]));
  }

  /** Marks the current step. There is room for the steps of its chapter only. */
  mark(current: Step): void {
    this.menu.selectedIndex = STEPS.indexOf(current);
    const chapter = CHAPTERS.find(({ steps }) => steps.includes(current));
    for (const [index, button] of this.chapters.entries())
      setAttribute(button, "aria-current", String(CHAPTERS[index] === chapter));
    for (const [step, dot] of this.dots) {
      show(dot, chapter?.steps.includes(step) === true);
      setAttribute(dot, "aria-current", step === current ? "step" : "false");
    }
  }
}
