// A tab for each question, and a button for each of its screens.

import { QUESTIONS, type Question } from "../screens/screen.js";
import { SCREENS, screensOf, viewOf } from "../screens/screens.js";
import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { create, find, setAttribute, show } from "../ui/dom.js";

export class Tabs {
  private readonly tabs = new Map<Question, HTMLElement>();
  private readonly buttons = new Map<State["screen"], HTMLElement>();

  constructor(store: Store) {
    const questions = Object.keys(QUESTIONS) as Question[];
    for (const [index, question] of questions.entries()) {
      const { label, tooltip } = QUESTIONS[question];
      const tab = create("button", {
        type: "button",
        role: "tab",
        id: `${question}-tab`,
        textContent: label,
        title: tooltip,
      });
      tab.setAttribute("aria-controls", "screen");
      tab.addEventListener("click", () => store.go({ question }));
      tab.addEventListener("keydown", (event) => {
        const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
        const next = target !== undefined && questions.at(target % questions.length);
        if (!next) return;
        event.preventDefault();
        store.go({ question: next });
        this.tabs.get(next)?.focus();
      });
      this.tabs.set(question, find("[role=tablist]").appendChild(tab));
    }
    for (const screen of questions.flatMap(screensOf)) {
      const button = create("button", { type: "button", textContent: SCREENS[screen].title });
      button.dataset.screen = screen;
      button.addEventListener("click", () => store.go({ screen }));
      this.buttons.set(screen, find("#screens").appendChild(button));
    }
  }

  draw(state: State): void {
    const open = SCREENS[state.screen].question;
    setAttribute(find("#screen"), "aria-labelledby", `${open}-tab`);
    for (const [question, tab] of this.tabs) {
      setAttribute(tab, "aria-selected", String(question === open));
      setAttribute(tab, "tabindex", question === open ? "0" : "-1");
    }
    for (const [screen, button] of this.buttons) {
      show(button, SCREENS[screen].question === open);
      setAttribute(button, "aria-pressed", String(screen === state.screen));
      setAttribute(button, "title", viewOf({ ...state, screen }) ? "" : "Needs the Bethe lattice");
    }
  }
}
