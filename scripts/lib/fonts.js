// The page's two typefaces, cut down to the characters that it uses.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { root } from "./shell.js";

/** @type {(font: Buffer, text: string, options: object) => Promise<Buffer>} */
const subsetFont = createRequire(import.meta.url)("subset-font");

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, offset) => 32 + offset));
/** MathML draws a lone letter from the italic block, and builds roots and brackets from these. */
const IMPLICIT_MATH = `${String.fromCodePoint(
  ...Array.from({ length: 52 }, (_, offset) => 0x1d434 + offset),
  ...Array.from({ length: 26 }, (_, offset) => 0x1d6fc + offset),
)}ℎ√`;

/** @type {(family: string, file: string, text: string, descriptors: string, options?: object) => Promise<string>} */
async function fontFace(family, file, text, descriptors, options = {}) {
  const font = await subsetFont(readFileSync(join(root, "node_modules", file)), ASCII + text, {
    targetFormat: "woff2",
    ...options,
  });
  return `@font-face{font-family:"${family}";${descriptors}src:url(data:font/woff2;base64,${font.toString("base64")})}`;
}

/** @type {(text: string, formulas: string) => Promise<string>} */
export async function fontFaces(text, formulas) {
  const distinct = (/** @type {string} */ characters) => [...new Set(characters)].join("");
  return [
    "/* Subsets of Source Sans 3 (© Adobe) and STIX Two Math (© The STIX Fonts Project Authors), under the SIL Open Font License 1.1: https://openfontlicense.org */",
    await fontFace(
      "Bethe Sans",
      "source-sans/WOFF2/VF/SourceSans3VF-Upright.ttf.woff2",
      distinct(text),
      "font-weight:400 700;",
      {
        variationAxes: { wght: { min: 400, max: 700, default: 400 } },
      },
    ),
    await fontFace(
      "Bethe Math",
      "@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2",
      distinct(formulas + IMPLICIT_MATH),
      "",
    ),
  ].join("");
}
