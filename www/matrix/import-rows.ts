// The first and last rows of a file as they were understood, with a menu of roles above each column.

import type { Preview, PreviewRow } from "../../build/reader.js";
import type { ReadOptions } from "../api.js";
import { create } from "../ui/dom.js";

type Role = NonNullable<ReadOptions["columns"]>[number];

const LIST_ROLES = {
  from: "from",
  to: "to",
  weight: "weight",
  imaginary: "imaginary part",
  sign: "sign",
  direction: "direction",
  ignored: "ignored",
};
const ROLES: Record<NonNullable<ReadOptions["layout"]>, Partial<Record<Role, string>>> = {
  table: { label: "label", weight: "entries", ignored: "ignored" },
  edges: LIST_ROLES,
  triplets: { ...LIST_ROLES, from: "row", to: "column" },
  adjacency: { from: "node", to: "neighbour", ignored: "ignored" },
};
const ROW_LABELS = { skipped: "left out", size: "size", header: "header", data: "", gap: "⋮" };

/** Gives a column a role. In a list each role is unique, so the column that had it swaps with this one. */
function withRole({ layout, columns = [] }: ReadOptions, column: number, role: Role): Role[] {
  const isUnique = (layout === "edges" || layout === "triplets") && role !== "ignored";
  return columns.map((old, index) =>
    index === column ? role : isUnique && old === role ? (columns[column] ?? "ignored") : old,
  );
}

function heading(format: ReadOptions, column: number, choose: (columns: Role[]) => void): HTMLElement {
  const menu = create("select", {
    id: `import-role-${column}`,
    ariaLabel: `What column ${column + 1} holds`,
  });
  menu.append(
    ...Object.entries(ROLES[format.layout ?? "table"]).map(([role, name]) => new Option(name, role)),
  );
  menu.value = roleOf(format, column);
  menu.disabled = isInMargin(format, column);
  menu.addEventListener("change", () => choose(withRole(format, column, menu.value as Role)));
  const cell = create("th");
  cell.append(menu);
  return cell;
}

const isInMargin = ({ layout, columns = [], marginColumns = 0 }: ReadOptions, column: number): boolean =>
  layout === "table" && column >= columns.length - marginColumns;

const roleOf = (format: ReadOptions, column: number): Role =>
  isInMargin(format, column) ? "ignored" : (format.columns?.[column] ?? "ignored");

export function drawRows(table: HTMLTableElement, preview: Preview, choose: (columns: Role[]) => void): void {
  const { format, columns, rows } = preview;
  const row = ({ line, kind, cells }: PreviewRow): HTMLElement => {
    const element = create("tr", { className: kind });
    element.append(create("th", { scope: "row", textContent: `${line ?? ""} ${ROW_LABELS[kind]}` }));
    for (const [index, column] of columns.entries()) {
      const cell = create("td", {
        textContent: cells[index] ?? "",
        className: format ? roleOf(format, column) : "",
      });
      cell.classList.toggle("after-gap", column > (columns[index - 1] ?? column) + 1);
      element.append(cell);
    }
    return element;
  };
  const focused = table.contains(document.activeElement) ? document.activeElement?.id : undefined;
  table.replaceChildren();
  if (format) {
    const headings = columns.map((column) => heading(format, column, choose));
    table
      .createTHead()
      .insertRow()
      .append(create("th", { textContent: "line" }), ...headings);
  }
  table.createTBody().append(...rows.map(row));
  if (focused) document.getElementById(focused)?.focus();
}
