// The two arrows of a wave on a ring. Dragging their sum changes the number of waves.

import { ringNodes } from "../../build/constants.js";
import type { RingWave } from "../../build/core.js";
import { core } from "../engine/core.js";
import type { Point } from "../ui/canvas.js";
import type { Layer, Scene } from "./layer.js";

export function ringLayer({ state, store }: Scene, wave: RingWave): Layer {
  const turnTo = (point: Point): void =>
    store.set({ waves: core.nearestWaves({ ...wave, waves: store.state.waves }, point) });
  return {
    marks: { ringArrows: { wave, outlined: !state.hide.includes("eigenvalues") } },
    colourless: true,
    description:
      "One arrow is what the next node gives, and one on its tip is what the previous node gives. Their sum draws an ellipse through the ring’s eigenvalues.",
    click: turnTo,
    grab: () => turnTo,
    step: (steps) => store.set({ waves: (Math.round(wave.waves) + steps + ringNodes) % ringNodes }),
  };
}
