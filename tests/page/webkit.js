// WebKit, the engine of Safari, through its GTK port's WebDriver on a screen of its own.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function launchWebKit(driverPath) {
  const screen = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1400x900x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [[display], port] = [await once(screen.stdout, "data"), await freePort()];
  const env = { ...process.env, DISPLAY: `:${String(display).trim()}`, GDK_BACKEND: "x11" };
  const driver = spawn(driverPath, [`--port=${port}`], { env, stdio: "ignore" });
  let base = `http://127.0.0.1:${port}`;
  const send = async (path, body, method = body ? "POST" : "GET") => {
    const { value } = await (await fetch(base + path, { method, body: body && JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  const evaluate = (script, ...args) =>
    send("/execute/sync", { script: `return (${script})(...arguments)`, args });
  const mouse = (...actions) => send("/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  const browser = {
    evaluate,
    async open(url) {
      await send("/url", { url: "about:blank" });
      await send("/url", { url });
    },
    /** Presses at the first point, and lets go at the last. */
    drag(...points) {
      const [first, ...rest] = points.map(([x, y]) => ({
        type: "pointerMove",
        x: Math.round(x),
        y: Math.round(y),
      }));
      return mouse(first, { type: "pointerDown", button: 0 }, ...rest, { type: "pointerUp", button: 0 });
    },
    box: (selector) =>
      evaluate((wanted) => document.querySelector(wanted).getBoundingClientRect().toJSON(), selector),
    async click(selector) {
      const { x, y, width, height } = await browser.box(selector);
      await browser.drag([x + width / 2, y + height / 2]);
    },
    resize: (width, height) => send("/window/rect", { width, height }),
    screenshot: async () => Buffer.from(await send("/screenshot"), "base64"),
    async close() {
      await send("", undefined, "DELETE").catch(() => {});
      for (const child of [driver, screen]) child.kill();
    },
  };
  try {
    while (driver.exitCode === null && !(await send("/status").catch(() => undefined))) await sleep(100);
    base += `/session/${(await send("/session", { capabilities: {} })).sessionId}`;
    await browser.resize(1366, 810);
    return browser;
  } catch (error) {
    await browser.close();
    throw error;
  }
}
