// The row of tabs, and which view is showing.

import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { find, findAll, setAttribute, show } from "../ui/dom.js";
import { moveOn } from "./topics.js";

export class Tabs {
  private readonly tabs = findAll("#views [role=tab]");

  constructor(store: Store) {
    const open = (tab: HTMLElement | undefined): void => {
      tab?.focus();
      if (tab) store.set(moveOn(store.state, { view: tab.dataset.view as State["view"], figure: "plane" }));
    };
    for (const [index, tab] of this.tabs.entries()) {
      tab.addEventListener("click", () => open(tab));
      tab.addEventListener("keydown", (event) => {
        const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
        if (target === undefined) return;
        event.preventDefault();
        open(this.tabs.at(target % this.tabs.length));
      });
    }
  }

  draw(state: State): void {
    for (const tab of this.tabs) {
      const selected = tab.dataset.view === state.view;
      setAttribute(tab, "aria-selected", String(selected));
      setAttribute(tab, "tabindex", selected ? "0" : "-1");
      show(find(`#${tab.dataset.view}`), selected);
    }
  }
}
