// The two ways of showing the page to others: on a projector, and embedded in a course page.

import { linkTo } from "../state/link.js";
import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { FigureCanvas } from "./canvas.js";
import { find, findAll, onClick, setAttribute, show } from "./dom.js";

/** How much larger a projector's figures are drawn: type, lines and dots alike. */
const PROJECTOR_SCALE = 1.55;
/** The tour has two figures side by side, and words beside those. */
const TOUR_SCALE = 1.25;

/** A link from a projector may be opened on a phone, which keeps its own layout. */
const largerThanPhone = matchMedia("(width >= 44rem) and (height >= 28rem)");
const wide = matchMedia("(width >= 62rem)");

export class Modes {
  private readonly parts = findAll("#panel :is([data-embed], [data-slider]), #views");

  constructor(store: Store) {
    onClick("#projector", () => store.set({ projector: !store.state.projector }));
    for (const size of [largerThanPhone, wide]) size.addEventListener("change", () => store.set({}));
  }

  draw(state: State): void {
    const { classList } = document.documentElement;
    const embed: string[] | null = state.embed;
    const isLarge = state.projector && (largerThanPhone.matches || embed !== null);
    const isHall = isLarge && wide.matches && embed === null;
    classList.toggle("large-type", isLarge);
    classList.toggle("hall", isHall);
    for (const part of ["#caption", "#pictures"]) show(find(part), isHall);
    classList.toggle("embed", embed !== null);
    setAttribute(find("#projector"), "aria-pressed", String(state.projector));
    FigureCanvas.scale = !isLarge ? 1 : state.step === "none" ? PROJECTOR_SCALE : TOUR_SCALE;
    const wanted = ({ dataset }: HTMLElement): boolean =>
      embed?.includes(dataset.embed ?? dataset.slider ?? "") ?? true;
    for (const part of this.parts) part.classList.toggle("left-out", !wanted(part));
    classList.toggle("bare", !this.parts.some((part) => part.id !== "views" && wanted(part)));
    if (embed) find<HTMLAnchorElement>("#open-full").href = linkTo({ ...state, embed: null });
  }
}
