// The user's file: dropping, choosing or pasting it, and the account of how it was read.

import type { Engine } from "../engine/job.js";
import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { create, find, onClick, show, showText } from "../ui/dom.js";
import { ImportDialog } from "./import.js";
import { FileReaderJob, type UserFile } from "./reader.js";

const PASTED = "pasted text";

export class Files {
  readonly reader: FileReaderJob;
  private readonly dialog: ImportDialog;
  private reported: UserFile | undefined;

  constructor(engine: Engine, store: Store) {
    this.reader = new FileReaderJob(engine, (isAnother) =>
      store.go({ file: isAnother ? "another" : "first" }),
    );
    // Choosing another matrix ends a reading, and what was said of it.
    let { source } = store.state;
    store.subscribe(() => {
      if (store.state.source !== source && store.state.source !== "file") this.reader.cancel();
      source = store.state.source;
    });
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
      if (typing || !clipboardData || store.state.source === "lattice") return;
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
    if (file) void this.reader.read(file);
  }

  draw({ source }: State): void {
    const [{ file, problem }, inUse] = [this.reader, source === "file"];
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
