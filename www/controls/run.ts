// The controls that start, pause and extend the averaging of many samples.

import { averagerOf, hasWeights } from "../layers/averaged.js";
import type { Context } from "../layers/layer.js";
import type { Control } from "../screens/screen.js";
import { formatCount } from "../state/numbers.js";
import { MAX_SAMPLES } from "../state/state.js";
import { find, setProperty, setText, showText } from "../ui/dom.js";

/** Formats the time left in coarse steps, so that the text does not flicker. */
function timeLeft(seconds: number | undefined): string | undefined {
  if (seconds === undefined) return undefined;
  if (seconds <= 90) return `About ${10 * Math.ceil(seconds / 10)} s left.`;
  const minutes = Math.ceil(seconds / 60);
  return minutes <= 120 ? `About ${minutes} min left.` : `About ${Math.round(minutes / 60)} hours left.`;
}

/** Explains why there are no samples to judge yet. Returns undefined once there are some. */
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
    const { state, store } = context;
    const averager = averagerOf(context);
    const { status } = averager;
    const draw = (): void => {
      const button = find<HTMLButtonElement>("#run");
      const { count } = averager;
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
      // "Run more" doubles the count, unless the reader has just typed a new one.
      if (status === "done" && store.state.samples === state.samples)
        store.set({ samples: Math.min(2 * state.samples, MAX_SAMPLES) });
      averager.resume();
    };
    return { draw, buttons: { "#run": press } };
  },
};

/** The menu that chooses what the plane's colours show. */
export const SHOW_MENU: Control = { selector: "#show-row" };
/** That menu and the Run controls, for screens that need them only while the plane shows samples. */
export const PLANE_MODE_CONTROLS: Control[] = [run, SHOW_MENU].map((control) => ({
  ...control,
  when: ({ show }) => show !== "law",
}));
