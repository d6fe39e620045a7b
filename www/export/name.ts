// What an exported file is called: its content, and then the settings that it was made with.

import type { Context } from "../layers/layer.js";
import { formatFragment } from "../state/link.js";

/** Well within what any file system allows. */
const MAX_SETTINGS_LENGTH = 120;
/** Keys that say how the page is laid out, or that would not be understood in a name. */
const LEFT_OUT = "screen figure hide zoom step answered guess projector embed moment pins entries".split(" ");

/** As in bethe-plane_k=3_pp=1_pm=0.3_n=200_seed=1.png. */
export function fileName(content: string, extension: string, { state, matrix: { kind } }: Context): string {
  const always = {
    lattice: ["k", "pp", "pm", "n", "seed"],
    weights: ["pp", "pm"],
    typed: ["source"],
    file: ["source"],
    random: ["source", "size", "seed"],
    disordered: ["source", "size", "seed"],
    ring: ["source", "size", "seed"],
  } as const;
  const changed = formatFragment(state).split("&");
  const pairs = new Set([...always[kind].map((key) => `${key}=${state[key]}`), ...changed]);
  const settings = [...pairs].filter((pair) => pair && !LEFT_OUT.includes(pair.split("=")[0] ?? ""));
  return `bethe-${content}_${settings.join("_").slice(0, MAX_SETTINGS_LENGTH)}.${extension}`;
}
