// Check boxes, menus and number fields that name their key in the markup.

import { codecs, type Key, type State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { findAll, setFieldValue, setProperty } from "../ui/dom.js";

type Switch = HTMLInputElement | HTMLSelectElement;

const keyOf = (element: Switch): Key => element.dataset.key as Key;
const isBox = (element: Switch): element is HTMLInputElement & { type: "checkbox" } =>
  element.type === "checkbox";

/** A check box stands for a flag, or for its value being in a list (or, if inverted, not in it). */
const isTicked = (box: HTMLInputElement, value: unknown): boolean =>
  Array.isArray(value) ? value.includes(box.value) !== "inverted" in box.dataset : value === true;

export class Switches {
  private readonly elements = findAll<Switch>("[data-key]");

  constructor(store: Store) {
    for (const element of this.elements) {
      element.addEventListener("change", () =>
        store.set({ [keyOf(element)]: this.read(element, store.state) }),
      );
    }
  }

  draw(state: State): void {
    for (const element of this.elements) {
      const value: unknown = state[keyOf(element)];
      if (element instanceof HTMLSelectElement) setProperty(element, "value", String(value));
      else if (isBox(element)) setProperty(element, "checked", isTicked(element, value));
      else setFieldValue(element, String(value));
    }
  }

  private read(element: Switch, state: State): unknown {
    const key = keyOf(element);
    if (!isBox(element)) {
      const value = codecs[key].parse(element.value);
      element.setCustomValidity(value === undefined ? `Must be ${codecs[key].allowed}.` : "");
      if (value === undefined) element.reportValidity();
      return value ?? state[key];
    }
    const present: unknown = state[key];
    if (!Array.isArray(present)) return element.checked;
    const others = present.filter((item) => item !== element.value);
    return element.checked !== "inverted" in element.dataset ? [...others, element.value].sort() : others;
  }
}
