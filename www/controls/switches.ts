// Check boxes, menus and number fields that name their key in the markup.

import { moveProbe } from "../layers/marker.js";
import { parseComplex } from "../state/numbers.js";
import { codecs, type Key, type State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { find, findAll, restoreField, setFieldValue, setProperty } from "../ui/dom.js";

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
    const point = find<HTMLInputElement>("#at-field");
    point.addEventListener("change", () => {
      const at = parseComplex(point.value);
      point.setCustomValidity(at ? "" : "Must be a number such as 2 or 1 + 0.5i.");
      if (at) moveProbe(store, at);
      else point.reportValidity();
    });
    for (const element of this.elements) {
      element.addEventListener("change", () => {
        const [key, value] = [keyOf(element), this.read(element, store.state)];
        // These two choose another matrix.
        if (key === "source") store.go({ source: value as State["source"] });
        else if (key === "form") store.go({ form: value as State["form"] });
        else if (value !== undefined) store.set({ [key]: value });
      });
    }
  }

  draw(state: State): void {
    for (const element of this.elements) {
      const value: unknown = state[keyOf(element)];
      if (element instanceof HTMLSelectElement) setProperty(element, "value", String(value));
      else if (isBox(element)) setProperty(element, "checked", isTicked(element, value));
      else if (element.validity.customError && element !== document.activeElement)
        restoreField(element, String(value));
      else setFieldValue(element, String(value));
    }
  }

  private read(element: Switch, state: State): unknown {
    const key = keyOf(element);
    if (!isBox(element)) {
      const value = codecs[key].parse(element.value);
      element.setCustomValidity(value === undefined ? `Must be ${codecs[key].allowed}.` : "");
      if (value === undefined) element.reportValidity();
      return value;
    }
    const present: unknown = state[key];
    if (!Array.isArray(present)) return element.checked;
    const others = present.filter((item) => item !== element.value);
    return element.checked !== "inverted" in element.dataset ? [...others, element.value].sort() : others;
  }
}
