// Finding the browsers that the page is tested in, and on Debian installing them.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { findOnPath, ScriptError, say } from "./shell.js";
import { installSystemPackages, isDebian, isRoot } from "./system.js";

/**
 * `commands` are sought on PATH, `mac` in /Applications, and `windows` where programs are installed.
 * @typedef {{ title: string, setting: string, debian: string[], commands: string[], mac: string[], windows: string[] }} Browser
 * @type {Record<"chromium" | "firefox" | "webkit", Browser>}
 */
const BROWSERS = {
  chromium: {
    title: "Chrome, Edge or Chromium",
    setting: "CHROMIUM",
    debian: ["chromium", "chromium-headless-shell"],
    // Ubuntu's chromium-browser is only a stub unless the snap is there, so it comes last.
    commands: ["google-chrome", "google-chrome-stable", "microsoft-edge", "chromium", "chromium-browser"],
    mac: ["Google Chrome", "Microsoft Edge", "Chromium"].map((name) => `${name}.app/Contents/MacOS/${name}`),
    windows: ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"],
  },
  firefox: {
    title: "Firefox",
    setting: "FIREFOX",
    debian: ["firefox-esr"],
    commands: ["firefox-esr", "firefox"],
    mac: ["Firefox.app/Contents/MacOS/firefox"],
    windows: ["Mozilla Firefox/firefox.exe"],
  },
  webkit: {
    title: "WebKitGTK’s driver with Xvfb",
    setting: "WEBKIT_DRIVER",
    debian: ["webkit2gtk-driver", "xvfb"],
    commands: ["WebKitWebDriver"],
    mac: [],
    windows: [],
  },
};

/** @typedef {keyof typeof BROWSERS} Name */

/** @type {(name: Name) => string | undefined} */
export function findBrowser(name) {
  const { setting, commands, mac, windows } = BROWSERS[name];
  if (name === "webkit" && !findOnPath("Xvfb")) return undefined;
  const programFolders = ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].flatMap(
    (key) => process.env[key] ?? [],
  );
  const installed = [
    ...mac.map((path) => join("/Applications", path)),
    ...windows.flatMap((path) => programFolders.map((folder) => join(folder, path))),
  ];
  return process.env[setting] || findOnPath(...commands) || installed.find(existsSync);
}

/**
 * The path of a browser, which is installed first if need be.
 * @type {(name: Name) => string}
 */
export function requireBrowser(name) {
  const { title, setting, debian } = BROWSERS[name];
  if (!findBrowser(name))
    installSystemPackages(debian, `${title} for the page tests (or set ${setting} to its path)`);
  const found = findBrowser(name);
  if (!found) throw new ScriptError(`${title} was installed, but is still not found.`);
  return found;
}

/**
 * The shell draws pages as Chromium does, and opens one in a quarter of the time.
 * @type {() => string}
 */
export function quickestChromium() {
  const whole = requireBrowser("chromium");
  return process.env.CHROMIUM ? whole : (findOnPath("chromium-headless-shell") ?? whole);
}

/**
 * Gets each browser that can be had, and returns a sentence for each that cannot. One like Chromium
 * is a must, and with CI set on Debian they all are.
 * @type {() => string[]}
 */
export function prepareBrowsers() {
  requireBrowser("chromium");
  const installs = isDebian() && (isRoot() || Boolean(process.env.CI));
  return /** @type {Name[]} */ (["firefox", "webkit"]).flatMap((name) => {
    if (installs) requireBrowser(name);
    if (findBrowser(name)) return [];
    const { title, setting } = BROWSERS[name];
    const sentence = `Skipped: the tests in ${title}, which was not found. Install it, or set ${setting} to its path.`;
    say(sentence);
    return [sentence];
  });
}
