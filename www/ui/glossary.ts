// Shows a term's definition in a tooltip, on hover, focus or tap.

import { find, show } from "./dom.js";

/** The tooltip's distance from the term, in pixels. */
const GAP = 6;
/** Its least distance from the edge of the viewport. */
const MARGIN = 8;

export function setUpGlossary(): void {
  const tooltip = find("#definition");
  let explained: HTMLButtonElement | undefined;

  const position = (): void => {
    if (!explained) return;
    const word = explained.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const left = Math.max(Math.min(word.left, clientWidth - tooltip.offsetWidth - MARGIN), MARGIN);
    const fitsBelow = word.bottom + GAP + tooltip.offsetHeight + MARGIN <= clientHeight;
    tooltip.style.left = `${left}px`;
    tooltip.style.top = `${fitsBelow ? word.bottom + GAP : word.top - GAP - tooltip.offsetHeight}px`;
  };
  const explain = (word: HTMLButtonElement | undefined): void => {
    if (word === explained) return;
    explained?.removeAttribute("aria-describedby");
    explained = word;
    show(tooltip, word !== undefined);
    if (!word) return;
    const definition = find(`[data-term="${word.value}"]`, find<HTMLTemplateElement>("#glossary").content);
    tooltip.replaceChildren(definition.cloneNode(true));
    word.setAttribute("aria-describedby", tooltip.id);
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
