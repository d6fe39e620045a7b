// The controls for dropping, choosing or pasting a file, and the report on how it was read.

import type { Engine } from "../engine/job.js";
import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { create, find, onClick, setText, show, showText } from "../ui/dom.js";
import { notify } from "../ui/notices.js";
import { ImportDialog } from "./import.js";
import { KeptFiles } from "./kept-files.js";
import { FileReaderJob, type UserFile } from "./reader.js";

const PASTED_FILE_NAME = "pasted text";

/** Returns the file that a paste opens. One line with no brackets is stray text, and opens nothing. */
function fileIn(clipboard: DataTransfer): File | undefined {
  const [file] = clipboard.files;
  const text = clipboard.getData("text/plain");
  // A copied file comes with its name as text, and a spreadsheet's cells with a picture of them.
  if (file && !(text && file.type.startsWith("image/"))) return file;
  return /\S\s*[\r\n]\s*\S|[[{].*[,;]|<.*>/.test(text) ? new File([text], PASTED_FILE_NAME) : undefined;
}

export class FileControls {
  readonly reader: FileReaderJob;
  private readonly dialog: ImportDialog;
  private readonly kept: KeptFiles;
  private drawnFile: UserFile | undefined;

  constructor(engine: Engine, store: Store) {
    this.reader = new FileReaderJob(engine, (file) => this.kept.add(file));
    this.kept = new KeptFiles(store, this.reader, engine.changed);
    // This is deferred, because the rest of the page must be constructed before a result comes.
    queueMicrotask(() => void this.kept.syncWithHistory());
    // Choosing another matrix cancels a read in progress, and clears its error.
    let { source } = store.state;
    store.subscribe(() => {
      if (store.state.source !== source && store.state.source !== "file") this.reader.cancel();
      source = store.state.source;
      void this.kept.syncWithHistory();
    });
    this.dialog = new ImportDialog(this.reader);
    onClick("#review-file", () => this.reader.review());
    onClick("#close-file", () => {
      this.kept.close();
      find("#choose-file").focus();
    });
    onClick("#file-problem button", () => {
      this.reader.problem = "";
      engine.changed();
    });
    const chooser = find<HTMLInputElement>("#file");
    const dialog = find<HTMLDialogElement>("#paste-dialog");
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
      this.open(new File([find<HTMLTextAreaElement>("#pasted").value], PASTED_FILE_NAME));
    });
    addEventListener("paste", ({ target, clipboardData }) => {
      const typing =
        target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement || this.reader.draft;
      if (typing || !clipboardData || store.state.source === "lattice") return;
      const file = fileIn(clipboardData);
      if (file) this.open(file);
      else notify("Nothing was opened: the clipboard holds no table, list or file.");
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
    const { file, draft, problem, status } = this.reader;
    const { missing } = this.kept;
    const inUse = source === "file";
    this.dialog.draw();
    // While the import dialog is open, it shows the error itself.
    show(find("#file-problem"), problem !== "" && !draft);
    setText(find("#file-problem p"), problem && `${problem}. The matrix on show is unchanged.`);
    show(find("#drop-zone"), inUse && file === undefined && status !== "working");
    showText(
      find("#file-needed"),
      missing && `This view needs “${missing}”, which this tab no longer has. Open it again.`,
    );
    show(find("#file-not-kept"), !this.kept.outlastsReload);
    for (const part of ["#file-account", "#review-file", "#close-file"])
      show(find(part), inUse && file !== undefined);
    if (!file || file === this.drawnFile) return;
    this.drawnFile = file;
    find("#file-name").textContent = file.name;
    find("#file-notes").replaceChildren(
      ...file.preview.notes.map((note) => create("li", { textContent: note })),
    );
  }
}
