// From www/ and the compiled module to dist/.

import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import temml from "temml";
import { writeConstants } from "./constants.js";
import { fontFaces, glyphOutlines } from "./fonts.js";
import { crateNotices, fontNotices, linkedCrates } from "./licences.js";
import { root, run } from "./shell.js";

/** Those of docs/hosting.md. Newer syntax, and nested style rules, are rewritten for them. */
const OLDEST_BROWSERS = ["es2022", "chrome115", "edge115", "firefox121", "safari16.6", "ios16.6"];

/** The source writes these as escapes. */
const SPECIAL_SPACES = "\u00a0\u202f";

/** @type {(path: string) => string} */
const read = (path) => readFileSync(join(root, path), "utf8");

/**
 * All the files of a kind in a folder, from which the characters that they use are gathered.
 * @type {(folder: string, ending: string) => string}
 */
const sourceText = (folder, ending) =>
  readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(ending))
    .sort()
    .map((path) => read(join(folder, path)))
    .join("");

/** @type {(entry: string, options?: import("esbuild").BuildOptions) => Promise<string>} */
async function bundle(entry, options = {}) {
  const settings = { absWorkingDir: root, bundle: true, minify: true, target: OLDEST_BROWSERS, ...options };
  const { outputFiles } = await build({
    charset: "utf8",
    format: "iife",
    entryPoints: [entry],
    ...settings,
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

/** @type {(values: Record<string, string>) => Record<string, string>} */
const defined = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, JSON.stringify(value)]));

/**
 * Puts in the files that a page includes and Rust's {{constants}}, makes a button of each
 * [[key|word]] of the glossary, and typesets its TeX:
 * \( inline \) and \[ displayed \].
 * @type {(path: string, numbers: Record<string, number>) => string}
 */
function markup(path, numbers) {
  /** @type {(tex: string, displayMode: boolean) => string} */
  const typeset = (tex, displayMode) => {
    // MathML hangs a subscript from the foot of its letter, which for p is far too low.
    const source = tex
      .replaceAll("&lt;", "<")
      .replaceAll("&gt;", ">")
      .replaceAll("&amp;", "&")
      .replace(/\bp_/g, "\\smash[b]{p}_");
    const mathml = temml.renderToString(source, { displayMode, throwOnError: true, trust: true });
    // WebKit spaces a sign as an operator even where it is a subscript.
    return mathml.replace(/<mo[^>]*>([+−±∓]<\/mo><\/msub>)/g, '<mo lspace="0em" rspace="0em">$1');
  };
  /** @type {(match: string, tex: string, punctuation: string) => string} */
  const inline = (_, tex, punctuation) =>
    punctuation ? `<span class="unbroken">${typeset(tex, false)}${punctuation}</span>` : typeset(tex, false);
  /** @type {(match: string, name: string, grouped?: string) => string} */
  const number = (_, name, grouped) => {
    const value = numbers[name];
    if (value === undefined) throw new Error(`${path} names the unknown constant ${name}`);
    return grouped ? value.toLocaleString("en").replaceAll(",", "\u202f") : String(value);
  };
  /** @type {(match: string, key: string, word: string) => string} */
  const term = (_, key, word) => {
    // Not every screen reader finds a name in a formula.
    const name = word.startsWith("<math") ? ` aria-label="${word.replace(/<.*?>/g, "")}"` : "";
    return `<button type="button" class="term" value="${key}"${name}>${word}</button>`;
  };
  return read(path)
    .replace(/\{\{(\w+)( grouped)?\}\}/g, number)
    .replace(/\\\((.+?)\\\)([.,:;?]?)/gs, inline)
    .replace(/\\\[(.+?)\\\]/gs, (_, tex) => typeset(tex, true))
    .replace(/\[\[([\w-]+)\|(.+?)\]\]/gs, term)
    .replace(/<!-- include (\S+) -->/g, (_, included) => markup(included, numbers))
    .replace(/\n\s+/g, "\n");
}

/** @typedef {{ core: Buffer, reader: Buffer }} Modules */

/**
 * Base64 compresses badly, so a module is compressed first. Browsers parse a hidden element sooner than an inert script.
 * @type {(name: keyof Modules, modules: Modules) => string}
 */
const packedModule = (name, modules) =>
  `<div id="${name}-module" hidden>${gzipSync(modules[name], { level: 9 }).toString("base64")}</div>`;

/** @type {(notices: string) => string} */
const noticesElement = (notices) =>
  `<pre id="licence-texts" hidden>${`${notices}\n${fontNotices()}`.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</pre>`;

/** @type {(modules: Modules, notices: string) => Promise<string>} */
async function page(modules, notices) {
  const html = markup("index.html", await writeConstants()).replace(
    /<!-- unbuilt -->.*?<!-- \/unbuilt -->/gs,
    "",
  );
  const worker = await bundle("www/engine/worker.ts");
  const figureText = sourceText("src/plot", ".rs") + sourceText("www", ".ts") + SPECIAL_SPACES;
  const define = defined({
    WORKER_SOURCE: worker,
    GLYPHS_JSON: JSON.stringify(await glyphOutlines(figureText)),
  });
  const script = await bundle("www/main.ts", { define });
  const fonts = await fontFaces(html + figureText, html.match(/<math.*?<\/math>/gs)?.join("") ?? "");
  const style = await bundle("www/styles/main.css");
  // The first picture needs neither readers nor notices, so the page starts while they are still arriving.
  const [early, late] = [
    packedModule("core", modules),
    packedModule("reader", modules) + noticesElement(notices),
  ];
  return html
    .replace("<!-- styles -->", () => `<style>${fonts}${style}</style>`)
    .replace("<!-- script -->", () => `${early}<script>${script}</script>${late}`);
}

/** @type {(modules: Modules) => Promise<void>} */
export async function writeDist(modules) {
  const notices = crateNotices(linkedCrates());
  mkdirSync(join(root, "dist"), { recursive: true });
  writeFileSync(join(root, "dist/index.html"), await page(modules, notices));
  const define = defined({
    CORE_BASE64: modules.core.toString("base64"),
    READER_BASE64: modules.reader.toString("base64"),
  });
  writeFileSync(
    join(root, "dist/api.js"),
    await bundle("www/api.ts", {
      format: "esm",
      minify: false,
      define,
      banner: { js: `/*!\n${notices.replaceAll("*/", "* /")}*/` },
    }),
  );
  const declarations = [
    "--ignoreConfig",
    "--declaration",
    "--emitDeclarationOnly",
    "--noCheck",
    "--noResolve",
    "--rootDir",
    "www",
    "--outDir",
    "build/types",
  ];
  run(process.execPath, ["node_modules/typescript/bin/tsc", "www/api.ts", ...declarations]);
  copyFileSync(join(root, "build/types/api.d.ts"), join(root, "dist/api.d.ts"));
}
