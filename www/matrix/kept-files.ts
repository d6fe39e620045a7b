// The files of this tab. Each entry of the history names one, and this brings it back after Back or a reload.

import { fingerprint } from "../engine/fingerprint.js";
import type { FileReference, Store } from "../state/store.js";
import type { FileReaderJob, UserFile } from "./reader.js";
import { forgetFile, keepFile, keptFile, lastFile, setLastFile } from "./storage.js";

/** So many are held in memory, where the storage's limit on size does not apply. */
const MAX_HELD = 5;

interface Held {
  file: File;
  /** False once the storage has refused it. */
  outlastsReload: boolean;
  /** A closed file leaves the storage at once, but Back still finds it here. */
  isClosed?: boolean;
}

export class KeptFiles {
  /** The name of the file that the history asks for, if that is no longer to be had. */
  missing: string | undefined;
  private readonly held = new Map<string, Held>();
  /** The file that is on show, or on its way. */
  private shown: FileReference | undefined;

  constructor(
    private readonly store: Store,
    private readonly reader: FileReaderJob,
    private readonly changed: () => void,
  ) {}

  get outlastsReload(): boolean {
    return this.held.get(this.shown?.id ?? "")?.outlastsReload ?? true;
  }

  /** Puts a file that has just been read into the history, unless it came from there. */
  add({ file, name, options }: UserFile): void {
    const id = [...this.held].find(([, held]) => held.file === file)?.[0] ?? this.hold(file);
    const [before, reference] = [this.store.file, { id, name, options }];
    if (fingerprint(reference) === fingerprint(before) && this.store.state.source === "file") return;
    // A file that was asked for takes the settings that were waiting for it.
    const isAnother = before !== undefined && before.id !== id && this.missing === undefined;
    this.show(reference);
    this.store.go({ file: isAnother ? "another" : "first" }, reference);
  }

  close(): void {
    const { id = "" } = this.store.file ?? {};
    const held = this.held.get(id);
    if (held) held.isClosed = true;
    forgetFile(id);
    this.show(undefined);
    this.reader.close();
    this.store.go({ file: "another" }, null);
  }

  /** Reads the file that the history names, once it is needed, if another is on show. */
  async follow(): Promise<void> {
    // The first use of the storage takes time, which the opening picture does not have.
    if (this.store.state.source !== "file") return;
    this.store.file ??= lastFile();
    const wanted = this.store.file;
    if (!wanted || fingerprint(wanted) === fingerprint(this.shown)) return;
    this.show(wanted);
    this.reader.close("working");
    queueMicrotask(this.changed);
    const file = this.held.get(wanted.id)?.file ?? (await keptFile(wanted).catch(() => undefined));
    if (this.shown !== wanted) return;
    if (file) {
      const held = this.held.get(wanted.id) ?? { file, outlastsReload: true };
      this.held.set(wanted.id, held);
      if (held.isClosed) void this.keep(wanted.id, held);
      await this.reader.read(file, wanted.options, true);
    } else {
      this.reader.close();
      this.missing = wanted.name;
    }
    // The reader may have moved on before it was read, and then it is read when it is next needed.
    if (file && this.shown === wanted && !this.reader.file) this.shown = undefined;
    this.changed();
  }

  private show(reference: FileReference | undefined): void {
    this.shown = reference;
    this.missing = undefined;
    setLastFile(reference);
  }

  private hold(file: File): string {
    const [id, held] = [`${Date.now()}-${Math.random()}`, { file, outlastsReload: true }];
    this.held.set(id, held);
    for (const oldest of [...this.held.keys()].slice(0, -MAX_HELD)) this.held.delete(oldest);
    void this.keep(id, held);
    return id;
  }

  private async keep(id: string, held: Held): Promise<void> {
    held.isClosed = false;
    const bytes = (await this.reader.bytesOf(held.file)) as Uint8Array<ArrayBuffer>;
    held.outlastsReload = await keepFile(id, bytes).catch(() => false);
    // It may have been closed meanwhile.
    if (held.isClosed) forgetFile(id);
    this.changed();
  }
}
