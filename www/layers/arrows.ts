// The two arrows that draw the ellipse. They turn by themselves until the reader stops or drags them.

import type { Arrows } from "../../build/core.js";
import { core } from "../engine/core.js";
import { modelOf, type State } from "../state/state.js";
import type { Context, Layer } from "./layer.js";

/** The period of one turn, which is slow enough to follow both arrows by eye. */
export const TURN_SECONDS = 9;
/** The angle at which the arrows rest under reduced motion. They are then neither in line nor folded up. */
export const RESTING_DEGREES = 50;

/** Returns the arrows at the angle `degrees()`. `turnTo` is called while the reader drags them. */
export function arrowsAt(state: State, degrees: () => number, turnTo: (degrees: number) => void): Layer {
  const now = (): Arrows => ({ law: modelOf(state), degrees: degrees() });
  return {
    get marks() {
      return { arrows: now() };
    },
    description:
      "A long arrow turns anticlockwise, and a short one on its tip turns clockwise. Their sum draws the edge.",
    grab(at, pointsPerUnit) {
      if (!core.grabArrows(now(), at, pointsPerUnit)) return undefined;
      return ([re, im]) => turnTo(Math.round((Math.atan2(im, re) * 180) / Math.PI));
    },
  };
}

export function arrowsLayer({ state, store, clock }: Context): Layer {
  if (!state.arrows) return {};
  const layer = arrowsAt(
    state,
    () => clock.degrees,
    (psi) => store.set({ psi }),
  );
  // A spread would evaluate the getter `marks` once, and so freeze the arrows.
  return Object.assign(layer, { turns: true });
}
