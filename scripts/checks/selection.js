// From the command line to the checks that it asks for.

import { basename } from "node:path";
import { ScriptError } from "../lib/shell.js";

/**
 * The files to run, and words that a test's name must contain.
 * @typedef {{ files: string[], name?: string }} Narrowing
 */

/**
 * `run` returns a sentence for each thing that it had to skip.
 * @typedef {{ files: string[], run: (narrowing: Narrowing) => Promise<string[] | void> }} Part
 */

/** @type {(path: string) => string} */
const stem = (path) => basename(path).replace(/\..*/, "");

/** @type {(words: string[], part: Part) => Narrowing} */
function narrow(words, { files }) {
  const [first = "", ...rest] = words;
  const isPath = /\.(js|rs)$/.test(first);
  const file = files.find((path) => stem(path) === (isPath ? stem(first) : first));
  if (isPath && !file)
    throw new ScriptError(`This part has no file ${first}. Its files are ${files.map(stem).join(", ")}.`);
  return { files: file ? [file] : files, name: (file ? rest : words).join(" ") || undefined };
}

/** @type {(args: string[], parts: Record<string, Part>) => { title: string, part: Part, narrowing: Narrowing }[]} */
export function select(args, parts) {
  const [wanted, ...words] = args.filter((word) => word !== "--quick");
  const chosen = Object.entries(parts).filter(([title]) => wanted === undefined || title === wanted);
  if (chosen.length === 0)
    throw new ScriptError(`There is no part "${wanted}". The parts are ${Object.keys(parts).join(", ")}.`);
  return chosen.map(([title, part]) => ({ title, part, narrowing: narrow(words, part) }));
}
