// Applies the visible parts to the DOM: the layout's classes, each control in its region, and the prose that
// applies.

import { FigureCanvas } from "../figures/canvas.js";
import type { Region, Sight, ViewportClass } from "../navigation/sight.js";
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

/** The first query that matches wins, and the fallback is "phone". A phone in landscape is still a phone. */
const VIEWPORTS: [ViewportClass, MediaQueryList][] = [
  ["desktop", matchMedia("(width >= 73rem) and (height >= 28rem)")],
  ["small desktop", matchMedia("(width >= 62rem)")],
  ["tablet", matchMedia("(width >= 44rem) and (height >= 28rem)")],
  ["short phone", matchMedia("(orientation: portrait) and (height < 52rem)")],
];

export class Layout {
  private buttons: ControlPlan["buttons"] = {};
  private lastArranged = "";
  private lastConditions = "";

  constructor(resized: () => void) {
    for (const [, query] of VIEWPORTS) query.addEventListener("change", resized);
    // Pressing a button commits a field that is being typed in, which may change the button's action. So a
    // click runs the action from the time of the press. A click by keyboard has `detail` 0, and no press.
    let buttonsAtPress: ControlPlan["buttons"];
    addEventListener(
      "pointerdown",
      () => {
        buttonsAtPress = this.buttons;
      },
      { capture: true },
    );
    addEventListener("click", ({ target, detail }) => {
      const buttons = Object.entries((detail > 0 && buttonsAtPress) || this.buttons || {});
      const [, action] =
        buttons.find(([selector]) => target instanceof Element && target.closest(selector)) ?? [];
      action?.();
    });
  }

  get viewport(): ViewportClass {
    return VIEWPORTS.find(([, query]) => query.matches)?.[0] ?? "phone";
  }

  arrange(state: State, visible: Sight, plans: ControlPlan[], conditions: string[]): void {
    this.buttons = Object.assign({}, ...plans.map(({ buttons }) => buttons));
    this.placeControls(state, visible);
    showText(find("#caption"), visible.caption);
    show(find("#tagline"), visible.caption === undefined);
    setAttribute(find("#projector"), "aria-pressed", String(state.projector));
    if (state.embed) find<HTMLAnchorElement>("#open-full").href = linkTo({ ...state, embed: null });
    if (conditions.join() === this.lastConditions) return;
    this.lastConditions = conditions.join();
    for (const part of findAll("[data-for]"))
      show(
        part,
        conditions.some((condition) => part.dataset.for?.split(" ").includes(condition)),
      );
  }

  private placeControls(
    state: State,
    { layout, isProjectorLayout, scale, hasTabs, words, controls }: Sight,
  ): void {
    const selectors = (region: Region): string[] => controls[region]?.map(({ selector }) => selector) ?? [];
    const regions = Object.keys(REGIONS) as Region[];
    const key = [layout, isProjectorLayout, scale, words, state.embed, ...regions.map(selectors)].join(";");
    if (key === this.lastArranged) return;
    this.lastArranged = key;
    const hadFocus = document.activeElement;
    const { classList } = document.documentElement;
    const hasPanel = [controls.start, controls.sliders, controls.rest].some((part) => part?.length);
    classList.toggle("large-type", scale > 1);
    classList.toggle("projector-layout", isProjectorLayout);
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
    // If the focused element has been hidden, the focus moves to the current screen's button.
    if (hadFocus instanceof HTMLElement && hadFocus !== document.body && !hadFocus.offsetParent)
      document.querySelector<HTMLElement>("[data-screen][aria-pressed=true]")?.focus({ preventScroll: true });
  }
}
