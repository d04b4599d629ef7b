import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { quoteForWindows } from "../../scripts/lib/run.mjs";
import { findClangTool } from "../../scripts/lib/tools.mjs";
import { requireNode } from "../../scripts/setup/index.mjs";
import { buildNeeds, testNeeds } from "../../scripts/setup/needs.mjs";
import { identify, installTools, requireTools } from "../../scripts/setup/system.mjs";

// PATH holds one folder of stand-ins, so nothing here can reach a real package manager.
let folder;
let said;

const addProgram = (name, script = "") =>
  writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });

const log = () =>
  existsSync(join(folder, "log"))
    ? readFileSync(join(folder, "log"), "utf8").trim().split("\n")
    : [];

/** An apt-get that notes its arguments, and makes a program for each package. */
function addApt() {
  addProgram("env", 'export "$1"; shift; exec "$@"');
  addProgram(
    "apt-get",
    `echo "apt-get $*" >> "$PATH/log"
    for package in "$@"; do
      case $package in
        emscripten) programs="emcc emcmake" ;;
        ninja-build) programs=ninja ;;
        *) programs=$package ;;
      esac
      for program in $programs; do /bin/cp "$PATH/blank" "$PATH/$program"; done
    done`,
  );
}

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "batchyard-setup-"));
  addProgram("blank");
  for (const [name, value] of Object.entries({
    PATH: folder,
    CXX: "",
    CHROMIUM: "",
    CLANG_VERSION: "",
  }))
    vi.stubEnv(name, value);
  said = vi.spyOn(console, "error").mockImplementation(() => {});
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

const debianRoot = { system: "debian", isRoot: true };
const install = "apt-get install --yes --no-install-recommends";

test.each([
  ["debian", "linux", 'PRETTY_NAME="Debian GNU/Linux 12"\nID=debian\n'],
  ["ubuntu", "linux", "ID=ubuntu\nID_LIKE=debian\n"],
  ["ubuntu", "linux", 'ID=linuxmint\nID_LIKE="ubuntu debian"\n'],
  ["fedora", "linux", 'ID="rocky"\nID_LIKE="rhel centos fedora"\n'],
  ["other", "linux", "ID=alpine\nVERSION_ID=debian\n"],
  ["macos", "darwin", ""],
])("recognises %s", (system, platform, osRelease) => {
  expect(identify(platform, osRelease)).toBe(system);
});

test("says what it will install, installs it, and does nothing the second time", async () => {
  addApt();
  await installTools(buildNeeds, debianRoot);
  expect(said.mock.calls).toEqual([
    ["About to install these Debian packages: emscripten cmake ninja-build"],
  ]);
  expect(log()).toEqual(["apt-get update", `${install} emscripten cmake ninja-build`]);

  await installTools(buildNeeds, debianRoot);
  expect(log()).toHaveLength(2);
});

test("uses an Emscripten that is on PATH", async () => {
  addApt();
  for (const name of ["emcc", "emcmake", "make"]) addProgram(name);
  await installTools(buildNeeds, debianRoot);
  expect(log().at(-1)).toBe(`${install} cmake`);
});

test("uses sudo only when it is not root", async () => {
  addApt();
  addProgram("sudo", 'echo sudo >> "$PATH/log"; exec "$@"');
  await installTools(buildNeeds.slice(0, 1), debianRoot);
  expect(log()).not.toContain("sudo");
  await installTools(buildNeeds, { system: "ubuntu", isRoot: false });
  expect(log().slice(2)).toEqual([
    "sudo",
    "apt-get update",
    "sudo",
    `${install} cmake ninja-build`,
  ]);
});

test("gives root's commands when there is no sudo", async () => {
  addApt();
  await expect(installTools(buildNeeds, { system: "debian", isRoot: false })).rejects.toThrow(
    /needs root[^]*\n {2}apt-get install/,
  );
  expect(log()).toEqual([]);
});

test("fails if an install does not bring the tool", async () => {
  addApt();
  addProgram("apt-get");
  await expect(installTools(buildNeeds, debianRoot)).rejects.toThrow("Missing: Emscripten");
});

test("the tests' set-up covers the compilers, the linters and the browser", () => {
  const packages =
    "emscripten cmake ninja-build g++ catch2 clang-format clang-tidy git chromium chromium-headless-shell";
  expect(() => requireTools(testNeeds, debianRoot)).toThrow(`${install} ${packages}`);
});

test.each([
  ["macos", "  brew install emscripten cmake ninja\n"],
  ["arch", "  sudo pacman -S --needed emscripten cmake ninja\n"],
  [
    "fedora",
    "  sudo dnf install cmake ninja-build\n  git clone https://github.com/emscripten-core/emsdk.git ~/emsdk\n",
  ],
  ["windows", "emsdk.git C:\\emsdk\n  C:\\emsdk\\emsdk install latest\n"],
  ["other", "package manager: CMake, Ninja or Make."],
])("on %s it only prints the commands", async (system, commands) => {
  addApt();
  await expect(installTools(buildNeeds, { system, isRoot: false })).rejects.toThrow(commands);
  expect(log()).toEqual([]);
});

test("Node is refused below 20.19", () => {
  for (const version of ["18.20.4", "20.9.0", "20.18.3"]) {
    expect(() => requireNode(version)).toThrow(`Node 20.19 or later, and this is ${version}`);
  }
  for (const version of ["20.19.0", "22.13.0", "24.0.0"]) requireNode(version);
});

test("CLANG_VERSION chooses among the linters that are installed", () => {
  for (const name of ["clang-tidy", "clang-tidy-14", "clang-tidy-19"]) addProgram(name);
  expect(findClangTool("clang-tidy")).toBe(join(folder, "clang-tidy-14"));
  vi.stubEnv("CLANG_VERSION", "19");
  expect(findClangTool("clang-tidy")).toBe(join(folder, "clang-tidy-19"));
});

test.each([
  ["-DCMAKE_BUILD_TYPE=Release", "-DCMAKE_BUILD_TYPE=Release"],
  ["C:\\Users\\Ann Lee\\batchyard", '"C:\\Users\\Ann Lee\\batchyard"'],
  ["C:\\Users\\Ann Lee\\batchyard\\", '"C:\\Users\\Ann Lee\\batchyard\\\\"'],
  ["C:\\R&D\\batchyard", '"C:\\R&D\\batchyard"'],
])("on Windows, %s stays one word", (word, quoted) => {
  expect(quoteForWindows(word)).toBe(quoted);
});
