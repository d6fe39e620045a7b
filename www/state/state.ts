// Everything that the page shows follows from this state. Each field is a key of the link, and
// names, meanings and defaults are promised to stay.

import type { Model, Sample, Source } from "../../build/core.js";
import {
  angle,
  anyNumber,
  between,
  type Codec,
  choice,
  flag,
  list,
  positive,
  record,
  weight,
  whole,
} from "./codecs.js";

const sample = {
  k: whole(3, 2, 1e6),
  pp: weight(1),
  pm: weight(0.3),
  tp: angle,
  tm: angle,
  scale: flag,
  n: whole(200, 1, 4000),
  seed: whole(1, 0, 2 ** 32 - 1),
};

/** What defines a law and its sample, and so what a pin keeps. */
export type Settings = Model & { n: number; seed: number };

const pin = record("eight values: k, pp, pm, tp, tm, scale, n and seed", sample);
const point = record("two numbers: Re and Im", { re: anyNumber, im: anyNumber });

const SLIDERS = ["k", "pp", "pm", "tp", "tm", "n"] as const;
const parts = list(choice(...SLIDERS, "presets", "sample", "facts", "layers", "view"), 11);

/** What an embedded page shows beside the plane. Null when it is not embedded. */
const embed: Codec<(typeof parts)["initial"] | null> = {
  initial: null,
  allowed: `0, 1, none, or ${parts.allowed}`,
  parse(text) {
    const plain = flag.parse(text);
    return plain === undefined ? parts.parse(text === "none" ? "" : text) : plain ? [...SLIDERS] : null;
  },
  format: (shown) => (shown ? parts.format(shown) || "none" : "0"),
};

export const MOST_PINS = 5;

const definitions = {
  ...sample,
  view: choice("compare", "lattice", "diffusion", "resolvent", "matrix"),
  hide: list(choice("density", "outline", "eigenvalues", "outlier", "cuts"), 5),
  zoom: record("four numbers: the centre’s Re and Im, and half the width and height", {
    re: anyNumber,
    im: anyNumber,
    halfWidth: positive,
    halfHeight: positive,
  }),
  pins: list(pin as Codec<Settings>, MOST_PINS, ";"),
  orbit: choice("none", "tm", "tp"),
  tour: whole(0, 0, 10),
  projector: flag,
  embed,

  samples: whole(200, 1, 1e6),
  show: choice("law", "measured", "difference"),
  limits: list(choice("oriented", "symmetric", "dense"), 3),
  cuta: between(0, -1, 1),
  cutb: between(0.4, -1, 1),
  cutc: between(0.8, -1, 1),

  pick: point,
  node: whole(1, 1, 4000),
  t: between(0.5, 0, 8),

  layer: choice("smoothed", "stability", "sensitivity"),
  eta: between(0.05, 1e-6, 1e6),
  at: point,

  source: choice("random", "disordered", "ring", "file"),
  size: whole(400, 2, 1e5),
  degree: between(3, 0, 100),
  reciprocity: between(0.3, 0, 1),
  mean: between(1, -1e6, 1e6),
  disorder: between(0.5, 0, 1e6),
  blur: between(0.02, 1e-4, 10),
};

export type Key = keyof typeof definitions;
export type State = { readonly [Name in Key]: (typeof definitions)[Name]["initial"] };
export type NumericKey = { [Name in Key]: State[Name] extends number ? Name : never }[Key];

export const codecs: { [Name in Key]: Codec<State[Name]> } = definitions;
export const keys = Object.keys(codecs) as Key[];
export const initialState = Object.fromEntries(keys.map((key) => [key, codecs[key].initial])) as State;

export const isKey = (name: string): name is Key => Object.hasOwn(codecs, name);

export const modelOf = ({ k, pp, pm, tp, tm, scale }: Model): Model => ({ k, pp, pm, tp, tm, scale });

export const settingsOf = (state: Settings): Settings => ({
  ...modelOf(state),
  n: state.n,
  seed: state.seed,
});

/** Why these settings have no sample, if they have none. */
export function whyNoSample({ k, n }: Settings): string | undefined {
  if (n >= 2 * k + 1) return undefined;
  return `No sample: each node has 2k = ${2 * k} different neighbours, so N must be at least ${2 * k + 1}.`;
}

/** Why a sample may be far from the law, which is for graphs that are locally trees. */
export function whyUnlikeLaw({ k, n }: Settings): string | undefined {
  const joined = (2 * k) / (n - 1);
  if (joined < 0.25 || joined > 1) return undefined;
  return `Each node is joined to ${Math.round(100 * joined)}\u202f% of the others. The law needs N far above k.`;
}

export function sampleOf(state: Settings): Sample | undefined {
  return whyNoSample(state) ? undefined : { model: modelOf(state), n: state.n, seed: state.seed };
}

export function latticeOf(state: Settings): Source | undefined {
  const lattice = sampleOf(state);
  return lattice && { lattice };
}

/** The cost of work that is linear in the edges. */
export const graphCost = ({ k, n }: Settings): "slow" | "usual" => (k * n > 20_000 ? "slow" : "usual");

/** The bare graph, which stays the same while weights change. */
export const graphOf = (state: Settings): Source | undefined =>
  latticeOf({ ...state, pp: 1, pm: 0, tp: 0, tm: 0, scale: false });
