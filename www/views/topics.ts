// The buttons that choose a view's topic, the words that belong to each, and links from one to another.

import { maxWeight } from "../../build/constants.js";
import { core } from "../engine/core.js";
import { parseFragment } from "../state/link.js";
import { modelOf, type State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { type Topic, topicOf } from "../state/topics.js";
import { find, findAll, setAttribute, show } from "../ui/dom.js";

/** Another topic shows another part of the plane, and starts its figure afresh. */
export const AFRESH = { figure: "plane", zoom: null, moment: null, at: null } as const;

/** Against the law's right edge: a damping at which the lattice grows slowly enough to watch. */
const FIRST_DAMPING = 0.95;

/** A change of view or topic, with the damping that suits it: its slider shows only with the motion. */
export function moveOn(state: State, change: Partial<State>): Partial<State> {
  const next = { ...state, ...change };
  const [wasMoving, isMoving] = [state, next].map((one) => topicOf(one) === "motion");
  if (isMoving && next.view === "lattice" && next.damping === 0) {
    const damping = Math.min(FIRST_DAMPING * core.rightEdge(modelOf(next)), maxWeight);
    return { ...change, damping: Number(damping.toPrecision(2)) };
  }
  return wasMoving && (!isMoving || next.view !== state.view) ? { ...change, damping: 0 } : change;
}

export class Topics {
  private readonly buttons = findAll<HTMLButtonElement>(".topics button");
  private readonly parts = findAll("#views [data-topic]");

  constructor(store: Store) {
    for (const button of this.buttons)
      button.addEventListener("click", () =>
        store.set(moveOn(store.state, { ...AFRESH, topic: button.value as Topic })),
      );
    for (const button of findAll("[data-go]")) {
      button.addEventListener("click", () => {
        button.closest("details")?.removeAttribute("open");
        store.go(moveOn(store.state, { ...AFRESH, ...parseFragment(button.dataset.go ?? "").values }));
        scrollTo(0, 0);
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
