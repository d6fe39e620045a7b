// The controls.

import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { topicOf } from "../state/topics.js";
import { find, findAll, onClick, setText, show } from "../ui/dom.js";
import { Presets } from "./presets.js";
import { Slider } from "./slider.js";
import { Sweep } from "./sweep.js";
import { Switches } from "./switches.js";

export class Panel {
  private readonly parts: { draw(state: State): void }[];
  /** Controls that apply to some matrices only, and step aside for the others. */
  private readonly particular = findAll("#panel :is([data-for], [data-topic])");
  private applied = "";

  constructor(store: Store) {
    const sliders = findAll("[data-slider]").map((host) => new Slider(host, store));
    const sweeps = sliders
      .filter(({ host }) => "sweep" in host.dataset)
      .map((slider) => new Sweep(slider, store));
    this.parts = [...sliders, ...sweeps, new Switches(store), new Presets(store)];
    onClick("#new-sample", () => store.set({ seed: (store.state.seed + 1) % 2 ** 32 }));
  }

  /** Shows the controls for this kind of matrix. Some are also for just one map or one topic. */
  applyTo(kind: string, state: State): void {
    const now = topicOf(state);
    const key = [kind, state.map, now].join();
    if (key === this.applied) return;
    this.applied = key;
    for (const element of this.particular) {
      const { for: kinds = kind, map = state.map, topic = now } = element.dataset;
      show(element, kinds.split(" ").includes(kind) && map === state.map && topic.split(" ").includes(now));
    }
  }

  draw(state: State): void {
    for (const part of this.parts) part.draw(state);
    setText(find("#seed"), String(state.seed));
  }
}
