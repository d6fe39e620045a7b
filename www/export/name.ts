// The name of an exported file: what it contains, and then the settings that it was made with.

import { panelOf } from "../controls/panel.js";
import type { Content } from "../figures/canvas.js";
import type { Context } from "../layers/layer.js";
import { formatFragment } from "../state/link.js";
import { MATRIX_SLIDERS } from "../state/state.js";

/** This length is well within what any file system allows. */
const MAX_SETTINGS_LENGTH = 120;
const MAX_STEM_LENGTH = 30;
/** Keys that say how the page is laid out, or that would not be understood in a name. */
const OMITTED_KEYS =
  "screen figure hide zoom step answered guess projector formula embed moment taken winding pins entries sliders".split(
    " ",
  );
/** Keys that appear in a name only if the exported content depends on them. */
const CONTENT_KEYS = ["samples", "show"];

/** Keys that appear in a name even at their defaults, for each kind of matrix. */
const REQUIRED_KEYS = {
  lattice: ["k", "pp", "pm", "n", "seed"],
  weights: ["pp", "pm"],
  typed: ["source"],
  file: [],
  random: ["source", "size", "seed"],
  disordered: ["source", "size", "seed"],
  ring: ["source", "size", "seed"],
} as const;

export type Naming = Pick<Content, "holds" | "isFixed">;

/** Returns a file's name without its extensions, as words of letters and digits joined by hyphens. */
function stemOf(name: string): string {
  const words = name.replace(/(\.[a-z]\w{0,6})+$/i, "").match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["file"];
  return [...words.join("-")].slice(0, MAX_STEM_LENGTH).join("");
}

/**
 * Returns a name such as bethe-plane_k=3_pp=1_pm=0.3_n=200_seed=1.png, or bethe-plane_west0067.png for a
 * user's file.
 */
export function fileName(
  label: string,
  extension: string,
  context: Context,
  { holds = {}, isFixed }: Naming = {},
): string {
  const contentPairs = Object.entries(holds).map(([key, value]) => `${key}=${value}`);
  if (isFixed) return `${[`bethe-${label}`, ...contentPairs].join("_")}.${extension}`;
  const { matrix, reader } = context;
  const { sliders } = panelOf(context.matrix.kind);
  const state = { ...context.state, ...holds };
  const file = matrix.kind === "file" ? reader.file : undefined;
  const unusedSliders = MATRIX_SLIDERS.filter((key) => sliders.every(({ slider }) => slider !== key));
  const omitted = [
    ...OMITTED_KEYS,
    ...CONTENT_KEYS,
    ...unusedSliders,
    ...(file ? ["source", ...(state.shuffle ? [] : ["seed"])] : []),
  ];
  const changed = formatFragment(state).split("&");
  const pairs = new Set([
    ...(file ? [stemOf(file.name)] : []),
    ...REQUIRED_KEYS[matrix.kind].map((key) => `${key}=${state[key]}`),
    ...contentPairs,
    ...changed.filter((pair) => pair && !omitted.includes(pair.split("=")[0] ?? "")),
  ]);
  return `bethe-${label}_${[...pairs].join("_").slice(0, MAX_SETTINGS_LENGTH)}.${extension}`;
}
