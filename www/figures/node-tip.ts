// The name of the node under the pointer, on a figure of a graph.

import { create, showText } from "../ui/dom.js";
import type { FigureCanvas } from "./canvas.js";

const MAX_CHARACTERS = 60;

/** `labels` gives the nodes' names, where they have any. */
export function nameNodesOn(
  figure: FigureCanvas,
  labels: () => string[] | undefined = () => undefined,
): void {
  const { canvas, element } = figure;
  const tip = create("p", { className: "node-tip chip", hidden: true });
  element.append(tip);
  const follow = (event: PointerEvent): void => {
    const target = figure.targetOf(event);
    // A small graph has its nodes' numbers on them.
    const isNumbered = figure.shown !== undefined && "smallGraph" in figure.shown.figure;
    const node = target && "node" in target && !isNumbered ? target.node : undefined;
    showText(
      tip,
      node === undefined ? "" : (labels()?.[node]?.slice(0, MAX_CHARACTERS) ?? `node ${node + 1}`),
    );
    const left = Math.min(
      Math.max(event.offsetX - tip.offsetWidth / 2, 0),
      element.clientWidth - tip.offsetWidth,
    );
    const above = event.offsetY - tip.offsetHeight - 14;
    tip.style.translate = `${left}px ${above < 0 ? event.offsetY + 18 : above}px`;
  };
  for (const type of ["pointermove", "pointerdown"] as const) canvas.addEventListener(type, follow);
  canvas.addEventListener("pointerleave", ({ pointerType }) => {
    if (pointerType === "mouse") showText(tip, "");
  });
  // A tapped name stays until something else is touched.
  addEventListener("pointerdown", () => showText(tip, ""), { capture: true });
}
