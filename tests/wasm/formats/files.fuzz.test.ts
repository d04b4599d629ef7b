import { readdirSync, readFileSync } from "node:fs";
import { unzipSync, zipSync } from "fflate";
import { expect } from "vitest";
import { fromRoot } from "../../../scripts/lib/paths.mjs";
import { readInstance } from "../../../wasm/src/formats/read.ts";
import { writeInstance } from "../../../wasm/src/formats/write/write-instance.ts";
import { writeSchedule } from "../../../wasm/src/formats/write/write-schedule.ts";
import { evaluate, solve } from "../../../wasm/src/index.ts";
import { checkInstance } from "../../../wasm/src/model/check-instance.ts";
import { InputError } from "../../../wasm/src/model/errors.ts";
import { fuzz, mutate, type Random } from "../support/fuzz.ts";
import { plant, read } from "./support.ts";

const pieces = [
  ..."Aa07 ,;|\t\n\r\"'=+-@#.:%é钢😀\\\0\ufeff",
  ...["Total", "Max", "id", "weight", "transportTime", "capacity", "format", "name", "j", "tau"],
  ...[
    "__proto__",
    "</script>",
    "1,250",
    "1E3",
    "```",
    "\\begin{tabular}",
    "&\\\\\n&",
    "<table><td>",
    "，",
    "Overall",
    "---",
    "sep=;",
    "\r\n",
    "c = 3",
    "min",
    "J1",
  ],
];

const textOf = (random: Random) =>
  Array.from({ length: 1 + random.int(3) }, () => random.pick(pieces)).join("");

const amountOf = (random: Random, mayBeHuge: boolean) =>
  random.pick([
    random.int(4),
    random.int(100_000) / 1000,
    random.int(1000) / 1e6,
    mayBeHuge ? `9007199254740${100 + random.int(900)}.${random.int(1000)}` : 1250,
  ]);

function instanceOf(random: Random, mayBeHuge: boolean) {
  const amount = () => amountOf(random, mayBeHuge);
  const ids = new Set(Array.from({ length: random.int(7) }, () => textOf(random)));
  const steps = Array.from({ length: 1 + random.int(3) }, () => amountOf(random, false));
  return checkInstance({
    ...(random.chance(0.5) && { name: textOf(random) }),
    ...(random.chance(0.5) && { timeUnit: random.pick(["min", "Hours", textOf(random)]) }),
    vehicles: 1 + random.int(3),
    capacity: random.pick([1, 3, 1250, Number.MAX_SAFE_INTEGER]),
    returnTime: amount(),
    batchTime: amount(),
    batchCost: random.chance(0.5) ? amount() : steps.sort((a, b) => a - b),
    jobs: [...ids].map((id) => ({ id, transportTime: amount(), weight: amount() })),
  }).instance;
}

const styles = [{ format: "json" }, { format: "csv" }, { format: "csv", decimalMark: "comma" }];

fuzz("a saved instance opens unchanged", 200, async (random) => {
  const instance = instanceOf(random, true);
  for (const style of styles) {
    const text = writeInstance(instance, style);
    expect(await read(Buffer.from(text)), text).toEqual({ instance, notices: [] });
  }
});

fuzz("a saved schedule opens with its instance and its plan", 60, async (random) => {
  const instance = instanceOf(random, false);
  const result = await solve(instance, { algorithm: random.pick(["paper", "fifo", "rebatched"]) });
  for (const style of styles) {
    const text = writeSchedule(result, { ...style, instance });
    const { plan, ...rest } = await read(Buffer.from(text));
    expect(rest, text).toEqual({ instance, notices: [] });
    const { batches, trips } = await evaluate(instance, plan);
    expect({ batches, trips }).toEqual({ batches: result.batches, trips: result.trips });
  }
});

fuzz("a table in any ordinary layout gives its jobs, or a question", 150, async (random) => {
  const prefix = random.pick(["A", "Coil ", "Job ", "00", "Blöcke-"]);
  const jobs = Array.from({ length: 1 + random.int(6) }, (_, index) => ({
    id: prefix + (index + 1),
    transportTime: random.int(400_000) / random.pick([1, 100, 1000]),
    weight: random.int(10),
  }));
  const separator = random.pick([",", ";", "\t", "|", "  "]);
  const style = new Intl.NumberFormat(random.pick(["en", "de", "fr", "de-CH"]), {
    useGrouping: random.chance(0.5),
  });
  const columns = [
    [random.pick(["id", "Job", "JOB NAME"]), ...jobs.map(({ id }) => id)],
    [
      random.pick(["transportTime", "Travel time (min)", "τ_j"]),
      ...jobs.map((job) => style.format(job.transportTime)),
    ],
    [random.pick(["weight", "Weight w", "wⱼ"]), ...jobs.map(({ weight }) => String(weight))],
    ["Notes", ...jobs.map(() => random.pick(["", "hot, heavy", "see; page two"]))],
    ["Due date", ...jobs.map(() => String(random.int(99)))],
  ].slice(0, 3 + random.int(3));
  columns.push(...columns.splice(random.int(columns.length), 1));
  const rows = random.chance(0.25)
    ? columns
    : columns[0].map((_, row) => columns.map((column) => column[row]));
  const cell = (text: string) =>
    separator === "  " ? text.padEnd(20) : text.includes(separator) ? `"${text}"` : text;
  const lines = [
    ...random.pick([[], ["Week 12 plan", ""]]),
    ...rows.map((row) => row.map(cell).join(separator)),
  ];
  const text = lines.join(random.pick(["\n", "\r\n", "\r"]));

  const outcome = await read(text).catch((error) => error);
  const decimalMark = style.format(1.5).includes(",") ? "comma" : "point";
  const answered = outcome.option === "decimalMark" ? await read(text, { decimalMark }) : outcome;
  // A lone 1.250 or 1,250 is taken as its separator suggests, and then the reader must say so.
  const mayDiffer = answered.notices?.some(({ code }) => code === "guessed-mark");
  if (!mayDiffer) expect(answered.instance?.jobs ?? answered.message, text).toEqual(jobs);
});

const samples = [
  "tests/inputs",
  "tests/inputs/programs",
  "tests/inputs/misleading",
  "tests/inputs/workbooks",
  "tests/samples/format-1",
].flatMap((folder) =>
  readdirSync(fromRoot(folder))
    .filter((name) => /\.(csv|tsv|txt|jsonl?|xlsx|ods|tex|html)$/.test(name))
    .map((name) => ({ name, bytes: readFileSync(fromRoot(folder, name)) })),
);

/** Changes a workbook inside its zip, where its checksums would otherwise catch every change. */
function mutateInside(bytes: Uint8Array, random: Random) {
  const parts = unzipSync(bytes);
  const name = random.pick(
    Object.keys(parts).filter((path) => /sheet|book|strings|styles|content\.xml/i.test(path)),
  );
  return zipSync({ ...parts, [name]: mutate(parts[name], random) }, { level: 0 });
}

fuzz("a damaged file gives a valid instance or an InputError", 500, async (random) => {
  const { name, bytes } = random.pick(samples);
  const isInside = /\.(xlsx|ods)$/.test(name) && random.chance(0.7);
  const damaged = isInside ? mutateInside(bytes, random) : mutate(bytes, random);
  const outcome = await readInstance(damaged, { defaults: plant }).catch((error) => error);
  if (outcome instanceof InputError)
    return expect(outcome.message).not.toMatch(/undefined|\[object/);
  if (outcome instanceof Error) throw outcome;
  expect(checkInstance(outcome.instance)).toEqual({ instance: outcome.instance, notices: [] });
});
