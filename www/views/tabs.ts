// The row of tabs, and which view is showing.

import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { find, findAll, setAttribute, show } from "../ui/dom.js";
import type { View } from "./view.js";

type Name = State["view"];

export class Tabs {
  private readonly tabs = findAll("#views [role=tab]");
  private active: View | undefined;

  constructor(
    private readonly store: Store,
    private readonly views: Record<Name, View>,
  ) {
    const open = (tab: HTMLElement | undefined): void => {
      tab?.focus();
      if (tab) store.set({ view: tab.dataset.view as Name });
    };
    for (const [place, tab] of this.tabs.entries()) {
      tab.addEventListener("click", () => open(tab));
      tab.addEventListener("keydown", (event) => {
        const target = { ArrowLeft: place - 1, ArrowRight: place + 1, Home: 0, End: -1 }[event.key];
        if (target === undefined) return;
        event.preventDefault();
        open(this.tabs.at(target % this.tabs.length));
      });
    }
  }

  get view(): View {
    return this.views[this.store.state.view];
  }

  request(state: State): void {
    if (this.active !== this.view) {
      this.active?.leave();
      this.active = this.view;
      for (const tab of this.tabs) {
        const selected = tab.dataset.view === state.view;
        tab.ariaSelected = String(selected);
        tab.tabIndex = selected ? 0 : -1;
        show(find(`#${tab.dataset.view}`), selected);
      }
    }
    this.view.request(state);
    setAttribute(find("#views"), "aria-busy", "true");
  }

  draw(state: State): void {
    this.view.draw(state);
    setAttribute(
      find("#views"),
      "aria-busy",
      String(this.view.jobs.some(({ status }) => status === "working")),
    );
  }
}
