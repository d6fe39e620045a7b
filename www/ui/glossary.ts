// Explains a word where it stands: while it is pointed at or focused, or after a tap.

import { find, show } from "./dom.js";

/** In pixels: from the word, and from the edge of the window. */
const GAP = 6;
const MARGIN = 8;

export function setUpGlossary(): void {
  const tip = find("#definition");
  let explained: HTMLButtonElement | undefined;

  const position = (): void => {
    if (!explained) return;
    const word = explained.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const left = Math.max(Math.min(word.left, clientWidth - tip.offsetWidth - MARGIN), MARGIN);
    const fitsBelow = word.bottom + GAP + tip.offsetHeight + MARGIN <= clientHeight;
    tip.style.left = `${left}px`;
    tip.style.top = `${fitsBelow ? word.bottom + GAP : word.top - GAP - tip.offsetHeight}px`;
  };
  const explain = (word: HTMLButtonElement | undefined): void => {
    if (word === explained) return;
    explained?.removeAttribute("aria-describedby");
    explained = word;
    show(tip, word !== undefined);
    if (!word) return;
    const definition = find(`[data-term="${word.value}"]`, find<HTMLTemplateElement>("#glossary").content);
    tip.replaceChildren(definition.cloneNode(true));
    word.setAttribute("aria-describedby", tip.id);
    position();
  };
  const wordOf = ({ target }: Event): HTMLButtonElement | undefined =>
    (target instanceof Element && target.closest<HTMLButtonElement>(".term")) || undefined;

  addEventListener("pointerover", (event) => {
    if (event.pointerType === "mouse") explain(wordOf(event));
  });
  for (const type of ["focusin", "click", "pointerdown"])
    addEventListener(type, (event) => explain(wordOf(event)));
  addEventListener("keydown", ({ key }) => {
    if (key === "Escape") explain(undefined);
  });
  addEventListener("scroll", position, { capture: true, passive: true });
}
