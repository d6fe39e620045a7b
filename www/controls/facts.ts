// The figures that describe the law.

import { core } from "../engine/core.js";
import { formatComplex, formatNumber } from "../state/numbers.js";
import { modelOf, type State } from "../state/state.js";
import { find, setText } from "../ui/dom.js";
import { pace } from "../ui/pace.js";

export class Facts {
  private drawn: State | undefined;

  /** New text costs a layout, so in a slow drag it takes turns with the small figures. */
  draw(state: State): void {
    if (state === this.drawn || !pace.admits(this)) return;
    this.drawn = state;
    const { semiMajor, semiMinor, degrees, outlier, gap } = core.summarise(modelOf(state));
    setText(find("#semi-axes"), `${formatNumber(semiMajor)} × ${formatNumber(semiMinor)}`);
    setText(find("#angle"), `${formatNumber(degrees)}°`);
    setText(find("#outlier"), formatComplex(outlier));
    setText(find("#gap"), gap === undefined ? "only for θ = 0" : formatNumber(gap));
  }
}
