// The notices of all that is built into the page and the module, gathered from the locked crates.
//
// cargo-about does this too, but would have to be compiled before a newcomer's first build.

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { output, root, ScriptError } from "./shell.js";
import { TARGET } from "./toolchain.js";

/** @typedef {{ name: string, version: string, license: string, authors: string[], repository: string | null, manifest_path: string }} Crate */

const BUILD = ["--locked", "--features=browser,reader"];
const NOTICE_FILE = /^(licen[cs]e|copying|copyright|notice)/i;
/** Where a crate offers the MIT licence beside these, we take that. */
const ALTERNATIVE_FILE = /apache|zlib|cc0/i;

/** @type {(path: string) => string} */
const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n").trim();

/** @type {(...args: string[]) => string} */
function cargo(...args) {
  const printed = output("cargo", args, { maxBuffer: 2 ** 26, stdio: ["ignore", "pipe", 2] });
  if (printed === undefined) throw new ScriptError(`Failed: cargo ${args.join(" ")}`);
  return printed;
}

/**
 * Those whose code is in the modules, which that of macros and build scripts is not.
 * @type {() => Crate[]}
 */
export function linkedCrates() {
  const tree = cargo("tree", ...BUILD, `--target=${TARGET}`, "--edges=normal,no-proc-macro", "--prefix=none");
  const linked = new Set(
    tree
      .split("\n")
      .slice(1)
      .map((line) => line.split(" ", 2).join(" ")),
  );
  /** @type {{ packages: Crate[] }} */
  const { packages } = JSON.parse(
    cargo("metadata", ...BUILD, `--filter-platform=${TARGET}`, "--format-version=1"),
  );
  return packages.filter(({ name, version }) => linked.has(`${name} v${version}`));
}

/** @type {(holders: string) => string} */
const mitLicence = (holders) =>
  read(join(root, "LICENSE")).replace(/^Copyright .*$/m, `Copyright (c) ${holders}`);

/** @type {(crate: Crate) => string[]} */
function noticesOf({ name, license, authors, manifest_path }) {
  const folder = dirname(manifest_path);
  const all = readdirSync(folder, { withFileTypes: true }).filter(
    (file) => file.isFile() && NOTICE_FILE.test(file.name),
  );
  const names = all.map((file) => file.name).sort();
  const offersMit = /\bMIT\b/.test(license);
  const takesMit = offersMit && !/AND Apache/.test(license) && names.some((file) => /mit/i.test(file));
  const texts = names
    .filter((file) => !takesMit || !ALTERNATIVE_FILE.test(file))
    .map((file) => read(join(folder, file)));
  // Some crates name the MIT licence and come without its text.
  if (offersMit && !names.some((file) => /^licen/i.test(file)))
    texts.unshift(
      mitLicence(authors.map((author) => author.replace(/ <.*/, "")).join(", ") || `the authors of ${name}`),
    );
  if (texts.length === 0)
    throw new ScriptError(`The crate ${name} is under ${license}, but comes without that text.`);
  return texts;
}

/** @type {(title: string, text: string) => string} */
const section = (title, text) => `${"=".repeat(72)}\n${title}\n${"=".repeat(72)}\n\n${text}\n`;

/**
 * Ours first, and then each other text once, under the names of all that it covers.
 * @type {(crates: Crate[]) => string}
 */
export function crateNotices(crates) {
  /** @type {Map<string, { text: string, covered: string[] }>} */
  const byWords = new Map();
  for (const crate of crates) {
    for (const text of noticesOf(crate)) {
      const words = text.replace(/\s+/g, " ");
      const entry = byWords.get(words) ?? { text, covered: [] };
      byWords.set(words, entry);
      entry.covered.push(
        `${crate.name} ${crate.version}${crate.repository ? `, source at ${crate.repository}` : ""}`,
      );
    }
  }
  return [
    section("Bethe Spectra", read(join(root, "LICENSE"))),
    section("The Rust standard library", mitLicence("The Rust Project Contributors")),
    ...[...byWords.values()].map(({ text, covered }) => section(covered.join("\n"), text)),
  ].join("\n");
}

/** @type {() => string} */
export const fontNotices = () =>
  [
    section("The font Source Sans 3, as a subset", read(join(root, "node_modules/source-sans/LICENSE.md"))),
    section(
      "The font STIX Two Math, as a subset",
      read(join(root, "node_modules/@fontsource/stix-two-math/LICENSE")),
    ),
  ].join("\n");
