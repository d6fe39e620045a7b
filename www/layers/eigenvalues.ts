// The eigenvalues of the present matrix, as dots.

import { maxEigenSize } from "../../build/constants.js";
import type { Complex64, Packed } from "../../build/core.js";
import { core } from "../engine/core.js";
import type { Latest } from "../engine/latest.js";
import { commonClauses, sampleClauses } from "../state/caption.js";
import { sampleOf, whyUnlikeLaw } from "../state/sample.js";
import { modelOf, type State } from "../state/state.js";
import { type Context, type Layer, shared, type TableSource, type Tables } from "./layer.js";
import { liveSeries } from "./series.js";

/** Up to these N a solve takes a frame or two. */
const QUICK_N = { lattice: 520, dense: 220 };
/** Up to this N a solve takes a fraction of a second. */
const USUAL_N = 1000;

export type Spectrum = Latest<"solve">;

/** Asks for all the eigenvalues of the present matrix, unless it is too large. */
export const spectrumOf = shared(({ jobs, matrix: { source, n, kind } }): Spectrum => {
  const isQuick = n <= (kind === "lattice" ? QUICK_N.lattice : QUICK_N.dense);
  return jobs.latest("solve", n <= maxEigenSize ? source : undefined, {
    doing: `finding ${n} eigenvalues`,
    cost: isQuick ? "quick" : n <= USUAL_N ? "usual" : "slow",
    priority: "live",
    bytes: core.solveBytes(n),
  });
});

/** Returns a table of these eigenvalues, each with the cavity growth factor at that point. */
export function growthTables({ matrix: { source } }: Context, values: Packed<Complex64> | undefined): Tables {
  const table: TableSource | undefined =
    source &&
    values &&
    (async (pool, options) => ({
      growths: [values, await pool.run("findGrowths", { source, values }, options)],
    }));
  return { eigenvalues: ["Eigenvalues", table] };
}

/** Returns the dots of any matrix. */
export function eigenvaluesLayer(context: Context): Layer {
  const spectrum = spectrumOf(context);
  return {
    marks: { eigenvalues: { values: spectrum.last?.output } },
    jobs: [spectrum],
    hidden: context.state.hide.includes("eigenvalues"),
    tables: growthTables(context, spectrum.fresh),
  };
}

/** Returns a table that solves again at full precision, because the dots are sure only to six digits. */
export function sampleTables(state: State): Tables {
  const sample = sampleOf(state);
  if (!sample) return {};
  const exact: TableSource = async (pool, options) => ({
    eigenvalues: await pool.run("solveExactly", sample, { ...options, bytes: core.solveBytes(sample.n) }),
  });
  return { eigenvalues: ["Eigenvalues", exact] };
}

/** Returns the dots of the sampled lattice. */
export function sampleLayer(context: Context): Layer {
  const { state } = context;
  if (!sampleOf(state)) return {};
  const tables = sampleTables(state);
  if (state.hide.includes("eigenvalues")) return { tables };
  const spectrum = spectrumOf(context);
  const onlyBulk = state.hide.includes("outlier") && state.hide.includes("outlier-dot");
  return {
    marks: {
      eigenvalues: {
        values: spectrum.last?.output,
        law: modelOf(state),
        onlyBulk,
        series: liveSeries(state),
      },
    },
    jobs: [spectrum],
    tables,
    caption: commonClauses(state, sampleClauses),
    note: state.hide.includes("density") && state.hide.includes("outline") ? undefined : whyUnlikeLaw(state),
  };
}
