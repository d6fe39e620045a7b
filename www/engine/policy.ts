// What a host's Content-Security-Policy has blocked, so that a failure is blamed on its real cause.

/** What each kind of violation calls for. */
const NEEDS = {
  "wasm-eval": "script-src 'wasm-unsafe-eval'",
  blob: "worker-src blob:",
  style: "style-src 'unsafe-inline'",
};

const blocked = new Set<string>();
addEventListener("securitypolicyviolation", ({ blockedURI }) => blocked.add(blockedURI.replace(/:.*/s, "")));

export const policyMustAllow = (kind: keyof typeof NEEDS): string =>
  `the host’s Content-Security-Policy must allow ${NEEDS[kind]}`;

/** The sentence for a kind of violation, if there has been one. Its event may come just after the failure. */
export async function blameOnPolicy(kind: "wasm-eval" | "blob"): Promise<string | undefined> {
  await new Promise((resolve) => setTimeout(resolve, 50));
  return blocked.has(kind) ? policyMustAllow(kind) : undefined;
}
