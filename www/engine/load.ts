// Loads the WebAssembly modules that are inlined in the page.

import init from "../../build/core.js";
import { find } from "../ui/dom.js";
import { decodeBase64 } from "./base64.js";

/** The smallest module that uses SIMD: one function, with a local of type v128. */
const SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 6, 1, 4, 1, 1, 123, 11];

/** Returns the first feature that the page needs and this browser lacks, if any. */
export function missingFeature(): string | undefined {
  if (typeof WebAssembly !== "object") return "WebAssembly";
  if (!WebAssembly.validate(new Uint8Array(SIMD_PROBE))) return "WebAssembly SIMD";
  if (typeof DecompressionStream !== "function") return "DecompressionStream";
  if (typeof Worker !== "function") return "web workers";
  if (!CSS.supports("selector(:has(a))")) return "the style rule :has()";
  if (!CSS.supports("color", "color-mix(in srgb, red, red)")) return "color-mix()";
  return undefined;
}

/** Decompresses a module. Each is in an element of its own, so that the script parser need not read it. */
export function moduleBytes(name: "core" | "reader"): Promise<ArrayBuffer> {
  // A Blob is avoided, because its bytes would pass through another process.
  const packed = new Response(decodeBase64(find(`#${name}-module`).textContent)).body;
  return new Response(packed?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

export async function instantiate(module: WebAssembly.Module): Promise<void> {
  await init({ module_or_path: module });
}

/** Resolves once the page is parsed. The file readers come last, and may arrive after the script starts. */
export const pageHasArrived = new Promise((arrived) => addEventListener("DOMContentLoaded", arrived));

let reader: Promise<WebAssembly.Module> | undefined;

/** The file readers are compiled when the first file arrives, so that they do not delay the first picture. */
export function readerModule(): Promise<WebAssembly.Module> {
  reader ??= pageHasArrived.then(() => moduleBytes("reader")).then((bytes) => WebAssembly.compile(bytes));
  // Memory may have been short, so the next file tries again.
  reader.catch(() => (reader = undefined));
  return reader;
}
