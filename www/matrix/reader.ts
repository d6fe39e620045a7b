// Reading the user's file. Whatever is chosen later cancels it, however far it has come.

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

/** Whether any option could make a refused file readable. */
const canBeMended = ({ format, parts, doubts }: Preview): boolean =>
  format !== undefined || parts.length > 1 || doubts.some((doubt) => doubt.offer);

/** The text, its cells and the entries, for each byte of a file. */
const BYTES_PER_BYTE = 8;

export class FileReaderJob implements Job {
  readonly doing = "reading the file";
  readonly error = "";
  status: Status = "idle";
  startedAt = 0;
  /** The last file that could be read. A bad one leaves it in place. */
  file: UserFile | undefined;
  /** Why the latest file could not be read. */
  problem = "";
  /** A reading that waits for the user's word. */
  draft: Draft | undefined;
  private request: { file: File; options: ReadOptions } | undefined;
  private readonly contents = new WeakMap<File, Packed<number>>();
  private reading = new AbortController();

  constructor(
    private readonly engine: Engine,
    private readonly opened: (file: UserFile) => void,
  ) {}

  get current(): boolean {
    return this.status === "idle";
  }

  /**
   * A plain file opens at once, as does one whose doubts the user has `seen`. Any other becomes the
   * draft, as does the draft's own file.
   */
  async read(file: File, options: ReadOptions = {}, seen = false): Promise<void> {
    const draft = this.draft?.file === file ? this.draft : undefined;
    this.cancel();
    this.draft = draft;
    const { signal } = this.reading;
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
        bytes: BYTES_PER_BYTE * file.size,
      });
      signal.throwIfAborted();
      const { opened, preview } = read;
      this.problem = preview.problem ?? "";
      if (draft || opened || canBeMended(preview)) this.draft = { ...read, file, options };
      if (!draft && (seen || preview.doubts.length === 0)) this.accept();
    } catch (error) {
      if (signal.aborted) return;
      this.problem = messageOf(error);
    }
    this.status = "idle";
    this.engine.changed();
  }

  /** Kept, since a file on disk may change or go while its options are tried. */
  async bytesOf(file: File): Promise<Packed<number>> {
    const bytes = this.contents.get(file) ?? (new Uint8Array(await file.arrayBuffer()) as Packed<number>);
    this.contents.set(file, bytes);
    return bytes;
  }

  /** Makes the draft the file on show, unless it was refused. */
  accept(): void {
    const { draft } = this;
    if (!draft?.opened) return;
    this.file = { ...draft, name: draft.file.name, opened: draft.opened };
    this.draft = undefined;
    this.opened(this.file);
  }

  /** Reads the file on show again, the way round that the user says. Undefined leaves that open. */
  orient(transpose: boolean | undefined): void {
    if (!this.file) return;
    const { transpose: _, ...others } = this.file.options;
    void this.read(this.file.file, transpose === undefined ? others : { ...others, transpose }, true);
  }

  /** Makes the file on show the draft again. */
  review(): void {
    this.cancel();
    this.draft = this.file;
    this.engine.changed();
  }

  /** Drops the draft, and says so unless it is the file on show. */
  dismiss(): void {
    const { problem, draft } = this;
    this.cancel();
    if (draft && draft.file !== this.file?.file)
      this.problem = problem || `${draft.file.name} was not opened`;
    this.engine.changed();
  }

  /** Takes the file off show. It counts as working if another is being fetched. */
  close(status: "idle" | "working" = "idle"): void {
    this.cancel();
    this.file = undefined;
    this.status = status;
    this.startedAt = performance.now();
  }

  cancel(): void {
    this.reading.abort();
    this.reading = new AbortController();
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

  /** The reading goes on while the screen changes, since it could not be started again. */
  release(): void {}
}
