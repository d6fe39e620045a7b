// The table of sliders, by link key. Their labels are in the markup, under `data-slider`.

import { diffusionDuration, maxNodes, ringNodes } from "../../build/constants.js";
import type { Control } from "../screens/screen.js";
import type { NumericKey } from "../state/state.js";
import type { SliderSpec } from "./track.js";

const WEIGHT = { min: 0, max: 2, step: 0.01, sweep: "bounce" } as const;
const PHASE = { min: -180, max: 180, step: 1, unit: "°", sweep: "turn" } as const;

export const SLIDERS = {
  k: { name: "k, links out of and into each node", min: 2, max: 30, step: 1, sweep: "bounce" },
  pp: { name: "p plus, forward weight", ...WEIGHT },
  pm: { name: "p minus, backward weight", ...WEIGHT },
  tp: { name: "theta plus, forward phase", ...PHASE },
  tm: { name: "theta minus, backward phase", ...PHASE },
  n: { name: "N, nodes in the sample", min: 5, max: 2000, step: 1, scale: "log" },
  degree: { name: "mean number of edges out of a node", min: 0.5, max: 10, step: 0.1 },
  reciprocity: { name: "reciprocity, the share of two-way links", min: 0, max: 1, step: 0.01 },
  mean: { name: "mean weight", min: -2, max: 2, step: 0.05 },
  disorder: { name: "disorder, a standard deviation", min: 0, max: 2, step: 0.01 },
  spread: { name: "hubs, the spread of the nodes’ degrees", min: 0, max: 2, step: 0.01 },
  align: { name: "how far the nodes that send much also receive much", min: -1, max: 1, step: 0.01 },
  groups: { name: "how far links stay within two groups", min: 0, max: 1, step: 0.01 },
  mirror: { name: "how far the way back mirrors the way out", min: -1, max: 1, step: 0.01 },
  diagonal: { name: "standard deviation of the diagonal", min: 0, max: 3, step: 0.01 },
  closure: {
    name: "weight of the link that closes the ring",
    min: 0,
    max: 1,
    scale: "root",
    sweep: "bounce",
  },
  size: { name: "N, nodes of the matrix", min: 10, max: maxNodes, step: 1, scale: "log" },
  blur: { name: "smoothing, as a share of the matrix’s scale", min: 0.005, max: 0.5, scale: "log" },
  waves: { name: "m, waves round the ring", min: 0, max: ringNodes, step: 0.05, sweep: "once" },
  loop: { name: "radius of the loop", min: 0.02, max: 5, scale: "log" },
  eta: { name: "eta, the smoothing", min: 0.001, max: 1, scale: "log" },
  damping: { name: "r, the damping of every node", min: 0, max: 5, step: 0.025, sweep: "bounce" },
  longer: { name: "how many times as long the motion is followed", min: 1, max: 30, scale: "log", unit: "×" },
  t: {
    name: "time, in units of one over the gap",
    min: 0,
    max: diffusionDuration,
    step: 0.05,
    sweep: "once",
  },
} satisfies Partial<Record<NumericKey, SliderSpec>>;

export type SliderKey = keyof typeof SLIDERS;

/**
 * Returns a slider's control. With `ends`, the track covers only that range, and playing stops at its end.
 */
export function slider(key: SliderKey, ends?: [min: number, max: number]): Control {
  const { min, max, sweep }: SliderSpec = SLIDERS[key];
  const range = ends ? { min: ends[0], max: ends[1], sweep: "once" as const } : { min, max, sweep };
  return { selector: `[data-slider=${key}]`, slider: key, plan: () => ({ range }) };
}
