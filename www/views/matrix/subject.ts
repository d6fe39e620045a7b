// The matrix of the Your matrix view: one of the built-in ensembles, a typed one, or the user's file.

import type { Ensemble, SmallMatrix } from "../../../build/core.js";
import type { OpenedFile } from "../../../build/reader.js";
import { clause, lawClauses, sampleClauses, weightClauses } from "../../state/caption.js";
import { matrixOf } from "../../state/entries.js";
import { modelOf, type State } from "../../state/state.js";
import type { Subject } from "../view.js";

export interface OwnMatrix extends Subject {
  n: number;
  /** The nodes' names, where they have any. */
  labels?: string[];
  /** Its entries as they were typed, if they were. */
  typed?: SmallMatrix;
}

type Builder = (state: State) => { ensemble: Ensemble; caption: string[] };

const ENSEMBLES: Record<Exclude<State["source"], "file" | "typed">, Builder> = {
  random: ({ degree, reciprocity, mean, disorder }) => ({
    ensemble: { random: { degree, reciprocity, mean, disorder } },
    caption: ["Erdős–Rényi", clause("𝑐", degree), clause("𝜏", reciprocity), clause("𝜇", mean)],
  }),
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

const WALKS = { generator: "less its row sums", normalised: "rows normalised" };

export function ownMatrix(state: State, file: ChosenFile): OwnMatrix {
  const [given, { form }] = [givenMatrix(state, file), state];
  if (form === "given" || !given.source) return given;
  return { ...given, source: { walk: [form, given.source] }, caption: [...given.caption, WALKS[form]] };
}

function givenMatrix(state: State, file: ChosenFile): OwnMatrix {
  const { source: kind, size: n, seed } = state;
  if (kind === "typed") {
    const [typed, rows] = [matrixOf(state.entries), state.entries.map((row) => row.join(",\u00a0"))];
    const caption = rows.length <= 4 ? `matrix (${rows.join("; ")})` : `typed matrix of ${rows.length} rows`;
    return { kind, n: rows.length, source: typed && { small: typed }, typed, caption: [caption] };
  }
  if (kind !== "file") {
    const { ensemble, caption } = ENSEMBLES[kind](state);
    caption.push(clause("𝜎", state.disorder), ...sampleClauses({ n, seed }));
    return { kind, n, source: { drawn: { ensemble, n, seed } }, caption };
  }
  if (!file) return { kind, n: 0, source: undefined, caption: [] };
  const { stored, labels } = file.opened;
  return { kind, n: stored.n, source: { stored }, labels, caption: [`file ${file.name.slice(0, 70)}`] };
}
