// The panel's read-outs of the law: semi-axes, angle, outlier and gap.

import { core } from "../engine/core.js";
import type { Control } from "../screens/screen.js";
import { formatComplex, formatNumber } from "../state/numbers.js";
import { modelOf } from "../state/state.js";
import { find, setText } from "../ui/dom.js";
import { pace } from "../ui/pace.js";

export const facts: Control = {
  selector: "#facts",
  part: "facts",
  isDetail: true,
  plan({ state }) {
    let isDrawn = false;
    // New text costs a layout, so in a slow drag it takes turns with the small figures.
    const draw = (): void => {
      if (isDrawn || !pace.mayDraw(facts)) return;
      isDrawn = true;
      const { semiMajor, semiMinor, degrees, outlier, gap } = core.summarise(modelOf(state));
      setText(find("#semi-axes"), `${formatNumber(semiMajor)} × ${formatNumber(semiMinor)}`);
      setText(find("#angle"), `${formatNumber(degrees)}°`);
      setText(find("#outlier"), formatComplex(outlier));
      setText(find("#gap"), gap === undefined ? "only for θ = 0" : formatNumber(gap));
    };
    return { draw };
  },
};
