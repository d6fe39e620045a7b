// Messages that stay until they are dismissed.

import { find, findAll, instantiate } from "./dom.js";

export function notify(message: string, topic = "general"): void {
  const notices = find("#notices");
  if (findAll("p", notices).some((shown) => shown.textContent === message)) return;
  const notice = instantiate("#notice-template");
  notice.dataset.topic = topic;
  find("p", notice).textContent = message;
  find("button", notice).addEventListener("click", () => notice.remove());
  notices.append(notice);
}

/** Replaces all the notices on a topic. */
export function notifyAfresh(messages: string[], topic: string): void {
  for (const notice of findAll(`#notices [data-topic="${topic}"]`)) notice.remove();
  for (const message of messages) notify(message, topic);
}
