// Decides which figures and controls are visible, and where. Only those are placed, computed and drawn.

import { facts } from "../controls/facts.js";
import { FORMULA, formulaButton } from "../controls/formula.js";
import { CONTENTS_MENU, FIGURE_MENU, panelOf } from "../controls/panel.js";
import { type Control, type Figure, PLANE, type View } from "../screens/screen.js";
import { NEEDS_LATTICE_VIEW, viewOf } from "../screens/screens.js";
import type { State } from "../state/state.js";
import { type Step, stepOf } from "../tour/steps.js";
import { sceneOf } from "./scenes.js";

/**
 * The factors by which the projector enlarges figures. The tour's is smaller, since it shows two and its
 * prose.
 */
const PROJECTOR_SCALES = { projector: 1.55, tour: 1.25 };

/**
 * The size class of the viewport. A small desktop has room for one small figure, and a short phone for one of
 * the tour's figures at a time. `ui/layout.ts` has the breakpoints.
 */
export type ViewportClass = "short phone" | "phone" | "tablet" | "small desktop" | "desktop";

/** The most figures of a step that fit at once, in the viewports that have a limit. */
const MAX_STEP_FIGURES: Partial<Record<ViewportClass, number>> = { "short phone": 1, phone: 2 };

/**
 * The places for controls. `start`, `sliders` and `rest` are the panel's parts, from the top. `bar` is under
 * the large figure, `words` is in the screen's prose, `report` is in its row of figures, and `tabs` is by the
 * tabs.
 */
export type Region = "header" | "start" | "sliders" | "rest" | "bar" | "words" | "report" | "tabs";

export interface Sight {
  layout: "explorer" | "embed" | "projector" | "tour";
  view: View;
  /** Whether the projector's layout applies. Unlike `layout`, this also covers a projected tour. */
  isProjectorLayout: boolean;
  /** The number of CSS pixels per point of a figure. */
  scale: number;
  hasTabs: boolean;
  /** The `data-words` value of the section of prose that is shown, if any. */
  words: State["screen"] | "needs-lattice" | undefined;
  /** The figures on the stage. Only the tour has more than one. */
  large: Figure[];
  /** The figures in the row under the tabs. */
  small: Figure[];
  /** The figures of a step, if they do not fit together. Buttons then choose the one that is shown. */
  switchable: Figure[];
  /** The figures that can be enlarged or exported, the plane first. */
  offered: Figure[];
  controls: Partial<Record<Region, Control[]>>;
  caption: string | undefined;
  /** Whether the plane reserves no space for a colour bar. */
  isColourless: boolean;
}

const isPhone = (viewport: ViewportClass): boolean => viewport === "phone" || viewport === "short phone";

const isEssential = ({ isDetail }: Control): boolean => !isDetail;

const drawable = (figures: Figure[], hasMatrix: boolean): Figure[] =>
  figures.filter(({ needsNoMatrix }) => hasMatrix || needsNoMatrix);

