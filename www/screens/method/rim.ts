// The screen "Rim": why the disc has the radius √k, and why its rim is the densest part.

import type { Model } from "../../../build/core.js";
import { latticeLayers } from "../../layers/lattice.js";
import { clause } from "../../state/caption.js";
import type { Figure, Screen } from "../screen.js";

/** The degrees that are sampled. The figure also shows k = 1, which needs no sample. */
const DEGREES = [2, 4, 16];
/** This is far above the largest degree, yet few enough dots for the colours to show between them. */
const NODES = 400;

const unitDisc = (k: number): Model => ({ k, pp: 1, pm: 0, tp: 0, tm: 0, scale: true });

export const rimFigure: Figure = {
  id: "rim",
  title: "From the rim to an even fill",
  caption: "To lie inside the rim, a row’s terms must cancel. The more terms, the easier that is.",
  needsNoMatrix: true,
  plan({ state: { seed }, jobs }) {
    const discs = DEGREES.map((k) => {
      const source = { lattice: { model: unitDisc(k), n: NODES, seed } };
      return {
        law: unitDisc(k),
        job: jobs.latest("solve", source, { name: `rim ${k}`, doing: "finding the discs’ eigenvalues" }),
      };
    });
    return () => ({
      figure: { rim: discs.map(({ law, job }) => ({ law, values: job.fresh })) },
      description: `Four discs of one radius. For k = 1 every eigenvalue lies on the rim, and for k = ${DEGREES.join(", ")} they fill the disc ever more evenly.`,
      caption: ["one-way links of weight 1/√𝑘", clause("𝑁", NODES), `seed ${seed}`],
      holds: { seed },
      isFixed: true,
      jobs: discs.map(({ job }) => job),
      fadesItself: true,
    });
  },
};

/** Returns the figure of a row's sum, scaled to fit `minTerms` terms, or k if that is more. */
export const sumsFigure = (minTerms: number): Figure => ({
  id: "sums",
  title: "A row’s terms, head to tail",
  caption: "k arrows that point one way reach k. At random they reach about √k.",
  needsNoMatrix: true,
  plan:
    ({ state: { k, seed } }) =>
    () => ({
      figure: { sums: { k, seed, minTerms } },
      description: `${k} arrows of length 1, head to tail. Aligned they reach ${k}, and at random about its square root.`,
      caption: [clause("𝑘", k), `seed ${seed}`],
      holds: { k, seed },
      isFixed: true,
    }),
});

const sums = sumsFigure(3);

export const rim: Screen = {
  question: "method",
  title: "Rim",
  lattice: {
    caption: "The fewer the links, the denser the rim.",
    layers: (context) => latticeLayers(context),
    // The sums assume unscaled one-way links of weight 1, and would contradict the plane for other weights.
    figures: ({ pp, pm, scale }) => (pp === 1 && pm === 0 && !scale ? [rimFigure, sums] : [rimFigure]),
    extraFigures: [sums],
    initialFigure: rimFigure,
  },
};
