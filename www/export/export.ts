// The Export dialog.

import { core } from "../engine/core.js";
import { messageOf } from "../engine/errors.js";
import { fingerprint } from "../engine/fingerprint.js";
import { isBusy, isStale } from "../engine/job.js";
import type { Tables } from "../layers/layer.js";
import { upright } from "../state/caption.js";
import { formatFragment, portableLinkTo } from "../state/link.js";
import type { FigureCanvas } from "../ui/canvas.js";
import { create, find, findAll, onClick, setText, show } from "../ui/dom.js";
import type { Context, Plan } from "../views/view.js";
import { type ExportChoices, ExportedFigure, SIZES } from "./figure.js";
import { fileName } from "./name.js";
import { offlineCopy } from "./offline.js";

type Download = [name: string, content: Blob];

function save([name, blob]: Download): void {
  const url = URL.createObjectURL(blob);
  create("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export class ExportDialog {
  private readonly dialog = find<HTMLDialogElement>("#export-dialog");
  private readonly menu = find<HTMLSelectElement>("#export-figure");
  private readonly tableButtons = findAll<HTMLButtonElement>("[data-table]", this.dialog);
  private previewed = "";
  private closing = new AbortController();

  constructor(
    private readonly context: Context,
    private readonly plane: FigureCanvas,
    private readonly plan: () => Plan,
  ) {
    onClick("#export", () => {
      this.dialog.showModal();
      setText(find("#export-status"), "");
      this.listFigures();
      this.menu.value = find("#stage > .figure").id;
      this.draw();
    });
    this.dialog.addEventListener("close", () => {
      this.closing.abort();
      this.closing = new AbortController();
    });
    this.dialog.addEventListener("change", () => this.draw());
    this.offer(find("#save-png"), () => [this.nameFor(this.menu.value, "png"), this.figure().png()]);
    this.offer(find("#save-svg"), () => [this.nameFor(this.menu.value, "svg"), this.figure().svg()]);
    this.offer(find("#save-matrix"), () => this.matrix());
    this.offer(find("#save-offline"), () => [
      this.nameFor("spectra", "html"),
      offlineCopy(formatFragment(context.store.state)),
    ]);
    for (const button of this.tableButtons)
      this.offer(button, () => this.table(button.dataset.table as keyof Tables));
  }

  /** Offers only what matches the controls, and keeps up as results come in. */
  draw(): void {
    if (!this.dialog.open) return;
    this.listFigures();
    const content = this.chosen?.content;
    const waiting = !content || isBusy(content.jobs);
    for (const button of findAll<HTMLButtonElement>("#save-png, #save-svg")) button.disabled = waiting;
    show(find("#export-waiting"), waiting);
    const { tables } = this;
    for (const button of this.tableButtons) button.disabled = !tables[button.dataset.table as keyof Tables];
    find<HTMLButtonElement>("#save-matrix").disabled = !this.plan().subject.source;

    const [preview, { size }] = [find<HTMLCanvasElement>("#export-preview"), this.choices];
    preview.dataset.size = size;
    // Drawn at the size that it is shown in, since WebKit drops thin strokes when it shrinks a canvas.
    const pixels = preview.clientWidth * devicePixelRatio;
    const key = fingerprint([content?.figure, content?.caption, this.choices, pixels]);
    if (key === this.previewed) return;
    this.previewed = key;
    try {
      this.figure().drawOn(preview, pixels / SIZES[size].width);
    } catch (error) {
      setText(find("#export-status"), `No preview: ${messageOf(error)}.`);
    }
  }

  private get figures(): FigureCanvas[] {
    return [this.plane, ...this.plan().figures].filter(({ content }) => content);
  }

  private get chosen(): FigureCanvas | undefined {
    return this.figures.find(({ element }) => element.id === this.menu.value);
  }

  private get choices(): ExportChoices {
    const checked = (id: string): boolean => find<HTMLInputElement>(id).checked;
    return {
      size: find<HTMLSelectElement>("#export-size").value as ExportChoices["size"],
      captioned: checked("#export-caption"),
      dark: checked("#export-dark"),
      editable: checked("#export-editable"),
    };
  }

  /** Those of the layers that match the controls. */
  private get tables(): Tables {
    const layers = this.plan().layers.filter(({ jobs }) => !isStale(jobs));
    return Object.fromEntries(layers.flatMap(({ tables = {} }) => Object.entries(tables)));
  }

  private listFigures(): void {
    const { menu } = this;
    const elements = this.figures.map(({ element }) => element);
    if (elements.map(({ id }) => id).join() === [...menu.options].map(({ value }) => value).join()) return;
    menu.replaceChildren(
      ...elements.map(({ id, dataset }) => new Option(dataset.title, id, false, id === menu.value)),
    );
  }

  private offer(button: HTMLElement, make: () => Download | Promise<Download>): void {
    const status = find("#export-status");
    button.addEventListener("click", async () => {
      try {
        setText(status, "Writing…");
        const download = await make();
        save(download);
        setText(status, `Saved ${download[0]}.`);
      } catch (error) {
        setText(status, `Not saved: ${messageOf(error)}.`);
      }
    });
  }

  private nameFor(content: string, extension: string): string {
    return fileName(content, extension, this.context.store.state, this.plan().subject);
  }

  private figure(): ExportedFigure {
    const { chosen } = this;
    if (!chosen?.content) throw new Error("that figure is not on show");
    const about = {
      title: chosen.element.dataset.title ?? "",
      link: portableLinkTo(this.context.store.state),
    };
    return new ExportedFigure(chosen.content, this.choices, about);
  }

  private async table(name: keyof Tables): Promise<Download> {
    const [source, file] = [this.tables[name], this.nameFor(name, "csv")];
    if (!source) throw new Error("those numbers are still being computed");
    const report = (share: number): void =>
      setText(
        find("#export-status"),
        `Computing at full precision… ${Math.round(100 * share)} %. Closing stops it.`,
      );
    const table =
      typeof source === "function"
        ? await source(this.context.pool, { signal: this.closing.signal, report })
        : source;
    return [file, new Blob([core.writeCsv(table)], { type: "text/csv" })];
  }

  private async matrix(): Promise<Download> {
    const { pool, store } = this.context;
    const { source, caption } = this.plan().subject;
    if (!source) throw new Error("there is no matrix");
    const comments = [`Bethe Spectra: ${upright(caption.join(", "))}`, portableLinkTo(store.state)];
    return [this.nameFor("matrix", "mtx"), new Blob([await pool.run("writeMatrix", { source, comments })])];
  }
}
