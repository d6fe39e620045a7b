// `npm start` as a newcomer runs it. On a fresh machine this takes minutes.

import { test } from "node:test";
import { root } from "../../scripts/lib/shell.js";
import { assertServesThePage } from "./consumer.js";

test("npm start sets up, builds and serves", () =>
  assertServesThePage(["start", "--", "--port", "0"], { cwd: root }));
