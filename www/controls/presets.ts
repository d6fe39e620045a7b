// The menu of presets. Each is a link fragment, given in the markup.

import { haveSameLink, parseFragment } from "../state/link.js";
import { initialState, type State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { find, setProperty } from "../ui/dom.js";

/** The state that a fragment sets up, keeping the open view if that shows the lattice. */
export const scene = (fragment: string, from: State): State =>
  sceneWith(parseFragment(fragment).values, from);

function sceneWith(values: Partial<State>, { view, topic, projector, embed }: State): State {
  // Resolvent opens on a small graph, which is no lattice.
  const staysInResolvent = view === "resolvent" && values.view === undefined;
  return {
    ...initialState,
    projector,
    embed,
    view: view === "matrix" ? initialState.view : view,
    topic: staysInResolvent ? (topic === "density" ? topic : "tree") : initialState.topic,
    ...values,
  };
}

export class Presets {
  private readonly menu = find<HTMLSelectElement>("#presets");
  private readonly presets = [...this.menu.options]
    .filter(({ value }) => value !== "")
    .map(({ value }) => ({ fragment: value, values: parseFragment(value).values }));

  constructor(store: Store) {
    this.menu.addEventListener("change", () => store.go(scene(this.menu.value, store.state)));
  }

  /** Names the preset for as long as the state is still that preset's. */
  draw(state: State): void {
    const preset = this.presets.find(({ values }) => haveSameLink(sceneWith(values, state), state));
    setProperty(this.menu, "value", preset?.fragment ?? "");
  }
}
