import { buildWithCMake } from "../lib/cmake.mjs";
import { listFiles } from "../lib/files.mjs";
import { fromRoot } from "../lib/paths.mjs";
import { attempt } from "../lib/run.mjs";
import { findClangTool, libraryCommand } from "../lib/tools.mjs";
import { tidyBindings, tidyCore, tidyTests } from "./tidy.mjs";

const NATIVE = "build/sanitized";

/** @param {string} target */
export async function buildNative(target) {
  // Debug information would double the time to compile. The sanitizers still name the functions.
  const settings = [
    "-DCMAKE_BUILD_TYPE=Checked",
    "-DCMAKE_CXX_FLAGS_CHECKED=-O1",
    "-DBATCHYARD_SANITIZE=ON",
  ];
  await buildWithCMake(NATIVE, settings, { target });
  return { ok: true, output: "" };
}

export const nativeSolver = fromRoot(NATIVE, "tests/bench/native_solve");

/** @param {Parameters<typeof libraryCommand>} command */
const library =
  (...command) =>
  () =>
    attempt(libraryCommand(...command), {
      env: { ...process.env, BATCHYARD_BUILT: "1", NO_COLOR: "1", FORCE_COLOR: undefined },
    });

/**
 * Whole, the browser tests would keep one lane busy long after the others have ended.
 * @param {number} half
 */
const browserHalf = (half) => ({
  name: `web:${half}`,
  after: ["build:wasm"],
  hasTests: true,
  run: library("@playwright/test", "test", `--shard=${half}/2`, `--output=test-results/${half}`),
});

function checkCppFormat() {
  const files = ["core", "wasm/bindings", "tests"]
    .flatMap(listFiles)
    .filter((file) => /\.[ch]pp$/.test(file));
  return attempt([
    findClangTool("clang-format") ?? "clang-format",
    "--dry-run",
    "--Werror",
    ...files,
  ]);
}

/**
 * The long ones come first, so that the short ones fill the gaps at the end.
 * @type {import("./runner.mjs").Stage[]}
 */
export const stages = [
  { name: "build:wasm", run: () => attempt([process.execPath, "scripts/build.mjs"]) },
  { name: "build:native", run: () => buildNative("all") },
  browserHalf(1),
  {
    name: "package",
    after: ["build:wasm", "build:native"],
    hasTests: true,
    run: library("vitest", "run", "tests/wasm", "tests/web", "tests/scripts"),
  },
  browserHalf(2),
  {
    name: "core",
    after: ["build:native"],
    hasTests: true,
    run: () => attempt(["ctest", "--verbose"], { cwd: fromRoot(NATIVE) }),
  },
  {
    name: "installs",
    after: ["build:wasm"],
    hasTests: true,
    run: library("vitest", "run", "tests/install"),
  },
  { name: "lint:tidy-tests", run: tidyTests },
  { name: "lint:tidy-core", run: tidyCore },
  { name: "lint:tidy-wasm", run: tidyBindings },
  { name: "lint:tsc", run: library("typescript") },
  { name: "lint:eslint", run: library("eslint", "--max-warnings=0") },
  { name: "lint:layers", run: () => attempt([process.execPath, "scripts/layers.mjs"]) },
  {
    name: "lint:messages",
    run: () => attempt([process.execPath, "scripts/messages.mjs", "--check"]),
  },
  { name: "lint:prettier", run: library("prettier", "--check", ".") },
  { name: "lint:format", run: checkCppFormat },
];
