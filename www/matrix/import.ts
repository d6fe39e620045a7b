// The dialog that asks how a file is to be read. Errors and doubts are shown at its top.

import type { Doubt } from "../../build/reader.js";
import type { ReadOptions } from "../api.js";
import { create, find, findAll, onClick, setAttribute, setText, show } from "../ui/dom.js";
import { drawRows } from "./import-rows.js";
import type { Draft, FileReaderJob } from "./reader.js";

type OptionField = HTMLInputElement | HTMLSelectElement;

const nameOf = (field: OptionField): keyof ReadOptions => field.dataset.option as keyof ReadOptions;
const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function settingOf(field: OptionField): unknown {
  if (field instanceof HTMLSelectElement) return field.value || undefined;
  if (field.type === "checkbox") return field.checked;
  if (field.type === "number") return field.checkValidity() && field.value ? Number(field.value) : undefined;
  if (!["comments", "missing"].includes(nameOf(field))) return field.value.trim() || undefined;
  // A comment prefix may end in a space, as "# " does beside names that start with "#".
  return field.value.split(",").flatMap((mark) => mark.trimStart() || []);
}

/** Applies a change to the options, and drops those that it invalidates, such as the columns' roles. */
function merged(options: ReadOptions, change: ReadOptions): ReadOptions {
  if ("part" in change) return change;
  const changesColumns = ["layout", "separator", "syntax"].some((name) => name in change);
  return {
    ...options,
    ...(changesColumns && { columns: undefined }),
    ...("header" in change && { labelRows: undefined }),
    ...change,
  };
}

export class ImportDialog {
  private readonly dialog = find<HTMLDialogElement>("#import-dialog");
  private readonly fields = findAll<OptionField>("[data-option]", this.dialog);
  private drawn: Draft | undefined;
  /** The options that the user has set, even if the file has not been read with them yet. */
  private options: ReadOptions = {};

  constructor(private readonly reader: FileReaderJob) {
    for (const field of this.fields)
      field.addEventListener("change", () => this.change({ [nameOf(field)]: settingOf(field) }));
    onClick("#import-reset", () => this.readWith({}));
    onClick("#import-accept", () => reader.accept());
    this.dialog.addEventListener("close", () => {
      if (reader.draft && reader.draft.file === this.drawn?.file) reader.dismiss();
    });
  }

  private change(change: ReadOptions): void {
    this.readWith(merged(this.options, change));
  }

  private readWith(options: ReadOptions): void {
    this.options = options;
    if (this.reader.draft) void this.reader.read(this.reader.draft.file, options);
  }

  draw(): void {
    const { dialog } = this;
    const { draft, status, problem } = this.reader;
    if (!draft) {
      this.drawn = undefined;
      if (dialog.open) dialog.close();
      return;
    }
    const isReading = status === "working";
    setAttribute(dialog, "aria-busy", String(isReading));
    find<HTMLButtonElement>("#import-accept").disabled = isReading || !draft.opened || problem !== "";
    const outcome = draft.opened
      ? problem || draft.preview.notes[0]
      : "Change an option, or correct the file.";
    setText(find("#import-summary"), isReading ? "Reading…" : (outcome ?? ""));
    if (isReading || draft === this.drawn) return;
    this.drawn = draft;
    this.options = draft.options;
    setText(find("#import-name"), draft.file.name);
    show(find("#import-reset"), Object.keys(draft.options).length > 0);
    setText(find("#import-notes"), draft.preview.notes.slice(draft.opened ? 1 : 0).join(" "));
    this.drawQuestions(draft);
    this.drawFields(draft);
    drawRows(find("#import-rows"), draft.preview, (columns) => this.change({ columns }));
    if (dialog.open) return;
    find<HTMLDetailsElement>("details", dialog).open = false;
    dialog.showModal();
    find("#import-title").focus();
  }

  private drawQuestions({ preview: { problem, doubts } }: Draft): void {
    const box = (text: string, className = ""): HTMLElement => {
      const element = create("div", { className: `row ${className}` });
      element.append(create("p", { textContent: text }));
      return element;
    };
    const ask = ({ question, offer }: Doubt): HTMLElement => {
      const element = box(question);
      if (!offer) return element;
      const button = create("button", { type: "button", textContent: capitalised(offer.action) });
      button.addEventListener("click", () => {
        // The button disappears with its question, so the focus must move elsewhere.
        find(".rows", this.dialog).focus();
        this.change(JSON.parse(offer.option));
      });
      element.append(button);
      return element;
    };
    const questions = find("#import-questions");
    questions.replaceChildren(...(problem ? [box(`${problem}.`, "refusal")] : []), ...doubts.map(ask));
    show(questions, questions.hasChildNodes());
  }

  private drawFields({ preview: { format, parts }, options }: Draft): void {
    const kinds = [format ? "text" : "other", format?.layout, parts.length > 1 && "parts"];
    for (const label of findAll("[data-when]", this.dialog))
      show(label, label.dataset.when?.split(" ").some((kind) => kinds.some((own) => own === kind)) ?? true);
    find("[data-option=part]").replaceChildren(...parts.toSorted().map((part) => new Option(part, part)));
    const effective: ReadOptions = { ...options, ...format, part: parts[0], direction: options.direction };
    for (const field of this.fields) {
      const value = effective[nameOf(field)];
      if (field instanceof HTMLInputElement && field.type === "checkbox") field.checked = value === true;
      else field.value = String(value ?? "");
    }
  }
}
