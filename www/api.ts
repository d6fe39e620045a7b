// The public JavaScript API. The build publishes these types and comments as dist/api.d.ts.

import * as core from "../build/core.js";
import * as reader from "../build/reader.js";
import { decodeBase64 } from "./engine/base64.js";

declare const CORE_BASE64: string;
declare const READER_BASE64: string;
core.initSync({ module: decodeBase64(CORE_BASE64) });
let hasReaderStarted = false;

/** The ensemble A = A₊·D + A₋·Dᵀ, with A± = p±·exp(iθ±). */
export type Params = {
  /** The number of edges out of, and into, each node: a whole number from 2 to 10⁶. */
  k: number;
  /** The modulus p₊: 0, or from 10⁻⁶ to 10⁶. */
  pPlus: number;
  /** The modulus p₋: 0, or from 10⁻⁶ to 10⁶. */
  pMinus: number;
  /** The phase θ₊ in radians. It is 0 if left out. */
  thetaPlus?: number;
  /** The phase θ₋ in radians. It is 0 if left out. */
  thetaMinus?: number;
};

export type Complex = { re: number; im: number };

/** Points of the complex plane. */
export type Points = { re: ArrayLike<number>; im: ArrayLike<number> };

/** A square matrix by its nonzero entries, counted from 0. Entries at the same place add up. */
export type Matrix = {
  n: number;
  rows: ArrayLike<number>;
  cols: ArrayLike<number>;
  re: ArrayLike<number>;
  im: ArrayLike<number>;
};

/** A matrix as it is returned: sorted by row and then by column, in typed arrays. */
export type TypedMatrix = {
  n: number;
  rows: Uint32Array;
  cols: Uint32Array;
  re: Float64Array;
  im: Float64Array;
};

/** The share of eigenvalues per unit area as N → ∞. On a segment or point: Infinity on it, 0 off it. */
export function density(params: Params, re: number, im: number): number {
  return core.density(params, re, im);
}

/** The density integrated across the minor axis, at `x` along the major axis. */
export function marginalDensity(params: Params, x: number): number {
  return core.marginalDensity(params, x);
}

/** The ellipse that holds the bulk, turned anticlockwise by `angle` = (θ₊+θ₋)/2, which is not reduced. */
export function support(params: Params): { semiMajor: number; semiMinor: number; angle: number } {
  return core.support(params);
}

/** k(A₊+A₋), an eigenvalue of every sample. */
export function outlier(params: Params): Complex {
  return core.outlier(params);
}

/** The rate at which diffusion with hopping rates p± settles. Throws unless θ₊ = θ₋ = 0. */
export function spectralGap(params: Params): number {
  return core.spectralGap(params);
}

/** A uniformly drawn matrix of the ensemble. Needs n ≥ 2k+1, 2kn ≤ 10⁷, and a seed from 0 to 2³²−1. */
export function sampleLattice(params: Params, options: { n: number; seed: number }): TypedMatrix {
  return core.sampleLattice(params, options);
}

/**
 * The eigenvalues of `sampleLattice`'s matrix, several times faster than `eigenvalues` finds them.
 * Each is right to 10⁻⁶ of the semi-major axis, unless it is defective. Needs n ≤ 4000.
 */
export function latticeEigenvalues(
  params: Params,
  options: { n: number; seed: number },
): { re: Float64Array; im: Float64Array } {
  return core.latticeEigenvalues(params, options);
}

/**
 * The nearest-neighbour spacings of `sampleLattice`'s eigenvalues: each distance times √(πnρ), with ρ the
 * law there. Eigenvalues near the rim, or near a real matrix's mirror line, have none. Throws if p₊ = p₋.
 */
export function latticeSpacings(params: Params, options: { n: number; seed: number }): Float64Array {
  return core.latticeSpacings(params, options);
}

/** The chance that such a spacing is at most `s` in Ginibre's ensemble. Independent points have 1 − exp(−s²). */
export function ginibreSpacingDistribution(s: number): number {
  return core.ginibreSpacingDistribution(s);
}

/**
 * For each of 3 to 10⁵ points λ, in order, (nearest − λ)/(second nearest − λ). A point that comes twice
 * has 0, and one that comes more often NaN.
 */
export function spacingRatios(points: Points): { re: Float64Array; im: Float64Array } {
  return core.spacingRatios(points);
}

/** The gap of `sampleLattice`'s matrix, from its rightmost eigenvalues alone. Needs θ₊ = θ₋ = 0 and n ≤ 10⁵. */
export function sampleGap(params: Params, options: { n: number; seed: number }): number {
  return core.sampleGap(params, options);
}

/**
 * All eigenvalues, with multiplicity and in no stated order. Needs n ≤ 4000. Those of a matrix far from
 * normal can be far off: `eigenvaluesWithErrors` tells.
 */
export function eigenvalues(matrix: Matrix): { re: Float64Array; im: Float64Array } {
  return core.eigenvalues(matrix);
}

/**
 * All eigenvalues, each with the radius of a disc about it that holds a true eigenvalue. The radii are
 * cautious estimates, from a second solve with noise added. Needs n ≤ 4000.
 */
