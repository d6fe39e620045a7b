// The screen "Edge". The infinite tree is driven at a λ that the reader drags or that circles the edge. The
// edge of the spectrum is where the power of the outgoing wave stops decaying.

import type { Wave } from "../../../build/core.js";
import { core } from "../../engine/core.js";
import type { Point } from "../../figures/canvas.js";
import { arrowsAt, RESTING_DEGREES, TURN_SECONDS } from "../../layers/arrows.js";
import { latticeLayers } from "../../layers/lattice.js";
import type { Context, Layer } from "../../layers/layer.js";
import { moveProbe, probeLayer } from "../../layers/marker.js";
import { lawClauses } from "../../state/caption.js";
import { formatComplex } from "../../state/numbers.js";
import { modelOf } from "../../state/state.js";
import { find, findAll, setAttribute, setProperty, setText } from "../../ui/dom.js";
import type { Control, Figure, Screen } from "../screen.js";
import { ellipseHasArea } from "../spectrum/cuts.js";
import { probeField } from "./probe-field.js";
import { chosenPoint, OUTSIDE_FACTOR, treeLayers } from "./tree-plane.js";

const OSCILLATION = { seconds: 2.5, stillMoment: 0 };
const CIRCLING = { seconds: TURN_SECONDS, stillMoment: RESTING_DEGREES / 360 };
/** The wave's phase shift per level of the tree, at the initial λ and at those that the buttons choose. */
const WAVE_DEGREES = 50;
/** A dragged λ snaps to the edge within this many points of it. */
const SNAP_DISTANCE = 5;

function waveOf({ state, clock }: Context): Wave {
  const law = modelOf(state);
  if (state.circling) return { law, at: core.pointOfWave(law, 360 * clock.moment, 1) };
  return { law, at: chosenPoint(state) ?? core.pointOfWave(law, WAVE_DEGREES, OUTSIDE_FACTOR) };
}

const captionOf = ({ law, at }: Wave): string[] => [...lawClauses(law), `𝜆 = ${formatComplex(at)}`];

export const waveFigure: Figure = {
  id: "wave",
  title: "The wave on the tree",
  caption: "At each step the wave gets weaker, but reaches more nodes.",
  needsNoMatrix: true,
  animation: ({ state }) => (state.circling ? CIRCLING : OSCILLATION),
  plan: (context) => () => {
    const wave = waveOf(context);
    const moment = context.state.circling ? 0 : context.clock.moment;
    const description =
      "A wave leaves the shaken node at the centre of a tree, and is shared among ever more branches.";
    return { figure: { treeWave: { wave, moment } }, description, caption: captionOf(wave) };
  },
};

export const powerFigure: Figure = {
  id: "power",
  title: "Its power by distance",
  caption: "The power dies away outside the ellipse, is level on it, and grows inside.",
  needsNoMatrix: true,
  plan: (context) => () => {
    const wave = waveOf(context);
    const description = `The power of the wave, added up at each distance from the shaken node. It ${core.fateOfWave(wave)}.`;
    return { figure: { power: wave }, description, caption: captionOf(wave) };
  },
  tables: (context) => ({ wave: ["Wave", { wave: waveOf(context) }] }),
};

export const neighboursFigure: Figure = {
  id: "node",
  title: "One node and its neighbours",
  caption: "A node’s parent gives it a long arrow, and each child a short one. They add up to λ.",
  needsNoMatrix: true,
  plan: (context) => () => {
    const wave = waveOf(context);
    const description = `One node of the tree. Its parent gives it the arrow 1/d, and each of its ${2 * wave.law.k - 1} children a short one.`;
    return { figure: { neighbours: wave }, description, caption: captionOf(wave) };
  },
};

/** A sentence that sums up the power chart, which some layouts do not show. */
export const powerVerdict: Control = {
  selector: "#power-fate",
  plan: (context) => ({
    draw: () => setText(find("#power-fate"), `Here the power ${core.fateOfWave(waveOf(context))}.`),
  }),
};

