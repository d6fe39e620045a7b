// Which figure takes the large place: the plane, or one of the view's own. The plane then stands
// first among the small figures, so that it is never out of sight.

import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { enlarging } from "../state/topics.js";
import { FigureCanvas } from "../ui/canvas.js";
import { create, find, findAll, instantiate, setAttribute, show } from "../ui/dom.js";
import type { Plan } from "../views/view.js";

export class Stage {
  private readonly stage = find("#stage");
  private readonly plane = find("#plane");
  /** Where figures wait while they are not on show. */
  private readonly wings = find("#views");
  /** Each figure's button. */
  private readonly buttons = new Map<HTMLElement, HTMLElement>();
  private arranged = "";

  /** To be made after all the figures. */
  constructor(private readonly store: Store) {
    for (const { element } of FigureCanvas.all) {
      const button = instantiate("#enlarge-template");
      element.append(button);
      this.buttons.set(element, button);
      button.addEventListener("click", () => {
        this.toggle(element);
        (this.buttons.get(find(".figure", this.stage))?.hidden ? find("canvas", this.plane) : button).focus();
      });
    }
  }

  /** `only` names the figures of a step of the tour, which then share the large place. */
  arrange(state: State, plan: Plan, only: string[] | undefined): void {
    if (only) this.arrangeStep(only);
    else this.arrangeView(state, plan);
  }

  private arrangeStep(ids: string[]): void {
    if (ids.join() === this.arranged) return;
    this.arranged = ids.join();
    for (const element of this.buttons.keys()) {
      const isShown = ids.includes(element.id);
      if (!isShown) this.wings.append(element);
      show(element, isShown);
      delete element.dataset.rank;
    }
    this.stage.append(...ids.map((id) => find(`#${id}`)));
    find("#stage > .figure").append(find(".activity"));
  }

  private arrangeView(state: State, { figures, further = [] }: Plan): void {
    const own = figures.map(({ element }) => element);
    const large = own.find(({ id }) => id === state.figure) ?? this.plane;
    const key = [state.view, large.id, ...own.map(({ id }) => id)].join();
    if (key === this.arranged) return;
    this.arranged = key;

    const small = [this.plane, ...own].filter((element) => element !== large);
    for (const [element, button] of this.buttons) {
      const rank = small.indexOf(element);
      if (rank < 0 && element !== large) this.wings.append(element);
      show(element, rank >= 0 || element === large);
      if (rank < 0) delete element.dataset.rank;
      else element.dataset.rank = String(rank);
      const label = element === large ? "Put the plane back" : `Enlarge: ${element.dataset.title}`;
      button.title = label;
      button.ariaLabel = label;
      show(button, element !== large || large !== this.plane);
    }
    // Moving an element takes the focus from it.
    if (large.parentElement !== this.stage) this.stage.append(large);
    // Progress and Stop stay where the reader is looking.
    (large === this.plane ? find("#plane-status") : large).append(find(".activity"));
    find(`#${state.view} .figures`).prepend(...small);
    this.list(find(`#${state.view} .figure-list`), [...own, ...further.map(({ element }) => element)], large);
  }

  private toggle(element: HTMLElement): void {
    const id = element.parentElement === this.stage ? "plane" : element.id;
    this.store.set(enlarging(this.store.state, id as State["figure"]));
  }

  /** A button for every figure, since a narrow screen has no room to show them all. */
  private list(host: HTMLElement, figures: HTMLElement[], large: HTMLElement): void {
    const ids = (elements: HTMLElement[]): string => elements.map(({ id }) => id).join();
    if (host.dataset.listed !== ids(figures)) {
      host.dataset.listed = ids(figures);
      const button = (figure: HTMLElement): HTMLElement => {
        const element = create("button", {
          type: "button",
          value: figure.id,
          textContent: figure.dataset.title,
        });
        element.addEventListener("click", () => this.toggle(figure));
        return element;
      };
      host.replaceChildren(...figures.map(button));
    }
    for (const button of findAll<HTMLButtonElement>("button", host))
      setAttribute(button, "aria-pressed", String(button.value === large.id));
  }
}
