// The grid of the typed matrix. A cell is typed into, dragged sideways, or stepped with the arrow keys.

import { isSideways } from "../controls/touch.js";
import type { Entry, Highlight } from "../figures/highlight.js";
import { type Cells, entries, isValidCell, MAX_CELL_LENGTH, MAX_ROWS, readCell } from "../state/entries.js";
import { formatComplex } from "../state/numbers.js";
import type { Store } from "../state/store.js";
import { create, find, onClick, setAttribute, setFieldValue, showText } from "../ui/dom.js";
import { notify } from "../ui/notices.js";
import { parsePastedCells, pasteInto } from "./pasted-cells.js";

/** A drag changes an entry by one step for this many pixels. */
const PIXELS_PER_STEP = 4;
const DRAG_STEP = 0.05;
const KEY_STEP = 0.1;

/** Returns whether more typing may make the text valid, as with "−" or "1 + 2". */
const isUnfinished = (text: string): boolean =>
  !isValidCell(text) && ["1", "i", "1i"].some((ending) => isValidCell(text + ending));

/** Adds to the real part, or to the imaginary part of a purely imaginary entry. */
function nudged(text: string, by: number): string {
  const value = readCell(text);
  if (typeof value === "string") return text;
  const [re, im] = value;
  const moved = (part: number): number => Number((part + by).toFixed(10));
  const isImaginary = re === 0 && /[ij]/i.test(text);
  const sum = isImaginary ? `${moved(im)}i` : formatComplex([moved(re), im], 12);
  return sum.replaceAll("−", "-").replaceAll(" ", "");
}

export class EntryGrid {
  private readonly table = find("#typed table");
  private readonly examples = find<HTMLSelectElement>("#examples");
  private fields: HTMLInputElement[][] = [];
  /** The cells from before the last resize, so that adding a row and column again restores them. */
  private removedCells: Cells = [];

  constructor(
    private readonly store: Store,
    private readonly highlight: Highlight,
  ) {
    this.examples.addEventListener("change", () => {
      this.removedCells = [];
      const example = entries.parse(this.examples.value) ?? store.state.entries;
      store.go({ change: { entries: example, zoom: null, pick: null, node: 1, moment: null } });
    });
    // A click on an arrow of the graph focuses its cell. A tap does not, as that would open the keyboard.
    addEventListener("click", (event) => {
      const isOnGraph =
        event.target instanceof HTMLCanvasElement && (event as PointerEvent).pointerType === "mouse";
      if (isOnGraph && highlight.entry) this.edit(highlight.entry);
    });
    onClick("#fewer-rows", () => this.resize(-1));
    onClick("#more-rows", () => this.resize(1));
  }

  draw(cells: Cells): void {
    if (this.fields.length !== cells.length) this.build(cells.length);
    let problem: string | undefined;
    for (const [row, fields] of this.fields.entries()) {
      for (const [col, field] of fields.entries()) {
        const text = cells[row]?.[col] ?? "";
        setFieldValue(field, text);
        const value = readCell(text);
        if (typeof value === "string") problem ??= `Row ${row + 1}, column ${col + 1}: “${text}” ${value}.`;
        setAttribute(field, "aria-invalid", String(typeof value === "string"));
        field.classList.toggle("zero", String(value) === "0,0");
        field.classList.toggle("highlighted", String(this.highlight.entry) === String([row, col]));
      }
    }
    showText(find("#typed-problem"), problem);
    const encoded = entries.format(cells);
    this.examples.value = [...this.examples.options].some(({ value }) => value === encoded) ? encoded : "";
    setAttribute(find("#fewer-rows"), "aria-disabled", String(cells.length <= 1));
    setAttribute(find("#more-rows"), "aria-disabled", String(cells.length >= MAX_ROWS));
  }

  private edit([row, col]: Entry): void {
    const field = this.fields[row]?.[col];
    field?.focus();
    field?.select();
  }

  private resize(by: number): void {
    const cells = this.store.state.entries;
    const n = cells.length + by;
    if (n < 1 || n > MAX_ROWS) return;
    const square = (size: number): Cells =>
      Array.from({ length: size }, (_, row) =>
        Array.from({ length: size }, (_, col) => cells[row]?.[col] ?? this.removedCells[row]?.[col] ?? "0"),
      );
    this.removedCells = square(MAX_ROWS);
    this.store.go({ change: { entries: square(n), pick: null } });
  }

