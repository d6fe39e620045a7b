// The controls that describe and list the outliers, and say what the degrees alone predict.

import { maxEigenSize, maxOverlapSize, minEdgeNodes } from "../../build/constants.js";
import type { Edge, ListedOutlier, NoEdge, Outliers, Prediction } from "../../build/core.js";
import { core } from "../engine/core.js";
import { edgeOf, outliersOf, unshuffledOf } from "../layers/edge.js";
import type { Context } from "../layers/layer.js";
import { pickNear, pickOf } from "../layers/marker.js";
import type { Control } from "../screens/screen.js";
import { formatComplex, formatCount, formatNumber, pluralise } from "../state/numbers.js";
import { create, find, setAttribute, setProperty, setText, show } from "../ui/dom.js";

const MAX_LISTED = 100;
/** Each eigenvector takes a factorisation, so only this many of the clearest outliers get one unasked. */
const MAX_DESCRIBED = 8;

/** The measured rates of false outliers, below `SMALL_N` nodes and from there on. See docs/networks.md. */
const SMALL_N = 50;
const CHANCE_PERCENT = { small: 6, larger: 2 };

type Words = [headline: string, detail: string];

function whyNoEdge(absence: NoEdge, n: number): Words {
  if (absence === "tooFewNodes")
    return ["Its spectrum has no edge:", `too few nodes lie on loops. It takes at least ${minEdgeNodes}.`];
  const tree = "like a tree, the network has no loop through three or more nodes";
  return [
    "Its spectrum has no edge:",
    n < minEdgeNodes ? `there are too few nodes and, ${tree}.` : `${tree}.`,
  ];
}

function countInWords(context: Context, { count }: Outliers): Words {
  const hasAllEigenvalues = context.matrix.n <= maxEigenSize;
  const before = unshuffledOf(context).outliers;
  const kind = hasAllEigenvalues ? "eigenvalue" : "leading eigenvalue";
  const subject = count === 0 ? `No ${kind} stands` : pluralise(count, `${kind} stands`, `${kind}s stand`);
  const chance = CHANCE_PERCENT[context.matrix.n < SMALL_N ? "small" : "larger"];
  const meaning =
    count === 0
      ? "Chance could have made them all."
      : `That marks a pattern, such as a mean weight or groups. In our tests, only ${chance}\u202f% of networks with no pattern did so.`;
  const marked = before?.count ? `${formatCount(before.count)} did (hollow diamonds)` : "none did";
  const earlier =
    before && `Before the shuffle, ${marked}. What survives it comes from the nodes’ numbers of links.`;
  return [`${subject} clear of the edge.`, earlier ?? meaning];
}

function labelOf({ value, isPair }: ListedOutlier, isLocal: boolean | undefined): string {
  const [re, im] = value.map((part) => formatNumber(part, 3));
  const name = isPair ? `${re === "0" ? "±" : `${re} ± `}${im}i` : formatComplex(value, 3);
  return isLocal === undefined ? name : `${name}: ${isLocal ? "local" : "whole network"}`;
}

/** Returns whether each of the first few outliers is localised, or nothing if the matrix is too large. */
function localityOf(context: Context): boolean[] {
  const { jobs, store } = context;
  const { source, n } = context.matrix;
  const listed = n <= maxOverlapSize ? outliersOf(context).fresh?.listed.slice(0, MAX_DESCRIBED) : undefined;
  const task = source && listed?.length ? { source, values: listed.map(({ value }) => value) } : undefined;
  const options = { doing: "finding who carries them", bytes: core.solveBytes(n) };
  return jobs.latest("findLocal", task, { ...options, cost: store.dragging ? "slow" : "usual" }).fresh ?? [];
}

/** In the projector layout, a line that appeared or vanished during a drag would make the plane jump. */
function showUnlessDragging({ store }: Context, element: HTMLElement, isShown: boolean): void {
  if (!store.dragging) show(element, isShown);
}

