// The ready-made scenes of the Contents menu, in the paper's order. A scene is a screen with settings and a
// caption.

import { differences } from "../state/link.js";
import {
  initialState,
  type Key,
  type Linked,
  type Settings,
  type State,
  settingsOf,
} from "../state/state.js";

export interface Scene {
  name: string;
  title: string;
  /** The caption must fit one line, which is about 85 characters. */
  caption: string;
  /** Keys that are left out take their defaults. */
  settings: Partial<Linked> & Pick<Linked, "screen">;
  /**
   * The figure that the caption describes, for layouts with one picture. The default is `settings.figure`.
   */
  soloFigure?: string;
}

const scene = (
  name: string,
  title: string,
  caption: string,
  settings: Scene["settings"],
  soloFigure?: string,
): Scene => ({
  name,
  title,
  caption,
  settings,
  soloFigure,
});

const pinWith = (settings: Partial<Settings>): Settings =>
  settingsOf({ ...initialState, n: 1000, ...settings });

/** Returns a value for the link key `zoom` that is centred on the real axis. */
export const zoomBox = (re: number, halfWidth: number, halfHeight: number): Linked["zoom"] => ({
  re,
  im: 0,
  halfWidth,
  halfHeight,
});

export const ELLIPSE = scene(
  "ellipse",
  "Partly two-way: an ellipse",
  "Dots: the eigenvalues of one random matrix. Colours: the law that they follow.",
  { screen: "law", n: 300 },
);

export const RACE = scene(
  "race",
  "The race at k = 2",
  "The hare hops more and leads at first, but the tortoise has the wider gap.",
  {
    screen: "mixing",
    k: 2,
    pm: 0.7,
    n: 1000,
    t: 0,
    pins: [pinWith({ k: 2, pm: 0 })],
    zoom: zoomBox(0.7, 3.8, 1.5),
  },
  "spreading",
);

export const WINGS = scene(
  "wings",
  "A loop with localised wings",
  "On a ring with disorder, the colour says on how many nodes each eigenvector lives.",
  {
    screen: "localisation",
    source: "ring",
    size: 200,
    disorder: 1,
  },
);

/** The plainest random network, whose disc and outlier are those of the lattice with k = 4. */
const ONE_WAY = {
  screen: "law",
  source: "random",
  degree: 4,
  reciprocity: 0,
  disorder: 0,
  size: 600,
} as const;

export const GROUPS = scene(
  "groups",
  "Two groups: a second outlier",
  "As the groups part, a second outlier leaves the disc, at ε = 1/√c (Decelle et al., 2011).",
  { ...ONE_WAY, groups: 0.8, sliders: "structure" },
);

