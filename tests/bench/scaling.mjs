// `npm run bench:scaling -- [JOBS…]`: time and memory from a file to a written schedule.
// Each measurement has a process of its own, so that its peak memory is its own.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { strToU8, zipSync } from "fflate";
import {
  generate,
  readInstance,
  solve,
  writeInstance,
  writeSchedule,
} from "../../dist/node/index.js";

const plant = { capacity: 4, batchTime: 240, returnTime: 10 };

const rowsOf = ({ jobs }) => [["Job", "Transport time", "Weight"], ...jobs.map(Object.values)];

/** A workbook as Excel lays one out, with its text in a shared table. */
function workbookOf(rows) {
  const strings = [];
  const cell = (value, at) =>
    typeof value === "number"
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="s"><v>${strings.push(`<si><t>${value}</t></si>`) - 1}</v></c>`;
  const sheet = rows.map(
    (row, index) =>
      `<row r="${index + 1}" spans="1:3">${row.map((value, column) => cell(value, "ABC"[column] + (index + 1))).join("")}</row>`,
  );
  const parts = {
    "xl/workbook.xml": '<workbook><sheets><sheet name="Jobs" r:id="a"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Type="worksheet" Target="a.xml"/><Relationship Id="b" Type="sharedStrings" Target="b.xml"/></Relationships>`,
    "xl/a.xml": `<worksheet><sheetData>${sheet.join("")}</sheetData></worksheet>`,
    "xl/b.xml": `<sst>${strings.join("")}</sst>`,
  };
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { level: 1 });
}

const lines = (instance, line) => rowsOf(instance).map(line).join("\r\n");

const kinds = {
  JSON: (instance) => writeInstance(instance),
  CSV: (instance) => lines(instance, (row) => row.join(",")),
  "CSV, decimal commas": (instance) => lines(instance, (row) => row.join(";").replaceAll(".", ",")),
  "aligned text": (instance) =>
    lines(instance, (row) => row.map((cell) => String(cell).padEnd(16)).join("")),
  xlsx: (instance) => workbookOf(rowsOf(instance)),
};

async function prepare(file, kind, jobs) {
  const instance = { ...(await generate({ jobs: Number(jobs), seed: 1 })), ...plant };
  for (const job of instance.jobs) job.transportTime /= 4;
  writeFileSync(file, await kinds[kind](instance));
}

/** A child's peak memory starts from its parent's size, so the parent makes no files itself. */
function inChild(...args) {
  const child = spawnSync(process.execPath, [fileURLToPath(import.meta.url), ...args], {
    encoding: "utf8",
  });
  if (child.status !== 0) throw new Error(child.stderr);
  return child.stdout;
}

async function measure(file) {
  await solve(await generate({ jobs: 10 }), { algorithm: "paper" });
  const idle = process.resourceUsage().maxRSS;
  const marks = [performance.now()];
  const timed = async (work) => [await work, marks.push(performance.now())][0];
  const { instance } = await timed(readInstance(readFileSync(file), plant));
  const result = await timed(solve(instance, { algorithm: "paper" }));
  await timed(writeSchedule(result, { format: "csv" }));
  const seconds = marks.slice(1).map((mark, index) => (mark - marks[index]) / 1000);
  const megabytes = (process.resourceUsage().maxRSS - idle) / 1024;
  console.log(JSON.stringify({ seconds, megabytes, cost: result.exact.cost }));
}

function report(sizes) {
  const folder = mkdtempSync(join(tmpdir(), "batchyard-"));
  const file = join(folder, "jobs");
  console.log(
    `${cpus()[0]?.model}, Node ${process.version}. Memory is the peak above an idle solver's.\n`,
  );
  console.log(
    "| file | jobs | MB | read, s | Algorithm 1, s | write, s | total, ns / (n log₂ n) | memory, MB | bytes a job |",
  );
  console.log(`| --- |${" ---: |".repeat(8)}`);
  const costs = new Map();
  try {
    for (const kind of Object.keys(kinds)) {
      for (const jobs of sizes) {
        inChild("--prepare", file, kind, String(jobs));
        const { seconds, megabytes, cost } = JSON.parse(inChild("--measure", file));
        if ((costs.get(jobs) ?? cost) !== cost) throw new Error(`${kind} gave another cost.`);
        costs.set(jobs, cost);
        const total = seconds.reduce((sum, part) => sum + part);
        const cells = [
          kind,
          jobs.toLocaleString("en"),
          (statSync(file).size / 2 ** 20).toFixed(1),
          ...seconds.map((part) => part.toFixed(2)),
          Math.round((total * 1e9) / (jobs * Math.log2(jobs))),
          Math.round(megabytes),
          Math.round((megabytes * 2 ** 20) / jobs),
        ];
        console.log(`| ${cells.join(" | ")} |`);
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const args = process.argv.slice(2);
if (args[0] === "--measure") await measure(args[1]);
else if (args[0] === "--prepare") await prepare(...args.slice(1));
else report(args.length > 0 ? args.map(Number) : [10_000, 100_000, 1_000_000]);
