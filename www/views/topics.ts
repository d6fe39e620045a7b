// The buttons that choose a view's topic, the words that belong to each, and links from one to another.

import { maxWeight } from "../../build/constants.js";
import { core } from "../engine/core.js";
import { parseFragment } from "../state/link.js";
import { modelOf, type State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { type Topic, topicOf } from "../state/topics.js";
import { find, findAll, setAttribute, show } from "../ui/dom.js";

/** Another topic shows another part of the plane, and starts its figure afresh. */
export const AFRESH = { figure: "plane", zoom: null, moment: null, longer: 1, at: null } as const;

/** Against the law's right edge: a damping at which the lattice grows slowly enough to watch. */
const FIRST_DAMPING = 0.95;

/** Against the edge of the bulk: a damping that some samples of the usual size exceed, and some do not. */
const DOUBTFUL_DAMPING = 0.975;

const hasDamping = (state: State): boolean => ["motion", "rightmost"].includes(topicOf(state));

function firstDamping(state: State): number {
  const short = (value: number, digits: number): number =>
    Number(Math.min(value, maxWeight).toPrecision(digits));
  if (topicOf(state) === "rightmost") return short(DOUBTFUL_DAMPING * core.bulkEdge(modelOf(state)), 3);
  return state.view === "lattice" ? short(FIRST_DAMPING * core.rightEdge(modelOf(state)), 2) : 0;
}

/** A change of view or topic, with the damping that suits it: its slider shows only with some topics. */
export function moveOn(state: State, change: Partial<State>): Partial<State> {
  const next = { ...state, ...change };
  const leaves = hasDamping(state) && (!hasDamping(next) || next.view !== state.view);
  if (hasDamping(next) && (leaves || next.damping === 0)) return { ...change, damping: firstDamping(next) };
  return leaves ? { ...change, damping: 0 } : change;
}

/** The figure that a topic's button puts in the large place, if any. */
const openingOf = ({ dataset: { figure } }: HTMLElement): Partial<State> =>
  figure ? { figure: figure as State["figure"] } : {};

export class Topics {
  private readonly buttons = findAll<HTMLButtonElement>(".topics button");
  private readonly parts = findAll("#views [data-topic]");

  constructor(store: Store) {
    for (const button of this.buttons)
      button.addEventListener("click", () =>
        store.set(moveOn(store.state, { ...AFRESH, topic: button.value as Topic, ...openingOf(button) })),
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
    for (const button of this.buttons) {
      const covered = button.dataset.covers?.split(" ") ?? [button.value];
      setAttribute(button, "aria-pressed", String(covered.includes(topic)));
    }
    for (const part of this.parts) show(part, part.dataset.topic?.split(" ").includes(topic) ?? false);
  }
}
