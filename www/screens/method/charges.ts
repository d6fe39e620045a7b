// The screen "Charges". The mean diagonal entry of the resolvent is the electrostatic field of the
// eigenvalues, so by Gauss's law its flux through a loop counts them.

import type { Loop } from "../../../build/core.js";
import { slider } from "../../controls/sliders.js";
import { core } from "../../engine/core.js";
import type { Point } from "../../figures/canvas.js";
import { followDrags } from "../../figures/drag.js";
import { sampleTables, spectrumOf } from "../../layers/eigenvalues.js";
import { aboutLayers, type Context, type Layer, listed, shared } from "../../layers/layer.js";
import { dragProbe, moveProbe, toPixel } from "../../layers/marker.js";
import { supportLayer } from "../../layers/support.js";
import { clause, lawClauses, sampleClauses } from "../../state/caption.js";
import { formatComplex, formatNumber } from "../../state/numbers.js";
import { modelOf, type State } from "../../state/state.js";
import type { Store } from "../../state/store.js";
import { find, setAttribute, setText, setVerdict } from "../../ui/dom.js";
import type { Control, Figure, Screen } from "../screen.js";
import { chosenPoint, treeLayers } from "./tree-plane.js";

/** The loop's initial centre, in units of the ellipse's semi-axes. */
const INITIAL_CENTRE = [0.35, 0.15] as const;
/** A press within this many points of the loop's rim resizes the loop. */
const RIM_GRAB_DISTANCE = 9;
/** The least radius, in points, that a drag can give the loop. */
const MIN_DRAGGED_RADIUS = 4;

export const loopOf = (state: State): Loop => ({
  centre: chosenPoint(state) ?? core.pointInEllipse(modelOf(state), ...INITIAL_CENTRE),
  radius: state.loop,
});

const loopClauses = (state: State): string[] => [
  `loop about ${formatComplex(loopOf(state).centre)}`,
  clause("radius", state.loop),
];

/** Starts a drag. A press on the rim resizes the loop, one inside moves it, and one outside recentres it. */
function grabLoop(store: Store, at: Point, zoom: number): (to: Point) => void {
  const { centre, radius } = loopOf(store.state);
  const distanceTo = ([re, im]: Point): number => Math.hypot(re - centre[0], im - centre[1]);
  const beyondRim = (distanceTo(at) - radius) * zoom;
  if (Math.abs(beyondRim) < Math.min(RIM_GRAB_DISTANCE, (radius * zoom) / 2)) {
    return (to) => {
      store.setDragging("loop");
      store.set({ loop: Number(Math.max(distanceTo(to), MIN_DRAGGED_RADIUS / zoom).toPrecision(3)) });
    };
  }
  const shift: Point = beyondRim < 0 ? [centre[0] - at[0], centre[1] - at[1]] : [0, 0];
  return (to) => dragProbe(store, toPixel([to[0] + shift[0], to[1] + shift[1]], zoom));
}

/**
 * Returns the eigenvalues' job. They are hidden while the loop is dragged, so that the prediction comes
 * first.
 */
const dotsOf = shared((context) => {
  const { state, store, matrix } = context;
  const spectrum = matrix.source && !state.hide.includes("eigenvalues") ? spectrumOf(context) : undefined;
  const isDragging = store.dragging === "at" || store.dragging === "loop";
  return isDragging ? undefined : spectrum;
});

function countedLayer(context: Context): Layer {
  const { state } = context;
  const spectrum = dotsOf(context);
  const tables = sampleTables(state);
  if (!spectrum) return { tables };
  const values = spectrum.last?.output;
  return {
    marks: values && { countedDots: { law: modelOf(state), around: loopOf(state), values } },
    jobs: [spectrum],
    tables,
    caption: sampleClauses(state),
  };
}

const enclosedOf = shared((context) =>
  core.enclose(modelOf(context.state), loopOf(context.state), dotsOf(context)?.fresh),
);

function predictedCount(context: Context): string {
  const count = context.state.n * enclosedOf(context).flux;
  return formatNumber(Number(count.toFixed(count < 1 ? 2 : 1)), 6);
}

