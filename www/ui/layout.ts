// Shows what is in sight: the page's layout, each control in its region, and the prose that applies.

import { FigureCanvas } from "../figures/canvas.js";
import type { Region, Room, Sight } from "../navigation/sight.js";
import type { ControlPlan } from "../screens/screen.js";
import { linkTo } from "../state/link.js";
import type { State } from "../state/state.js";
import { find, findAll, place, setAttribute, show, showText } from "./dom.js";

const REGIONS: Record<Region, string> = {
  header: "#contents",
  start: "#panel .start",
  sliders: "#sliders",
  rest: "#panel .rest",
  bar: "#bar",
  report: "#report",
  tabs: "#tab-controls",
  words: "[data-words]:not([hidden]) > .controls",
};

/** From the largest window down. A phone held sideways is still a phone. */
const ROOMS: [Room, MediaQueryList][] = [
  ["desktop", matchMedia("(width >= 73rem) and (height >= 28rem)")],
  ["small desktop", matchMedia("(width >= 62rem)")],
  ["tablet", matchMedia("(width >= 44rem) and (height >= 28rem)")],
  ["short phone", matchMedia("(orientation: portrait) and (height < 52rem)")],
];

export class Layout {
  private buttons: ControlPlan["buttons"] = {};
  private arranged = "";
  private conditions = "";

  constructor(resized: () => void) {
    for (const [, query] of ROOMS) query.addEventListener("change", resized);
    // Pressing a button ends the typing in a field, which may change its label. It does what it said before.
    let pressed: ControlPlan["buttons"];
    addEventListener(
      "pointerdown",
      () => {
        pressed = this.buttons;
      },
      { capture: true },
    );
    addEventListener("click", ({ target, detail }) => {
      const buttons = Object.entries((detail > 0 && pressed) || this.buttons || {});
      buttons.find(([selector]) => target instanceof Element && target.closest(selector))?.[1]();
    });
  }

  get room(): Room {
    return ROOMS.find(([, query]) => query.matches)?.[0] ?? "phone";
  }

  arrange(state: State, sight: Sight, plans: ControlPlan[], conditions: string[]): void {
    this.buttons = Object.assign({}, ...plans.map(({ buttons }) => buttons));
    this.placeControls(state, sight);
    showText(find("#caption"), sight.caption);
    show(find("#tagline"), sight.caption === undefined);
    setAttribute(find("#projector"), "aria-pressed", String(state.projector));
    if (state.embed) find<HTMLAnchorElement>("#open-full").href = linkTo({ ...state, embed: null });
    if (conditions.join() === this.conditions) return;
    this.conditions = conditions.join();
    for (const part of findAll("[data-for]"))
      show(
        part,
        conditions.some((condition) => part.dataset.for?.split(" ").includes(condition)),
      );
  }

  private placeControls(state: State, { layout, isHall, scale, hasTabs, words, controls }: Sight): void {
    const selectors = (region: Region): string[] => controls[region]?.map(({ selector }) => selector) ?? [];
    const regions = Object.keys(REGIONS) as Region[];
    const key = [layout, isHall, scale, words, state.embed, ...regions.map(selectors)].join(";");
    if (key === this.arranged) return;
    this.arranged = key;
    const hadFocus = document.activeElement;
    const { classList } = document.documentElement;
    const hasPanel = [controls.start, controls.sliders, controls.rest].some((part) => part?.length);
    classList.toggle("large-type", scale > 1);
    classList.toggle("hall", isHall);
    classList.toggle("embed", state.embed !== null);
    FigureCanvas.scale = scale;
    show(find("#panel"), hasPanel);
    show(find("#views"), hasTabs);
    show(find("#screen"), words !== undefined);
    for (const section of findAll("[data-words]")) show(section, section.dataset.words === words);
    for (const region of regions) {
      const host = document.querySelector(REGIONS[region]);
      if (!host) continue;
      place(
        host,
        selectors(region).map((selector) => find(selector)),
      );
      show(host, host.children.length > 0);
    }
    // A button that has gone out of sight hands the focus on.
    if (hadFocus instanceof HTMLElement && hadFocus !== document.body && !hadFocus.offsetParent)
      document.querySelector<HTMLElement>("[data-screen][aria-pressed=true]")?.focus({ preventScroll: true });
  }
}
