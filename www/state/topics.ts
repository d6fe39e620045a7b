// Some views have several topics, each with its own figures and its own picture on the plane.

import type { State } from "./state.js";

export type Topic = State["topic"];

/** Each view's topics in order, with the figures that belong to them. */
const TOPICS: Partial<Record<State["view"], Partial<Record<Topic, State["figure"][]>>>> = {
  lattice: {
    graph: ["graph", "pattern", "tree"],
    ring: ["ring"],
    tree: ["wave", "power"],
    motion: ["motion"],
  },
  resolvent: { shake: ["shake", "peaks"], tree: ["wave", "power"], density: ["section", "convergence"] },
  matrix: { graph: ["own-graph"], motion: ["motion"] },
};

/** That of the enlarged figure, or else the one that was chosen, or else the view's first. */
export function topicOf({ view, figure, topic }: State): Topic {
  const topics = TOPICS[view] ?? {};
  const names = Object.keys(topics) as Topic[];
  const enlarged = names.find((name) => topics[name]?.includes(figure));
  return enlarged ?? (names.includes(topic) ? topic : (names[0] ?? "first"));
}

/** A change of the enlarged figure that leaves the topic where it is. */
export function enlarging(state: State, figure: State["figure"]): Partial<State> {
  const topic = topicOf(state);
  return topicOf({ ...state, figure }) === topic ? { figure } : { figure, topic };
}
