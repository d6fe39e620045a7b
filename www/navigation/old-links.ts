// Links that name no screen. They chose a view, a topic and a layer, and must open the same picture.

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
  /** A topic of the tour, by its number. */
  tour: whole(0, 0, 14),
};

type OldValues = { [Name in keyof typeof OLD_CODECS]: (typeof OLD_CODECS)[Name]["initial"] };
export type LinkValues = Partial<Omit<Linked, "layer"> & OldValues>;

type Topic = [name: OldValues["topic"], screen: Linked["screen"], figures: string];

/** Each view's topics in order, with the screen that each has become, and the figures that it had. */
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

/** Figures that belong to no view, and so name their screen by themselves. */
const OWN_SCREENS = new Map<string | undefined, Linked["screen"]>([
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

/** Keys that say nothing of what the plane shows. */
const NEUTRAL_KEYS = ["view", "projector", "embed"];
const CUT_KEYS = ["cuta", "cutb", "cutc", "limits"];

/** The topic that a link means by these values, if it names none and does not mean the first. */
function impliedTopic(values: LinkValues): OldValues["topic"] | undefined {
  const [{ view = "compare", figure, show }, named] = [values, Object.keys(values)];
  if (view === "resolvent") return named.some((key) => !NEUTRAL_KEYS.includes(key)) ? "density" : undefined;
  const isAboutCuts = figure === "marginal" || named.some((key) => CUT_KEYS.includes(key));
  return isAboutCuts || show === "difference" || show === "residual" ? "finite" : undefined;
}

/** The screen, and the figure if the view had it. An enlarged figure brings its own topic. */
function placeOf(values: LinkValues): Pick<Linked, "screen" | "figure"> {
  const { view = "compare", topic = impliedTopic(values), figure = "plane", layer, map } = values;
  const withFigure = TOPICS[view].filter(([, , figures]) => figures.split(" ").includes(figure));
  const possible = withFigure.length > 0 ? withFigure : TOPICS[view];
  let [, screen] = possible.find(([name]) => name === topic) ?? possible[0] ?? TOPICS[view][0];
  if (screen === "smoothing" && figure !== "convergence" && layer === "sensitivity") screen = "sensitivity";
  if (screen === "smoothing" && figure !== "convergence" && layer === "pseudospectrum")
    screen = "pseudospectra";
  if (screen === "law" && view === "matrix" && map === "pseudospectrum") screen = "pseudospectra";
  return { screen, figure: withFigure.length > 0 ? figure.replace("own-", "") : "plane" };
}

/** A frame showed another matrix's size with `n`, and the rest of its controls with `view`. */
const withMatrixParts = (embed: Part[]): Part[] => [
  ...new Set<Part>([
    ...embed,
    ...(embed.includes("n") ? (["size"] as const) : []),
    ...(embed.includes("view") ? (["source", ...MATRIX_PARTS] as const) : []),
  ]),
];

/** A link's values in today's keys. Those of a link that names a screen are today's already. */
export function upgraded(values: LinkValues): Partial<Linked> {
  const { view, topic: _topic, tour: _tour, layer, ...kept } = values;
  const current = layer === "stability" ? { ...kept, layer } : kept;
  if (values.screen) return current;
  const own = OWN_SCREENS.get(values.figure);
  if (own) return { ...current, screen: own };
  const { screen, figure } = placeOf(values);
  const isOther = view === "matrix";
  return {
    ...current,
    screen,
    figure,
    source: isOther ? (values.source ?? "random") : "lattice",
    ...(view === "lattice" && screen === "edge" && { circling: true, arrows: false }),
    ...(screen === "pseudospectra" && { map: "density" }),
    // Any damping drew its line, also where there was no slider for it.
    ...(values.damping && !isOther && screen !== "kick" && screen !== "chance" && { line: true }),
    ...(values.embed && isOther && { embed: withMatrixParts(values.embed) }),
  };
}
