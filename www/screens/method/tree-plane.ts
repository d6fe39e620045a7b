// The plane that is shared by the screens about the resolvent of the infinite tree.

import type { Complex64 } from "../../../build/core.js";
import { core } from "../../engine/core.js";
import { densityLayer } from "../../layers/density.js";
import { type Changes, latticeLayers } from "../../layers/lattice.js";
import type { Context, Layer } from "../../layers/layer.js";
import { modelOf, type State } from "../../state/state.js";

/** The initial λ lies outside the edge, where |1/d| is this many times its value on the edge. */
export const OUTSIDE_FACTOR = 1.2;

/** Returns the λ that the reader has chosen, if any. */
export const chosenPoint = ({ at }: State): Complex64 | undefined => (at ? [at.re, at.im] : undefined);

export function treeLayers(context: Context, changes: Changes): Layer[] {
  const { state } = context;
  // The fitted view leaves a margin, so that λ can be dragged outside the edge.
  const outsideEdge = (degrees: number): Complex64 =>
    core.pointOfWave(modelOf(state), degrees, OUTSIDE_FACTOR);
  const margin: Layer = { marks: { bounds: { corners: [outsideEdge(90), outsideEdge(270)] } } };
  // The infinite tree has no outlier. Pins are hidden, since a second edge would confuse.
  const bulk: State = { ...state, pins: [], hide: [...state.hide, "outlier", "outlier-dot"] };
  // Passing the colours explicitly omits the density curve over a segment, since λ needs the imaginary axis.
  const colours = densityLayer(context);
  return latticeLayers(
    { ...context, state: bulk },
    { ...changes, colours, extra: [...(changes.extra ?? []), margin] },
  );
}
