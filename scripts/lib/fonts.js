// The page's two typefaces, cut down to the characters that it uses.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Face, Font, Blob as FontBlob } from "harfbuzzjs";
import { root } from "./shell.js";

/** @type {(font: Buffer, text: string, options: object) => Promise<Buffer>} */
const subsetFont = createRequire(import.meta.url)("subset-font");

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, offset) => 32 + offset));
/** MathML draws a lone letter from the italic block, and builds roots and brackets from these. */
const IMPLICIT_MATH = `${String.fromCodePoint(
  ...Array.from({ length: 52 }, (_, offset) => 0x1d434 + offset),
  ...Array.from({ length: 26 }, (_, offset) => 0x1d6fc + offset),
)}ℎ√`;

const SANS = "source-sans/WOFF2/VF/SourceSans3VF-Upright.ttf.woff2";
const MATH = "@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2";

/** @type {(characters: string) => string} */
const distinct = (characters) => [...new Set(characters)].join("");

/** @type {(file: string, text: string, options: object) => Promise<Buffer>} */
const subset = (file, text, options) =>
  subsetFont(readFileSync(join(root, "node_modules", file)), distinct(ASCII + text), options);

/** @type {(family: string, font: Buffer, descriptors?: string) => string} */
const fontFace = (family, font, descriptors = "") =>
  `@font-face{font-family:"${family}";${descriptors}src:url(data:font/woff2;base64,${font.toString("base64")})}`;

/** @type {(text: string, formulas: string) => Promise<string>} */
export async function fontFaces(text, formulas) {
  const variationAxes = { wght: { min: 400, max: 700, default: 400 } };
  return [
    "/* Subsets of Source Sans 3 (© Adobe) and STIX Two Math (© The STIX Fonts Project Authors), under the SIL Open Font License 1.1: https://openfontlicense.org */",
    fontFace(
      "Bethe Sans",
      await subset(SANS, text, { targetFormat: "woff2", variationAxes }),
      "font-weight:400 700;",
    ),
    fontFace("Bethe Math", await subset(MATH, formulas + IMPLICIT_MATH, { targetFormat: "woff2" })),
  ].join("");
}

/**
 * The outline of each character, from the first typeface that has it, for text in exported SVG.
 * @type {(text: string) => Promise<[string, { advance: number, path: string }][]>}
 */
export async function glyphOutlines(text) {
  const files = [
    await subset(SANS, text, { targetFormat: "sfnt", variationAxes: { wght: 400 } }),
    await subset(MATH, text, { targetFormat: "sfnt" }),
  ];
  const fonts = files.map((file) => new Font(new Face(new FontBlob(file))));
  return [...distinct(ASCII + text)].flatMap((character) => {
    const code = character.codePointAt(0) ?? 0;
    const font = fonts.find((candidate) => candidate.nominalGlyph(code));
    const glyph = font?.nominalGlyph(code);
    if (!font || !glyph) return [];
    // Whole thousandths of an em are finer than any printer.
    const path = font
      .glyphToPath(glyph)
      .replace(/-?\d+\.\d+/g, (number) => String(Math.round(Number(number))));
    return [[character, { advance: font.glyphHAdvance(glyph), path }]];
  });
}
