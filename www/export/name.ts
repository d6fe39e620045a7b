// What an exported file is called: its content, and then the settings that it was made with.

import { panelOf } from "../controls/panel.js";
import type { Content } from "../figures/canvas.js";
import type { Context } from "../layers/layer.js";
import { formatFragment } from "../state/link.js";
import { MATRIX_SLIDERS } from "../state/state.js";

/** Well within what any file system allows. */
const MAX_SETTINGS_LENGTH = 120;
const MAX_STEM_LENGTH = 30;
/** Keys that say how the page is laid out, or that would not be understood in a name. */
const LEFT_OUT =
  "screen figure hide zoom step answered guess projector formula embed moment taken winding pins entries sliders".split(
    " ",
  );
/** Keys that name a file only if it holds them. */
const HELD_KEYS = ["samples", "show"];

const ALWAYS = {
  lattice: ["k", "pp", "pm", "n", "seed"],
  weights: ["pp", "pm"],
  typed: ["source"],
  file: [],
  random: ["source", "size", "seed"],
  disordered: ["source", "size", "seed"],
  ring: ["source", "size", "seed"],
} as const;

export type Naming = Pick<Content, "holds" | "isFixed">;

/** Without its endings, and with only letters and digits between its hyphens. */
function stemOf(name: string): string {
  const words = name.replace(/(\.[a-z]\w{0,6})+$/i, "").match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["file"];
  return [...words.join("-")].slice(0, MAX_STEM_LENGTH).join("");
}

/** As in bethe-plane_k=3_pp=1_pm=0.3_n=200_seed=1.png, or bethe-plane_west0067.png for a user's file. */
export function fileName(
  content: string,
  extension: string,
  context: Context,
  { holds = {}, isFixed }: Naming = {},
): string {
  const held = Object.entries(holds).map(([key, value]) => `${key}=${value}`);
  if (isFixed) return `${[`bethe-${content}`, ...held].join("_")}.${extension}`;
  const [{ matrix, reader }, { sliders }] = [context, panelOf(context.matrix.kind)];
  const state = { ...context.state, ...holds };
  const file = matrix.kind === "file" ? reader.file : undefined;
  const ofOtherMatrices = MATRIX_SLIDERS.filter((key) => sliders.every(({ slider }) => slider !== key));
  const unnamed = [
    ...LEFT_OUT,
    ...HELD_KEYS,
    ...ofOtherMatrices,
    ...(file ? ["source", ...(state.shuffle ? [] : ["seed"])] : []),
  ];
  const changed = formatFragment(state).split("&");
  const pairs = new Set([
    ...(file ? [stemOf(file.name)] : []),
    ...ALWAYS[matrix.kind].map((key) => `${key}=${state[key]}`),
    ...held,
    ...changed.filter((pair) => pair && !unnamed.includes(pair.split("=")[0] ?? "")),
  ]);
  return `bethe-${content}_${[...pairs].join("_").slice(0, MAX_SETTINGS_LENGTH)}.${extension}`;
}
