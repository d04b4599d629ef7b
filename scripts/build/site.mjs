import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { writeFile } from "../lib/files.mjs";
import { fromRoot } from "../lib/paths.mjs";
import { bundle } from "./bundle.mjs";

/** What makes the site installable. Every address is relative, so any sub-path will do. */
const head = `  <link rel="icon" href="icon.svg" />
    <link rel="apple-touch-icon" href="icon-192.png" />
    <link rel="manifest" href="manifest.webmanifest" />
    <script src="install.js" defer></script>
  </head>`;

/**
 * Writes the site's files, and a service worker that keeps them.
 * @param {string} shell The text of web/index.html.
 * @param {string} script
 */
export async function buildSite(shell, script) {
  const install = await bundle({
    entryPoints: ["web/src/features/offline/install.ts"],
    format: "iife",
  });
  /** @type {Record<string, string | Uint8Array>} */
  const files = {
    "index.html": shell.replace("</head>", head),
    "batchyard.js": script,
    "install.js": install.text,
  };
  for (const name of readdirSync(fromRoot("web/site")).sort()) {
    files[name] = readFileSync(fromRoot("web/site", name));
  }
  const hash = createHash("sha256");
  for (const contents of Object.values(files)) hash.update(contents);
  const release = { fingerprint: hash.digest("hex").slice(0, 16), files: Object.keys(files) };
  const worker = await bundle({
    entryPoints: ["web/src/features/offline/service-worker.ts"],
    format: "iife",
    define: { RELEASE: JSON.stringify(release) },
  });
  for (const [name, contents] of Object.entries({ ...files, "service-worker.js": worker.text })) {
    writeFile(fromRoot("dist/site", name), contents);
  }
}
