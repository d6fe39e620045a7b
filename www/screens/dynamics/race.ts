// Ink spreading in plain time, for the live settings and for each pin that has a gap.

import { diffusionDuration, longDiffusionDuration } from "../../../build/constants.js";
import type { InkedGraph, Model, Runner } from "../../../build/core.js";
import { core } from "../../engine/core.js";
import type { Latest } from "../../engine/latest.js";
import type { Content } from "../../figures/canvas.js";
import { latticeLayoutJob, shareGraph } from "../../figures/graph.js";
import { type Context, shared } from "../../layers/layer.js";
import { pinLabels } from "../../layers/series.js";
import { clause } from "../../state/caption.js";
import { formatNumber } from "../../state/numbers.js";
import { graphCost, sampleOf } from "../../state/sample.js";
import { initialState, modelOf, type Settings, type State } from "../../state/state.js";

/** No gap is narrower than the one-way gap over this, so a film this much longer covers the slider. */
const NARROWING = 1.2;
/** More graphs side by side would be too small to read. */
const MAX_GRAPHS = 3;

/** The gap, where there is any diffusion. */
export const gapOf = (model: Model): number | undefined => core.summarise(modelOf(model)).gap || undefined;

/** Whether the one that hops more has the narrower gap: a hare, with the other as its tortoise. */
function isUpset(first: Model, second: Model): boolean {
  const [a, b] = [first, second].map((model) => core.summarise(modelOf(model)));
  return a?.gap && b?.gap ? (a.outlier[0] - b.outlier[0]) * (a.gap - b.gap) < 0 : false;
}

export interface Course {
  /** The pins that take part, each with its index. */
  rivals: [number, Settings][];
  hasUpset: boolean;
  /** Whether it is between graphs with k = 2, whose gaps hardly differ. */
  isClose: boolean;
  /** Where the time slider ends, in units of 1/g. */
  end: number;
  /** How long the ink is followed, and how much of that the charts show. */
  filmed: number;
  duration: number;
}

export function courseOf(state: State): Course {
  const rivals = [...state.pins.entries()].filter(([, pin]) => gapOf(pin) && sampleOf(pin));
  const isClose = rivals.some(([, pin]) => pin.k === 2 && state.k === 2);
  const isLong = isClose || state.t > diffusionDuration;
  const end = isLong ? longDiffusionDuration : diffusionDuration;
  // The axis follows neither the smaller weight nor the faster runners, or every race would look alike.
  const slowest = Math.min(
    ...[state, ...rivals.map(([, pin]) => pin)].map((one) => core.oneWayGap(modelOf(one))),
  );
  const filmed = (NARROWING * end) / slowest;
  const hasUpset = rivals.some(([, pin]) => isUpset(state, pin));
  return { rivals, hasUpset, isClose, end, filmed, duration: isLong ? filmed : end / slowest };
}

interface Entrant {
  film: Latest<"spread">;
  layout: Latest<"layOutGraph"> | undefined;
  label: string;
  pin: number | undefined;
}

function runnerOf({ film: { last }, label, pin }: Entrant): Runner[] {
  if (!last) return [];
  const { distances, step } = last.output;
  return [{ label, pin, distances, step, gap: gapOf(last.input.sample.model) ?? 0 }];
}

function inkOf({ film, layout, label, pin }: Entrant, now: number): InkedGraph[] {
  if (!film.last || !layout?.last) return [];
  const { frames, step } = film.last.output;
  const excess = frames[Math.min(Math.round(now / step), frames.length - 1)];
  const fits = shareGraph({ lattice: film.last.input.sample }, layout.last.input.source);
  return excess && fits ? [{ label, pin, network: layout.last.output.network, excess }] : [];
}

/** Gives the race's three pictures, once the live settings have a result. */
export const raceOf = shared(
  (context: Context): (() => Record<"ink" | "decay" | "lead", Content> | undefined) => {
    const { state, store, jobs } = context;
    const { rivals, end, filmed, duration } = courseOf(state);
    const isLong = end > diffusionDuration;
    const gap = gapOf(state) ?? Number.NaN;
    const now = state.t / gap;

    const labels = pinLabels(state);
    const upsets = rivals.map(([, pin]) => pin).filter((pin) => isUpset(state, pin));
    const roleOf = (settings: Settings): string => {
      const other = settings === state ? upsets[0] : upsets.includes(settings) && state;
      if (!other || upsets.length > 1) return "";
      return (gapOf(settings) ?? 0) < (gapOf(other) ?? 0) ? "hare: " : "tortoise: ";
    };
    const enter = (settings: Settings, pin: number | undefined, place: number): Entrant => {
      const sample = gap && gapOf(settings) ? sampleOf(settings) : undefined;
      const task = sample && { sample, node: Math.min(state.node, settings.n) - 1, duration: filmed };
      const options = { name: `spread ${pin}`, doing: "spreading the ink", cost: graphCost(settings) };
      const name = pin === undefined ? undefined : `layout ${pin}`;
      return {
        film: jobs.latest("spread", task, options),
        layout: place < MAX_GRAPHS ? latticeLayoutJob(context, settings, name) : undefined,
        label: roleOf(settings) + (pin === undefined ? labels.live : labels.pins[pin]),
        pin,
      };
    };
    const live = enter(state, undefined, 0);
    const all = [live, ...rivals.map(([pin, settings], place) => enter(settings, pin, place + 1))];

    return () => {
      if (!live.film.last || !live.layout?.last) return undefined;
      const [runners, films] = [all.flatMap(runnerOf), all.map(({ film }) => film)];
      const showsAhead = all.length === 1 || (state.t > initialState.t && store.dragging !== "t");
      const race = { runners, duration, now, isLong, showsAhead };
      const rates = runners.map((runner) => formatNumber(runner.gap, 3)).join(" and ");
      const time = `time ${formatNumber(now, 3)}`;
      const caption = [...context.matrix.caption, clause("𝑔𝑡", state.t)];
      return {
        ink: {
          figure: { ink: { graphs: all.flatMap((entrant) => inkOf(entrant, now)) } },
          description: `The ink on ${all.length > 1 ? "each" : "the"} graph at ${time} after its release at the centre, magnified as it evens out.`,
          caption,
          jobs: [...films, ...all.flatMap(({ layout }) => layout ?? [])],
        },
        decay: {
          figure: { decay: race },
          description: `The unevenness falls exponentially, at about the rate ${rates}. The marker is at ${time}.`,
          caption,
          jobs: films,
        },
        lead: {
          figure: { lead: race },
          description: `How many times as even each pin’s ink is as that of the present settings. The marker is at ${time}.`,
          caption,
          jobs: films,
        },
      };
    };
  },
);
