// The Contents menu, and the buttons in the prose that lead to a screen or a figure.

import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { create, find, findAll, setProperty } from "../ui/dom.js";
import { CONTENTS, SCENES, sceneOf } from "./scenes.js";

export class Contents {
  private readonly menu = find<HTMLSelectElement>("#presets");

  constructor(store: Store) {
    for (const [label, scenes] of Object.entries(CONTENTS)) {
      const group = this.menu.appendChild(create("optgroup", { label }));
      group.append(...scenes.map(({ title, name }) => new Option(title, name)));
    }
    this.menu.addEventListener("change", () => {
      const scene = SCENES.find(({ name }) => name === this.menu.value);
      if (scene) store.go({ scene });
    });
    for (const button of findAll<HTMLButtonElement>("button.to-screen, button.to-figure")) {
      button.addEventListener("click", () => {
        button.closest("details")?.removeAttribute("open");
        const { value } = button;
        store.go(
          button.matches(".to-screen") ? { screen: value as State["screen"] } : { change: { figure: value } },
        );
        scrollTo(0, 0);
      });
    }
  }

  draw(state: State): void {
    setProperty(this.menu, "value", sceneOf(state)?.name ?? "");
  }
}
