import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    globalSetup: "tests/wasm/support/build.ts",
    // Generous, so that a busy machine fails nothing: speed belongs to the benchmarks.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 1,
    // Node loads built files as they are, as it does for the package's users.
    server: { deps: { external: [/\/wasm\/generated\//, /\/dist\//] } },
  },
});
