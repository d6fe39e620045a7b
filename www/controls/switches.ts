// Binds the check boxes, menus and number fields that name a link key in `data-key`, and the field for λ.

import { moveProbe } from "../layers/marker.js";
import { parseComplex } from "../state/numbers.js";
import { codecs, type Key, type State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { find, findAll, restoreField, setFieldValue, setProperty } from "../ui/dom.js";

type Switch = HTMLInputElement | HTMLSelectElement;

const keyOf = (element: Switch): Key => element.dataset.key as Key;
const isCheckbox = (element: Switch): element is HTMLInputElement & { type: "checkbox" } =>
  element.type === "checkbox";
const isInverted = (box: HTMLInputElement): boolean => "inverted" in box.dataset;

/** A check box stands for a flag, or for its value being in a list (or, if inverted, not in it). */
const isChecked = (box: HTMLInputElement, value: unknown): boolean =>
  Array.isArray(value) ? value.includes(box.value) !== isInverted(box) : value === true;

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
        const key = keyOf(element);
        const value = this.read(element, store.state);
        // These two keys choose another matrix, which is a navigation that Back undoes.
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
      else if (isCheckbox(element)) setProperty(element, "checked", isChecked(element, value));
      else if (element.validity.customError && element !== document.activeElement)
        restoreField(element, String(value));
      else setFieldValue(element, String(value));
    }
  }

  private read(element: Switch, state: State): unknown {
    const key = keyOf(element);
    if (!isCheckbox(element)) {
      const value = codecs[key].parse(element.value);
      element.setCustomValidity(value === undefined ? `Must be ${codecs[key].allowed}.` : "");
      if (value === undefined) element.reportValidity();
      return value;
    }
    const current: unknown = state[key];
    if (!Array.isArray(current)) return element.checked;
    const others = current.filter((item) => item !== element.value);
    return element.checked !== isInverted(element) ? [...others, element.value].sort() : others;
  }
}
