// The guided tour. Each step is an article in the markup, which gives the link fragment that sets it
// up (data-scene), the control that it names (data-target), and when its task is done (data-done).

import { scene } from "../controls/presets.js";
import { initialState, isKey, type State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { find, findAll, onClick, setText, show } from "../ui/dom.js";

const steps = (): HTMLElement[] => findAll("#tour-steps article");

/** Steps count from 1. */
export function tourStep(step: number, from = initialState): State {
  return { ...scene(steps()[step - 1]?.dataset.scene ?? "", from), tour: step };
}

/** Whether any of these conditions holds, as in "pm>=0.95 pm<=0.02" or "show=difference". */
function holds(conditions: string, state: State): boolean {
  return conditions.split(" ").some((condition) => {
    const [key = "", relation, wanted] = condition.split(/([<>]?=)/);
    const value = isKey(key) ? state[key] : undefined;
    if (relation === "=") return value === wanted;
    return relation === ">=" ? Number(value) >= Number(wanted) : Number(value) <= Number(wanted);
  });
}

export class Tour {
  private readonly card = find("#tour");
  private drawn: number | undefined;
  private step: HTMLElement | undefined;
  private target: HTMLElement | undefined;

  constructor(private readonly store: Store) {
    const end = (): void => {
      store.go({ tour: 0 });
      find("#start-tour").focus();
    };
    const goTo = (step: number): void => {
      if (step > steps().length) {
        end();
        return;
      }
      // Even the step that is on show starts afresh.
      this.drawn = undefined;
      store.go(tourStep(step, store.state));
      if (step === 1) find("#tour-next").focus();
    };
    onClick("#start-tour", () => goTo(1));
    onClick("#tour-back", () => goTo(store.state.tour - 1));
    onClick("#tour-next", () => goTo(store.state.tour + 1));
    onClick("#end-tour", end);
    onClick("#tour-answer", () => {
      find("#tour-next").focus();
      this.reveal(true);
    });
    // On a narrow screen the card lies over the foot of the page. It grows with its answer, and the
    // view with its results, and either could push the control under it.
    const observer = new ResizeObserver(() => {
      document.documentElement.style.setProperty("--tour-height", `${this.card.offsetHeight}px`);
      if (!store.dragging) this.target?.scrollIntoView({ block: "nearest" });
    });
    for (const element of [this.card, find("#views")]) observer.observe(element);
  }

  draw(state: State): void {
    if (state.tour !== this.drawn) this.begin(state.tour);
    const { step, store } = this;
    if (!step || step.classList.contains("done") || !holds(step.dataset.done ?? "", state)) return;
    step.classList.add("done");
    this.reveal(true);
    if ("pause" in step.dataset) store.setDragging(undefined);
  }

  private begin(number: number): void {
    const all = steps();
    this.drawn = number;
    this.step = all[number - 1];
    this.target?.removeAttribute("data-tour-target");
    this.target = undefined;
    show(this.card, this.step !== undefined);
    if (!this.step) return;
    for (const step of all) show(step, step === this.step);
    this.step.classList.remove("done");
    this.reveal(false);
    setText(find("#tour-count"), `Step ${number} of ${all.length}`);
    setText(find("#tour-next"), number === all.length ? "Finish" : "Next");
    find<HTMLButtonElement>("#tour-back").disabled = number === 1;
    // Open, the words would lie over the card.
    for (const more of findAll<HTMLDetailsElement>(".more")) more.open = false;
    this.target = find(this.step.dataset.target ?? "");
    this.target.toggleAttribute("data-tour-target", true);
    // After the next frame's layout, when the heights of what stays on the screen are known.
    requestAnimationFrame(() => setTimeout(() => this.bringIntoSight()));
  }

  private reveal(revealed: boolean): void {
    if (!this.step) return;
    show(find(".answer", this.step), revealed);
    show(find("#tour-answer"), !revealed);
    this.step.classList.toggle("revealed", revealed);
  }

  /** The view's main figure too, as far as there is room for both. */
  private bringIntoSight(): void {
    document.querySelector('[data-rank="0"]')?.scrollIntoView({ block: "nearest" });
    this.target?.scrollIntoView({ block: "nearest" });
  }
}
