// The race: diffusion from one node, on a common time axis, for the live settings and each pin that has a
// gap.

import { diffusionDuration, longDiffusionDuration } from "../../../build/constants.js";
import type { InkedGraph, Model, Runner } from "../../../build/core.js";
import { core } from "../../engine/core.js";
import type { Latest } from "../../engine/latest.js";
import type { Content } from "../../figures/canvas.js";
import { haveSameGraph, latticeLayoutJob } from "../../figures/graph.js";
import { type Context, shared } from "../../layers/layer.js";
import { pinLabels } from "../../layers/series.js";
import { clause } from "../../state/caption.js";
import { formatNumber } from "../../state/numbers.js";
import { graphCost, sampleOf } from "../../state/sample.js";
import { initialState, modelOf, type Settings, type State } from "../../state/state.js";

/**
 * The gap is at least the one-way gap divided by this, so a simulation this much longer covers the time
 * slider.
 */
const MAX_GAP_NARROWING = 1.2;
/** More graphs side by side would be too small to read. */
const MAX_GRAPHS = 3;

/** Returns the spectral gap, or undefined if nothing diffuses. */
export const gapOf = (model: Model): number | undefined => core.summarise(modelOf(model)).gap || undefined;

/**
 * Returns whether the model with the greater hopping rate has the narrower gap. The page calls that one the
 * hare, and the other the tortoise.
 */
function areGapsReversed(first: Model, second: Model): boolean {
  const [a, b] = [first, second].map((model) => core.summarise(modelOf(model)));
  return a?.gap && b?.gap ? (a.outlier[0] - b.outlier[0]) * (a.gap - b.gap) < 0 : false;
}

interface RaceSetup {
  /** The pins that take part, each with its index. */
  rivals: [number, Settings][];
  /** Whether `areGapsReversed` holds for the live settings and some rival. */
  hasReversedGaps: boolean;
  /** Whether the race is between graphs with k = 2, whose gaps hardly differ. */
  isClose: boolean;
  /** Whether the time slider has its longer range. */
  isLong: boolean;
  /** The end of the time slider, in units of 1/gap. */
  end: number;
  /** The time for which the diffusion is simulated. */
  simulatedTime: number;
  /** The part of that time that the charts show. */
  duration: number;
}

export function raceSetupOf(state: State): RaceSetup {
  const rivals = [...state.pins.entries()].filter(([, pin]) => gapOf(pin) && sampleOf(pin));
  const isClose = rivals.some(([, pin]) => pin.k === 2 && state.k === 2);
  const isLong = isClose || state.t > diffusionDuration;
  const end = isLong ? longDiffusionDuration : diffusionDuration;
  // The time axis depends only on the slowest one-way gap. If it rescaled with the smaller weight or with the
  // faster entrants, every race would look alike.
  const slowest = Math.min(
    ...[state, ...rivals.map(([, pin]) => pin)].map((one) => core.oneWayGap(modelOf(one))),
  );
  const simulatedTime = (MAX_GAP_NARROWING * end) / slowest;
  const hasReversedGaps = rivals.some(([, pin]) => areGapsReversed(state, pin));
  return {
    rivals,
    hasReversedGaps,
    isClose,
    isLong,
    end,
    simulatedTime,
    duration: isLong ? simulatedTime : end / slowest,
  };
}

interface Entrant {
  spread: Latest<"spread">;
  layout: Latest<"layOutGraph"> | undefined;
  label: string;
  pin: number | undefined;
}

function runnerOf({ spread: { last }, label, pin }: Entrant): Runner[] {
  if (!last) return [];
  const { distances, step } = last.output;
  return [{ label, pin, distances, step, gap: gapOf(last.input.sample.model) ?? 0 }];
}

function inkOf({ spread, layout, label, pin }: Entrant, now: number): InkedGraph[] {
  if (!spread.last || !layout?.last) return [];
  const { frames, step } = spread.last.output;
  const excess = frames[Math.min(Math.round(now / step), frames.length - 1)];
  const fits = haveSameGraph({ lattice: spread.last.input.sample }, layout.last.input.source);
  return excess && fits ? [{ label, pin, network: layout.last.output.network, excess }] : [];
}

/**
 * Requests the race's jobs. The returned function gives its three figures, once the live settings have a
 * result.
 */
export const raceContentsOf = shared(
  (context: Context): (() => Record<"ink" | "decay" | "leader", Content> | undefined) => {
    const { state, store, jobs } = context;
    const { rivals, isLong, simulatedTime, duration } = raceSetupOf(state);
    const gap = gapOf(state) ?? Number.NaN;
    const now = state.t / gap;

    const labels = pinLabels(state);
    const reversed = rivals.map(([, pin]) => pin).filter((pin) => areGapsReversed(state, pin));
    const roleOf = (settings: Settings): string => {
      const other = settings === state ? reversed[0] : reversed.includes(settings) && state;
      if (!other || reversed.length > 1) return "";
      return (gapOf(settings) ?? 0) < (gapOf(other) ?? 0) ? "hare: " : "tortoise: ";
    };
    const entrantFor = (settings: Settings, pin: number | undefined, place: number): Entrant => {
      const sample = gap && gapOf(settings) ? sampleOf(settings) : undefined;
      const task = sample && { sample, node: Math.min(state.node, settings.n) - 1, duration: simulatedTime };
      const options = { name: `spread ${pin}`, doing: "spreading the ink", cost: graphCost(settings) };
      const name = pin === undefined ? undefined : `layout ${pin}`;
      return {
        spread: jobs.latest("spread", task, options),
        layout: place < MAX_GRAPHS ? latticeLayoutJob(context, settings, name) : undefined,
        label: roleOf(settings) + (pin === undefined ? labels.live : labels.pins[pin]),
        pin,
      };
    };
    const live = entrantFor(state, undefined, 0);
    const all = [live, ...rivals.map(([pin, settings], place) => entrantFor(settings, pin, place + 1))];

    return () => {
      if (!live.spread.last || !live.layout?.last) return undefined;
      const runners = all.flatMap(runnerOf);
      const spreadJobs = all.map(({ spread }) => spread);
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
          jobs: [...spreadJobs, ...all.flatMap(({ layout }) => layout ?? [])],
        },
        decay: {
          figure: { decay: race },
          description: `The unevenness falls exponentially, at about the rate ${rates}. The marker is at ${time}.`,
          caption,
          jobs: spreadJobs,
        },
        leader: {
          figure: { decayRatios: race },
          description: `How many times as even each pin’s ink is as that of the present settings. The marker is at ${time}.`,
          caption,
          jobs: spreadJobs,
        },
      };
    };
  },
);
