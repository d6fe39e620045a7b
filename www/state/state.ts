// Everything that the page shows follows from this state. Each field of `Linked` is a key of the link, and is
// described in docs/links.md. Their names, meanings and defaults must not change.

import {
  longDiffusionDuration,
  maxDegree,
  maxEigenSize,
  maxNodes,
  maxWeight,
  minDegree,
  ringNodes,
} from "../../build/constants.js";
import type { Model } from "../../build/core.js";
import {
  angle,
  anyNumber,
  between,
  type Codec,
  choice,
  flag,
  list,
  optional,
  positive,
  record,
  weight,
  whole,
  word,
} from "./codecs.js";
import { entries } from "./entries.js";

const sample = {
  k: whole(3, minDegree, maxDegree),
  pp: weight(1),
  pm: weight(0.3),
  tp: angle,
  tm: angle,
  scale: flag,
  n: whole(200, 1, maxEigenSize),
  seed: whole(1, 0, 2 ** 32 - 1),
};

/** The settings that define a law and its sample. A pin keeps these. */
export type Settings = Model & { n: number; seed: number };

const pin = record("eight values: k, pp, pm, tp, tm, scale, n and seed", sample);
const point = record("two numbers: Re and Im", { re: anyNumber, im: anyNumber });

const LAW_SLIDERS = ["k", "pp", "pm", "tp", "tm", "n"] as const;
/** The controls that set up the matrices other than the lattice. */
export const MATRIX_PARTS = ["degree", "reciprocity", "mean", "disorder", "closure", "entries"] as const;
/** The sliders that give the random network a structure. At 0 they change nothing. */
export const STRUCTURE_SLIDERS = ["spread", "align", "groups", "mirror", "diagonal"] as const;
/** All the controls that set up any kind of matrix. */
export const MATRIX_SLIDERS = [...LAW_SLIDERS, ...MATRIX_PARTS, ...STRUCTURE_SLIDERS, "size"] as const;
const PARTS = [...MATRIX_SLIDERS, "source", "presets", "sample", "facts", "layers", "view"] as const;
export type Part = (typeof PARTS)[number];
const parts = list(choice<Part>(...PARTS), PARTS.length);

/** The parts that an embedded page shows beside the plane. Null means that the page is not embedded. */
const embed: Codec<Part[] | null> = {
  initial: null,
  allowed: `0, 1, none, or ${parts.allowed}`,
  parse(text) {
    const isOn = flag.parse(text);
    if (isOn === undefined) return parts.parse(text === "none" ? "" : text);
    return isOn ? [...LAW_SLIDERS] : null;
  },
  format: (shown) => (shown ? parts.format(shown) || "none" : "0"),
};

export const MAX_PINS = 5;
export const MAX_SAMPLES = 1e6;

