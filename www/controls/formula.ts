// The screen's formula, which the projector shows on demand.

import type { Control } from "../screens/screen.js";
import type { State } from "../state/state.js";
import { find, setAttribute } from "../ui/dom.js";

export const FORMULA: Control = { selector: "#formula" };

export const formulaButton: Control = {
  selector: "#show-formula",
  plan: ({ state, store }) => ({
    draw: () => setAttribute(find("#show-formula"), "aria-pressed", String(state.formula)),
    buttons: { "#show-formula": () => store.set({ formula: !state.formula }) },
  }),
};

/** Returns the values of `data-for` that choose the formulas of the law and the matrix for these settings. */
export function formsOfLaw({ pp, pm, tp, tm, scale, limits }: State): string[] {
  const limit = limits.includes("dense")
    ? "dense"
    : pm === 0
      ? "oriented"
      : pm === pp
        ? "symmetric"
        : "general";
  return [`${limit}-law`, scale ? "scaled" : "unscaled", ...(tp === 0 && tm === 0 ? [] : ["turned"])];
}