/** Returns `count` buttons in the list. Existing ones are reused, so that the focus is not lost. */
function buttonsIn(list: HTMLElement, count: number): HTMLButtonElement[] {
  while (list.children.length > count) list.lastElementChild?.remove();
  while (list.children.length < count)
    list.appendChild(create("li")).append(create("button", { type: "button" }));
  return [...list.querySelectorAll("button")];
}

export const standingOut: Control = {
  selector: "#standing-out",
  needsMatrix: true,
  plan(context) {
    const { n } = context.matrix;
    const { edge, job } = edgeOf(context);
    const pick = pickOf(context);
    const absence = job.current ? edge?.absence : undefined;
    const { found, fresh, jobs } = absence ? { jobs: [] } : outliersOf(context);
    const listed = found?.listed.slice(0, MAX_LISTED) ?? [];
    const locality = localityOf(context);
    const isWaiting = jobs.some(({ status }) => status === "working");
    const pending: Words = ["", isWaiting ? "Looking for eigenvalues that stand clear of the edge…" : ""];
    const [headline, detail] = absence
      ? whyNoEdge(absence, n)
      : found
        ? countInWords(context, found)
        : pending;

    const isPicked = ({ value: [re, im] }: ListedOutlier): boolean =>
      pick.eigenvalue !== undefined &&
      Math.hypot(pick.eigenvalue[0] - re, Math.abs(pick.eigenvalue[1]) - Math.abs(im)) <=
        1e-7 * Math.hypot(re, im);
    const draw = (): void => {
      const element = find("#standing-out");
      setText(find("b", element), headline);
      setText(find(".detail", element), detail);
      element.classList.toggle("stale", found !== fresh);
      if (fresh && job.current) setAttribute(element, "data-count", String(fresh.count));
      else element.removeAttribute("data-count");
      const buttons = buttonsIn(find("ul", element), listed.length);
      showUnlessDragging(context, find("ul", element), listed.length > 0);
      for (const [index, outlier] of listed.entries()) {
        const button = buttons[index] as HTMLButtonElement;
        const isLocal = locality[index] ?? (isPicked(outlier) ? pick.mode.fresh?.isLocal : undefined);
        setText(button, labelOf(outlier, isLocal));
        setProperty(button, "title", `Growth ${formatNumber(outlier.growth, 2)}`);
        setProperty(button, "disabled", n > maxEigenSize);
        setAttribute(button, "aria-pressed", String(isPicked(outlier)));
      }
    };
    const choices = listed.map((outlier, index) => [
      `#standing-out li:nth-child(${index + 1}) button`,
      () => (isPicked(outlier) ? context.store.set({ pick: null }) : pickNear(context, outlier.value)),
    ]);
    return { draw, buttons: Object.fromEntries(choices) };
  },
};

function predictionInWords({ radius, outlier }: Prediction, traced: number): string {
  const disc = `a disc of radius ${formatNumber(radius, 3)} (the edge has ${formatNumber(traced, 3)})`;
  const [predicted, found] = outlier?.map((value) => formatComplex(value, 3)) ?? [];
  return `The degrees alone predict ${disc}${outlier ? ` and an outlier at ${predicted} (found at ${found})` : ""}.`;
}

function islandsInWords({ lines, islands }: Edge): string | undefined {
  return lines.length + islands.length > 1
    ? "The edge is in pieces. A few strongly coupled nodes make an island, and its eigenvalues do not stand out."
    : undefined;
}

export const aboutEdge: Control = {
  selector: "#about-edge",
  needsMatrix: true,
  plan(context) {
    const { found, fresh } = outliersOf(context);
    const { edge, job } = edgeOf(context);
    const prediction = edge?.radius ? found?.prediction : undefined;
    const words = edge && (prediction ? predictionInWords(prediction, edge.radius) : islandsInWords(edge));
    const draw = (): void => {
      setText(find("#about-edge"), words ?? "");
      showUnlessDragging(context, find("#about-edge"), words !== undefined);
      find("#about-edge").classList.toggle("stale", !fresh || !job.current);
    };
    return { draw };
  },
};
