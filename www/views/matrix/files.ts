// The user's file: dropping, choosing or pasting it, and the account of how it was read.

import { type Choice, checkFileSize, type Opened, type Packed, type Upload } from "../../../build/core.js";
import { Latest, messageOf } from "../../engine/latest.js";
import { Activity } from "../../ui/activity.js";
import { find, onClick, show, showText } from "../../ui/dom.js";
import type { Context } from "../view.js";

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
  /** The last file that could be read. A bad one leaves it in place. */
  current: { input: Upload; output: Opened } | undefined;
  readonly reader: Latest<"openFile">;
  private readonly activity = new Activity(find("#matrix-report"));
  private problem = "";
  private reported: Opened | undefined;

  constructor(private readonly context: Context) {
    this.reader = new Latest(context.pool, "openFile", () => this.finish());
    const [chooser, dialog] = [find<HTMLInputElement>("#file"), find<HTMLDialogElement>("#paste-dialog")];
    onClick("#choose-file", () => chooser.click());
    chooser.addEventListener("change", () => {
      void this.open(chooser.files?.[0]);
      chooser.value = "";
    });
    onClick("#paste", () => {
      dialog.showModal();
      find("#pasted").focus();
    });
    onClick("#read-pasted", () => {
      dialog.close();
      void this.open(new File([find<HTMLTextAreaElement>("#pasted").value], PASTED));
    });
    addEventListener("paste", ({ target, clipboardData }) => {
      const typing = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
      if (typing || !clipboardData || context.store.state.view !== "matrix") return;
      const text = clipboardData.getData("text/plain");
      // A spreadsheet offers a picture of the cells as well, so text comes first.
      void this.open(text ? new File([text], PASTED) : clipboardData.files[0]);
    });
    addEventListener("dragover", (event) => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    });
    addEventListener("drop", (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      void this.open(event.dataTransfer.files[0]);
    });
  }

  private async open(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      checkFileSize(file.size, file.name);
      this.problem = "";
      this.reader.want({
        bytes: new Uint8Array(await file.arrayBuffer()) as Packed<number>,
        name: file.name,
        choices: [],
      });
    } catch (error) {
      this.problem = messageOf(error);
    }
    this.context.store.set({ view: "matrix" });
  }

  private finish(): void {
    const { reader } = this;
    if (reader.status === "failed") {
      this.problem = reader.error;
      reader.want(undefined);
    } else if (reader.fresh && reader.last !== this.current) {
      this.current = reader.last;
      this.context.store.set({ source: "file", zoom: null, pick: null });
    }
    this.context.changed();
  }

  draw(inUse: boolean): void {
    this.activity.draw(this.reader, "Reading the file");
    showText(find("#file-problem"), this.problem && `${this.problem}. The matrix on show is unchanged.`);
    show(find("#file-account"), inUse && this.current !== undefined);
    if (!this.current || this.current.output === this.reported) return;
    const { input, output } = this.current;
    this.reported = output;
    const element = (tag: string, textContent: string): HTMLElement =>
      Object.assign(document.createElement(tag), { textContent });
    const offer = (choice: Choice): HTMLElement => {
      const button = element("button", OFFERS[choice]);
      button.addEventListener("click", () => {
        find("#choose-file").focus();
        this.problem = "";
        this.reader.want({ ...input, choices: [...input.choices, choice] });
        this.context.changed();
      });
      return button;
    };
    find("#file-name").textContent = input.name;
    find("#file-notes").replaceChildren(...output.notes.map((note) => element("li", note)));
    find("#file-offers").replaceChildren(...output.offers.map(offer));
  }
}
