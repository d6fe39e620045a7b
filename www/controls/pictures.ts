// The projector's menu of pictures, and the caption of the one on show. Each is a link fragment, given in the markup.

import { parseFragment } from "../state/link.js";
import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { topicOf } from "../state/topics.js";
import { find, setProperty, setText } from "../ui/dom.js";
import { AFRESH, moveOn } from "../views/topics.js";

export class Pictures {
  private readonly menu = find<HTMLSelectElement>("#pictures");

  constructor(store: Store) {
    this.menu.addEventListener("change", () => {
      const { state } = store;
      const { values } = parseFragment(this.menu.value);
      const staysOnTopic = values.view === state.view && values.topic === topicOf(state);
      store.go(moveOn(state, staysOnTopic ? values : { ...AFRESH, ...values }));
      // The race's chart needs a race.
      if (values.figure === "lead" && state.pins.length === 0)
        store.set(parseFragment(find("#start-race").dataset.go ?? "").values);
    });
  }

  draw(state: State): void {
    if (!state.projector) return;
    const figure = find("#stage > .figure");
    const value = `view=${state.view}&topic=${topicOf(state)}&figure=${figure.id}`;
    const option = [...this.menu.options].find((one) => one.value === value);
    setProperty(this.menu, "value", option ? value : "");
    setText(find("#caption"), option?.dataset.caption ?? figure.dataset.title ?? "");
  }
}
