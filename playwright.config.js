import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/lib/tools.mjs";

export default defineConfig({
  testDir: "tests",
  testMatch: "**/*.spec.ts",
  globalSetup: "./tests/web/support/build.ts",
  // Generous, so that a busy machine fails nothing: speed belongs to the benchmarks.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    viewport: { width: 1280, height: 720 },
    launchOptions: { executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] },
  },
});