const modeButtons: Control = {
  selector: "#edge-ideas",
  plan: ({ state, store }) => ({
    draw() {
      for (const button of findAll<HTMLButtonElement>("#edge-ideas button"))
        setAttribute(button, "aria-pressed", String((button.value === "arrows") === state.neighbours));
    },
    buttons: {
      "#edge-ideas [value=power]": () => store.set({ neighbours: false, circling: false, figure: "plane" }),
      "#edge-ideas [value=arrows]": () => store.set({ neighbours: true, figure: "plane" }),
    },
  }),
};

export const probeButtons: Control = {
  selector: "#wave-places",
  plan({ state, store }) {
    const moveTo = (reach: number) => () =>
      moveProbe(store, core.pointOfWave(modelOf(state), WAVE_DEGREES, reach));
    const buttons = {
      "#wave-places [value=outside]": moveTo(OUTSIDE_FACTOR),
      "#wave-places [value=edge]": moveTo(1),
      "#wave-places [value=inside]": moveTo(1 / OUTSIDE_FACTOR),
    };
    // A segment has no inside.
    const draw = (): void =>
      setProperty(find<HTMLButtonElement>("#wave-places [value=inside]"), "disabled", !ellipseHasArea(state));
    return { draw, buttons };
  },
};

export const circleButton: Control = {
  selector: "#circle",
  plan: ({ state, store }) => ({
    draw: () => setAttribute(find("#circle"), "aria-pressed", String(state.circling)),
    buttons: { "#circle": () => store.set({ circling: !state.circling, moment: null }) },
  }),
};

/** The two arrows go round the edge, and the tree shows the wave that belongs to their tip. */
function circlingLayers(context: Context): Layer[] {
  const { state, store, clock } = context;
  const turnTo = (angle: number): void =>
    store.set({ moment: Number((((angle + 360) % 360) / 360).toFixed(3)) });
  return latticeLayers(context, {
    arrows: arrowsAt(state, () => 360 * clock.moment, turnTo),
    extra: [{ animation: CIRCLING }],
  });
}

function probedLayers(context: Context): Layer[] {
  const { state } = context;
  const wave = waveOf(context);
  const snapToEdge = (at: Point, zoom: number): Point | undefined => {
    const edge = core.pointOnEdge({ ...wave, at });
    return Math.hypot(edge[0] - at[0], edge[1] - at[1]) * zoom < SNAP_DISTANCE ? edge : undefined;
  };
  const probe = probeLayer(context, wave.at, snapToEdge);
  if (!state.neighbours) return treeLayers(context, { extra: [probe] });
  const arrows: Layer = {
    ...probe,
    get marks() {
      return { neighbourArrows: { wave: waveOf(context) } };
    },
    animation: state.circling ? CIRCLING : undefined,
    description:
      "The arrows of one node’s parent and children lie head to tail, and end on λ. On the edge the long one ends on its circle.",
  };
  return treeLayers(context, { arrows });
}

export const edge: Screen = {
  question: "method",
  title: "Edge",
  lattice: {
    caption: "A shake at λ dies away on the tree only outside the ellipse.",
    layers: (context) =>
      context.state.circling && !context.state.neighbours ? circlingLayers(context) : probedLayers(context),
    figures: ({ neighbours }) => [neighbours ? neighboursFigure : waveFigure, powerFigure],
    extraFigures: [waveFigure, neighboursFigure],
    controls: [
      modeButtons,
      probeButtons,
      {
        ...probeField((context) => waveOf(context).at),
        when: ({ circling, neighbours }) => !circling && !neighbours,
      },
      { ...powerVerdict, when: ({ circling, neighbours }) => !circling && !neighbours },
      { ...circleButton, when: ({ circling, neighbours }) => circling || neighbours },
    ],
    conditions: ({ state }) => [state.neighbours ? "neighbours" : state.circling ? "circling" : "probed"],
  },
};
