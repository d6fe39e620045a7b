// Rim: why the disc has the radius √k, and why its rim is the densest part.

import type { Model } from "../../../build/core.js";
import { latticeLayers } from "../../layers/lattice.js";
import { clause } from "../../state/caption.js";
import type { Figure, Screen } from "../screen.js";

/** Beside k = 1, which needs no sample. */
const DEGREES = [2, 4, 16];
/** Far above the largest degree, and few enough for the colours to show. */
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

/** Its scale is that of `room` terms, unless there are more. */
export const sumsFigure = (room: number): Figure => ({
  id: "sums",
  title: "A row’s terms, head to tail",
  caption: "k arrows that point one way reach k. At random they reach about √k.",
  needsNoMatrix: true,
  plan:
    ({ state: { k, seed } }) =>
    () => ({
      figure: { sums: { k, seed, room } },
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
    // The sums are those of plain one-way links, and would contradict any other plane.
    figures: ({ pp, pm, scale }) => (pp === 1 && pm === 0 && !scale ? [rimFigure, sums] : [rimFigure]),
    further: [sums],
    opensOn: rimFigure,
  },
};
