// The buttons that choose a view's topic, the words that belong to each, and links from one to another.

import { parseFragment } from "../state/link.js";
import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { type Topic, topicOf } from "../state/topics.js";
import { find, findAll, setAttribute, show } from "../ui/dom.js";

/** Another topic shows another part of the plane, and starts its figure afresh. */
const AFRESH = { figure: "plane", zoom: null, moment: null, at: null } as const;

export class Topics {
  private readonly buttons = findAll<HTMLButtonElement>(".topics button");
  private readonly parts = findAll("#views [data-topic]");

  constructor(store: Store) {
    for (const button of this.buttons)
      button.addEventListener("click", () => store.set({ ...AFRESH, topic: button.value as Topic }));
    for (const button of findAll("[data-go]")) {
      button.addEventListener("click", () => {
        button.closest("details")?.removeAttribute("open");
        store.go({ ...AFRESH, ...parseFragment(button.dataset.go ?? "").values });
        if (!button.offsetParent) find(`#${store.state.view}-tab`).focus();
      });
    }
  }

  draw(state: State): void {
    const topic = topicOf(state);
    for (const button of this.buttons) setAttribute(button, "aria-pressed", String(button.value === topic));
    for (const part of this.parts) show(part, part.dataset.topic?.split(" ").includes(topic) ?? false);
  }
}
