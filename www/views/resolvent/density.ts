// The resolvent equations behind the law, solved numerically beside their closed form.

import { maxOverlapSize } from "../../../build/constants.js";
import type { Probe } from "../../../build/core.js";
import { core } from "../../engine/core.js";
import { fieldOfValuesLayer } from "../../layers/field-of-values.js";
import { latticeLayers } from "../../layers/lattice.js";
import type { Layer, Scene } from "../../layers/layer.js";
import { moveProbe } from "../../layers/marker.js";
import { pseudospectrumLayer } from "../../layers/pseudospectrum.js";
import { overlapDotsLayer, overlapsJob, sensitivityLayer } from "../../layers/sensitivity.js";
import { smoothedLayer, smoothingJob } from "../../layers/smoothed.js";
import { stabilityLayer } from "../../layers/stability.js";
import { clause, lawClauses } from "../../state/caption.js";
import { formatComplex, formatNumber } from "../../state/numbers.js";
import { latticeOf, whyNoSample } from "../../state/sample.js";
import { modelOf, type State } from "../../state/state.js";
import { type Content, FigureCanvas, type Point } from "../../ui/canvas.js";
import { find, findAll, setText, show } from "../../ui/dom.js";
import { type Context, latticeSubject, type Plan, type View } from "../view.js";

/** One of the things that the plane can show here, with the section through it or the reason for none. */
interface Shown {
  colours: Layer;
  dots?: Layer;
  extra?: Layer;
  section: Content | string;
}

function smoothed(scene: Scene): Shown {
  const job = smoothingJob(scene);
  const colours = smoothedLayer(scene);
  if (!job.last) return { colours, section: "Solving…" };
  const { model, eta } = job.last.input;
  const end = formatNumber(core.summarise(model).semiMajor, 3);
  const section = {
    figure: { section: { smoothed: [model, job.last.output] } },
    description: `The density along the major axis, smoothed by η = ${formatNumber(eta)}, beside the law, which ends at ±${end}.`,
    caption: [...lawClauses(model), clause("𝜂", eta)],
    jobs: [job],
  } satisfies Content;
  return { colours, section };
}

function stability(scene: Scene): Shown {
  const model = modelOf(scene.state);
  const { semiMajor, semiMinor } = core.summarise(model);
  const section = {
    figure: { section: { stability: model } },
    description: `The growth factor falls through 1 exactly at the edge of the ellipse: at ${formatNumber(semiMajor, 3)} along the major axis, and ${formatNumber(semiMinor, 3)} along the minor.`,
    caption: lawClauses(model),
  };
  return { colours: stabilityLayer(scene), section };
}

function sensitivity(scene: Scene): Shown {
  const { state } = scene;
  const job = overlapsJob(scene);
  const layers = { colours: sensitivityLayer(scene), dots: overlapDotsLayer(scene) };
  if (!job.last) {
    const tooLarge = `The sample’s condition numbers are found up to N = ${maxOverlapSize}.`;
    return { ...layers, section: whyNoSample(state) ?? (state.n > maxOverlapSize ? tooLarge : "Solving…") };
  }
  const { values, overlaps } = job.last.output;
  const section = {
    figure: { section: { sensitivity: [modelOf(state), state.n, values, overlaps] } },
    description: `The overlaps of the ${state.n} sampled eigenvalues against their distance from the centre, beside the predicted mean, which falls toward the edge.`,
    caption: latticeSubject(state).caption,
    jobs: [job],
  } satisfies Content;
  return { ...layers, section };
}

function pseudospectrum(scene: Scene): Shown {
  const { state } = scene;
  const source = latticeOf(state);
  if (!source) return { colours: {}, section: whyNoSample(state) ?? "" };
  const colours = pseudospectrumLayer(scene, source, state.n);
  const layers = { colours, extra: fieldOfValuesLayer(scene, source, state.n) };
  if (!colours.map) return { ...layers, section: colours.note ?? "Solving…" };
  const section = {
    figure: { section: { pseudospectrum: [modelOf(state), colours.map] } },
    description:
      "The sample’s least singular value along both axes. It is near 0 inside the ellipse, and rises outside.",
    caption: latticeSubject(state).caption,
    jobs: colours.jobs,
  } satisfies Content;
  return { ...layers, section };
}

const LAYERS = { smoothed, stability, sensitivity, pseudospectrum };

export class DensityTopic implements View {
  readonly section: FigureCanvas;
  readonly convergence: FigureCanvas;
  private readonly why = find<HTMLDetailsElement>("#resolvent .more");

  constructor({ changed }: Context) {
    this.section = new FigureCanvas(find("#section"), changed);
    this.convergence = new FigureCanvas(find("#convergence"), changed);
    this.why.addEventListener("toggle", changed);
  }

  plan(scene: Scene): Plan {
    const { state } = scene;
    const { colours, dots, extra = {}, section } = LAYERS[state.layer](scene);
    const at: [number, number] | undefined = state.at ? [state.at.re, state.at.im] : undefined;
    const probe = core.probeResolvent(modelOf(state), at, state.eta);
    // The point on the plane, and the iteration there, are for those who ask why.
    const probes = this.why.open || state.figure === "convergence" || at !== undefined;
    const marker = {
      marks: { marker: { at: probe.at, label: "probed point" } },
      click: (point: Point) => moveProbe(scene.store, point),
    };
    return {
      subject: latticeSubject(state),
      layers: latticeLayers(scene, { colours, dots, extra: probes ? [extra, marker] : [extra] }),
      figures: probes ? [this.section, this.convergence] : [this.section],
      draw: () => {
        for (const part of findAll("#resolvent [data-layer]")) show(part, part.dataset.layer === state.layer);
        if (typeof section === "string") this.section.say(section);
        else this.section.draw(section);
        this.drawProbe(state, probe);
      },
    };
  }

  private drawProbe(state: State, { at, inside, closed, misses }: Probe): void {
    const finite = closed.flat().every(Number.isFinite);
    show(find("#probe"), finite);
    if (!finite) {
      this.convergence.say("With no weights the resolvent is infinite at 0. Click another point.");
      return;
    }
    const where = `λ = ${formatComplex(at, 3)} (${inside ? "inside" : "outside"})`;
    setText(find("#probe-at"), where);
    setText(find("#probe-g11"), formatComplex(closed[0], 3));
    setText(find("#probe-g21"), formatComplex(closed[1], 3));
    this.convergence.draw({
      figure: { convergence: misses },
      description: `At ${where}, the iteration’s distance from the closed form falls with each step, until it levels off near η.`,
      caption: [...lawClauses(state), `𝜆 = ${formatComplex(at)}`],
    });
  }
}