const definitions = {
  ...sample,
  screen: choice(
    "law",
    "graph",
    "finite",
    "pseudospectra",
    "ring",
    "shake",
    "cut",
    "edge",
    "charges",
    "smoothing",
    "rim",
    "kick",
    "chance",
    "mixing",
    "repulsion",
    "localisation",
    "sensitivity",
  ),
  figure: word("plane"),
  moment: optional(between(0, 0, 1)),
  hide: list(choice("density", "outline", "eigenvalues", "outlier", "outlier-dot", "cuts", "estimate"), 7),
  zoom: record("four numbers: the centre’s Re and Im, and half the width and height", {
    re: anyNumber,
    im: anyNumber,
    halfWidth: positive,
    halfHeight: positive,
  }),
  pins: list(pin as Codec<Settings>, MAX_PINS, ";"),
  orbit: choice("none", "tm", "tp"),
  arrows: flag,
  psi: optional(angle),
  damping: between(0, 0, maxWeight),
  line: flag,
  longer: between(1, 1, 1e6),
  step: choice(
    "none",
    "motion",
    "ring",
    "law",
    "one-way",
    "two-way",
    "phase",
    "outlier",
    "resolvent",
    "edge",
    "stability",
    "mixing",
    "own",
    "rim",
    "cut",
    "arrows",
    "charges",
    "groups",
  ),
  answered: flag,
  /** The reader's prediction in that step, counted from 1. */
  guess: whole(0, 0, 3),
  projector: flag,
  formula: flag,
  embed,

  samples: whole(200, 1, MAX_SAMPLES),
  show: choice("law", "measured", "difference", "residual"),
  limits: list(choice("oriented", "symmetric", "dense"), 3),
  cuta: between(0, -1, 1),
  cutb: between(0.4, -1, 1),
  cutc: between(0.8, -1, 1),

  pick: point,
  node: whole(1, 1, maxEigenSize),
  measure: list(choice("ratio", "size"), 2),
  t: between(0.5, 0, longDiffusionDuration),
  waves: between(4, 0, ringNodes),

  layer: choice("smoothed", "stability"),
  eta: between(0.05, 1e-6, 1e6),
  at: point,
  circling: flag,
  winding: flag,
  taken: flag,
  neighbours: flag,
  loop: between(0.6, 1e-9, 1e9),
  fov: flag,

  source: choice("lattice", "random", "disordered", "ring", "file", "typed"),
  entries,
  size: whole(400, 2, maxNodes),
  degree: between(3, 0, 100),
  reciprocity: between(0.3, 0, 1),
  mean: between(1, -1e6, 1e6),
  disorder: between(0.5, 0, 1e6),
  closure: between(1, 0, 1),
  spread: between(0, 0, 2),
  align: between(0, -1, 1),
  mirror: between(0, -1, 1),
  diagonal: between(0, 0, 3),
  groups: between(0, 0, 1),
  /** Which set of the random network's sliders is shown. `slidersOf` chooses if this is not set. */
  sliders: optional(choice("links", "structure")),
  shuffle: flag,
  form: choice("given", "generator", "normalised"),
  map: choice("density", "pseudospectrum"),
  blur: between(0.02, 1e-4, 10),
};

export type Key = keyof typeof definitions;
export type Linked = { readonly [Name in Key]: (typeof definitions)[Name]["initial"] };

export interface State extends Linked {
  /**
   * The values that the reader has set, as against a scene or a screen. They outlast those, and are kept in
   * the browser's history rather than in the link.
   */
  readonly own: Partial<Linked>;
  /** The settings from before the present scene or the tour began. They too are kept in the history. */
  readonly before?: Partial<Linked>;
  /** The last scene opened, from which a presenter's clicker goes on. It too is kept in the history. */
  readonly lastScene?: string;
}

export type NumericKey = { [Name in Key]: State[Name] extends number ? Name : never }[Key];

export const codecs: { [Name in Key]: Codec<Linked[Name]> } = definitions;
export const keys = Object.keys(codecs) as Key[];
export const initialState = {
  ...(Object.fromEntries(keys.map((key) => [key, codecs[key].initial])) as Linked),
  own: {},
} as State;

/** Returns the values that have one of these keys. */
export const only = (values: Partial<Linked>, wanted: readonly Key[]): Partial<Linked> =>
  Object.fromEntries(Object.entries(values).filter(([key]) => wanted.includes(key as Key)));

export const modelOf = ({ k, pp, pm, tp, tm, scale }: Model): Model => ({ k, pp, pm, tp, tm, scale });

export const settingsOf = (state: Settings): Settings => ({
  ...modelOf(state),
  n: state.n,
  seed: state.seed,
});

/** Returns the set of sliders to show: the chosen one, or else "structure" if any of those is in use. */
export const slidersOf = (state: Linked): NonNullable<Linked["sliders"]> =>
  state.sliders ?? (STRUCTURE_SLIDERS.some((key) => state[key] !== 0) ? "structure" : "links");
