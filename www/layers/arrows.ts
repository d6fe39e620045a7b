// The two arrows that draw the ellipse. They turn by themselves until the reader stops or drags them.

import type { Arrows } from "../../build/core.js";
import { core } from "../engine/core.js";
import { modelOf, type State } from "../state/state.js";
import { prefersReducedMotion } from "../ui/dom.js";
import type { Layer, Scene } from "./layer.js";

/** Slow enough to follow both arrows by eye. */
export const TURN_MS = 9000;
/** Where they stand still if motion is not wanted: neither in line nor folded up. */
export const RESTING_DEGREES = 50;

/** When the long arrow pointed to the right. */
let startedAt = 0;

export const isTurning = ({ psi }: State): boolean => psi === null && !prefersReducedMotion();

/** ψ at this moment, in degrees. */
export function angleOf(state: State): number {
  if (!isTurning(state)) return state.psi ?? RESTING_DEGREES;
  return (((performance.now() - startedAt) / TURN_MS) * 360) % 360;
}

/** Makes the turning go on from this angle. */
export function turnFrom(degrees: number): void {
  startedAt = performance.now() - (degrees / 360) * TURN_MS;
}

/** `turnTo` is called while the reader drags them. */
export function arrowsAt(state: State, degrees: () => number, turnTo: (degrees: number) => void): Layer {
  const now = (): Arrows => ({ law: modelOf(state), degrees: degrees() });
  return {
    get marks() {
      return { arrows: now() };
    },
    description:
      "A long arrow turns anticlockwise, and a short one on its tip turns clockwise. Their sum draws the edge.",
    grab(at, zoom) {
      if (!core.grabArrows(now(), at, zoom)) return undefined;
      return ([re, im]) => turnTo(Math.round((Math.atan2(im, re) * 180) / Math.PI));
    },
  };
}

export function arrowsLayer({ state, store }: Scene): Layer {
  if (!state.arrows) return {};
  const layer = arrowsAt(
    state,
    () => angleOf(state),
    (psi) => store.set({ psi }),
  );
  // Spreading the layer would freeze its marks.
  return Object.assign(layer, { moving: isTurning(state) });
}
