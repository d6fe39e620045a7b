// The line that names the picked eigenvalue, with buttons to step through them.

import { maxEigenSize } from "../../build/constants.js";
import type { Mode } from "../../build/core.js";
import { pickOf } from "../layers/marker.js";
import type { Control } from "../screens/screen.js";
import { formatComplex, formatNumber, formatPower } from "../state/numbers.js";
import { find, setProperty, setText, show } from "../ui/dom.js";

const MAX_NAME_LENGTH = 40;

/** Names the nodes that carry most of the vector. The text is empty if no node stands out. */
function heaviestNodes({ heaviest }: Mode, labels: string[] | undefined): string {
  const named = heaviest
    .filter(([, share]) => share >= 0.005)
    .map(([node, share]) => {
      const name = labels ? `“${labels[node]?.slice(0, MAX_NAME_LENGTH)}”` : `node\u00a0${node + 1}`;
      return `${name}\u00a0(${Math.round(100 * share)}\u202f%)`;
    });
  return named.length > 0 ? ` · largest on ${named.join(", ")}` : "";
}

export const picker: Control = {
  selector: "#picker",
  needsMatrix: true,
  isDetail: true,
  plan(context) {
    const { store, matrix } = context;
    const pick = pickOf(context);
    const draw = (): void => {
      const eigenvalue = pick.shown;
      const mode = pick.mode.fresh;
      show(find("#picker"), matrix.n <= maxEigenSize);
      show(find("#picker .clear"), eigenvalue !== undefined);
      setText(
        find("#picked"),
        eigenvalue ? `λ = ${formatComplex(eigenvalue, 5)}` : "Click an eigenvalue for its vector.",
      );
      show(find("#picked-mode"), mode !== undefined);
      setProperty(
        find("#picker output"),
        "title",
        mode ? `Residual ‖Ax − λx‖ = ${formatNumber(mode.residual, 2)}` : "",
      );
      const count = mode ? formatNumber(mode.participation, 3) : "";
      const nodes = mode && matrix.kind !== "lattice" ? heaviestNodes(mode, matrix.labels) : "";
      setText(
        find("#condition"),
        mode ? `${mode.mayBeDefective ? "above " : ""}${formatPower(mode.logCondition)}` : "",
      );
      setText(find("#participation"), mode ? `${count} ${count === "1" ? "node" : "nodes"}${nodes}` : "");
    };
    const clear = (): void => {
      find("#picker .next").focus();
      store.set({ pick: null });
    };
    return {
      draw,
      buttons: {
        "#picker .previous": () => pick.step(-1),
        "#picker .next": () => pick.step(1),
        "#picker .clear": clear,
      },
    };
  },
};
