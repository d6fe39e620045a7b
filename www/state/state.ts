// Everything that the page shows follows from this state. Each field is a key of the link, and
// names, meanings and defaults are promised to stay.

import type { Model, Sample } from "../../build/core.js";
import {
  angle,
  anyNumber,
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

const definitions = {
  ...sample,
  view: choice("compare", "lattice", "diffusion", "resolvent", "matrix"),
  hide: list(choice("density", "outline", "eigenvalues", "outlier"), 4),
  zoom: record("four numbers: the centre’s Re and Im, and half the width and height", {
    re: anyNumber,
    im: anyNumber,
    halfWidth: positive,
    halfHeight: positive,
  }),
};

export type Key = keyof typeof definitions;
export type State = { readonly [Name in Key]: (typeof definitions)[Name]["initial"] };
export type NumericKey = { [Name in Key]: State[Name] extends number ? Name : never }[Key];

export const codecs: { [Name in Key]: Codec<State[Name]> } = definitions;
export const keys = Object.keys(codecs) as Key[];
export const initialState = Object.fromEntries(keys.map((key) => [key, codecs[key].initial])) as State;

export const isKey = (name: string): name is Key => Object.hasOwn(codecs, name);

export const modelOf = ({ k, pp, pm, tp, tm, scale }: Model): Model => ({ k, pp, pm, tp, tm, scale });

type SampleState = Pick<State, keyof typeof sample>;

/** Why these settings have no sample, if they have none. */
export function whyNoSample({ k, n }: SampleState): string | undefined {
  if (n >= 2 * k + 1) return undefined;
  return `No sample: each node has 2k = ${2 * k} different neighbours, so N must be at least ${2 * k + 1}.`;
}

export function sampleOf(state: SampleState): Sample | undefined {
  return whyNoSample(state) ? undefined : { model: modelOf(state), n: state.n, seed: state.seed };
}
