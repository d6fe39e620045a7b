// Keeping the user's files for as long as the tab is open. The browser's session storage ends with
// the tab, but holds only about 5 MB of text, and a frame may have none.

import { decodeBase64, encodeBase64 } from "../engine/base64.js";
import type { FileReference } from "../state/store.js";

const FILE_KEY = "bethe-spectra-file ";
const LAST_KEY = "bethe-spectra-last-file";
/** No larger file would fit, even packed, and packing it would take seconds. */
const MAX_BYTES = 25_000_000;
/** As text, more than this would fill the storage alone, so no earlier file gives way to it. */
const MAX_PACKED_BYTES = 3_800_000;

async function through(bytes: BodyInit, transform: GenericTransformStream): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await new Response(new Response(bytes).body?.pipeThrough(transform)).arrayBuffer());
}

/** Undefined if storage is refused, or full. */
function inStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

/** Earlier files give way to it if there is no room for both. Says whether it is kept. */
export async function keepFile(id: string, bytes: Uint8Array<ArrayBuffer>): Promise<boolean> {
  if (bytes.length > MAX_BYTES) return false;
  const packed = await through(bytes, new CompressionStream("gzip"));
  if (packed.length > MAX_PACKED_BYTES) return false;
  const text = encodeBase64(packed);
  const isStored = (): boolean => {
    inStorage((storage) => storage.setItem(FILE_KEY + id, text));
    return inStorage((storage) => Object.hasOwn(storage, FILE_KEY + id)) === true;
  };
  // Ids start with the time, so the oldest go first.
  const earlier =
    inStorage((storage) =>
      Object.keys(storage)
        .filter((key) => key.startsWith(FILE_KEY))
        .sort(),
    ) ?? [];
  for (const key of earlier) {
    if (isStored()) return true;
    inStorage((storage) => storage.removeItem(key));
  }
  return isStored();
}

export async function keptFile({ id, name }: FileReference): Promise<File | undefined> {
  const text = inStorage((storage) => storage.getItem(FILE_KEY + id));
  return text
    ? new File([await through(decodeBase64(text), new DecompressionStream("gzip"))], name)
    : undefined;
}

export function forgetFile(id: string): void {
  inStorage((storage) => storage.removeItem(FILE_KEY + id));
}

/** The file that was last open in this tab, for an entry of the history that names none. */
export const lastFile = (): FileReference | undefined =>
  inStorage((storage) => JSON.parse(storage.getItem(LAST_KEY) ?? "null") ?? undefined);

export function setLastFile(file: FileReference | undefined): void {
  inStorage((storage) =>
    file ? storage.setItem(LAST_KEY, JSON.stringify(file)) : storage.removeItem(LAST_KEY),
  );
}
