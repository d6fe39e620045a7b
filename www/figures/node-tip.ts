// The tooltip that names the node under the pointer, on a figure of a graph.

import { create, showText } from "../ui/dom.js";
import type { FigureCanvas } from "./canvas.js";

const MAX_CHARACTERS = 60;

/** Adds the tooltip to a figure. `labels` returns the nodes' names, if they have any. */
export function addNodeTooltip(
  figure: FigureCanvas,
  labels: () => string[] | undefined = () => undefined,
): void {
  const { canvas, element } = figure;
  const tooltip = create("p", { className: "node-tip chip", hidden: true });
  element.append(tooltip);
  const follow = (event: PointerEvent): void => {
    const target = figure.targetOf(event);
    // A small graph already shows its nodes' numbers.
    const isNumbered = figure.shown !== undefined && "smallGraph" in figure.shown.figure;
    const node = target && "node" in target && !isNumbered ? target.node : undefined;
    showText(
      tooltip,
      node === undefined ? "" : (labels()?.[node]?.slice(0, MAX_CHARACTERS) ?? `node ${node + 1}`),
    );
    const left = Math.min(
      Math.max(event.offsetX - tooltip.offsetWidth / 2, 0),
      element.clientWidth - tooltip.offsetWidth,
    );
    const above = event.offsetY - tooltip.offsetHeight - 14;
    tooltip.style.translate = `${left}px ${above < 0 ? event.offsetY + 18 : above}px`;
  };
  for (const type of ["pointermove", "pointerdown"] as const) canvas.addEventListener(type, follow);
  canvas.addEventListener("pointerleave", ({ pointerType }) => {
    if (pointerType === "mouse") showText(tooltip, "");
  });
  // A tapped name stays until something else is touched.
  addEventListener("pointerdown", () => showText(tooltip, ""), { capture: true });
}
