// Where the sampled lattice's eigenvectors live.

import { latticeSpectrum, sampleLayer } from "../../layers/eigenvalues.js";
import type { Scene } from "../../layers/layer.js";
import { pickLayer } from "../../layers/marker.js";
import { whyNoSample } from "../../state/sample.js";
import { find } from "../../ui/dom.js";
import type { LocalisationFigure } from "../localisation.js";
import { latticeSubject } from "../view.js";
import type { CompareTopic } from "./topic.js";

export const localisationTopic = (localisation: LocalisationFigure): CompareTopic => ({
  plan(scene: Scene) {
    const { state } = scene;
    const spectrum = latticeSpectrum(scene);
    const subject = {
      ...latticeSubject(state),
      n: state.n,
      spectrum,
      dots: sampleLayer(scene),
      pick: pickLayer(scene, spectrum, state.n),
      whyNot: whyNoSample(state) ?? "",
    };
    const { dots, pick, draw } = localisation.plan(scene, subject, find("#lattice-localisation"));
    // The dots have the colour bar, so the law keeps only its outline.
    return { changes: { colours: {}, dots, extra: [pick] }, figures: [localisation.figure], draw };
  },
});
