// The layers that every screen starts from for a matrix other than the lattice.

import { maxEigenSize } from "../../build/constants.js";
import { core } from "../engine/core.js";
import { formatNumber } from "../state/numbers.js";
import type { State } from "../state/state.js";
import { errorRingsLayer, leadingLayer } from "./assessment.js";
import { boundsLayer, squareBoundsLayer } from "./bounds.js";
import { cavityLayer } from "./cavity.js";
import { edgeLayers, outliersLayer, unshuffledOf } from "./edge.js";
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

/** A typed matrix has too few eigenvalues for a density to mean anything. */
export const showsDensity = ({ map, source }: State): boolean => map === "density" && source !== "typed";

export const dotsOf = (context: Context): Layer =>
  context.matrix.n > maxEigenSize ? leadingLayer(context) : eigenvaluesLayer(context);

function defaultColours(context: Context): Layer {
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
  const { dots = dotsOf(context), colours = defaultColours(context), threshold = {}, extra = [] } = changes;
  const dotsSetViewport =
    spectrum.last !== undefined && !dots.hidden && !("isFarFromDots" in colours && colours.isFarFromDots);
  const [maxRealPart, radius] = spectrum.last
    ? core.reachOfValues(spectrum.last.output).map((value) => formatNumber(value, 3))
    : [];
  const extent = maxRealPart ? `, which reaches the real part ${maxRealPart} and the modulus ${radius}` : "";
  const description = `It shows the spectrum of a ${n} by ${n} matrix${extent}.`;
  return [
    {
      ...boundsLayer(context, surveyOf(context), dotsSetViewport),
      caption,
      description,
      note: whyNoEffect(context.state),
    },
    ...edgeLayers(context),
    dots,
    // Diamonds would cover the colours that a screen gives its own dots.
    changes.dots ? {} : outliersLayer(context),
    unshuffledOf(context).layer,
    ...(kind === "random" ? withPins(context, []).flat() : []),
    errorRingsLayer(context),
    colours,
    kind === "typed" ? squareBoundsLayer(spectrum) : {},
    fieldOfValuesLayer(context),
    pickOf(context),
    ...extra,
    threshold,
  ];
}
