// The two ways of showing the page to others: on a projector, and embedded in a course page.

import { linkTo } from "../state/link.js";
import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { FigureCanvas } from "./canvas.js";
import { find, findAll, onClick, setAttribute } from "./dom.js";

/** How much larger a projector's figures are drawn: type, lines and dots alike. */
const PROJECTOR_SCALE = 1.55;

export class Modes {
  private readonly parts = findAll("#panel :is([data-embed], [data-slider]), #views");

  constructor(store: Store) {
    onClick("#projector", () => store.set({ projector: !store.state.projector }));
  }

  draw(state: State): void {
    const { classList } = document.documentElement;
    const embed: string[] | null = state.embed;
    classList.toggle("projector", state.projector);
    classList.toggle("embed", embed !== null);
    setAttribute(find("#projector"), "aria-pressed", String(state.projector));
    FigureCanvas.scale = state.projector ? PROJECTOR_SCALE : 1;
    const wanted = ({ dataset }: HTMLElement): boolean =>
      embed?.includes(dataset.embed ?? dataset.slider ?? "") ?? true;
    for (const part of this.parts) part.classList.toggle("left-out", !wanted(part));
    classList.toggle("bare", !this.parts.some((part) => part.id !== "views" && wanted(part)));
    if (embed) find<HTMLAnchorElement>("#open-full").href = linkTo({ ...state, embed: null });
  }
}
