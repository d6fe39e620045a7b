// The Export dialog.

import type { Figure, Sheet, Table } from "../../build/core.js";
import { core } from "../engine/core.js";
import { messageOf } from "../engine/errors.js";
import { isBusy, isStale } from "../engine/job.js";
import type { Tables } from "../layers/layer.js";
import { formatFragment, linkTo } from "../state/link.js";
import { FigureCanvas } from "../ui/canvas.js";
import { create, find, findAll, onClick, setText } from "../ui/dom.js";
import type { Context, Plan } from "../views/view.js";
import { offlineCopy } from "./offline.js";
import { toDataUrl, toPng } from "./png.js";

/** Pixels to a point, of which there are 96 to an inch. */
const PRINT_RATIO = 4;
/** The least size of an exported figure, in points: a phone's would be cramped on paper. */
const LEAST = { plane: { width: 780, height: 420 }, chart: { width: 480, height: 340 } };
const MAX_WIDTH = 1200;

function save(name: string, blob: Blob): void {
  const url = URL.createObjectURL(blob);
  create("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export class ExportDialog {
  private readonly dialog = find<HTMLDialogElement>("#export-dialog");
  private readonly menu = find<HTMLSelectElement>("#export-figure");

  constructor(
    private readonly context: Context,
    private readonly plan: () => Plan,
  ) {
    onClick("#export", () => {
      this.dialog.showModal();
      setText(find("#export-status"), "");
      this.draw();
    });
    this.menu.addEventListener("change", () => this.draw());
    this.offer("#save-png", () => this.png());
    this.offer("#save-svg", () => this.svg());
    this.offer("#save-matrix", () => this.matrix());
    this.offer("#save-offline", () => [
      "bethe-spectra.html",
      offlineCopy(formatFragment(context.store.state)),
    ]);
    for (const { dataset } of findAll("#export-dialog [data-table]")) {
      this.offer(`[data-table=${dataset.table}]`, () => {
        const table = this.tables[dataset.table as "cuts"] as Table;
        return [`bethe-${dataset.table}.csv`, new Blob([core.writeCsv(table)], { type: "text/csv" })];
      });
    }
  }

  private offer(button: string, make: () => [string, Blob] | Promise<[string, Blob]>): void {
    const status = find("#export-status");
    onClick(button, async () => {
      try {
        setText(status, "Writing…");
        const [name, blob] = await make();
        save(name, blob);
        setText(status, `Saved ${name}.`);
      } catch (error) {
        setText(status, `Not saved: ${messageOf(error)}.`);
      }
    });
  }

  /** Those of the layers that match the controls. */
  private get tables(): Tables {
    const { layers } = this.plan();
    return Object.assign({}, ...layers.filter(({ jobs }) => !isStale(jobs)).map(({ tables }) => tables));
  }

  private get settings(): { line: string; link: string } {
    const line = [...new Set(this.chosen?.content?.caption)].join(", ");
    return { line, link: linkTo(this.context.store.state) };
  }

  private get chosen(): FigureCanvas | undefined {
    return FigureCanvas.all.find(({ element }) => element.id === this.menu.value);
  }

  private layOut(): { name: string; title: string; figure: Figure; sheet: Sheet } {
    const { shown, element } = this.chosen ?? {};
    if (!shown || !element) throw new Error("that figure is not on show");
    const least = "plane" in shown.figure ? LEAST.plane : LEAST.chart;
    const width = Math.min(Math.max(shown.sheet.width, least.width), MAX_WIDTH);
    const height = Math.max(
      Math.round(shown.sheet.height * Math.min(width / shown.sheet.width, 1)),
      least.height,
    );
    const checked = (id: string): boolean => find<HTMLInputElement>(id).checked;
    const figure: Figure = checked("#export-caption")
      ? { captioned: [shown.figure, this.settings.line] }
      : shown.figure;
    return {
      name: `bethe-${element.id}`,
      title: element.dataset.title ?? "",
      figure,
      sheet: { width, height, ratio: PRINT_RATIO, dark: checked("#export-dark"), anyFont: true },
    };
  }

  private async png(): Promise<[string, Blob]> {
    const [{ name, title, figure, sheet }, { line, link }] = [this.layOut(), this.settings];
    const canvas = create("canvas", {
      width: sheet.width * sheet.ratio,
      height: sheet.height * sheet.ratio,
    });
    core.drawFigure(canvas, figure, sheet);
    return [
      `${name}.png`,
      await toPng(canvas, 96 * sheet.ratio, { Title: title, Description: line, Source: link }),
    ];
  }

  private svg(): [string, Blob] {
    const [{ name, title, figure, sheet }, { line, link }] = [this.layOut(), this.settings];
    return [
      `${name}.svg`,
      new Blob([core.writeSvg(figure, sheet, { title, description: `${line}. ${link}` }, toDataUrl)], {
        type: "image/svg+xml",
      }),
    ];
  }

  private async matrix(): Promise<[string, Blob]> {
    const [{ source, caption }, { link }] = [this.plan().subject, this.settings];
    if (!source) throw new Error("there is no matrix");
    const text = await this.context.pool.run("writeMatrix", {
      source,
      comments: [`Bethe Spectra: ${caption.join(", ")}`, link],
    });
    return ["bethe-matrix.mtx", new Blob([text])];
  }

  /** Offers only what matches the controls, and keeps up as results come in. */
  draw(): void {
    if (!this.dialog.open) return;
    const { menu, tables } = this;
    const figures = FigureCanvas.all
      .filter(({ shown, element }) => shown && element.clientWidth > 0)
      .map(({ element }) => element);
    if (figures.map(({ id }) => id).join() !== [...menu.options].map(({ value }) => value).join()) {
      menu.replaceChildren(
        ...figures.map(({ id, dataset }) => new Option(dataset.title, id, false, id === menu.value)),
      );
    }
    const outdated = isBusy(this.chosen?.content?.jobs);
    for (const button of findAll<HTMLButtonElement>("#save-png, #save-svg")) button.disabled = outdated;
    for (const button of findAll<HTMLButtonElement>("#export-dialog [data-table]"))
      button.disabled = !tables[button.dataset.table as "cuts"];
    find<HTMLButtonElement>("#save-matrix").disabled = !this.plan().subject.source;
  }
}
