// Records what a host's Content-Security-Policy has blocked, so that a failure names its real cause.

/** The directive that would allow each kind of blocked resource. */
const DIRECTIVES = {
  "wasm-eval": "script-src 'wasm-unsafe-eval'",
  blob: "worker-src blob:",
  style: "style-src 'unsafe-inline'",
};

const blocked = new Set<string>();
addEventListener("securitypolicyviolation", ({ blockedURI }) => blocked.add(blockedURI.replace(/:.*/s, "")));

export const policyMustAllow = (kind: keyof typeof DIRECTIVES): string =>
  `the host’s Content-Security-Policy must allow ${DIRECTIVES[kind]}`;

/**
 * Returns the advice for this kind of violation, if there has been one. It waits briefly, because the event
 * may come just after the failure.
 */
export async function explainViolation(kind: "wasm-eval" | "blob"): Promise<string | undefined> {
  await new Promise((resolve) => setTimeout(resolve, 50));
  return blocked.has(kind) ? policyMustAllow(kind) : undefined;
}
