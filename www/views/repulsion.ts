// What a test for repulsion comes to, in plain words.

import type { Repulsion } from "../../build/core.js";

export const REPULSION: Record<Repulsion, string> = {
  ginibre: "They repel, just as in Ginibre’s ensemble.",
  partial: "They repel, but not quite as in Ginibre’s ensemble.",
  independent: "They do not repel: they lie as independent points do.",
  neither: "They lie neither as in Ginibre’s ensemble nor as independent points do.",
  tooFew: "Cannot tell: there are too few eigenvalues.",
  line: "This test does not apply: the eigenvalues lie along a segment or a curve.",
  thin: "This test does not apply: the ellipse is only a few eigenvalues thick.",
  repeated: "This test does not apply: too many eigenvalues are repeated.",
  blurred: "Cannot tell: rounding may have moved the eigenvalues by a good part of their spacing.",
};

export const isJudged = (verdict: Repulsion): boolean =>
  ["ginibre", "partial", "independent", "neither"].includes(verdict);
