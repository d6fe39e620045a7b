// The guided tour. Each step is an article in the markup, with the link fragment that sets it up.

import { scene } from "../controls/presets.js";
import { initialState, type State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { find, findAll, onClick, setText, show } from "../ui/dom.js";

const steps = (): HTMLElement[] => findAll("#tour-steps article");

/** Steps count from 1. */
export function tourStep(step: number, from = initialState): State {
  return { ...scene(steps()[step - 1]?.dataset.scene ?? "", from), tour: step };
}

export class Tour {
  private drawn: number | undefined;

  constructor(store: Store) {
    const end = (): void => {
      store.go({ tour: 0 });
      find("#start-tour").focus();
    };
    const goTo = (step: number): void => {
      if (step > steps().length) {
        end();
        return;
      }
      store.go(tourStep(step, store.state));
      this.draw(store.state);
      if (step === 1) find("#tour-next").focus();
    };
    onClick("#start-tour", () => goTo(1));
    onClick("#tour-back", () => goTo(store.state.tour - 1));
    onClick("#tour-next", () => goTo(store.state.tour + 1));
    onClick("#end-tour", end);
  }

  draw({ tour }: State): void {
    if (tour === this.drawn) return;
    this.drawn = tour;
    const all = steps();
    show(find("#tour"), tour > 0);
    for (const [index, step] of all.entries()) show(step, index + 1 === tour);
    setText(find("#tour-count"), `Tour, step ${tour} of ${all.length}`);
    setText(find("#tour-next"), tour === all.length ? "Finish" : "Next");
    find<HTMLButtonElement>("#tour-back").disabled = tour === 1;
  }
}
