// The job that reads the user's file. Any later choice of file or matrix cancels a read in progress.

import type { FileReading, OpenedFile, Packed, Preview } from "../../build/reader.js";
import type { ReadOptions } from "../api.js";
import { core } from "../engine/core.js";
import { messageOf } from "../engine/errors.js";
import type { Engine, Job, Status } from "../engine/job.js";
import { readerModule } from "../engine/load.js";

/** A file as it was read under the options that the user has set. The rest are guessed. */
export interface Draft extends FileReading {
  file: File;
  options: ReadOptions;
}

export interface UserFile extends Draft {
  name: string;
  opened: OpenedFile;
}

/** Returns whether other options could make a refused file readable. */
const mayBeReadable = ({ format, parts, doubts }: Preview): boolean =>
  format !== undefined || parts.length > 1 || doubts.some((doubt) => doubt.offer);

/** The bytes of memory for each byte of a file, which hold its text, its cells and the entries. */
const MEMORY_PER_FILE_BYTE = 8;

export class FileReaderJob implements Job {
  readonly doing = "reading the file";
  readonly error = "";
  status: Status = "idle";
  startedAt = 0;
  /** The last file that could be read. A bad one leaves it in place. */
  file: UserFile | undefined;
  /** Why the latest file could not be read. */
  problem = "";
  /** A reading that waits for the user to confirm it in the import dialog. */
  draft: Draft | undefined;
  private request: { file: File; options: ReadOptions } | undefined;
  private readonly contents = new WeakMap<File, Packed<number>>();
  private controller = new AbortController();

  constructor(
    private readonly engine: Engine,
    private readonly onOpened: (file: UserFile) => void,
  ) {}

  get current(): boolean {
    return this.status === "idle";
  }

  /**
   * Reads a file. It opens at once if it raises no doubts, or if `ignoreDoubts` is set. Otherwise it becomes
   * the draft. Reading the draft's own file again only updates the draft.
   */
  async read(file: File, options: ReadOptions = {}, ignoreDoubts = false): Promise<void> {
    const draft = this.draft?.file === file ? this.draft : undefined;
    this.cancel();
    this.draft = draft;
    const { signal } = this.controller;
    this.request = { file, options };
    this.status = "working";
    this.startedAt = performance.now();
    this.engine.changed();
    try {
      core.checkFileSize(file.size, file.name);
      const [bytes, module] = await Promise.all([this.bytesOf(file), readerModule()]);
      const task = { module, bytes, name: file.name, options };
      const read = await this.engine.pool.run("openFile", task, {
        signal,
        bytes: MEMORY_PER_FILE_BYTE * file.size,
      });
      signal.throwIfAborted();
      const { opened, preview } = read;
      this.problem = preview.problem ?? "";
      if (draft || opened || mayBeReadable(preview)) this.draft = { ...read, file, options };
      if (!draft && (ignoreDoubts || preview.doubts.length === 0)) this.accept();
    } catch (error) {
      if (signal.aborted) return;
      this.problem = messageOf(error);
    }
    this.status = "idle";
    this.engine.changed();
  }

  /** The bytes are cached, since a file on disk may change or go while its options are tried. */
  async bytesOf(file: File): Promise<Packed<number>> {
    const bytes = this.contents.get(file) ?? (new Uint8Array(await file.arrayBuffer()) as Packed<number>);
    this.contents.set(file, bytes);
    return bytes;
  }

  /** Opens the draft, unless it was refused. */
  accept(): void {
    const { draft } = this;
    if (!draft?.opened) return;
    this.file = { ...draft, name: draft.file.name, opened: draft.opened };
    this.draft = undefined;
    this.onOpened(this.file);
  }

  /** Reads the open file again, transposed or not. Undefined means that the user has not decided. */
  setTranspose(transpose: boolean | undefined): void {
    if (!this.file) return;
    const { transpose: _, ...others } = this.file.options;
    void this.read(this.file.file, transpose === undefined ? others : { ...others, transpose }, true);
  }

  /** Makes the open file the draft again, so that its options can be changed. */
  review(): void {
    this.cancel();
    this.draft = this.file;
    this.engine.changed();
  }

  /** Drops the draft, and reports that it was not opened unless it is the open file. */
  dismiss(): void {
    const { problem, draft } = this;
    this.cancel();
    if (draft && draft.file !== this.file?.file)
      this.problem = problem || `${draft.file.name} was not opened`;
    this.engine.changed();
  }

  /** Closes the open file. Pass "working" if another is about to be loaded. */
  close(status: "idle" | "working" = "idle"): void {
    this.cancel();
    this.file = undefined;
    this.status = status;
    this.startedAt = performance.now();
  }

  cancel(): void {
    this.controller.abort();
    this.controller = new AbortController();
    this.status = "idle";
    this.problem = "";
    this.draft = undefined;
  }

  stop(): void {
    this.cancel();
    this.status = "stopped";
    this.engine.changed();
  }

  resume(): void {
    if (this.request) void this.read(this.request.file, this.request.options);
  }

  /** Does nothing. A read must go on when the screen changes, since no plan would start it again. */
  release(): void {}
}
