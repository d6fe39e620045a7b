// The menu of presets. Each is a link fragment, given in the markup.

import { formatFragment, parseFragment } from "../state/link.js";
import { initialState, type State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { find } from "../ui/dom.js";

/** The state that a fragment sets up, keeping the open view if that shows the lattice. */
export function scene(fragment: string, { view, topic, projector, embed }: State): State {
  const { values } = parseFragment(fragment);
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

  constructor(store: Store) {
    this.menu.addEventListener("change", () => store.go(scene(this.menu.value, store.state)));
  }

  /** Names the preset for as long as the state is still that preset's. */
  draw(state: State): void {
    const current = formatFragment(state);
    const matches = ({ value }: HTMLOptionElement): boolean =>
      value !== "" && formatFragment(scene(value, state)) === current;
    this.menu.value = [...this.menu.options].find(matches)?.value ?? "";
  }
}
