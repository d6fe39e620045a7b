// The Export dialog.

import { core } from "../engine/core.js";
import { messageOf } from "../engine/errors.js";
import { fingerprint } from "../engine/fingerprint.js";
import { type Engine, isBusy, isStale } from "../engine/job.js";
import type { Content } from "../figures/canvas.js";
import type { Tables } from "../layers/layer.js";
import type { Plan } from "../plan.js";
import { PLANE } from "../screens/screen.js";
import { upright } from "../state/caption.js";
import { formatFragment, portableLinkTo } from "../state/link.js";
import { create, find, findAll, onClick, setText, show } from "../ui/dom.js";
import { type ExportChoices, ExportedFigure, SIZES } from "./figure.js";
import { fileName, type Naming } from "./name.js";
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
  private previewKey = "";
  private abortOnClose = new AbortController();

  constructor(
    private readonly engine: Engine,
    private readonly plan: () => Plan,
    private readonly planeContent: () => Content | undefined,
  ) {
    onClick("#export", () => {
      if (plan().context.state.projector) find<HTMLSelectElement>("#export-size").value = "slide";
      this.dialog.showModal();
      setText(find("#export-status"), "");
      engine.changed();
      const { offered, large } = plan().sight;
      this.menu.replaceChildren(
        ...offered.map(({ id, title }) => new Option(title, id, false, id === large[0]?.id)),
      );
      const buttons = Object.entries(this.tables).map(([name, [title]]) => {
        const button = create("button", { type: "button", textContent: title });
        button.dataset.table = name;
        this.saveOnClick(button, () => this.table(name));
        return button;
      });
      find("#export-tables").replaceChildren(...buttons);
      this.draw();
    });
    this.dialog.addEventListener("close", () => {
      this.abortOnClose.abort();
      this.abortOnClose = new AbortController();
      engine.changed();
    });
    this.dialog.addEventListener("change", () => this.draw());
    for (const format of ["png", "svg"] as const) {
      this.saveOnClick(find(`#save-${format}`), () => [
        this.nameFor(this.menu.value, format, this.content),
        this.figure()[format](),
      ]);
    }
    this.saveOnClick(find("#save-matrix"), () => this.matrix());
    this.saveOnClick(find("#save-offline"), async () => [
      this.nameFor("spectra", "html"),
      await offlineCopy(formatFragment(plan().context.state)),
    ]);
  }

  get isOpen(): boolean {
    return this.dialog.open;
  }

  /** Enables only the exports that are up to date, and refreshes the preview as results arrive. */
  draw(): void {
    if (!this.dialog.open) return;
    const { content } = this;
    const waiting = !content || isBusy(content.jobs);
    for (const button of findAll<HTMLButtonElement>("#save-png, #save-svg")) button.disabled = waiting;
    show(find("#export-waiting"), waiting);
    show(find("#export-optional-row"), content?.optional !== undefined);
    setText(find("#export-optional-row span"), `Show ${content?.optional?.name}`);
    const { tables } = this;
    for (const button of findAll<HTMLButtonElement>("[data-table]"))
      button.disabled = !tables[button.dataset.table ?? ""]?.[1];
    find<HTMLButtonElement>("#save-matrix").disabled = !this.plan().context.matrix.source;

    const preview = find<HTMLCanvasElement>("#export-preview");
    const { size } = this.choices;
    preview.dataset.size = size;
    // The preview is drawn at its displayed size, since WebKit drops thin strokes when it shrinks a canvas.
    const pixels = preview.clientWidth * devicePixelRatio;
    const key = fingerprint([content?.figure, content?.caption, content?.note, this.choices, pixels]);
    if (key === this.previewKey) return;
    this.previewKey = key;
    try {
      this.figure().drawOn(preview, pixels / SIZES[size].width);
    } catch (error) {
      setText(find("#export-status"), `No preview: ${messageOf(error)}.`);
    }
  }

  /** The content of the chosen figure. */
  private get content(): Content | undefined {
    if (this.menu.value === PLANE.id) return this.planeContent();
    const content = [...this.plan().contents].find(([{ id }]) => id === this.menu.value)?.[1]();
    if (typeof content !== "object") return undefined;
    return find<HTMLInputElement>("#export-optional").checked
      ? content
      : { ...content, ...content.optional?.without };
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

  /** The tables of the plane's layers and of the figures. A stale layer's tables count as not ready. */
  private get tables(): Tables {
    const { layers, sight, context } = this.plan();
    const ofLayers = layers.flatMap(({ tables = {}, jobs }) =>
      Object.entries(tables).map(([name, [title, source, holds]]) => [
        name,
        [title, isStale(jobs) ? undefined : source, holds],
      ]),
    );
    return Object.assign(
      Object.fromEntries(ofLayers),
      ...sight.offered.map(({ tables }) => tables?.(context)),
    );
  }

  private saveOnClick(button: HTMLElement, make: () => Download | Promise<Download>): void {
    const status = find("#export-status");
    button.addEventListener("click", async () => {
      try {
        setText(status, "Writing…");
        // Samples may have come in since the last plan, and a file must be named for what it holds.
        this.engine.changed();
        const download = await make();
        save(download);
        setText(status, `Saved ${download[0]}.`);
      } catch (error) {
        setText(status, `Not saved: ${messageOf(error)}.`);
      }
    });
  }

  private nameFor(label: string, extension: string, naming?: Naming): string {
    return fileName(label, extension, this.plan().context, naming);
  }

  private figure(): ExportedFigure {
    const { content } = this;
    if (!content) throw new Error("that figure is not ready");
    const about = {
      title: this.menu.selectedOptions[0]?.text ?? "",
      link: portableLinkTo({ ...this.plan().context.state, ...content.holds }),
    };
    return new ExportedFigure(content, this.choices, about);
  }

  private async table(name: string): Promise<Download> {
    const [, source, holds] = this.tables[name] ?? [];
    const file = this.nameFor(name, "csv", { holds });
    if (!source) throw new Error("those numbers are still being computed");
    const report = (fraction: number): void =>
      setText(
        find("#export-status"),
        `Computing at full precision… ${Math.round(100 * fraction)} %. Closing stops it.`,
      );
    const table =
      typeof source === "function"
        ? await source(this.engine.pool, { signal: this.abortOnClose.signal, report })
        : source;
    return [file, new Blob([core.writeCsv(table)], { type: "text/csv" })];
  }

  private async matrix(): Promise<Download> {
    const { pool } = this.engine;
    const { state, matrix } = this.plan().context;
    const { source, caption } = matrix;
    if (!source) throw new Error("there is no matrix");
    const comments = [`Bethe Spectra: ${upright(caption.join(", "))}`, portableLinkTo(state)];
    return [this.nameFor("matrix", "mtx"), new Blob([await pool.run("writeMatrix", { source, comments })])];
  }
}
