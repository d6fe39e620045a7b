// Starting the WebAssembly that is inlined in the page.

import init from "../../build/core.js";
import { find } from "../ui/dom.js";
import { decodeBase64 } from "./base64.js";

/** The smallest module that uses SIMD: one function, with a local of type v128. */
const SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 6, 1, 4, 1, 1, 123, 11];

/** What this browser lacks to run the page, if anything. */
export function missingFeature(): string | undefined {
  if (typeof WebAssembly !== "object") return "WebAssembly";
  if (!WebAssembly.validate(new Uint8Array(SIMD_PROBE))) return "WebAssembly SIMD";
  if (typeof DecompressionStream !== "function") return "DecompressionStream";
  if (typeof Worker !== "function") return "web workers";
  if (!CSS.supports("selector(:has(a))")) return "the style rule :has()";
  if (!CSS.supports("color", "color-mix(in srgb, red, red)")) return "color-mix()";
  return undefined;
}

/** A module's bytes. They stand in an element of their own, so that no script parser has to read them. */
export function unpack(name: "core" | "reader"): Promise<ArrayBuffer> {
  // Not a Blob, whose bytes would take a detour through another process.
  const packed = new Response(decodeBase64(find(`#${name}-module`).textContent)).body;
  return new Response(packed?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

export async function instantiate(module: WebAssembly.Module): Promise<void> {
  await init({ module_or_path: module });
}

/** The readers stand last in the page, and may still be on their way when it starts. */
export const pageHasArrived = new Promise((arrived) => addEventListener("DOMContentLoaded", arrived));

let reader: Promise<WebAssembly.Module> | undefined;

/** The file readers are compiled when the first file arrives, so that they do not delay the first picture. */
export function readerModule(): Promise<WebAssembly.Module> {
  reader ??= pageHasArrived.then(() => unpack("reader")).then((bytes) => WebAssembly.compile(bytes));
  // Memory may have been short, so the next file tries again.
  reader.catch(() => (reader = undefined));
  return reader;
}