export function whatIsInSight(state: State, viewport: ViewportClass, hasMatrix: boolean): Sight {
  const { embed } = state;
  const step = stepOf(state.step);
  const screenView = viewOf(state);
  const view = screenView ?? NEEDS_LATTICE_VIEW;
  const hasLargeType = state.projector && !isPhone(viewport);
  const isProjectorLayout = hasLargeType && viewport !== "tablet" && !embed;
  const layout = step ? "tour" : embed ? "embed" : isProjectorLayout ? "projector" : "explorer";
  const scale = !hasLargeType ? 1 : step ? PROJECTOR_SCALES.tour : PROJECTOR_SCALES.projector;

  const isSmallViewport = isPhone(viewport) || viewport === "small desktop";
  const figures = drawable(view.figures(state, isSmallViewport), hasMatrix);
  const offered = [...new Set([PLANE, ...figures, ...drawable(view.extraFigures ?? [], hasMatrix)])];
  const common = { layout, view, isProjectorLayout, scale, offered } satisfies Partial<Sight>;
  if (step) return { ...common, ...partsOfStep(step, state, viewport, hasMatrix) };

  const hasProse = layout === "explorer" || (embed?.includes("view") ?? false);
  const large = offered.find(({ id }) => id === state.figure) ?? PLANE;
  const others = [PLANE, ...figures].filter((figure) => figure !== large);
  const small = hasProse ? others.slice(0, viewport === "small desktop" ? 1 : 2) : [];

  // A control that is listed twice keeps its last place.
  const applicable = (controls: Control[] = []): Control[] =>
    controls
      .filter(({ when, needsMatrix }) => (hasMatrix || !needsMatrix) && (when?.(state) ?? true))
      .filter(
        ({ selector }, index, all) => all.findLastIndex((other) => other.selector === selector) === index,
      );
  const isInPanel = (control: Control): boolean =>
    embed ? embed.some((part) => part === control.part) : layout === "explorer" || isEssential(control);
  // Sliders come first, so that they stay put while the sentences under them change.
  const screenControls = applicable([
    ...(view.controls ?? []),
    ...[large, ...small].flatMap(({ controls }) => controls ?? []),
  ]).toSorted((one, other) => Number(!one.slider) - Number(!other.slider));
  const report = applicable(view.report);
  const panel = panelOf(view.fixedGraph ? "weights" : state.source);
  const essential = embed?.length === 0 ? [] : [...report, ...screenControls].filter(isEssential);
  // An embedded page that shows only the plane and its sliders gets no menu of figures.
  const isBarePlane = embed && large === PLANE && !state.own.figure && essential.length === 0;
  const menu = isBarePlane ? [] : [FIGURE_MENU];
  const formula =
    state.formula && screenView
      ? [FORMULA, ...(panel.rest.includes(facts) && !isInPanel(facts) ? [facts] : [])]
      : [];
  // In one column the two menus share the first line, and the matrix's definition moves below the sliders.
  const isOneColumn = isPhone(viewport) || viewport === "tablet";
  const controls: Sight["controls"] = {
    header: embed || isOneColumn ? [] : [CONTENTS_MENU],
    start: [
      ...panel.start,
      ...(embed || isOneColumn ? [CONTENTS_MENU] : []),
      ...(isOneColumn ? [] : panel.about),
    ].filter(isInPanel),
    sliders: applicable(panel.sliders).filter(isInPanel),
    rest: applicable([...(isOneColumn ? panel.about : []), ...panel.rest]).filter(isInPanel),
    ...(hasProse
      ? { words: screenControls, report }
      : embed
        ? { bar: [...formula, ...menu, ...essential] }
        : { bar: [...formula, ...essential], tabs: [...menu, formulaButton] }),
  };
  const figureCaption = large === PLANE ? view.caption : large.caption;
  return {
    ...common,
    hasTabs: hasProse || layout === "projector",
    words: hasProse ? (screenView ? state.screen : "needs-lattice") : undefined,
    large: [large],
    small,
    switchable: [],
    controls,
    caption: sceneOf(state)?.caption ?? (layout === "projector" ? figureCaption : undefined),
    isColourless: false,
  };
}

/** In the tour, the step chooses the figures and controls, and the screen's tabs and prose are hidden. */
function partsOfStep(step: Step, state: State, viewport: ViewportClass, hasMatrix: boolean) {
  const figures = drawable((state.answered && step.figuresAfter) || step.figures, hasMatrix);
  const switchable = figures.length > (MAX_STEP_FIGURES[viewport] ?? figures.length) ? figures : [];
  const chosen = switchable.find(({ id }) => id === state.figure) ?? switchable[0];
  const large = chosen ? [chosen] : figures;
  return {
    hasTabs: false,
    words: undefined,
    large: large.length > 0 ? large : [PLANE],
    small: [],
    switchable,
    controls: { bar: step.controls.filter(({ when }) => when?.(state) ?? true) },
    caption: undefined,
    isColourless: state.hide.includes("density") && !step.revealsDensity,
  } satisfies Partial<Sight>;
}