export function eigenvaluesWithErrors(matrix: Matrix): {
  re: Float64Array;
  im: Float64Array;
  error: Float64Array;
} {
  return core.eigenvaluesWithErrors(matrix);
}

export type Stability = {
  /** "marginal" is on the axis, exactly or to rounding. "unknown" is an error bar that reaches both sides. */
  verdict: "stable" | "unstable" | "marginal" | "unknown";
  /**
   * The rightmost eigenvalue, or the upper one of a conjugate pair. Where only bounds on the real part are
   * known, it is the middle of those.
   */
  rightmost: Complex;
  /** The greatest real part of any eigenvalue is within this of `rightmost.re`. */
  error: number;
};

/** Whether dx/dt = Ax dies away, as far as can be told. Needs n ≤ 10⁵, and may then take minutes. */
export function stability(matrix: Matrix): Stability {
  return core.stability(matrix);
}

/**
 * The smallest singular value of A − λ at each point, to 1 %. The ε-pseudospectrum is where it is below ε.
 * The matrix is reduced once, so pass all points in one call. Needs n ≤ 4000.
 */
export function smallestSingularValues(matrix: Matrix, points: Points): Float64Array {
  return core.smallestSingularValues(matrix, points);
}

/** The 2×2 block of the lattice's Hermitised resolvent. `eta` = 0 gives the limit η → 0⁺. */
export function resolvent(
  params: Params,
  re: number,
  im: number,
  eta: number,
): { g11: Complex; g12: Complex; g21: Complex; g22: Complex } {
  return core.resolvent(params, re, im, eta);
}

/** The density smoothed by `eta` > 0, by the cavity method: exact on a tree. Up to 10⁵ nodes and 10⁶ entries. */
export function cavityDensity(matrix: Matrix, re: number, im: number, eta: number): number {
  return core.cavityDensity(matrix, re, im, eta);
}

/**
 * The factor by which the power of a perturbation grows in each step through the network, at each point. The
 * edge of the spectrum is where it is 1. It is 0 for a network with no loop, and NaN where the cavity
 * messages do not converge, which is on the spectrum or very near it. Up to 10⁵ nodes and 10⁶ entries.
 */
export function cavityGrowth(matrix: Matrix, points: Points): Float64Array {
  return core.cavityGrowth(matrix, points);
}

/** How to read a file. What is left out is guessed, or taken from the file. */
export type ReadOptions = {
  /** The name of a sheet, a variable or a file within the file. */
  part?: string;
  /** Which way edges count. In a bipartite list, the two ends name different nodes even if spelled alike. */
  direction?: "directed" | "undirected" | "bipartite";
  /** Whether to swap rows and columns. */
  transpose?: boolean;
  /** The attribute that holds the weights in GraphML, GEXF, GML or networkx's braces. An empty name means none. */
  weight?: string;
  /** Codes for a missing value, which count as 0: numbers such as "-999", or "NA" for any such word. */
  missing?: string[];
  /** Whether to drop the doubts that have no other reading to offer. */
  accept?: boolean;

  /** One ASCII character. A space stands for any run of white space. */
  separator?: string;
  /** The prefixes that mark a line as a comment. */
  comments?: string[];
  /** Whether brackets enclose rows, the first cells of a row, or networkx's attributes. */
  syntax?: "plain" | "literal" | "tuples" | "attributes";
  decimal?: "." | ",";
  /** Rows to leave out at the top. Comments and blank rows are not counted. */
  skip?: number;
  /** Whether the next row gives the size of the matrix. */
  sizeLine?: boolean;
  /** Edges join named nodes. Triplets number rows and columns, so that gaps are empty rows. */
  layout?: "table" | "edges" | "triplets" | "adjacency";
  /** Short for `labelRows` of 1 or 0. */
  header?: boolean;
  /** How many rows head the columns. */
  labelRows?: number;
  /** Rows to leave out under those, such as one of units. */
  unitRows?: number;
  /** What each column holds. A table's numbers are weights, as are its further columns. */
  columns?: ("from" | "to" | "weight" | "imaginary" | "sign" | "direction" | "label" | "ignored")[];
  /** Short for `columns` that begin with so many labels. */
  labelColumns?: number;
  /** Rows to leave out at the bottom, such as totals. */
  marginRows?: number;
  /** Columns of a table to leave out at the right. */
  marginColumns?: number;
  /** How a table's columns are paired with its rows. */
  matchBy?: "name" | "position";
  /** The number of the first row in triplets. */
  firstIndex?: 0 | 1;
  /** Whether names in a list that differ only by case or a last full stop are one node. */
  mergeNames?: boolean;
};

/**
 * Reads a matrix or a network of up to 50 MB, in whichever format the content shows. `notes` says how
 * it was understood. `doubts` names each other plausible reading with the option that takes it, and
 * is empty for a plain file.
 */
export function readMatrix(
  bytes: Uint8Array,
  fileName: string,
  options?: ReadOptions,
): TypedMatrix & { labels: string[]; notes: string[]; doubts: string[] } {
  if (!hasReaderStarted) reader.initSync({ module: decodeBase64(READER_BASE64) });
  hasReaderStarted = true;
  return reader.readMatrix(bytes, fileName, options);
}
