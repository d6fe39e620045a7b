// The Share dialog.

import { linkTo } from "../state/link.js";
import type { Store } from "../state/store.js";
import { find, onClick, setText } from "./dom.js";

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

export function setUpShare(store: Store): void {
  const link = find<HTMLInputElement>("#share-link");
  onClick("#share", () => {
    link.value = linkTo(store.state);
    find<HTMLDialogElement>("#share-dialog").showModal();
    void copy(link, "link");
  });
  onClick("#copy-link", () => void copy(link, "link"));
}
