// Messages that stay until they are dismissed, or until the next change of the state.

import { find, findAll, instantiate } from "./dom.js";

export function notify(message: string): void {
  const notices = find("#notices");
  if (findAll("p", notices).some((shown) => shown.textContent === message)) return;
  const notice = instantiate("#notice-template");
  find("p", notice).textContent = message;
  find("button", notice).addEventListener("click", () => notice.remove());
  notices.append(notice);
}

export function notifyAfresh(messages: string[]): void {
  for (const notice of findAll("#notices > *")) notice.remove();
  for (const message of messages) notify(message);
}
