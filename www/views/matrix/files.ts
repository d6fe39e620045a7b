// The user's file: dropping, choosing or pasting it, and the account of how it was read.

import type { Choice } from "../../../build/core.js";
import { create, find, onClick, show, showText } from "../../ui/dom.js";
import type { Context } from "../view.js";
import { FileReaderJob, type UserFile } from "./reader.js";

const OFFERS: Record<Choice, string> = {
  table: "Read as a table",
  edges: "Read as an edge list",
  directed: "Read as directed",
  undirected: "Read as undirected",
  header: "First line is a header",
  noHeader: "First line is an edge",
  weighted: "Use the weights",
  unweighted: "Ignore the weights",
  decimalComma: "Comma is the decimal mark",
  decimalPoint: "Point is the decimal mark",
};
const PASTED = "pasted text";

export class Files {
  readonly reader: FileReaderJob;
  private reported: UserFile | undefined;

  constructor(private readonly context: Context) {
    this.reader = new FileReaderJob(context, () =>
      context.store.set({ source: "file", zoom: null, pick: null }),
    );
    const [chooser, dialog] = [find<HTMLInputElement>("#file"), find<HTMLDialogElement>("#paste-dialog")];
    for (const button of ["#choose-file", "#drop-zone button"]) onClick(button, () => chooser.click());
    chooser.addEventListener("change", () => {
      this.open(chooser.files?.[0]);
      chooser.value = "";
    });
    onClick("#paste", () => {
      dialog.showModal();
      find("#pasted").focus();
    });
    onClick("#read-pasted", () => {
      dialog.close();
      this.open(new File([find<HTMLTextAreaElement>("#pasted").value], PASTED));
    });
    addEventListener("paste", ({ target, clipboardData }) => {
      const typing = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
      if (typing || !clipboardData || context.store.state.view !== "matrix") return;
      const text = clipboardData.getData("text/plain");
      // A spreadsheet offers a picture of the cells as well, so text comes first.
      this.open(text ? new File([text], PASTED) : clipboardData.files[0]);
    });
    addEventListener("dragover", (event) => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    });
    addEventListener("drop", (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      this.open(event.dataTransfer.files[0]);
    });
  }

  private open(file: File | undefined): void {
    if (!file) return;
    void this.reader.read(file);
    this.context.store.set({ view: "matrix" });
  }

  draw(inUse: boolean): void {
    const { file, problem } = this.reader;
    showText(find("#file-problem"), problem && `${problem}. The matrix on show is unchanged.`);
    show(find("#drop-zone"), inUse && file === undefined);
    show(find("#file-account"), inUse && file !== undefined);
    if (!file || file === this.reported) return;
    this.reported = file;
    const offer = (choice: Choice): HTMLElement => {
      const button = create("button", { textContent: OFFERS[choice] });
      button.addEventListener("click", () => {
        find("#choose-file").focus();
        void this.reader.read(new File([file.bytes], file.name), [...file.choices, choice]);
      });
      return button;
    };
    find("#file-name").textContent = file.name;
    find("#file-notes").replaceChildren(
      ...file.opened.notes.map((note) => create("li", { textContent: note })),
    );
    find("#file-offers").replaceChildren(...file.opened.offers.map(offer));
  }
}
