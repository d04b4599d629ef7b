import { spawnSync } from "node:child_process";
import { accessSync, constants, readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fromRoot } from "./paths.mjs";

/** @param {string} path */
function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * The full path of the first of these programs that is on PATH.
 * @param {string[]} names
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const endings = process.platform === "win32" ? [".exe", ".bat", ".cmd"] : [""];
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .flatMap((path) => endings.map((ending) => path + ending))
    .find(isProgram);
}

/** The browser that the tests drive: `CHROMIUM` if it is set, otherwise one from PATH. */
export function findChromium() {
  if (process.env.CHROMIUM) return process.env.CHROMIUM;
  // The shell is Chromium without its window, which makes the tests nearly twice as quick.
  const found = findProgram(
    "chromium-headless-shell",
    "chromium",
    "google-chrome",
    "google-chrome-stable",
  );
  if (found) return found;
  // On Ubuntu, this one may be no more than a script that says how to get the browser.
  const other = findProgram("chromium-browser");
  return other && spawnSync(other, ["--version"]).status === 0 ? other : undefined;
}

/** Not plain `firefox`, which on Ubuntu is a snap that cannot read the tests' files. */
export const findFirefox = () => process.env.FIREFOX || findProgram("firefox-esr");

/** WebKitGTK has no headless mode, so its driver is of use only with a virtual screen. */
export const findWebKitDriver = () =>
  findProgram("xvfb-run") && findProgram("xauth") && findProgram("WebKitWebDriver");

export const findCompiler = () => process.env.CXX || findProgram("c++", "g++", "clang++");

/**
 * Versions differ a little in what they ask for. The code is kept clean under 14 and 19, and
 * `CLANG_VERSION` chooses among those that are installed.
 * @param {"clang-format" | "clang-tidy"} name
 */
export function findClangTool(name) {
  const version = process.env.CLANG_VERSION;
  return version ? findProgram(`${name}-${version}`) : findProgram(`${name}-14`, name);
}

/**
 * The command that runs a library's own program with this Node, whichever is first on PATH.
 * @param {string} library
 * @param {string[]} args
 */
export function libraryCommand(library, ...args) {
  const folder = fromRoot("node_modules", library);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const script = typeof bin === "string" ? bin : Object.values(bin)[0];
  return [process.execPath, join(folder, script), ...args];
}
