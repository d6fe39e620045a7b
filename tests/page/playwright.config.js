import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "@playwright/test";
import { quickestChromium } from "../../scripts/lib/browsers.js";

export default defineConfig({
  outputDir: "../../test-results",
  reporter: "list",
  forbidOnly: true,
  fullyParallel: true,
  // Each page has workers of its own, so more than this would only crowd a large machine.
  workers: Math.min(availableParallelism(), 4),
  // Generous, since these limits only catch hangs: speed is the benchmarks' business.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  use: {
    actionTimeout: 60_000,
    viewport: { width: 1366, height: 768 },
    launchOptions: {
      executablePath: quickestChromium(),
      // The shell alone would round the widths of letters.
      args: ["--font-render-hinting=none"],
      // A snap has a temporary folder of its own, where a download would never be found.
      downloadsPath: fileURLToPath(new URL("../../test-results/downloads", import.meta.url)),
    },
  },
});
