// The present matrix: the lattice, another built-in ensemble, a typed one, or the user's file.

import type { Ensemble, SmallMatrix, Source } from "../../build/core.js";
import type { OpenedFile } from "../../build/reader.js";
import { core } from "../engine/core.js";
import { clause, lawClauses, sampleClauses, weightClauses } from "../state/caption.js";
import { matrixOf } from "../state/entries.js";
import { latticeOf, whyNoSample } from "../state/sample.js";
import { modelOf, type State } from "../state/state.js";

export interface Subject {
  /** The kind of matrix. "weights" means a screen's own fixed graph, which takes only the weights. */
  kind: State["source"] | "weights";
  /** The description from which Rust builds the matrix. It is undefined if the settings give none. */
  source: Source | undefined;
  /** The source from before the links were shuffled, if they were. */
  unshuffled?: Source;
  /** Why the settings give no matrix, unless something else on the page says so. */
  problem?: string;
  n: number;
  /** The matrix's settings, for the head of an exported file. */
  caption: string[];
  /** The nodes' names, where they have any. */
  labels?: string[];
  /** The entries, if the matrix was typed and is taken unchanged. */
  typed?: SmallMatrix;
}

type Builder = (state: State) => { ensemble: Ensemble; caption: string[] };

const ENSEMBLES: Record<Exclude<State["source"], "lattice" | "file" | "typed">, Builder> = {
  random: ({ degree, reciprocity, mean, disorder, spread, align, groups, mirror, diagonal }) => {
    const structure = [
      ["ℎ", spread],
      ["𝑎", align],
      ["𝜀", groups],
      ["𝑏", mirror],
      ["𝛿", diagonal],
    ] as const;
    return {
      ensemble: { random: { degree, reciprocity, mean, disorder, spread, align, groups, mirror, diagonal } },
      caption: [
        spread === 0 && groups === 0 ? "Erdős–Rényi" : "random network",
        clause("𝑐", degree),
        clause("𝑓", reciprocity),
        ...structure.flatMap(([symbol, value]) => (value === 0 ? [] : clause(symbol, value))),
        clause("𝜇", mean),
      ],
    };
  },
  disordered: (state) => ({
    ensemble: { disordered: { model: modelOf(state), disorder: state.disorder } },
    caption: ["disordered lattice", ...lawClauses(state)],
  }),
  ring: (state) => ({
    ensemble: { ring: { model: modelOf(state), disorder: state.disorder, closure: state.closure } },
    caption: ["ring", ...weightClauses(state), ...(state.closure < 1 ? [clause("𝑤", state.closure)] : [])],
  }),
};

type ChosenFile = { name: string; opened: OpenedFile } | undefined;

const FORM_CAPTIONS = { generator: "less its row sums", normalised: "rows normalised" };

export function subjectOf(state: State, file: ChosenFile): Subject {
  const given = givenMatrix(state, file);
  const { form, shuffle, seed } = state;
  if ((form === "given" && !shuffle) || given.kind === "lattice" || !given.source) return given;
  const inForm = (source: Source): Source => (form === "given" ? source : { walk: [form, source] });
  const rewiring = "drawn" in given.source ? "links shuffled" : `links shuffled by seed ${seed}`;
  return {
    ...given,
    // The entries are no longer those that were typed.
    typed: undefined,
    source: inForm(shuffle ? { shuffled: [seed, given.source] } : given.source),
    unshuffled: shuffle ? inForm(given.source) : undefined,
    caption: [
      ...given.caption,
      ...(shuffle ? [rewiring] : []),
      ...(form === "given" ? [] : [FORM_CAPTIONS[form]]),
    ],
  };
}

function givenMatrix(state: State, file: ChosenFile): Subject {
  const { source: kind, size: n, seed } = state;
  if (kind === "lattice") {
    const caption = [...lawClauses(state), ...sampleClauses(state)];
    return { kind, n: state.n, source: latticeOf(state), problem: whyNoSample(state), caption };
  }
  if (kind === "typed") {
    const typed = matrixOf(state.entries);
    const rows = state.entries.map((row) => row.join(",\u00a0"));
    const caption = rows.length <= 4 ? `matrix (${rows.join("; ")})` : `typed matrix of ${rows.length} rows`;
    return { kind, n: rows.length, source: typed && { small: typed }, typed, caption: [caption] };
  }
  if (kind !== "file") {
    const { ensemble, caption } = ENSEMBLES[kind](state);
    caption.push(clause("𝜎", state.disorder), ...sampleClauses({ n, seed }));
    const problem = core.whyNoMatrix(ensemble, n);
    if (problem) return { kind, n, source: undefined, problem: `No matrix: ${problem}.`, caption };
    return { kind, n, source: { drawn: { ensemble, n, seed } }, caption };
  }
  if (!file) return { kind, n: 0, source: undefined, caption: [] };
  const { stored, labels } = file.opened;
  return { kind, n: stored.n, source: { stored }, labels, caption: [`file ${file.name.slice(0, 70)}`] };
}
