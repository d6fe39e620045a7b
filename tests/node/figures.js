// One of every kind of figure and layer, for any settings, drawn with no browser.

import { PNG } from "pngjs";
import { startCore } from "../../scripts/lib/core.js";

const core = await startCore();
// A slow task reports its progress as a worker does.
globalThis.postMessage = () => {};

export const MODEL = { k: 3, pp: 1, pm: 0.3, tp: 0, tm: 0, scale: false };

function dataUrl(pixels, width) {
  const png = Object.assign(new PNG({ width, height: pixels.length / width / 4 }), {
    data: Buffer.from(pixels),
  });
  return `data:image/png;base64,${PNG.sync.write(png).toString("base64")}`;
}

/** The colours are coarse, to keep the files small. */
export function svgOf(figure, dark = false) {
  const size = "plane" in figure ? { width: 800, height: 400 } : { width: 380, height: 260 };
  return core.writeSvg(
    figure,
    { ...size, ratio: 0.25, dark },
    { title: "", description: "", millimetres: size.width / 4, glyphs: [] },
    dataUrl,
  );
}

export function figuresFor(model) {
  const [law, n] = [model, 24];
  const sample = { model, n, seed: 1 };
  const source = { lattice: sample };
  const values = core.solve(source);
  const { histogram, rings, spacings, rightmost } = core.compareTally(
    law,
    core.tally({ sample, first: 0, count: 30 }),
  );
  const overlaps = core.findOverlaps(source);
  const localised = core.localise(source);
  const table = core.smooth({ model, eta: 0.1 });
  const { grid, levels, corners } = core.planGrid(core.survey(source), 0.2, undefined, undefined);
  const map = { grid, values: core.mapDensity({ source, grid, eta: 0.2, first: 0, count: levels[0] }) };
  const { network, pattern } = core.layOutGraph({
    source: { lattice: { ...sample, model: MODEL } },
    node: 0,
  });
  const plain = {
    reciprocity: 0,
    mean: 1,
    disorder: 0,
    spread: 0,
    align: 0,
    mirror: 0,
    diagonal: 0,
    groups: 0,
  };
  const small = { drawn: { ensemble: { random: { ...plain, degree: 1.4 } }, n: 9, seed: 1 } };
  const outliers = core.findOutliers({ source, values });
  const edge = core.traceEdge({ source, bulk: outliers.bulk });
  const toEdge = core.profileToEdge(edge, values, map);
  const eigenvalue = core.pickEigenvalue(values, [1, 1], 0);
  const { vector } = core.findMode({ source, eigenvalue });
  const { gap } = core.summarise(law);
  const spreading = gap && core.spread({ sample, node: 0, duration: 8 / gap });
  const runner = spreading && { label: "runner", distances: spreading.distances, step: spreading.step, gap };
  const { reduced, region, floor } = core.reduce(source);
  const plan = core.planRegion(region, undefined);
  const coarse = { ...plan.grid, cells: 32 };
  const singular = core.mapSingularValues({ reduced, grid: coarse, first: 0, count: 33 * 33 });
  const pseudospectrum = {
    map: { map: { grid: coarse, values: singular }, floor },
    corners: plan.corners,
    shaded: true,
  };
  const cuts = [0, 0.4, 0.8];
  const tiny = (law) => core.smallMatrix({ lattice: { model: law, n: 9, seed: 1 } });
  const [matrix, edges] = [tiny(model), tiny({ ...MODEL, pm: 0 })];
  const typed = [
    [
      [-0.2, 0],
      [-1, 0],
    ],
    [
      [0.5, 0.5],
      [0, 0],
    ],
  ];
  const motion = core.kick({
    source,
    values: core.solve(source),
    node: 0,
    timing: { damping: 4.2, longer: 1 },
  });
  const chart = { lengths: motion.lengths, damping: 4.2, rightmost: core.rightEdge(law), frame: 20 };
  const [shaken, at] = [core.shakenGraph(model), [2.5, 0.5]];
  const ring = { law, waves: 2.5 };
  const around = { centre: [1, 0.3], radius: 0.6 };
  const discs = [2, 4, 16].map((k) => ({ law: { ...MODEL, k, pm: 0, scale: true } }));
  const race = spreading && {
    runners: [runner, { ...runner, pin: 0, step: 2 * runner.step, gap: gap / 2 }],
    duration: 8 / gap,
    now: 4 / gap,
    isLong: false,
    showsAhead: false,
  };
  const ink = (frame, pin) => ({ label: "runner", pin, network, excess: spreading.frames[frame] });

  const outline = { supportOutline: { law } };
  const usual = [outline, { eigenvalues: { values, law } }, { outlier: { law } }];
  const plane = (layers, stale = false) => ({
    plane: { camera: "fit", layers: layers.map((marks) => ({ marks, stale: stale && marks !== outline })) },
  });
  const pin = { law: { ...law, pm: 0 }, series: { pin: 0, label: "pinned" } };
  const seriesOf = (one) => [{ supportOutline: one }, { eigenvalues: { ...one, values } }, { outlier: one }];
  const compared = [
    pin,
    { law, series: { label: "live" } },
    { law: { ...law, tm: 90 }, series: { pin: 1, label: "turned" } },
  ].map(seriesOf);
  const raised = [{ raisedHistogram: { law, values } }, { raisedDensity: { law } }];
  return {
    "plane-law": plane([
      { density: { law } },
      ...usual,
      ...raised,
      { cuts: { law, heights: cuts, onDark: true } },
    ]),
    "plane-guides": plane([
      ...usual,
      { limitOutline: { law, limit: "dense" } },
      { orbit: { law, turning: "tm" } },
      { gap: { law, rival: [pin.law, 0, "pinned"] } },
      { marker: { at: eigenvalue } },
    ]),
    "plane-series": plane(compared.flat()),
    panels: { panels: compared.map((layers) => plane(layers).plane.layers) },
    "plane-arrows": plane([{ density: { law } }, outline, { arrows: { law, degrees: 50 } }]),
    "plane-threshold": plane([...usual, { threshold: { damping: 3, abscissa: core.abscissaOfLaw(law) } }]),
    "plane-ring": plane([{ ringArrows: { wave: ring } }]),
    "plane-response": plane([{ responseMap: { matrix: shaken } }]),
    "plane-difference": plane([{ measured: { law, histogram, minus: "law" } }, outline]),
    "plane-stale": plane([{ smoothed: { law, table } }, ...usual], true),
    "plane-stability": plane([{ stability: { law } }, outline]),
    "plane-sensitivity": plane([{ sensitivity: { law, n } }, outline, { eigenvalues: { ...overlaps, law } }]),
    "plane-cavity": plane([
      { bounds: { corners } },
      { eigenvalues: { values } },
      { warnings: { values: values.slice(0, 32) } },
      { cavity: { map } },
    ]),
    "plane-edge": plane([
      { tracedEdge: { edge } },
      { eigenvalues: { values } },
      { standingOut: { values: outliers.values } },
      { unshuffled: { values: core.solve({ shuffled: [1, source] }), outliers: outliers.values } },
    ]),
    ...(toEdge && { "edge-profile": { edgeProfile: { profile: toEdge, pins: [[pin.law, pin.series]] } } }),
    "plane-pseudospectrum": plane([
      { pseudospectrum },
      { fieldOfValues: { corners: core.findFieldOfValues(source) } },
      { eigenvalues: { values } },
    ]),
    "section-pseudospectrum": { section: { pseudospectrum: [model, pseudospectrum.map] } },
    "plane-localisation": plane([
      outline,
      { colouredDots: { values: localised.values, by: { nodes: localised.nodes } } },
    ]),
    "plane-overlaps": plane([
      { colouredDots: { values: overlaps.values, by: { overlaps: overlaps.overlaps } } },
    ]),
    "plane-rightmost": plane([outline, { rightmostDots: { values: rightmost } }]),
    scatter: { scatter: { law, values, seed: 1 } },
    spacings: { spacings: { measured: spacings.histogram } },
    ratios: { ratios: core.assess({ source, values, mayBeTransposed: false }).repulsion.ratios },
    "rightmost-histogram": { rightmost: { law, n, damping: 2, values: rightmost } },
    footprint: { footprints: [localised.extremes, Array.from({ length: n }, (_, node) => `<${node}>`)] },
    profile: { profile: { law, n, limits: ["dense"], rings, earlier: [12, rings] } },
    cuts: { cuts: { law, n: 200, hasEstimate: true, cuts, limits: [], measured: histogram } },
    marginal: { cuts: { law, n, hasEstimate: false, cuts: [], limits: ["symmetric"], measured: histogram } },
    tree: { tree: { model } },
    graph: { network: { network, values: "nothing" } },
    eigenvector: { network: { network, values: { eigenvector: vector } } },
    "own-graph": { network: { network: core.layOutByStress(small), values: "nothing", names: ["<first>"] } },
    pattern: { pattern: [pattern, [true, true]] },
    "small-graph": { smallGraph: { matrix, edges, values: "nothing", highlighted: [0, 1] } },
    "typed-graph": { smallGraph: { matrix: typed, values: "nothing" } },
    numbers: { numbers: { matrix, edges, highlighted: [0, 1] } },
    motion: { kicked: { graph: { network: [network, []] }, shape: motion.shapes[20], chart } },
    ring: { ring: { wave: ring, moment: 0.1 } },
    shake: { shaken: { matrix: shaken, at, moment: 0.1 } },
    peaks: { peaks: { matrix: shaken, at } },
    wave: { treeWave: { wave: { law, at }, moment: 0.1 } },
    power: { power: { law, at } },
    cut: { cutTree: { wave: { law, at }, moment: 1, sampled: core.removeNode({ sample, at }).answers } },
    node: { neighbours: { law, at } },
    "plane-neighbours": plane([outline, { neighbourArrows: { wave: { law, at } } }]),
    charges: plane([
      outline,
      { field: { law } },
      { fluxLoop: { law, around, showsFlux: true } },
      { countedDots: { law, around, values } },
    ]),
    flux: { flux: { law, around } },
    doubling: { doubling: { law, found: core.doubleMatrix({ sample, at }) } },
    diagonal: { diagonal: { law, eta: 0.05 } },
    rim: { rim: discs },
    sums: { sums: { k: model.k, seed: 1, minTerms: 3 } },
    echoes: { echoes: {} },
    ...(spreading && {
      gap: { gap: { model, closeUp: false, marksWeights: true, sampleIsStale: false } },
      ink: { ink: { graphs: [ink(200), ink(180, 0)] } },
      decay: { decay: { ...race, runners: [runner], duration: 6 / gap, now: 2 / gap, showsAhead: true } },
      race: { decay: race },
      lead: { decayRatios: race },
    }),
    "gap-size": {
      gapBySize: {
        model: MODEL,
        measured: {
          label: "samples",
          points: [
            [100, [1.4, 1.5]],
            [1000, [1.3]],
            [1e4, []],
          ],
        },
      },
    },
    convergence: { convergence: core.probeResolvent(model, [0.5, 0.2], 0.05).misses },
    "section-smoothed": { section: { smoothed: [model, table] } },
    "section-stability": { section: { stability: model } },
    "section-sensitivity": { section: { sensitivity: [model, n, overlaps.values, overlaps.overlaps] } },
  };
}
