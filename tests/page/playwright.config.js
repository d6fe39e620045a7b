import { defineConfig } from "@playwright/test";
import { browserPath } from "../../scripts/lib/install.js";

export default defineConfig({
  outputDir: "../../test-results",
  reporter: "list",
  forbidOnly: true,
  workers: 1,
  // Generous, since these limits only catch hangs: speed is the benchmarks' business.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  use: { viewport: { width: 1366, height: 768 }, launchOptions: { executablePath: browserPath("chromium") } },
});
