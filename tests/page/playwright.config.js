import { fileURLToPath } from "node:url";
import { defineConfig } from "@playwright/test";
import { requireBrowser } from "../../scripts/lib/browsers.js";

export default defineConfig({
  outputDir: "../../test-results",
  reporter: "list",
  forbidOnly: true,
  workers: 1,
  // Generous, since these limits only catch hangs: speed is the benchmarks' business.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  use: {
    viewport: { width: 1366, height: 768 },
    launchOptions: {
      executablePath: requireBrowser("chromium"),
      // A snap has a temporary folder of its own, where a download would never be found.
      downloadsPath: fileURLToPath(new URL("../../test-results/downloads", import.meta.url)),
    },
  },
});
