// The built page in Chromium, with a log of when things appear and what the workers answer.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../scripts/lib/shell.js";

/**
 * @typedef {{ task: string, at: number, bytes: number, memory: number }} Answer
 * @typedef {{ heatmap?: number, colours?: number, eigenvalues?: number, answers: Answer[], memory?: WebAssembly.Memory }} Log
 * @typedef {import("@playwright/test").Page} Page
 * @typedef {import("@playwright/test").Browser} Browser
 */

/** @type {(cores: number | undefined) => void} */
function startLog(cores) {
  /** @type {Log} */
  const log = { answers: [] };
  Reflect.set(window, "log", log);
  if (cores) Object.defineProperty(navigator, "hardwareConcurrency", { value: cores });
  new MutationObserver(() => {
    if (document.querySelector("#plane[data-frame]")) log.heatmap ??= performance.now();
    if (document.querySelector("#plane[aria-busy=false]")) log.eigenvalues ??= performance.now();
  }).observe(document, { subtree: true, attributeFilter: ["aria-busy", "data-frame"] });

  const { putImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.putImageData = function (/** @type {unknown[]} */ ...values) {
    if (this.canvas.closest("#plane")) log.colours ??= performance.now();
    Reflect.apply(putImageData, this, values);
  };
  const { instantiate } = WebAssembly;
  Reflect.set(
    WebAssembly,
    "instantiate",
    async (/** @type {WebAssembly.Module} */ module, /** @type {WebAssembly.Imports} */ imports) => {
      const instance = await instantiate(module, imports);
      log.memory = /** @type {WebAssembly.Memory} */ (instance.exports.memory);
      return instance;
    },
  );
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (/** @type {{ task?: string }} */ message) {
    /** @type {(event: MessageEvent) => void} */
    const record = ({ data }) => {
      if (data.kind !== "done") return;
      this.removeEventListener("message", record);
      log.answers.push({
        task: String(message.task),
        at: performance.now(),
        bytes: data.output.byteLength ?? 0,
        memory: data.memoryBytes,
      });
    };
    if (message.task) this.addEventListener("message", record);
    Reflect.apply(postMessage, this, [message]);
  };
}

/** @type {(browser: Browser, fragment: string, options?: { ratio?: number, cores?: number, folder?: string }) => Promise<Page>} */
export async function open(browser, fragment, { ratio = 1, cores, folder = root } = {}) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, deviceScaleFactor: ratio });
  page.setDefaultTimeout(600_000);
  await page.addInitScript(startLog, cores);
  // A new window keeps both cores busy for a moment, which is the browser's cost and not the page's.
  await page.waitForTimeout(1000);
  await page.goto(`${pathToFileURL(join(folder, "dist/index.html"))}#${fragment}`);
  return page;
}

/** @type {(page: Page, selector?: string) => Promise<unknown>} */
export const finished = (page, selector = "[aria-busy=true]") =>
  page.waitForFunction((busy) => !document.querySelector(busy), selector, { polling: 50 });

/** @type {(page: Page) => Promise<Log>} */
export const readLog = (page) => page.evaluate(() => ({ ...Reflect.get(window, "log"), memory: undefined }));
