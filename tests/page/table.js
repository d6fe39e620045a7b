// The page's own tables, from which the tests make their loops.

import { pageLogic } from "../node/support.js";

const logic = pageLogic();

export const { SCENES, SCREENS, STEPS, screensOf } = logic;
export const QUESTIONS = [...new Set(Object.values(SCREENS).map(({ question }) => question))];

/** Settings that are soon computed, whatever the matrix. */
export const QUICK = "n=40&samples=10&size=30&blur=0.2";

/** A link to every screen: with the lattice, and with this other matrix if the screen serves it. */
export const screenLinks = (other = "random") =>
  Object.entries(SCREENS).flatMap(([name, screen]) => [
    `screen=${name}`,
    ...(screen.other ? [`screen=${name}&source=${other}`] : []),
  ]);

/** The ids of the figures that a link's screen can show, the plane first. */
export function figuresAt(link) {
  const state = logic.stateOfLink(logic.parseFragment(link).values);
  return logic.whatIsInSight(state, "desktop", true).offered.map(({ id }) => id);
}
