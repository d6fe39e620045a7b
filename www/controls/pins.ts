// Pins: settings whose outline and eigenvalues stay on the plane.

import type { Pin, Plane } from "../../build/core.js";
import { fingerprint } from "../engine/fingerprint.js";
import { Latest } from "../engine/latest.js";
import { formatNumber } from "../state/numbers.js";
import { latticeOf, MOST_PINS, modelOf, type Settings, type State, settingsOf } from "../state/state.js";
import { Activity } from "../ui/activity.js";
import { find, instantiate, onClick, show } from "../ui/dom.js";
import { notify } from "../ui/notices.js";
import type { Context } from "../views/view.js";

const SYMBOLS = { k: "k", pp: "p₊", pm: "p₋", tp: "θ₊", tm: "θ₋", n: "N", seed: "seed" } as const;

/** Names each pin, and last the sliders, by the settings in which they are not all alike. */
function labels({ pins, ...current }: State): string[] {
  const varies = (key: keyof Settings): boolean => pins.some((pin) => pin[key] !== current[key]);
  const telling = (Object.keys(SYMBOLS) as (keyof typeof SYMBOLS)[]).filter(varies);
  if (telling.length === 0) telling.push("pm");
  return [...pins, current].map((pin) => {
    const values = telling.map(
      (key) =>
        `${SYMBOLS[key]} = ${formatNumber(pin[key], key === "seed" ? 10 : 4)}${key[0] === "t" ? "°" : ""}`,
    );
    return [...values, ...(varies("scale") && pin.scale ? ["scaled"] : [])].join(", ");
  });
}

export class Pins {
  private solvers = new Map<string, Latest<"solve">>();
  private readonly list = find("#pins");
  private readonly activity = new Activity(find("#plane-status"));
  private listed = "";

  constructor(private readonly context: Context) {
    const { store } = context;
    onClick("#pin", () => {
      const [{ pins }, pin] = [store.state, settingsOf(store.state)];
      if (pins.some((other) => fingerprint(other) === fingerprint(pin)))
        notify("These settings are pinned already. Move a slider, then pin again.");
      else if (pins.length >= MOST_PINS)
        notify(`The plane holds ${MOST_PINS} pins. Remove one to make room.`);
      else store.set({ pins: [...pins, pin] });
    });
  }

  private get unfinished(): Latest<"solve"> | undefined {
    return [...this.solvers.values()].find(({ status }) => status !== "done" && status !== "idle");
  }

  get busy(): boolean {
    return this.unfinished !== undefined;
  }

  request(pins: Settings[]): void {
    const { pool, spectrum, changed } = this.context;
    const kept = new Map<string, Latest<"solve">>();
    for (const pin of pins) {
      const key = fingerprint(pin);
      const solver = kept.get(key) ?? this.solvers.get(key) ?? new Latest(pool, "solve", changed);
      // A new pin is usually the sample on show, which need not be solved again.
      if (!solver.last && spectrum.last?.key === fingerprint(latticeOf(pin))) solver.last = spectrum.last;
      solver.want(latticeOf(pin));
      kept.set(key, solver);
    }
    for (const [key, solver] of this.solvers) if (!kept.has(key)) solver.want(undefined);
    this.solvers = kept;
  }

  figures(state: State): Pick<Plane, "pins" | "label"> {
    const names = labels(state);
    const values = (pin: Settings): Pin["values"] =>
      state.hide.includes("eigenvalues") ? undefined : this.solvers.get(fingerprint(pin))?.fresh;
    const pins = state.pins.map((pin, place) => ({
      model: modelOf(pin),
      label: names[place] ?? "",
      values: values(pin),
    }));
    return { pins, label: pins.length > 0 ? names.at(-1) : undefined };
  }

  draw(state: State): void {
    this.activity.draw(this.unfinished, "Finding a pin’s eigenvalues");
    const names = labels(state);
    const listed = fingerprint([names, state.pins]);
    if (listed === this.listed) return;
    this.listed = listed;
    show(this.list, state.pins.length > 0);
    const { store } = this.context;
    const item = (pin: Settings, place: number): HTMLElement => {
      const element = instantiate("#pin-template");
      const [recall, remove] = [find(".recall", element), find(".plain", element)];
      recall.textContent = names[place] ?? "";
      recall.addEventListener("click", () => store.set(pin));
      remove.ariaLabel = `Remove the pin ${names[place]}`;
      remove.addEventListener("click", () => {
        find("#pin").focus();
        store.set({ pins: store.state.pins.filter((_, other) => other !== place) });
      });
      return element;
    };
    this.list.replaceChildren(...state.pins.map(item));
  }
}
