// Keeps the user's files in session storage, which lasts as long as the tab. It holds only about 5 MB of
// text, and a frame may have none.

import { decodeBase64, encodeBase64 } from "../engine/base64.js";
import type { FileReference } from "../state/store.js";

const FILE_KEY = "bethe-spectra-file ";
const LAST_KEY = "bethe-spectra-last-file";
/** No larger file would fit even when compressed, and compressing it would take seconds. */
const MAX_BYTES = 25_000_000;
/** More than this would overflow the storage as Base64, so no earlier file is evicted for it. */
const MAX_PACKED_BYTES = 3_800_000;

async function pipeBytes(
  bytes: BodyInit,
  transform: GenericTransformStream,
): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await new Response(new Response(bytes).body?.pipeThrough(transform)).arrayBuffer());
}

/** Returns the result of `use`, or undefined if session storage is unavailable or full. */
function tryStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

/** Stores a file, and evicts earlier ones as needed to make room. Returns whether it was stored. */
export async function storeFile(id: string, bytes: Uint8Array<ArrayBuffer>): Promise<boolean> {
  if (bytes.length > MAX_BYTES) return false;
  const packed = await pipeBytes(bytes, new CompressionStream("gzip"));
  if (packed.length > MAX_PACKED_BYTES) return false;
  const text = encodeBase64(packed);
  const tryToStore = (): boolean => {
    tryStorage((storage) => storage.setItem(FILE_KEY + id, text));
    return tryStorage((storage) => Object.hasOwn(storage, FILE_KEY + id)) === true;
  };
  // Ids start with the time, so the oldest go first.
  const earlier =
    tryStorage((storage) =>
      Object.keys(storage)
        .filter((key) => key.startsWith(FILE_KEY))
        .sort(),
    ) ?? [];
  for (const key of earlier) {
    if (tryToStore()) return true;
    tryStorage((storage) => storage.removeItem(key));
  }
  return tryToStore();
}

export async function loadFile({ id, name }: FileReference): Promise<File | undefined> {
  const text = tryStorage((storage) => storage.getItem(FILE_KEY + id));
  return text
    ? new File([await pipeBytes(decodeBase64(text), new DecompressionStream("gzip"))], name)
    : undefined;
}

export function removeFile(id: string): void {
  tryStorage((storage) => storage.removeItem(FILE_KEY + id));
}

/** Returns the file that was last open in this tab, for a history entry that names none. */
export const lastFile = (): FileReference | undefined =>
  tryStorage((storage) => JSON.parse(storage.getItem(LAST_KEY) ?? "null") ?? undefined);

export function setLastFile(file: FileReference | undefined): void {
  tryStorage((storage) =>
    file ? storage.setItem(LAST_KEY, JSON.stringify(file)) : storage.removeItem(LAST_KEY),
  );
}
