// Running, pausing and extending the count of samples.

import { averagerOf, hasWeights } from "../layers/averaged.js";
import type { Context } from "../layers/layer.js";
import type { Control } from "../screens/screen.js";
import { formatCount } from "../state/numbers.js";
import { MAX_SAMPLES } from "../state/state.js";
import { find, setProperty, setText, showText } from "../ui/dom.js";

/** Rounded up in coarse steps, so that the words do not flicker. */
function timeLeft(seconds: number | undefined): string | undefined {
  if (seconds === undefined) return undefined;
  if (seconds <= 90) return `About ${10 * Math.ceil(seconds / 10)} s left.`;
  const minutes = Math.ceil(seconds / 60);
  return minutes <= 120 ? `About ${minutes} min left.` : `About ${Math.round(minutes / 60)} hours left.`;
}

/** Why there are no samples to judge yet, if there are none. */
export function whyNoRun(context: Context): string | undefined {
  const { status, error, comparison } = averagerOf(context);
  if (status === "failed") return `Averaging failed: ${error}.`;
  if (comparison) return undefined;
  if (!hasWeights(context.state)) return "";
  return status === "idle" && !context.store.dragging ? "Press Run to count samples." : "Sampling…";
}

export const run: Control = {
  selector: "#run-controls",
  needsMatrix: true,
  plan(context) {
    const [{ state, store }, averager] = [context, averagerOf(context)];
    const { status } = averager;
    const draw = (): void => {
      const [button, { count }] = [find<HTMLButtonElement>("#run"), averager];
      setProperty(button, "disabled", !hasWeights(state));
      setText(button, status === "working" ? "Pause" : status === "done" ? "Run more" : "Run");
      setProperty(find<HTMLProgressElement>("#run-progress"), "value", count / state.samples);
      setText(find("#run-count"), formatCount(count));
      const paused = status === "idle" && count > 0 ? "Paused. Run carries on from here." : undefined;
      showText(find("#run-note"), paused ?? timeLeft(averager.secondsLeft));
    };
    const press = (): void => {
      if (status === "working") {
        averager.stop();
        return;
      }
      // A count that the reader has just typed says how many more.
      if (status === "done" && store.state.samples === state.samples)
        store.set({ samples: Math.min(2 * state.samples, MAX_SAMPLES) });
      averager.resume();
    };
    return { draw, buttons: { "#run": press } };
  },
};

/** What the colours of the plane stand for, and the run that they need unless that is the law. */
export const SHOW_MENU: Control = { selector: "#show-row" };
export const MEASURED_PLANE: Control[] = [run, SHOW_MENU].map((control) => ({
  ...control,
  when: ({ show }) => show !== "law",
}));
