// Where the eigenvectors live, for the lattice and for the user's matrix.

import { maxOverlapSize } from "../../build/constants.js";
import type { Localisation } from "../../build/core.js";
import type { Spectrum } from "../layers/eigenvalues.js";
import type { Layer, Scene } from "../layers/layer.js";
import { localisationJob, localisedDotsLayer } from "../layers/localisation.js";
import type { PickLayer } from "../layers/marker.js";
import { formatNumber, formatPercent } from "../state/numbers.js";
import { FigureCanvas } from "../ui/canvas.js";
import { find, setText } from "../ui/dom.js";
import type { Context, Subject } from "./view.js";

/** Among fewer nodes, a tenth of them is too few to speak of localisation. */
const FEWEST_NODES = 30;

interface Examined extends Subject {
  n: number;
  spectrum: Spectrum;
  /** The eigenvalues as they are drawn until their colours come. */
  dots: Layer;
  pick: PickLayer;
  /** Why there is no matrix, if there is none. */
  whyNot: string;
}

const formatNodes = (nodes: number): string =>
  formatNumber(nodes < 10 ? Number(nodes.toFixed(1)) : Math.round(nodes));

function verdictOn({ median, localised, unknown }: Localisation, n: number): string {
  const known = n - unknown;
  if (median === undefined) return "Cannot tell: every eigenvalue is repeated, or too sensitive.";
  if (unknown > known)
    return `Cannot tell: ${unknown} of the ${n} eigenvalues are repeated or too sensitive, so their eigenvectors are not defined or not known.`;
  const typical = `The median eigenvector lives on ${formatNodes(median)} of the ${n} nodes.`;
  const rest = unknown > 0 ? ` For ${unknown}, which are repeated or too sensitive, we cannot tell.` : "";
  if (n < FEWEST_NODES) return typical + rest;
  const among = unknown > 0 ? ` of the other ${known}` : "";
  const verdict =
    localised === 0
      ? `None${among} is localised.`
      : `${formatPercent(localised / known)}${among} are localised: they live on under a tenth of the nodes.`;
  return `${typical}${rest} ${verdict}`;
}

interface LocalisationPlan {
  /** The eigenvalues, coloured once their eigenvectors are known. */
  dots: Layer;
  /** The ring round the picked one. */
  pick: Layer;
  draw(): void;
}

export class LocalisationFigure {
  readonly figure: FigureCanvas;

  constructor({ changed }: Context) {
    this.figure = new FigureCanvas(find("#footprint"), changed);
  }

  /** `verdict` takes the words. */
  plan(scene: Scene, subject: Examined, verdict: HTMLElement): LocalisationPlan {
    const { source, n, spectrum, dots, pick, caption } = subject;
    const job = localisationJob(scene, source, n);
    const mode = pick.eigenvalue && pick.mode.last?.output;
    const picked = mode && !mode.mayBeDefective ? [mode.footprint] : undefined;
    const footprints = picked ?? job.last?.output.extremes;
    const jobs = picked ? [spectrum, pick.mode] : [job];
    const count = picked && pick.mode.fresh && formatNodes(pick.mode.fresh.footprint.nodes);
    const note = count ? `The picked eigenvector lives on ${count} of the ${n} nodes.` : undefined;
    const isCurrent = jobs.every(({ current }) => current);
    const tables = { footprint: isCurrent && footprints ? { footprints } : undefined };

    const draw = (): void => {
      const tooLarge = `All the eigenvectors are found for up to ${maxOverlapSize} nodes. Click one dot to see its own.`;
      const failure =
        job.status === "failed" ? `No eigenvectors: ${job.error}.` : "Finding all the eigenvectors…";
      const waiting = !source ? subject.whyNot : n > maxOverlapSize ? tooLarge : failure;
      const words = job.fresh ? verdictOn(job.fresh, n) : waiting;
      setText(verdict, words);
      if (!footprints?.length) {
        this.figure.say(words);
        return;
      }
      const counts = footprints.map(({ nodes }) => formatNodes(nodes)).join(" and ");
      const which = picked ? "the picked eigenvector" : "the most and the least spread-out eigenvector";
      this.figure.draw({
        figure: { footprints },
        description: `Each node’s share of ${which}, on ${counts} nodes.`,
        caption: [...caption, which],
        jobs,
      });
    };
    return {
      dots: localisedDotsLayer(job, dots),
      pick: { ...pick, note, tables: { ...pick.tables, ...tables } },
      draw,
    };
  }
}
