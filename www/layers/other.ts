// The layers that every screen starts from for a matrix other than the lattice.

import { maxEigenSize } from "../../build/constants.js";
import { core } from "../engine/core.js";
import { formatNumber } from "../state/numbers.js";
import type { State } from "../state/state.js";
import { leadingLayer, warningsLayer } from "./assessment.js";
import { boundsLayer, squareLayer } from "./bounds.js";
import { cavityLayer } from "./cavity.js";
import { edgeLayers, standingOutLayer, unshuffledOf } from "./edge.js";
import { eigenvaluesLayer, spectrumOf } from "./eigenvalues.js";
import { fieldOfValuesLayer } from "./field-of-values.js";
import type { Changes } from "./lattice.js";
import { type Context, type Layer, shared } from "./layer.js";
import { pickOf } from "./marker.js";
import { withPins } from "./pin.js";
import { pseudospectrumOf } from "./pseudospectrum.js";

export const surveyOf = shared(({ jobs, matrix: { source, n } }) =>
  jobs.latest("survey", source, { doing: "building the matrix", cost: n > maxEigenSize ? "slow" : "usual" }),
);

export const cavityOf = shared((context): ReturnType<typeof cavityLayer> => {
  const { source } = context.matrix;
  return source
    ? cavityLayer(context, { source, survey: surveyOf(context), spectrum: spectrumOf(context) })
    : {};
});

/** A few typed eigenvalues have no density worth the name. */
export const showsDensity = ({ map, source }: State): boolean => map === "density" && source !== "typed";

export const dotsOf = (context: Context): Layer =>
  context.matrix.n > maxEigenSize ? leadingLayer(context) : eigenvaluesLayer(context);

function usualColours(context: Context): Layer {
  if (showsDensity(context.state)) return cavityOf(context);
  return context.state.map === "pseudospectrum" ? pseudospectrumOf(context) : { colourless: true };
}

/** Two of the random network's sliders act only together with another. */
function whyNoEffect({ source, spread, align, reciprocity, mirror }: State): string | undefined {
  if (source !== "random") return undefined;
  if (mirror !== 0 && reciprocity === 0)
    return "b acts on two-way links, and there are none: raise f, under Links.";
  return align !== 0 && spread === 0 ? "a acts on uneven degrees: raise h." : undefined;
}

export function otherLayers(context: Context, changes: Changes = {}): Layer[] {
  const { source, kind, n, caption } = context.matrix;
  if (!source) return kind === "file" ? [{ jobs: [context.reader] }] : [];
  const spectrum = spectrumOf(context);
  const { dots = dotsOf(context), colours = usualColours(context), threshold = {}, extra = [] } = changes;
  const dotsFill =
    spectrum.last !== undefined && !dots.hidden && !("isFarFromDots" in colours && colours.isFarFromDots);
  const [edge, radius] = spectrum.last
    ? core.reachOfValues(spectrum.last.output).map((value) => formatNumber(value, 3))
    : [];
  const reach = edge ? `, which reaches the real part ${edge} and the modulus ${radius}` : "";
  const description = `It shows the spectrum of a ${n} by ${n} matrix${reach}.`;
  return [
    {
      ...boundsLayer(context, surveyOf(context), dotsFill),
      caption,
      description,
      note: whyNoEffect(context.state),
    },
    ...edgeLayers(context),
    dots,
    // Diamonds would cover the colours that a screen gives its own dots.
    changes.dots ? {} : standingOutLayer(context),
    unshuffledOf(context).layer,
    ...(kind === "random" ? withPins(context, []).flat() : []),
    warningsLayer(context),
    colours,
    kind === "typed" ? squareLayer(spectrum) : {},
    fieldOfValuesLayer(context),
    pickOf(context),
    ...extra,
    threshold,
  ];
}
