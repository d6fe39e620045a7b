// Creates the figures' elements, and places them: large ones on the stage, and small ones under the tabs.

import type { Context } from "../layers/layer.js";
import type { Sight } from "../navigation/sight.js";
import { type Figure, PLANE } from "../screens/screen.js";
import { create, find, instantiate, place, setAttribute, show } from "../ui/dom.js";
import { FigureCanvas } from "./canvas.js";

export class Stage {
  private readonly canvases = new Map<string, FigureCanvas>();
  private readonly menu = find<HTMLSelectElement>("#figure");
  private lastArranged = "";

  constructor(
    plane: FigureCanvas,
    private readonly currentContext: () => Context,
    private readonly resized: () => void,
  ) {
    this.add(PLANE, plane);
    this.menu.addEventListener("change", () => currentContext().store.set({ figure: this.menu.value }));
  }

  /** Returns a figure's canvas, which is created on first use. */
  canvasOf(figure: Figure): FigureCanvas {
    const element = (): HTMLElement => create("div", { id: figure.id, className: "figure" });
    return this.canvases.get(figure.id) ?? this.add(figure, new FigureCanvas(element(), this.resized));
  }

  arrange({ layout, large, small, switchable, offered, words }: Sight): void {
    const key = [
      layout,
      words,
      ...[large, small, switchable, offered].map((list) => list.map(({ id }) => id)),
    ].join(";");
    if (key === this.lastArranged) return;
    this.lastArranged = key;
    const elements = (figures: Figure[]): HTMLElement[] =>
      figures.map((figure) => this.canvasOf(figure).element);
    place(find("#stage"), elements(large));
    place(find("#views .figures"), [...elements(small), find("#report")]);
    for (const figure of [...large, ...small]) {
      const canvas = this.canvasOf(figure);
      const isLarge = large.includes(figure);
      canvas.setRank(isLarge ? undefined : small.indexOf(figure));
      const label = isLarge ? "Put the plane back" : `Enlarge: ${figure.title}`;
      const button = Object.assign(find(".enlarge", canvas.element), { title: label, ariaLabel: label });
      show(button, words !== undefined && !(isLarge && figure === PLANE));
    }
    // The progress chip follows the large figure, where the reader is looking.
    find(large[0] === PLANE ? "#plane-status" : "#stage > .figure").append(find(".activity"));

    this.menu.replaceChildren(
      ...offered.map((figure) => new Option(figure.title, figure.id, false, figure === large[0])),
    );
    const buttonFor = (figure: Figure): HTMLElement => {
      const button = create("button", { type: "button", textContent: figure.title });
      setAttribute(button, "aria-pressed", String(large.includes(figure)));
      button.addEventListener("click", () => this.toggle(figure));
      return button;
    };
    find("#turns").replaceChildren(...switchable.map(buttonFor));
    show(find("#turns"), switchable.length > 0);
    const buttons = offered.slice(1).map(buttonFor);
    find("#figure-list .row").replaceChildren(...buttons);
    show(find("#figure-list"), buttons.length > 0);
    document.querySelector(`[data-words=${words}] .more > div`)?.append(find("#figure-list"));
  }

  private add(figure: Figure, canvas: FigureCanvas): FigureCanvas {
    canvas.element
      .appendChild(instantiate("#enlarge-template"))
      .addEventListener("click", () => this.toggle(figure));
    figure.listen?.(canvas, this.currentContext);
    this.canvases.set(figure.id, canvas);
    return canvas;
  }

  private toggle({ id }: Figure): void {
    const { store } = this.currentContext();
    store.set({ figure: store.state.figure === id ? PLANE.id : id });
    // Moving or recreating an element loses the focus, so it is restored here.
    find("#turns [aria-pressed=true], #stage > .figure :is(.enlarge:not([hidden]), canvas[tabindex])").focus({
      preventScroll: true,
    });
  }
}
