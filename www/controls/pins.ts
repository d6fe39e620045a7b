// The Pin button, and the list of pins.

import { core } from "../engine/core.js";
import { fingerprint } from "../engine/fingerprint.js";
import { pinLabels } from "../layers/series.js";
import { upright } from "../state/caption.js";
import { MAX_PINS, type Settings, type State, settingsOf } from "../state/state.js";
import type { Store } from "../state/store.js";
import { find, instantiate, onClick, show } from "../ui/dom.js";
import { notify } from "../ui/notices.js";

export class Pins {
  private readonly list = find("#pins");
  private lastDrawn = "";

  constructor(private readonly store: Store) {
    onClick("#pin", () => {
      const { pins } = store.state;
      const pin = settingsOf(store.state);
      if (pins.some((other) => fingerprint(other) === fingerprint(pin)))
        notify("These settings are pinned already. Move a slider, then pin again.");
      else if (pins.length >= MAX_PINS) notify(`The plane holds ${MAX_PINS} pins. Remove one to make room.`);
      else store.set({ pins: [...pins, pin] });
    });
  }

  draw(state: State): void {
    const labels = pinLabels(state).pins;
    const key = fingerprint([labels, state.pins]);
    if (key === this.lastDrawn) return;
    this.lastDrawn = key;
    show(this.list, state.pins.length > 0);
    this.list.replaceChildren(...state.pins.map((pin, index) => this.row(pin, index, labels[index] ?? "")));
  }

  private row(pin: Settings, index: number, label: string): HTMLElement {
    const { store } = this;
    const element = instantiate("#pin-template");
    const [recall, remove] = [find(".recall", element), find(".plain", element)];
    const { light, dark, dash } = core.seriesStyle(index);
    element.style.cssText = `--light: ${light}; --dark: ${dark}`;
    find(".line", element).setAttribute("stroke-dasharray", dash.join(" ") || "none");
    recall.textContent = upright(label);
    recall.addEventListener("click", () => {
      if (store.state.source !== "lattice") store.go({ source: "lattice" });
      store.set(pin);
    });
    remove.ariaLabel = `Remove the pin ${upright(label)}`;
    remove.addEventListener("click", () => {
      find("#pin").focus();
      store.set({ pins: store.state.pins.filter((_, other) => other !== index) });
    });
    return element;
  }
}
