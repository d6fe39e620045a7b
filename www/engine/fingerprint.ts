// Cache keys for plain data.

const identities = new WeakMap<object, number>();
let nextIdentity = 0;

/** Returns a string that is equal for equal data. Typed arrays never change, so they count by identity. */
export function fingerprint(data: unknown): string {
  return JSON.stringify(data ?? null, (_, value: unknown) => {
    if (!ArrayBuffer.isView(value)) return value;
    if (!identities.has(value)) identities.set(value, nextIdentity++);
    return `#${identities.get(value)}`;
  });
}
