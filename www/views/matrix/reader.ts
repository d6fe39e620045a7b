// Reading the user's file. Whatever is chosen later cancels it, however far it has come.

import type { Choice, OpenedFile, Packed } from "../../../build/core.js";
import { core } from "../../engine/core.js";
import { messageOf } from "../../engine/errors.js";
import type { Engine, Job, Status } from "../../engine/job.js";

export interface UserFile {
  name: string;
  bytes: Packed<number>;
  /** The user's answers to what the file leaves open. */
  choices: Choice[];
  opened: OpenedFile;
}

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
  private request: { file: File; choices: Choice[] } | undefined;
  private reading = new AbortController();

  constructor(
    private readonly engine: Engine,
    private readonly opened: () => void,
  ) {}

  get current(): boolean {
    return this.status === "idle";
  }

  async read(file: File, choices: Choice[] = []): Promise<void> {
    this.cancel();
    const { signal } = this.reading;
    this.request = { file, choices };
    this.status = "working";
    this.startedAt = performance.now();
    this.engine.changed();
    try {
      core.checkFileSize(file.size, file.name);
      const task = {
        bytes: new Uint8Array(await file.arrayBuffer()) as Packed<number>,
        name: file.name,
        choices,
      };
      const opened = await this.engine.pool.run("openFile", task, {
        signal,
        bytes: BYTES_PER_BYTE * file.size,
      });
      signal.throwIfAborted();
      this.file = { ...task, opened };
      this.opened();
    } catch (error) {
      if (signal.aborted) return;
      this.problem = messageOf(error);
    }
    this.status = "idle";
    this.engine.changed();
  }

  cancel(): void {
    this.reading.abort();
    this.reading = new AbortController();
    this.status = "idle";
    this.problem = "";
  }

  stop(): void {
    this.cancel();
    this.status = "stopped";
    this.engine.changed();
  }

  resume(): void {
    if (this.request) void this.read(this.request.file, this.request.choices);
  }

  /** The reading goes on while another view is open, since it could not be started again. */
  release(): void {}
}
