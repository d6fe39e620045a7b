// A file that is written as a walk, by its rows or by its columns: the remark, and the way to turn it round.

import type { Assessment, Form } from "../../../build/core.js";
import type { Store } from "../../state/store.js";
import { find, onClick, setText, show, showText } from "../../ui/dom.js";
import type { FileReaderJob } from "./reader.js";

const sumOf = (form: Form | undefined): number => (form === "generator" ? 0 : 1);

export class Orientation {
  private byColumns: Form | undefined;
  /** How the matrix was taken before it was turned into a walk. */
  private earlierForm: Form | undefined;

  constructor(
    private readonly store: Store,
    private readonly reader: FileReaderJob,
  ) {
    onClick("#transpose", () => {
      this.earlierForm = store.state.form;
      store.set({ form: this.byColumns ?? store.state.form });
      reader.orient(true);
    });
    onClick("#keep-rows", () => reader.orient(false));
    onClick("#oriented button", () => {
      store.set({ form: this.earlierForm ?? store.state.form });
      this.earlierForm = undefined;
      reader.orient(undefined);
    });
  }

  draw(assessment: Assessment | undefined): void {
    const { source, form } = this.store.state;
    const { byColumns, byRows } = (source === "file" && assessment) || {};
    this.byColumns = byColumns;
    show(find("#by-columns"), byColumns !== undefined);
    setText(find("#by-columns p"), `Its columns sum to ${sumOf(byColumns)}, or nearly, and its rows do not.`);
    setText(find("#transpose"), form === "given" ? "Transpose it into a walk" : "Transpose it");
    const isTransposed = source === "file" ? this.reader.file?.options.transpose : undefined;
    show(find("#oriented"), isTransposed !== undefined);
    setText(find("#oriented span"), `Your matrix is ${isTransposed ? "" : "not "}transposed.`);

    const choice = byRows && form === "given" && find(`#form [value=${byRows}]`).textContent;
    showText(
      find("#by-rows"),
      choice
        ? `Its rows sum to ${sumOf(byRows)}, or nearly. If it is a walk, choose “${choice}”.`
        : undefined,
    );
  }
}
