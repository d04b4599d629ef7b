import { readIfPresent } from "../lib/files.mjs";
import { Failure, run } from "../lib/run.mjs";
import { findProgram } from "../lib/tools.mjs";

/**
 * @typedef {import("./needs.mjs").Need} Need
 * @typedef {import("./needs.mjs").System} System
 * @typedef {{ system: System, isRoot: boolean }} Machine
 */

/**
 * @param {string} platform
 * @param {string} osRelease The text of /etc/os-release.
 * @returns {System}
 */
export function identify(platform, osRelease) {
  if (platform === "darwin") return "macos";
  if (platform === "win32") return "windows";
  const names = [...osRelease.matchAll(/^ID(?:_LIKE)?=(.*)$/gm)].flatMap(
    ([, ids]) => ids.match(/[\w-]+/g) ?? [],
  );
  /** @type {System[]} Ubuntu is first, because it is also like Debian. */
  const known = ["ubuntu", "debian", "fedora", "arch"];
  return known.find((system) => names.includes(system)) ?? "other";
}

/** @returns {Machine} */
export function thisMachine() {
  const system = identify(process.platform, readIfPresent("/etc/os-release") ?? "");
  return { system, isRoot: process.getuid?.() === 0 };
}

/** @type {Partial<Record<System, string[]>>} */
const installers = {
  debian: ["apt-get update", "apt-get install --yes --no-install-recommends"],
  fedora: ["dnf install"],
  arch: ["pacman -S --needed"],
  macos: ["brew install"],
  windows: ["winget install"],
};
installers.ubuntu = installers.debian;

/**
 * @param {Need} need
 * @param {System} system
 */
const packagesOf = ({ packages }, system) =>
  (packages[system] ?? (system === "ubuntu" ? packages.debian : undefined))?.split(" ") ?? [];

/**
 * @param {Need[]} needs
 * @param {System} system
 */
const allPackages = (needs, system) => [
  ...new Set(needs.flatMap((need) => packagesOf(need, system))),
];

/**
 * @param {Need[]} missing
 * @param {Machine} machine
 */
function installCommands(missing, { system, isRoot }) {
  const packages = allPackages(missing, system);
  const commands = packages.length > 0 ? (installers[system] ?? []) : [];
  const sudo = isRoot || system === "macos" || system === "windows" ? [] : ["sudo"];
  return commands.map((command, index) => [
    ...sudo,
    ...command.split(" "),
    ...(index === commands.length - 1 ? packages : []),
  ]);
}

/**
 * The clone goes outside the checkout, where the linters would find it.
 * @param {System} system
 */
function emsdkCommands(system) {
  const [folder, slash] = system === "windows" ? ["C:\\emsdk", "\\"] : ["~/emsdk", "/"];
  return [
    `git clone https://github.com/emscripten-core/emsdk.git ${folder}`,
    `${folder}${slash}emsdk install latest`,
    `${folder}${slash}emsdk activate latest`,
    ...(system === "windows" ? [] : [`. ${folder}/emsdk_env.sh`]),
  ];
}

/**
 * @param {Need[]} missing
 * @param {Machine} machine
 */
function advice(missing, machine) {
  const commands = installCommands(missing, machine).map((words) => words.join(" "));
  const others = [];
  for (const need of missing) {
    const packages = packagesOf(need, machine.system);
    if (machine.system === "macos" && packages.includes("llvm")) {
      commands.push('export PATH="$PATH:$(brew --prefix llvm)/bin"');
    }
    if (packages.length > 0) continue;
    if (need.name === "Emscripten") commands.push(...emsdkCommands(machine.system));
    else others.push(need.name);
  }
  return [
    `Missing: ${missing.map((need) => need.name).join(", ")}.`,
    ...(commands.length > 0
      ? ["Run these commands:", ...[...new Set(commands)].map((line) => `  ${line}`)]
      : []),
    ...(others.length > 0
      ? [`Install with your system's package manager: ${others.join(", ")}.`]
      : []),
    "Then try again.",
  ].join("\n");
}

/**
 * @param {Need[]} needs
 * @param {Machine} machine
 */
const findMissing = (needs, { system }) =>
  needs.filter((need) => (need.onlyOn?.includes(system) ?? true) && !need.found());

/**
 * Installs nothing: throws a Failure that names what is missing and the commands that install it.
 * @param {Need[]} needs
 * @param {Machine} [machine]
 */
export function requireTools(needs, machine = thisMachine()) {
  const missing = findMissing(needs, machine);
  if (missing.length > 0) throw new Failure(advice(missing, machine));
}

/**
 * Installs what is missing on Debian and Ubuntu. Elsewhere it is `requireTools`.
 * @param {Need[]} needs
 * @param {Machine} [machine]
 */
export async function installTools(needs, machine = thisMachine()) {
  const missing = findMissing(needs, machine);
  if (missing.length === 0) return;
  const usesApt = machine.system === "debian" || machine.system === "ubuntu";
  if (!usesApt) throw new Failure(advice(missing, machine));
  if (!machine.isRoot && !findProgram("sudo")) {
    throw new Failure(
      `There is no sudo here, so this needs root.\n${advice(missing, { ...machine, isRoot: true })}`,
    );
  }

  const [update, install] = installCommands(missing, machine);
  console.error(
    `About to install these Debian packages: ${allPackages(missing, machine.system).join(" ")}`,
  );
  /** @param {string[]} command sudo clears the environment, so the setting goes after it. */
  const unattended = (command) =>
    run(
      command.flatMap((word) =>
        word === "apt-get" ? ["env", "DEBIAN_FRONTEND=noninteractive", word] : word,
      ),
      { stdio: "inherit" },
    );
  // One unreachable source fails the update, though the others may have all that is needed.
  await unattended(update).catch((error) => console.error(error.message));
  await unattended(install);
  requireTools(missing, machine);
}
