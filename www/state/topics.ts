// Some views have several topics, each with its own figures and its own picture on the plane.

import type { State } from "./state.js";

export type Topic = State["topic"];

/** Each view's topics in order, with the figures that belong to them. */
const TOPICS: Partial<Record<State["view"], Partial<Record<Topic, State["figure"][]>>>> = {
  compare: {
    law: ["profile", "marginal"],
    finite: ["cuts", "marginal"],
    repulsion: ["scatter", "spacings"],
    rightmost: ["rightmost-histogram"],
    localisation: ["footprint"],
  },
  lattice: {
    graph: ["graph", "pattern", "tree"],
    ring: ["ring"],
    tree: ["wave", "power"],
    motion: ["motion"],
  },
  resolvent: { shake: ["shake", "peaks"], tree: ["wave", "power"], density: ["section", "convergence"] },
  matrix: { graph: ["own-graph"], motion: ["motion"], repulsion: ["ratios"], localisation: ["footprint"] },
};

/** The one that was chosen, or else the view's first. An enlarged figure overrules both. */
export function topicOf({ view, figure, topic }: State): Topic {
  const topics = TOPICS[view] ?? {};
  const names = Object.keys(topics) as Topic[];
  const withFigure = names.filter((name) => topics[name]?.includes(figure));
  const possible = withFigure.length > 0 ? withFigure : names;
  return possible.includes(topic) ? topic : (possible[0] ?? "first");
}

/** A change of the enlarged figure that leaves the topic where it is. */
export function enlarging(state: State, figure: State["figure"]): Partial<State> {
  const topic = topicOf(state);
  return topicOf({ ...state, figure }) === topic ? { figure } : { figure, topic };
}

/** Keys that say nothing of what the plane shows. */
const NEUTRAL_KEYS = ["view", "projector", "embed"];
const CUT_KEYS = ["cuta", "cutb", "cutc", "limits"];

/** The topic that a link means by these values, if it names none and does not mean the first. */
export function impliedTopic(values: Partial<State>): Topic | undefined {
  const [{ view = "compare", figure, show }, named] = [values, Object.keys(values)];
  if (view === "resolvent") return named.some((key) => !NEUTRAL_KEYS.includes(key)) ? "density" : undefined;
  const isAboutCuts =
    figure === "cuts" || figure === "marginal" || named.some((key) => CUT_KEYS.includes(key));
  return view === "compare" && (isAboutCuts || show === "difference" || show === "residual")
    ? "finite"
    : undefined;
}
