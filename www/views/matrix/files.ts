// The user's file: dropping, choosing or pasting it, and the account of how it was read.

import { topicOf } from "../../state/topics.js";
import { create, find, onClick, show, showText } from "../../ui/dom.js";
import type { Context } from "../view.js";
import { ImportDialog } from "./import.js";
import { FileReaderJob, type UserFile } from "./reader.js";

const PASTED = "pasted text";

export class Files {
  readonly reader: FileReaderJob;
  private readonly dialog: ImportDialog;
  private reported: UserFile | undefined;

  constructor(private readonly context: Context) {
    this.reader = new FileReaderJob(context, () =>
      context.store.set({ source: "file", zoom: null, pick: null }),
    );
    this.dialog = new ImportDialog(this.reader);
    onClick("#review-file", () => this.reader.review());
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
      const typing =
        target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement || this.reader.draft;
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
    // What is said of a file stands beside its graph, for which the motion leaves no room.
    const { store } = this.context;
    const hidesReport =
      topicOf({ ...store.state, view: "matrix" }) === "motion" && store.state.figure !== "motion";
    store.set(hidesReport ? { view: "matrix", topic: "graph" } : { view: "matrix" });
  }

  draw(inUse: boolean): void {
    const { file, problem } = this.reader;
    this.dialog.draw();
    showText(find("#file-problem"), problem && `${problem}. The matrix on show is unchanged.`);
    show(find("#drop-zone"), inUse && file === undefined);
    for (const part of ["#file-account", "#review-file"]) show(find(part), inUse && file !== undefined);
    if (!file || file === this.reported) return;
    this.reported = file;
    find("#file-name").textContent = file.name;
    find("#file-notes").replaceChildren(
      ...file.preview.notes.map((note) => create("li", { textContent: note })),
    );
  }
}