  private build(n: number): void {
    const nodes = Array.from({ length: n }, (_, node) => node);
    const heading = (node: number, scope: string): HTMLElement =>
      create("th", { scope, textContent: String(node + 1) });
    const wrap = (tag: "tr" | "td", children: HTMLElement[]): HTMLElement => {
      const element = create(tag);
      element.append(...children);
      return element;
    };
    this.fields = nodes.map((row) => nodes.map((col) => this.field([row, col])));
    this.table.style.setProperty("--rows", String(n));
    this.table.replaceChildren(
      wrap("tr", [create("td"), ...nodes.map((col) => heading(col, "col"))]),
      ...this.fields.map((fields, row) =>
        wrap("tr", [heading(row, "row"), ...fields.map((field) => wrap("td", [field]))]),
      ),
    );
  }

  private field(entry: Entry): HTMLInputElement {
    const [row, col] = entry;
    const field = create("input", {
      type: "text",
      ariaLabel: `Row ${row + 1}, column ${col + 1}`,
      maxLength: MAX_CELL_LENGTH,
      placeholder: "0",
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: false,
    });
    field.setAttribute("aria-describedby", "typed-problem");
    field.addEventListener("input", () => {
      if (!isUnfinished(field.value)) this.write(entry, field.value);
    });
    field.addEventListener("change", () => this.write(entry, field.value));
    field.addEventListener("paste", (event) => this.paste(event, entry));
    field.addEventListener("keydown", (event) => {
      const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      if (event.key === "Enter") this.edit([(row + 1) % this.fields.length, col]);
      if (!direction) return;
      event.preventDefault();
      this.write(entry, nudged(field.value, direction * (event.shiftKey ? 1 : KEY_STEP)));
    });
    for (const type of ["pointerenter", "focus"])
      field.addEventListener(type, () => this.highlight.set(entry));
    field.addEventListener("blur", () => this.highlight.set(undefined));
    field.addEventListener("pointerleave", () => {
      if (document.activeElement !== field) this.highlight.set(undefined);
    });
    this.listenForDrags(field, entry);
    return field;
  }

  private paste(event: ClipboardEvent, entry: Entry): void {
    const block = parsePastedCells(event.clipboardData?.getData("text/plain") ?? "");
    if (!block) return;
    event.preventDefault();
    const pasted = pasteInto(this.store.state.entries, block, entry);
    if (typeof pasted === "string") {
      notify(pasted);
      return;
    }
    // Blurring first commits any unfinished text in the field, so that the pasted value then replaces it.
    this.fields[entry[0]]?.[entry[1]]?.blur();
    this.store.go({ change: { entries: pasted, pick: null } });
    this.edit(entry);
  }

  private listenForDrags(field: HTMLInputElement, entry: Entry): void {
    let press: { event: PointerEvent; text: string; isDrag: boolean } | undefined;
    field.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      press = { event, text: field.value, isDrag: false };
      field.setPointerCapture(event.pointerId);
    });
    // The browser would select text as the mouse moves. A cell that has the focus keeps its caret.
    field.addEventListener("mousedown", (event) => {
      if (document.activeElement !== field) event.preventDefault();
    });
    field.addEventListener("pointermove", (event) => {
      if (!press || !(press.isDrag || isSideways(press.event, event))) return;
      press.isDrag = true;
      const steps = Math.round((event.clientX - press.event.clientX) / PIXELS_PER_STEP);
      this.store.setDragging("entries");
      this.write(entry, nudged(press.text, steps * DRAG_STEP));
    });
    field.addEventListener("click", () => {
      if (!press?.isDrag && document.activeElement !== field) this.edit(entry);
    });
    field.addEventListener("lostpointercapture", () => {
      if (press?.isDrag) this.store.setDragging(undefined);
      // The click that ends a drag comes after this event, and must still see `press`.
      setTimeout(() => {
        press = undefined;
      });
    });
  }

  private write([row, col]: Entry, text: string): void {
    const cells = this.store.state.entries;
    if (cells[row]?.[col] === text || row >= cells.length || col >= cells.length) return;
    const written = cells.map((line, i) => line.map((cell, j) => (i === row && j === col ? text : cell)));
    this.store.set({ entries: written });
  }
}
