#!/usr/bin/env node
// Serves the built page, and nothing else, to this computer alone.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { parseArgs } from "node:util";

const USAGE =
  "Usage: bethe-spectra [--port NUMBER]\nServes the explorer on 127.0.0.1. Port 0 takes any free port.";
const USUAL_PORT = 4173;
const HOST = "127.0.0.1";
const PAGE = new URL("../dist/index.html", import.meta.url);

/** @type {(message: string) => never} */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/** @type {() => number | undefined} */
function chosenPort() {
  try {
    // `npm start -- --quick` passes its build option on to here.
    const { values } = parseArgs({
      options: {
        port: { type: "string" },
        help: { type: "boolean", short: "h" },
        quick: { type: "boolean" },
      },
    });
    if (values.help) {
      console.log(USAGE);
      process.exit(0);
    }
    if (values.port === undefined) return undefined;
    if (/^\d+$/.test(values.port) && Number(values.port) <= 65535) return Number(values.port);
    return fail(`--port is "${values.port}", but must be a whole number from 0 to 65535.`);
  } catch (error) {
    return fail(`${error instanceof Error ? error.message : error}\n${USAGE}`);
  }
}

const port = chosenPort();
const server = createServer(async (request, response) => {
  const wanted = /^\/(index\.html)?(\?|$)/.test(request.url ?? "");
  const page = wanted ? await readFile(PAGE).catch(() => undefined) : undefined;
  response.writeHead(page ? 200 : 404, {
    "content-type": `text/${page ? "html" : "plain"}; charset=utf-8`,
    "cache-control": "no-cache",
  });
  response.end(
    page ?? (wanted ? "The page is not built yet: run npm run build." : "Not found. The explorer is at /."),
  );
});
server.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
  if (error.code === "EADDRINUSE" && port === undefined) server.listen(0, HOST);
  else fail(`Cannot serve on port ${port ?? USUAL_PORT}: ${error.message}`);
});
server.on("listening", () => {
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`Bethe Spectra is at http://${HOST}:${address.port}/`);
});
server.listen(port ?? USUAL_PORT, HOST);
