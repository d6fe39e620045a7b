// The Share dialog.

import { panelOf } from "../controls/panel.js";
import { viewOf } from "../screens/screens.js";
import { linkTo } from "../state/link.js";
import { codecs, type State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { create, find, findAll, onClick, setText, show } from "./dom.js";

async function copy(field: HTMLInputElement | HTMLTextAreaElement, what: string): Promise<void> {
  field.select();
  const status = find("#share-status");
  try {
    await navigator.clipboard.writeText(field.value);
    setText(status, `The ${what} is copied.`);
  } catch {
    setText(status, `The ${what} is selected: copy it with Ctrl+C or ⌘C.`);
  }
}

/** Adds a check box for each control that defines the current matrix. */
function listParts(state: State): void {
  const { sliders } = panelOf(viewOf(state)?.fixedGraph ? "weights" : state.source);
  const boxes = sliders.map(({ part, slider }) => {
    const label = create("label", { className: "check" });
    const name = slider
      ? [...find(`label[for=${slider}]`).children].slice(0, 1).map((symbol) => symbol.cloneNode(true))
      : ["Entries"];
    label.append(create("input", { type: "checkbox", value: part, checked: true, ariaLabel: part }), ...name);
    return label;
  });
  find("#matrix-parts").replaceChildren(...boxes);
}

function snippetFor(state: State): string {
  const embed =
    codecs.embed.parse(
      findAll<HTMLInputElement>("#embedding :checked")
        .map(({ value }) => value)
        .join() || "none",
    ) ?? [];
  const frame = create("iframe", {
    src: linkTo({ ...state, embed, projector: false }),
    title: "Bethe Spectra",
    height: embed.includes("view") ? "860" : "480",
  });
  frame.setAttribute("style", "width: 100%; border: 0");
  return frame.outerHTML;
}

export function setUpShare(store: Store): void {
  const showsFile = (): boolean => store.state.source === "file";
  const snippet = find<HTMLTextAreaElement>("#snippet");
  const writeSnippet = (): void => {
    snippet.value = snippetFor(store.state);
  };
  find("#embedding").addEventListener("change", writeSnippet);
  onClick("#copy-snippet", () => void copy(snippet, "HTML"));
  show(find("#local-link"), ["", "localhost", "127.0.0.1"].includes(location.hostname));
  const link = find<HTMLInputElement>("#share-link");
  onClick("#share", () => {
    link.value = linkTo(store.state);
    listParts(store.state);
    writeSnippet();
    find<HTMLDialogElement>("#share-dialog").showModal();
    show(find("#share-promise"), !showsFile());
    show(find("#share-warning"), showsFile());
    // A link cannot carry a file, so in that case it is copied only on request.
    if (showsFile()) setText(find("#share-status"), "");
    else void copy(link, "link");
  });
  onClick("#copy-link", () => void copy(link, "link"));
}
