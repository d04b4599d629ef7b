import { spawn } from "node:child_process";
import { root } from "./paths.mjs";

/** A fault that the user can mend. It is printed without a stack trace. */
export class Failure extends Error {}

/**
 * One word of a command line on Windows. There a backslash just before the closing quote would
 * escape it, so those are doubled.
 * @param {string} word
 */
export const quoteForWindows = (word) =>
  /^[\w.:=/\\+-]+$/.test(word) ? word : `"${word.replace(/\\+$/, "$&$&")}"`;

/**
 * Runs a program, in the checkout unless told otherwise, and gathers what it prints.
 * @param {string[]} command
 * @param {import("node:child_process").SpawnOptions} [options]
 * @returns {Promise<{ ok: boolean, output: string }>}
 */
export function attempt([program, ...args], options = {}) {
  return new Promise((resolve) => {
    // On Windows, npm and emcmake are batch files, which only a shell can start.
    const shell = process.platform === "win32";
    const quoted = [program, ...args].map((word) => (shell ? quoteForWindows(word) : word));
    const child = spawn(quoted[0], quoted.slice(1), {
      cwd: root,
      stdio: ["ignore", "pipe", "pipe"],
      shell,
      ...options,
    });
    let output = "";
    child.stdout?.setEncoding("utf8").on("data", (text) => (output += text));
    child.stderr?.setEncoding("utf8").on("data", (text) => (output += text));
    child.on("error", (error) => resolve({ ok: false, output: error.message }));
    child.on("close", (code) => resolve({ ok: code === 0, output }));
  });
}

/**
 * As `attempt`, but throws if the program fails.
 * @param {string[]} command
 * @param {import("node:child_process").SpawnOptions} [options]
 */
export async function run(command, options) {
  const { ok, output } = await attempt(command, options);
  if (!ok) throw new Failure(`${output}\nThis command failed: ${command.join(" ")}`.trimStart());
  return output;
}

/**
 * Runs a script's work, and ends with the message alone if it throws a Failure.
 * @param {() => Promise<void>} work
 */
export async function main(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
