// Translates links that have no `screen` key. They choose a picture with the old keys `view`, `topic` and
// `layer`, which must keep working.

import { choice, whole } from "../state/codecs.js";
import { type Linked, MATRIX_PARTS, type Part } from "../state/state.js";

export const OLD_CODECS = {
  view: choice("compare", "lattice", "diffusion", "resolvent", "matrix"),
  topic: choice(
    "first",
    "law",
    "finite",
    "graph",
    "ring",
    "tree",
    "motion",
    "shake",
    "density",
    "repulsion",
    "rightmost",
    "localisation",
  ),
  layer: choice("smoothed", "stability", "sensitivity", "pseudospectrum"),
  /** A number that stands for a step of the tour: see `Step.tourNumbers`. */
  tour: whole(0, 0, 14),
};

type OldValues = { [Name in keyof typeof OLD_CODECS]: (typeof OLD_CODECS)[Name]["initial"] };
export type LinkValues = Partial<Omit<Linked, "layer"> & OldValues>;

type Topic = [name: OldValues["topic"], screen: Linked["screen"], figures: string];

/**
 * For each value of `view`: its values of `topic`, default first, each with its screen and its figures' ids.
 */
const TOPICS: Record<OldValues["view"], [Topic, ...Topic[]]> = {
  compare: [
    ["law", "law", "profile marginal"],
    ["finite", "finite", "cuts marginal"],
    ["repulsion", "repulsion", "scatter spacings"],
    ["rightmost", "chance", "rightmost-histogram"],
    ["localisation", "localisation", "footprint"],
  ],
  lattice: [
    ["graph", "graph", "graph pattern tree"],
    ["ring", "ring", "ring"],
    ["tree", "edge", "wave power"],
    ["motion", "kick", "motion"],
  ],
  diffusion: [["first", "mixing", "gap-curves gap-dip gap-size spreading decay lead"]],
  resolvent: [
    ["shake", "shake", "shake peaks"],
    ["tree", "edge", "wave power"],
    ["density", "smoothing", "section convergence"],
  ],
  matrix: [
    ["graph", "law", "own-graph"],
    ["motion", "kick", "motion"],
    ["repulsion", "repulsion", "ratios"],
    ["localisation", "localisation", "footprint"],
  ],
};

/** The figures that belong to no value of `view`. Each implies its screen. */
const SCREEN_OF_FIGURE = new Map<string | undefined, Linked["screen"]>([
  ["panels", "graph"],
  ["cut", "cut"],
  ["node", "edge"],
  ["charges", "charges"],
  ["flux", "charges"],
  ["diagonal", "smoothing"],
  ["doubling", "smoothing"],
  ["rim", "rim"],
  ["sums", "rim"],
  ["echoes", "mixing"],
]);

/** The keys that do not affect what the plane shows. */
const NEUTRAL_KEYS = ["view", "projector", "embed"];
const CUT_KEYS = ["cuta", "cutb", "cutc", "limits"];

/** Returns the `topic` that a link's other keys imply, or undefined if the default applies. */
function impliedTopic(values: LinkValues): OldValues["topic"] | undefined {
  const { view = "compare", figure, show } = values;
  const linkKeys = Object.keys(values);
  if (view === "resolvent")
    return linkKeys.some((key) => !NEUTRAL_KEYS.includes(key)) ? "density" : undefined;
  const isAboutCuts = figure === "marginal" || linkKeys.some((key) => CUT_KEYS.includes(key));
  return isAboutCuts || show === "difference" || show === "residual" ? "finite" : undefined;
}

/** Returns the screen, and the link's figure if its `view` has that figure. The figure overrules `topic`. */
function screenAndFigureOf(values: LinkValues): Pick<Linked, "screen" | "figure"> {
  const { view = "compare", topic = impliedTopic(values), figure = "plane", layer, map } = values;
  const withFigure = TOPICS[view].filter(([, , figures]) => figures.split(" ").includes(figure));
  const candidates = withFigure.length > 0 ? withFigure : TOPICS[view];
  let [, screen] = candidates.find(([name]) => name === topic) ?? candidates[0] ?? TOPICS[view][0];
  if (screen === "smoothing" && figure !== "convergence" && layer === "sensitivity") screen = "sensitivity";
  if (screen === "smoothing" && figure !== "convergence" && layer === "pseudospectrum")
    screen = "pseudospectra";
  if (screen === "law" && view === "matrix" && map === "pseudospectrum") screen = "pseudospectra";
  return { screen, figure: withFigure.length > 0 ? figure.replace("own-", "") : "plane" };
}

/** In an old `embed` list, `n` also stands for another matrix's size, and `view` for its other controls. */
const withMatrixParts = (embed: Part[]): Part[] => [
  ...new Set<Part>([
    ...embed,
    ...(embed.includes("n") ? (["size"] as const) : []),
    ...(embed.includes("view") ? (["source", ...MATRIX_PARTS] as const) : []),
  ]),
];

/** Returns a link's values in the current keys. A link that names a screen needs no translation. */
export function upgraded(values: LinkValues): Partial<Linked> {
  const { view, topic: _topic, tour: _tour, layer, ...kept } = values;
  const current = layer === "stability" ? { ...kept, layer } : kept;
  if (values.screen) return current;
  const ownScreen = SCREEN_OF_FIGURE.get(values.figure);
  if (ownScreen) return { ...current, screen: ownScreen };
  const { screen, figure } = screenAndFigureOf(values);
  const isOther = view === "matrix";
  return {
    ...current,
    screen,
    figure,
    source: isOther ? (values.source ?? "random") : "lattice",
    ...(view === "lattice" && screen === "edge" && { circling: true, arrows: false }),
    ...(screen === "pseudospectra" && { map: "density" }),
    // In an old link any damping draws its line, even on a screen that has no slider for it.
    ...(values.damping && !isOther && screen !== "kick" && screen !== "chance" && { line: true }),
    ...(values.embed && isOther && { embed: withMatrixParts(values.embed) }),
  };
}
