// The files opened in this tab. Each history entry names one, which is restored after Back or a reload.

import { fingerprint } from "../engine/fingerprint.js";
import type { FileReference, Store } from "../state/store.js";
import type { FileReaderJob, UserFile } from "./reader.js";
import { lastFile, loadFile, removeFile, setLastFile, storeFile } from "./storage.js";

/** The most files that are cached in memory, where the size limit of session storage does not apply. */
const MAX_CACHED = 5;

interface CachedFile {
  file: File;
  /** Whether the file survives a reload. This becomes false if session storage refuses it. */
  outlastsReload: boolean;
  /** Whether the user closed the file. It then leaves session storage, but stays cached for Back. */
  isClosed?: boolean;
}

export class KeptFiles {
  /** The name of the file that the history asks for, if that is no longer available. */
  missing: string | undefined;
  private readonly cache = new Map<string, CachedFile>();
  /** The file that is shown, or is being loaded. */
  private shown: FileReference | undefined;

  constructor(
    private readonly store: Store,
    private readonly reader: FileReaderJob,
    private readonly changed: () => void,
  ) {}

  get outlastsReload(): boolean {
    return this.cache.get(this.shown?.id ?? "")?.outlastsReload ?? true;
  }

  /** Puts a file that has just been read into the history, unless it came from there. */
  add({ file, name, options }: UserFile): void {
    const id = [...this.cache].find(([, cached]) => cached.file === file)?.[0] ?? this.addToCache(file);
    const before = this.store.file;
    const reference = { id, name, options };
    if (fingerprint(reference) === fingerprint(before) && this.store.state.source === "file") return;
    // A file that stands in for a missing one keeps the settings of that history entry.
    const isAnother = before !== undefined && before.id !== id && this.missing === undefined;
    this.show(reference);
    this.store.go({ file: isAnother ? "another" : "first" }, reference);
  }

  close(): void {
    const { id = "" } = this.store.file ?? {};
    const cached = this.cache.get(id);
    if (cached) cached.isClosed = true;
    removeFile(id);
    this.show(undefined);
    this.reader.close();
    this.store.go({ file: "another" }, null);
  }

  /** Loads the file that the history names, if the source is "file" and it is not already shown. */
  async syncWithHistory(): Promise<void> {
    // The first use of session storage is slow, and must not delay the opening picture.
    if (this.store.state.source !== "file") return;
    this.store.file ??= lastFile();
    const wanted = this.store.file;
    if (!wanted || fingerprint(wanted) === fingerprint(this.shown)) return;
    this.show(wanted);
    this.reader.close("working");
    queueMicrotask(this.changed);
    const file = this.cache.get(wanted.id)?.file ?? (await loadFile(wanted).catch(() => undefined));
    if (this.shown !== wanted) return;
    if (file) {
      const cached = this.cache.get(wanted.id) ?? { file, outlastsReload: true };
      this.cache.set(wanted.id, cached);
      if (cached.isClosed) void this.persist(wanted.id, cached);
      await this.reader.read(file, wanted.options, true);
    } else {
      this.reader.close();
      this.missing = wanted.name;
    }
    // If the read was cancelled or failed, the file is read again when it is next needed.
    if (file && this.shown === wanted && !this.reader.file) this.shown = undefined;
    this.changed();
  }

  private show(reference: FileReference | undefined): void {
    this.shown = reference;
    this.missing = undefined;
    setLastFile(reference);
  }

  private addToCache(file: File): string {
    const id = `${Date.now()}-${Math.random()}`;
    const cached = { file, outlastsReload: true };
    this.cache.set(id, cached);
    for (const oldest of [...this.cache.keys()].slice(0, -MAX_CACHED)) this.cache.delete(oldest);
    void this.persist(id, cached);
    return id;
  }

  private async persist(id: string, cached: CachedFile): Promise<void> {
    cached.isClosed = false;
    const bytes = (await this.reader.bytesOf(cached.file)) as Uint8Array<ArrayBuffer>;
    cached.outlastsReload = await storeFile(id, bytes).catch(() => false);
    // The file may have been closed while it was being stored.
    if (cached.isClosed) removeFile(id);
    this.changed();
  }
}
