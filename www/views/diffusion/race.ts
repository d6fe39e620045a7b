// Mass spreading in plain time, for the live settings and for each pin that has a gap.

import { diffusionDuration } from "../../../build/constants.js";
import type { Model, Runner } from "../../../build/core.js";
import { core } from "../../engine/core.js";
import type { Latest } from "../../engine/latest.js";
import type { Scene } from "../../layers/layer.js";
import { pinLabels } from "../../layers/pin.js";
import { clause } from "../../state/caption.js";
import { formatNumber } from "../../state/numbers.js";
import { graphCost, sampleOf } from "../../state/sample.js";
import { modelOf, type Settings } from "../../state/state.js";
import type { Content } from "../../ui/canvas.js";
import { latticeSubject } from "../view.js";

/** The gap, where there is any diffusion. */
export const gapOf = (model: Model): number | undefined => core.summarise(modelOf(model)).gap || undefined;

export interface Race {
  /** The spreading of the live settings. */
  live: Latest<"spread">;
  hasRivals: boolean;
  /** The share of the chart's time axis that the time slider covers. */
  share: number;
  /** Absent until the live settings have a result. */
  chart(): Content | undefined;
}

export function planRace({ state, jobs }: Scene): Race {
  const spreading = (settings: Settings, name: string): Latest<"spread"> => {
    const sample = gapOf(settings) ? sampleOf(settings) : undefined;
    const task = sample && { sample, node: Math.min(state.node, settings.n) - 1 };
    return jobs.latest("spread", task, { name, doing: "spreading the mass", cost: graphCost(settings) });
  };
  const labels = pinLabels(state);
  const live = { settings: state, job: spreading(state, "spread"), label: labels.live, pin: undefined };
  const rivals = state.pins
    .map((settings, pin) => ({
      settings,
      job: spreading(settings, `race ${pin}`),
      label: labels.pins[pin],
      pin,
    }))
    .filter(({ job }) => job.status !== "idle");
  const all = [live, ...rivals];
  // The axis follows neither the smaller weight nor the faster runners, or every race would look alike.
  const slowest = Math.min(...all.map(({ settings }) => core.oneWayGap(modelOf(settings))));
  const gap = gapOf(state) ?? Number.NaN;
  const now = state.t / gap;

  const chart = (): Content | undefined => {
    if (!live.job.last) return undefined;
    const runners = all.flatMap(({ job: { last }, label = "", pin }): Runner[] => {
      if (!last) return [];
      const { distances, step } = last.output;
      return [{ label, pin, distances, step, gap: gapOf(last.input.sample.model) ?? 0 }];
    });
    const rates = runners.map((runner) => formatNumber(runner.gap, 3)).join(" and ");
    return {
      figure: { decay: { runners, duration: diffusionDuration / slowest, now } },
      description: `The unevenness falls exponentially, at about the rate ${rates}. The marker is at time ${formatNumber(now, 3)}.`,
      caption: [...latticeSubject(state).caption, clause("𝑔𝑡", state.t)],
      jobs: all.map(({ job }) => job),
    };
  };
  return { live: live.job, hasRivals: rivals.length > 0, share: slowest / gap, chart };
}