export const enclosed: Control = {
  selector: "#enclosed",
  plan(context) {
    const { n } = context.state;
    const { flux, counted, holdsOutlier } = enclosedOf(context);
    const draw = (): void => {
      const outlier = holdsOutlier ? ", with the outlier, which the tree does not have" : "";
      const count = counted === undefined ? "" : `Counted: ${counted}${outlier}.`;
      setVerdict(
        "#enclosed",
        `The flux predicts ${predictedCount(context)} of the ${n} eigenvalues inside.`,
        count,
      );
      setAttribute(find("#enclosed"), "data-law", String(n * flux));
      if (counted === undefined) find("#enclosed").removeAttribute("data-counted");
      else setAttribute(find("#enclosed"), "data-counted", String(counted));
    };
    return { draw };
  },
};

const countDots: Control = {
  selector: "#count-dots",
  needsMatrix: true,
  plan({ state: { hide }, store }) {
    const others = hide.filter((part) => part !== "eigenvalues");
    const isHidden = others.length < hide.length;
    return {
      draw: () => setText(find("#count-dots"), isHidden ? "Count the dots" : "Hide the dots"),
      buttons: { "#count-dots": () => store.set({ hide: isHidden ? others : [...others, "eigenvalues"] }) },
    };
  },
};

export const chargesFigure: Figure = {
  id: "charges",
  title: "The field, and a loop",
  caption: "The field that leaves a loop counts the eigenvalues inside it.",
  needsNoMatrix: true,
  listen(figure, currentContext) {
    const { store } = currentContext();
    figure.canvas.classList.add("movable");
    followDrags(figure, store, (at, zoom) => grabLoop(store, at, zoom));
  },
  plan(context) {
    const { state } = context;
    const law = modelOf(state);
    const { marks, caption } = supportLayer({ ...context, state: { ...state, pins: [] } });
    const layers: Layer[] = [
      { marks, caption },
      { marks: { field: { law } } },
      { marks: { fluxLoop: { law, around: loopOf(state), showsFlux: true } }, caption: loopClauses(state) },
      countedLayer(context),
    ];
    const { counted } = enclosedOf(context);
    const counts = [
      `${predictedCount(context)} inside by the flux`,
      ...(counted === undefined ? [] : [`${counted} counted`]),
    ];
    const about = aboutLayers(layers);
    return () => ({
      ...about,
      figure: { plane: { camera: "fit", layers: listed(layers) } },
      description: `Arrows show the field of the eigenvalues, as the tree gives it. A loop has ${counts.join(" and ")}.`,
      caption: [...about.caption, ...counts],
    });
  },
};

const fluxFigure: Figure = {
  id: "flux",
  title: "Shrinking the loop",
  caption: "The flux through a small loop, over its area, is the density: the colour of the law.",
  needsNoMatrix: true,
  tables: ({ state }) => ({ flux: ["Flux", { flux: [modelOf(state), loopOf(state)] }] }),
  plan: (context) => () => ({
    figure: { flux: { law: modelOf(context.state), around: loopOf(context.state) } },
    description: `The loop’s flux over its area is ${formatNumber(enclosedOf(context).fluxPerArea, 3)}. It tends to the law’s density as the loop shrinks.`,
    caption: [...lawClauses(context.state), ...loopClauses(context.state)],
  }),
};

export const charges: Screen = {
  question: "method",
  title: "Charges",
  lattice: {
    caption: "Each colour of the law is the flux through a tiny loop at that point.",
    layers(context) {
      const { state, store } = context;
      const loop: Layer = {
        marks: { fluxLoop: { law: modelOf(state), around: loopOf(state), showsFlux: false } },
        caption: loopClauses(state),
        click: (point) => moveProbe(store, point),
        grab: (at, zoom) => grabLoop(store, at, zoom),
        followsFinger: true,
      };
      return treeLayers(context, { dots: countedLayer(context), extra: [loop] });
    },
    figures: () => [chargesFigure, fluxFigure],
    initialFigure: chargesFigure,
    controls: [slider("loop"), enclosed, countDots],
  },
};
