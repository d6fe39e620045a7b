// The dialog with the licences of the page, and of the libraries and fonts in it.

import { pageHasArrived } from "../engine/load.js";
import { find, onClick, setText } from "./dom.js";

export function setUpLicences(): void {
  onClick("#show-licences", async () => {
    await pageHasArrived;
    setText(find("#licences-dialog pre"), find("#licence-texts").textContent);
    find<HTMLDialogElement>("#licences-dialog").showModal();
  });
}