export const CONTENTS: Record<string, Scene[]> = {
  "The matrix": [
    scene("fig1", "Fig. 1: the polarised lattice", "Close up, a large random graph is a tree.", {
      screen: "graph",
      figure: "tree",
      k: 2,
      pm: 0.5,
      n: 24,
    }),
  ],
  "The law": [
    ELLIPSE,
    scene(
      "samples",
      "Many samples against the law",
      "Many samples follow the law. A finite size only blurs the rim.",
      { screen: "law", figure: "profile" },
    ),
    scene(
      "fig2",
      "Fig. 2: supports for several p₋",
      "The stronger the way back, the flatter the ellipse. Diamonds are the outliers.",
      {
        screen: "graph",
        pm: 0.5,
        n: 1000,
        hide: ["density"],
        pins: [pinWith({ pm: 0 }), pinWith({ pm: 0.2 })],
      },
    ),
    scene(
      "fig3",
      "Fig. 3: cuts through the density",
      "Along three lines through the ellipse, the samples (dots) follow the law (curves).",
      {
        screen: "finite",
        figure: "cuts",
        pm: 0.5,
        n: 1000,
        samples: 500,
        cuta: 0.3,
        cutb: 0.6,
        hide: ["estimate"],
      },
    ),
    scene(
      "fig4",
      "Fig. 4: turning by a phase",
      "As the phase turns the ellipse, the outlier (diamond) goes round a circle.",
      {
        screen: "graph",
        pm: 0.2,
        n: 1000,
        hide: ["density"],
        orbit: "tm",
        pins: [90, 180].map((tm) => pinWith({ pm: 0.2, tm })),
      },
    ),
  ],
  "Its limits": [
    scene("disc", "One-way: a disc", "With no way back, the eigenvalues fill a disc of radius √k.", {
      screen: "law",
      pm: 0,
    }),
    scene(
      "symmetric",
      "Symmetric: Kesten–McKay",
      "With equal weights the matrix is symmetric, and the ellipse is a segment.",
      { screen: "law", pm: 1, n: 1000, samples: 50 },
    ),
    scene("dense", "Dense: toward Girko", "With many neighbours the ellipse is filled evenly.", {
      screen: "law",
      k: 20,
      scale: true,
      n: 1000,
      samples: 20,
      limits: ["dense"],
    }),
    scene(
      "rim",
      "Why the rim is dense",
      "To lie inside the rim, a row’s terms must cancel. The more terms, the easier that is.",
      { screen: "rim", figure: "rim", k: 4, pm: 0 },
    ),
  ],
  Diffusion: [
    scene("fig5", "Fig. 5: the spectral gap", "More hopping widens the gap, except for k = 2.", {
      screen: "mixing",
      figure: "gap-curves",
      k: 2,
      pm: 0.7,
      n: 1000,
    }),
    RACE,
    scene(
      "echoes",
      "Why k = 2 slows down",
      "A weak way back moves the outlier by k steps, and the tip by 2k−1 shorter echoes.",
      { screen: "mixing", figure: "echoes", k: 2 },
    ),
  ],
  "The method": [
    scene(
      "ring",
      "Why an ellipse: the ring",
      "The two neighbours turn opposite ways, and their sum draws an ellipse.",
      { screen: "ring" },
    ),
    scene(
      "shake",
      "A shaken graph: the resolvent",
      "A small graph’s answer to a shake peaks at each of its eigenvalues.",
      { screen: "shake" },
    ),
    scene(
      "cut",
      "Cut a node: the cavity method",
      "Take the middle node out. The branches’ answers then settle on one number, d.",
      { screen: "cut", figure: "cut", k: 2, pm: 0.7, n: 600 },
    ),
    scene(
      "power",
      "Why the edge is where it is",
      "A shake’s power dies away if λ is outside the ellipse, is level on it, and grows inside.",
      { screen: "edge" },
    ),
    scene(
      "arrows",
      "Why an ellipse: the tree",
      "A node’s arrows end on λ. On the edge, the parent’s arrow ends on its circle.",
      { screen: "edge", k: 2, pm: 0.4, neighbours: true, circling: true, hide: ["density", "eigenvalues"] },
    ),
    scene(
      "charges",
      "Count the charges",
      "The field that leaves a loop predicts how many eigenvalues are inside.",
      { screen: "charges", figure: "charges", n: 400, hide: ["eigenvalues"] },
    ),
    scene(
      "doubling",
      "Why the matrix is doubled",
      "Doubled, the matrix has its eigenvalues on a line, so a friction η keeps clear of them.",
      { screen: "smoothing", figure: "doubling" },
    ),
    scene(
      "smoothing",
      "From the resolvent to the density",
      "The less the friction η, the nearer the smoothed density is to the law.",
      { screen: "smoothing", eta: 0.2 },
    ),
  ],
  "Beyond the paper": [
    scene(
      "irregular",
      "Is the regular graph special?",
      "One disc, opposite densities: Erdős–Rényi beside the lattice (Neri and Metz, 2016).",
      { ...ONE_WAY, size: 1000, blur: 0.04, pins: [pinWith({ k: 4, pm: 0 })] },
      "edge-profile",
    ),
    scene(
      "hubs",
      "Hubs move the edge",
      "If the hubs in are the hubs out, disc and outlier grow (Neri and Metz, 2020).",
      { ...ONE_WAY, spread: 1, align: 0.8, sliders: "structure" },
    ),
    scene(
      "predators",
      "Predator and prey",
      "Opposite signs stand the spectrum upright (Mambuca, Cammarota and Neri, 2022).",
      {
        ...ONE_WAY,
        degree: 6,
        reciprocity: 1,
        mean: 0,
        disorder: 1,
        size: 400,
        mirror: -0.5,
        sliders: "structure",
      },
    ),
    GROUPS,
    scene(
      "kick",
      "A kick: growth or decay",
      "A kick spreads over the graph. With enough damping r, it dies away in the end.",
      { screen: "kick", figure: "motion", damping: 3.5 },
    ),
    scene(
      "chance",
      "The chance of being stable",
      "A sample is stable if its rightmost eigenvalue is left of the damping r.",
      { screen: "chance", tp: 180, tm: 180, damping: 2.55 },
    ),
    scene("repulsion", "Eigenvalues repel", "Independent points form clumps and holes. Do eigenvalues?", {
      screen: "repulsion",
      figure: "scatter",
      tp: -45,
      tm: 45,
    }),
    WINGS,
    scene(
      "skin",
      "Opening a ring: the skin effect",
      "Weaken the closing link: the loop collapses, but its pseudospectra stay.",
      { screen: "pseudospectra", source: "ring", size: 80, disorder: 0 },
    ),
    scene("typed", "A matrix that you can type", "Change an entry, and its eigenvalues follow.", {
      screen: "law",
      source: "typed",
    }),
  ],
};

export const SCENES = Object.values(CONTENTS).flat();

/** The keys that may differ from a scene's settings without making its caption false. */
const FREE_KEYS: Key[] = [
  "projector",
  "embed",
  "formula",
  "moment",
  "zoom",
  "pick",
  "at",
  "t",
  "waves",
  "loop",
  "taken",
  "circling",
  "eta",
  "closure",
  "sliders",
  "groups",
  "align",
  "seed",
  "pins",
  "damping",
  "entries",
];

/** Returns the scene that the state still matches, if any. */
export function sceneOf(state: State): Scene | undefined {
  return SCENES.find(({ settings, soloFigure }) => {
    if (settings.screen !== state.screen || state.pins.length < (settings.pins?.length ?? 0)) return false;
    const isFree = (key: Key): boolean =>
      FREE_KEYS.includes(key) || (key === "figure" && state.figure === soloFigure);
    return differences(state, { ...initialState, ...settings }).every(isFree);
  });
}
