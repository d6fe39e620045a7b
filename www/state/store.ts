// The one current state, kept in step with the address bar.

import type { ReadOptions } from "../api.js";
import { fingerprint } from "../engine/fingerprint.js";
import { changed, type Destination, navigate, stateOfLink } from "../navigation/navigate.js";
import { linkTo, parseFragment } from "./link.js";
import { initialState, type Key, type Linked, type State } from "./state.js";

/** Safari 16 refuses more than 100 changes of the address in 30 s. */
const ADDRESS_INTERVAL_MS = 320;
/** A refused change is retried only until those 30 s are over, since a sandboxed frame always refuses. */
const RETRY_MS = 2000;
const RETRIES = 16;
/** A drag changes the address less often, because each change costs the browser a good part of a frame. */
const DRAGGING_INTERVAL_MS = 1000;

/** One of the user's files, with its reading options. A link cannot carry it, but the history does. */
export interface FileReference {
  id: string;
  name: string;
  options: ReadOptions;
}

export class Store {
  state: State = initialState;
  /** The key whose control is being dragged or played, which means that more changes are about to come. */
  dragging: Key | undefined;
  /** What was wrong with the link that the state came from. The next change clears it. */
  problems: string[] = [];
  /** The current file. Navigation keeps it, unless the move or the history entry names another. */
  file: FileReference | undefined;
  private readonly listeners: (() => void)[] = [];
  private pendingWrite: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    this.readAddress();
    addEventListener("hashchange", () => this.readAddress());
    addEventListener("popstate", () => {
      // `hashchange` comes later, and a write in between would put the old state over the new address.
      this.cancelWrite();
      // Two history entries with different files can have the same address, and then no `hashchange` fires.
      if (location.href === linkTo(this.state) && this.namesOtherFile(history.state?.file))
        this.readAddress();
    });
  }

  subscribe(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Makes a small change, which replaces the present entry in the browser's history. */
  set(change: Partial<Linked>): void {
    this.scheduleWrite();
    this.setState(changed(this.state, change));
  }

  /** Makes a change that Back undoes. `file`, if given, replaces the current file; null means none. */
  go(destination: Destination, file?: FileReference | null): void {
    if (this.pendingWrite) this.writeAddress("replaceState");
    if (file !== undefined) this.file = file ?? undefined;
    this.dragging = undefined;
    this.setState(navigate(this.state, destination));
    this.writeAddress("pushState");
  }

  setDragging(dragging: Key | undefined): void {
    if (dragging === this.dragging) return;
    this.dragging = dragging;
    if (this.pendingWrite) {
      this.cancelWrite();
      this.scheduleWrite();
    }
    this.setState(this.state);
  }

  private namesOtherFile(file: FileReference | undefined): boolean {
    return fingerprint(file) !== fingerprint(this.file);
  }

  private setState(state: State, problems = state === this.state ? this.problems : []): void {
    this.problems = problems;
    this.state = state;
    for (const listener of this.listeners) listener();
  }

  private scheduleWrite(): void {
    this.pendingWrite ??= setTimeout(
      () => this.writeAddress("replaceState"),
      this.dragging ? DRAGGING_INTERVAL_MS : ADDRESS_INTERVAL_MS,
    );
  }

  private cancelWrite(): void {
    clearTimeout(this.pendingWrite);
    this.pendingWrite = undefined;
  }

  private readAddress(): void {
    this.cancelWrite();
    this.dragging = undefined;
    const { values, problems } = parseFragment(location.hash);
    const linked = stateOfLink(values);
    this.file = history.state?.file ?? this.file;
    this.setState({ ...linked, ...history.state?.kept }, problems);
  }

  private writeAddress(method: "pushState" | "replaceState", retries = RETRIES): void {
    this.cancelWrite();
    const link = linkTo(this.state);
    const { own, before, lastScene } = this.state;
    if (link === location.href && method === "pushState" && !this.namesOtherFile(history.state?.file)) return;
    try {
      history[method]({ kept: { own, before, lastScene }, file: this.file }, "", link);
    } catch {
      // The Share dialog builds its link from the state, so it is right even while the address is not.
      if (retries > 0) this.pendingWrite = setTimeout(() => this.writeAddress(method, retries - 1), RETRY_MS);
    }
  }
}
