// What is in sight, in each layout of the page. Only that is placed, computed and drawn.

import { facts } from "../controls/facts.js";
import { FORMULA, formulaButton } from "../controls/formula.js";
import { CONTENTS_MENU, FIGURE_MENU, panelOf } from "../controls/panel.js";
import { type Control, type Figure, PLANE, type View } from "../screens/screen.js";
import { UNSUITED, viewOf } from "../screens/screens.js";
import type { State } from "../state/state.js";
import { stepOf } from "../tour/steps.js";
import { sceneOf } from "./scenes.js";

/** How much larger a projector's figures are drawn. The tour has two side by side, and words beside those. */
const SCALES = { projector: 1.55, tour: 1.25 };

/**
 * The window, by the breakpoints of the style sheets. A small desktop has room for one small figure, and
 * a short phone for one of the tour's figures at a time.
 */
export type Room = "short phone" | "phone" | "tablet" | "small desktop" | "desktop";

/** How many of a step's figures fit together, where not all do. */
const STEP_FIGURES: Partial<Record<Room, number>> = { "short phone": 1, phone: 2 };

/** The places for controls: the header, the panel's three parts, under the stage, and in the screen. */
export type Region = "header" | "start" | "sliders" | "rest" | "bar" | "words" | "report" | "tabs";

export interface Sight {
  layout: "explorer" | "frame" | "projector" | "tour";
  view: View;
  /** Whether the page is laid out for a lecture hall, in the tour too. */
  isHall: boolean;
  /** CSS pixels to a point of a figure. */
  scale: number;
  hasTabs: boolean;
  /** Whose words are shown, if any. */
  words: State["screen"] | "unsuited" | undefined;
  large: Figure[];
  small: Figure[];
  /** Figures that take turns in the large place, because they do not fit together. */
  turns: Figure[];
  /** All that can be enlarged or exported, the plane first. */
  offered: Figure[];
  controls: Partial<Record<Region, Control[]>>;
  caption: string | undefined;
  /** Whether the plane keeps no room for a colour bar. */
  isColourless: boolean;
}

export function whatIsInSight(state: State, room: Room, hasMatrix: boolean): Sight {
  const { embed } = state;
  const [suited, step] = [viewOf(state), stepOf(state.step)];
  const view = suited ?? UNSUITED;
  const isPhone = room === "phone" || room === "short phone";
  const isLarge = state.projector && !isPhone;
  const isHall = isLarge && room !== "tablet" && !embed;
  const layout = step ? "tour" : embed ? "frame" : isHall ? "projector" : "explorer";
  const scale = !isLarge ? 1 : step ? SCALES.tour : SCALES.projector;

  const canBeDrawn = (figure: Figure): boolean => hasMatrix || figure.needsNoMatrix === true;
  const figures = view.figures(state, isPhone || room === "small desktop").filter(canBeDrawn);
  const offered = [...new Set([PLANE, ...figures, ...(view.further ?? []).filter(canBeDrawn)])];
  const common = {
    layout,
    view,
    isHall,
    scale,
    offered,
    turns: [],
    isColourless: false,
  } satisfies Partial<Sight>;
  if (step) {
    const all = ((state.answered && step.figuresAfter) || step.figures).filter(canBeDrawn);
    const turns = all.length > (STEP_FIGURES[room] ?? all.length) ? all : [];
    const chosen = turns.find(({ id }) => id === state.figure) ?? turns[0];
    const large = chosen ? [chosen] : all;
    const isColourless = state.hide.includes("density") && !step.bringsColours;
    const controls = { bar: step.controls.filter(({ when }) => when?.(state) ?? true) };
    return {
      ...common,
      hasTabs: false,
      words: undefined,
      large: large.length > 0 ? large : [PLANE],
      small: [],
      turns,
      controls,
      caption: undefined,
      isColourless,
    };
  }

  const hasWords = layout === "explorer" || (embed?.includes("view") ?? false);
  const large = offered.find(({ id }) => id === state.figure) ?? PLANE;
  const others = [PLANE, ...figures].filter((figure) => figure !== large);
  const small = hasWords ? others.slice(0, room === "small desktop" ? 1 : 2) : [];

  const applying = (controls: Control[] = []): Control[] =>
    controls
      .filter(({ when, needsMatrix }) => (hasMatrix || !needsMatrix) && (when?.(state) ?? true))
      .filter(
        ({ selector }, index, all) => all.findLastIndex((other) => other.selector === selector) === index,
      );
  const isMain = ({ isDetail }: Control): boolean => !isDetail;
  const isWanted = (control: Control): boolean =>
    embed ? embed.some((part) => part === control.part) : layout === "explorer" || isMain(control);
  // Sliders come first, so that they stay put while the sentences under them change.
  const own = applying([
    ...(view.controls ?? []),
    ...[large, ...small].flatMap(({ controls }) => controls ?? []),
  ]).toSorted((one, other) => Number(!one.slider) - Number(!other.slider));
  const [report, panel] = [applying(view.report), panelOf(view.fixedGraph ? "weights" : state.source)];
  const needed = embed?.length === 0 ? [] : [...report, ...own].filter(isMain);
  // A frame that shows just the plane and its sliders stays that plain.
  const isPlain = embed && large === PLANE && !state.own.figure && needed.length === 0;
  const menu = isPlain ? [] : [FIGURE_MENU];
  const formula =
    state.formula && suited
      ? [FORMULA, ...(panel.rest.includes(facts) && !isWanted(facts) ? [facts] : [])]
      : [];
  // In one column the two menus share the first line, and the formula waits further down.
  const isOneColumn = isPhone || room === "tablet";
  const controls: Sight["controls"] = {
    header: embed || isOneColumn ? [] : [CONTENTS_MENU],
    start: [
      ...panel.start,
      ...(embed || isOneColumn ? [CONTENTS_MENU] : []),
      ...(isOneColumn ? [] : panel.about),
    ].filter(isWanted),
    sliders: applying(panel.sliders).filter(isWanted),
    rest: applying([...(isOneColumn ? panel.about : []), ...panel.rest]).filter(isWanted),
    ...(hasWords
      ? { words: own, report }
      : embed
        ? { bar: [...formula, ...menu, ...needed] }
        : { bar: [...formula, ...needed], tabs: [...menu, formulaButton] }),
  };
  const ownCaption = large === PLANE ? view.caption : large.caption;
  return {
    ...common,
    hasTabs: hasWords || layout === "projector",
    words: hasWords ? (suited ? state.screen : "unsuited") : undefined,
    large: [large],
    small,
    controls,
    caption: sceneOf(state)?.caption ?? (layout === "projector" ? ownCaption : undefined),
  };
}
