import { expect, test } from "vitest";
import { JOB_COLOURS } from "../../../web/src/ui/theme/palette.ts";
import { latexId, latexNumber, latexText } from "../../../wasm/src/formats/latex/text.ts";
import { readInstance } from "../../../wasm/src/formats/read.ts";
import { generate, solve, writeInstance, writeSchedule } from "../../../wasm/src/index.ts";
import { checkInstance } from "../../../wasm/src/model/check-instance.ts";
import { jobsOf, refusalOf } from "./support.ts";

const ids = [
  ...["[a]", "*b", "a\\b{c}$&#^_~%", "x\ny", "a--b", '<<q>>|"', "钢锭1", "🔥 #2", "αβ", "שלום"],
  ...["Müller", "e\u0301", "Total", "007", "W".repeat(900), "\\end{tabular}", "a\\\\", '% "x"'],
  ...["\\def\\batchyardtable{instance 1/1}", "a  b", "\u202ec\u0007", "\ud800", "^^M", "钢\\"],
];
const awkward = checkInstance({
  name: "R&D 100% 炉\ncapacity $c = 9$",
  timeUnit: "分 (5%)",
  vehicles: 3,
  returnTime: 0.000001,
  capacity: 4,
  batchTime: 12345.5,
  batchCost: [5, 8, 10000.5],
  jobs: ids.map((id, index) => ({ id, transportTime: 1 + index / 8, weight: index })),
}).instance;
const plain = checkInstance({
  name: "Line",
  timeUnit: "min",
  capacity: 2,
  batchTime: 10,
  returnTime: 1,
  jobs: [
    { id: "A", transportTime: 2.5, weight: 3 },
    { id: "B_1", transportTime: 4, weight: 1 },
  ],
}).instance;
const huge = checkInstance({
  capacity: 1,
  batchTime: "30000000000000001",
  batchCost: [7],
  jobs: [{ transportTime: "12345678901234567", weight: 1e12 }],
}).instance;
const empty = checkInstance({ capacity: 1, batchTime: 0, jobs: [] }).instance;

const table = (instance, headline = true) => writeInstance(instance, { format: "latex", headline });
const withoutComments = (text: string) => text.replace(/(?<!\\)%.*/g, "");

async function written(instance, format, more = {}) {
  const result = await solve(instance, { algorithm: "fifo" });
  return writeSchedule(result, { format, instance, ...more });
}

test.each([
  ["#$%&_{}", String.raw`\#\$\%\&\_\{\}`],
  ["\\~^", String.raw`\textbackslash{}\textasciitilde{}\textasciicircum{}`],
  ["[*]", "{[}{*}{]}"],
  ['<<|>"', String.raw`\textless{}\textless{}\textbar{}\textgreater{}\texttt{\char34}`],
  ["a---b'',,", String.raw`a-\/-\/-b'\/',\/,`],
  ["!`", "!\\`{}"],
  [" a\r\n\n\u0000b\u202e", "a b"],
  ["üíçšőåṣßλ", String.raw`\"{u}\'{\i}\c{c}\v{s}\H{o}\r{a}\d{s}\ss{}$\lambda$`],
  ["Oven 炉%", String.raw`Oven \batchyardtext{{[}?]}{炉\%}`],
])("%j is set as typed", (text, source) => expect(latexText(text)).toBe(source));

test("an id that cannot be set shows its position, and a number every digit", () => {
  expect(latexId("钢_1", 3)).toBe(String.raw`\batchyardtext{\#3}{钢\_1}`);
  expect([1234, "12345678.00001"].map(latexNumber)).toEqual(["1234", "12\\,345\\,678.00001"]);
});

test("pdflatex meets only ASCII, balanced braces and small coordinates", async () => {
  for (const instance of [awkward, huge, empty, await generate({ jobs: 200, vehicles: 40 })]) {
    const files = [table(instance), written(instance, "latex"), written(instance, "tikz")];
    for (const file of await Promise.all(files)) {
      expect(file).toMatch(/^% It needs \\usepackage\{(booktabs,graphicx|tikz)\}/m);
      const set = withoutComments(file)
        .replace(/\\[{}]|\\text\w+\{\}/g, "")
        .replace(/\\batchyardtext\{(\\#\d+|\{\[\}\?\])\}\{(\{[^{}]*\}|[^{}])*\}/g, "");
      expect(set).not.toMatch(/[^\n -~]|NaN|Infinity|undefined/);
      expect(set.split("{").length).toBe(set.split("}").length);
      for (const [, ...place] of set.matchAll(/\((-?[\d.e+]+),(-?[\d.e+]+)\)/g))
        expect(Math.max(...place.map(Number))).toBeLessThan(1000);
    }
  }
});

test("an instance's table opens as the same instance, with or without a headline", async () => {
  for (const instance of [awkward, plain, huge, empty, await generate({ jobs: 75 })]) {
    for (const headline of [true, false]) {
      const bytes = new TextEncoder().encode(await table(instance, headline));
      expect(await readInstance(bytes)).toEqual({ instance, notices: [] });
    }
  }
});

test("what the document shows counts, after an edit or with its comments stripped", async () => {
  const text = await table(plain);
  const edited = text.replace("B\\_1 & 4", "C   & 5").replace("c = 2", "c = 7");
  const paper = `\\documentclass{article}\n\\begin{document}\n${edited}\\end{document}`;
  expect(await jobsOf(paper)).toBe("A 2.5 3 | C 5 1");
  expect((await readInstance(paper)).instance.capacity).toBe(7);
  expect((await readInstance(withoutComments(text))).instance).toEqual({
    ...plain,
    name: undefined,
  });
  const bare = /\\begin\{tabular\}[^]*\\end\{tabular\}/.exec(text)![0];
  expect(await jobsOf(bare)).toBe("A 2.5 3 | B_1 4 1");
});

test("what cannot be read with certainty is refused", async () => {
  const [text, long] = [await table(plain), await table(await generate({ jobs: 75 }))];
  for (const [source, reason] of [
    [withoutComments(await table(awkward)), /cannot read it at/],
    [text.replace("return~time", "way back"), /cannot read it at "return time"/],
    [text.replace("Weight", "Rank"), /cannot read it at "Job/],
    [text.replace("A & 2.5", "A & 1 & 2.5"), /cannot read it at "A & 1/],
    [text.replace("A & 2.5", "A & \\frac12"), /"A".*transport/],
    [long.slice(0, long.length / 2), /Part of this LaTeX table is missing/],
    [text + text, /two instances/],
    [await written(plain, "latex"), /schedule set in LaTeX/],
    [await written(plain, "tikz"), /schedule set in LaTeX/],
  ] as const)
    expect((await refusalOf(source)).message).toMatch(reason);
});

test("a schedule's table has each job's times, and the sums of its cost", async () => {
  const text = await written({ ...plain, vehicles: 2, batchCost: 0.5 }, "latex");
  expect(text).toContain("A & 3 & 1 & 0 & 2.5 & 1 & 2.5 & 12.5 & 37.5 \\\\");
  expect(text).toContain("B\\_1 & 1 & 2 & 0 & 4 & 2 & 12.5 & 22.5 & 22.5 \\\\");
  expect(text).toMatch(/C_j\$\} & 60 .*\n.*Batch costs\} & 1 .*\n.*Cost\} & 61 /);
  const long = await written(await generate({ jobs: 75 }), "latex");
  expect([/\\toprule/g, /^J\d+ &/gm, /\{Cost\}/g].map((part) => long.match(part)!.length)).toEqual([
    4, 75, 1,
  ]);
});

test("the chart is to scale in the page's colours, and can hold two schedules", async () => {
  const text = await written(plain, "tikz", { compare: await solve(plain) });
  // A travels for 2.5 of the 22.5 minutes, which take 310 points.
  expect(text).toContain("\\path[job, fill=job0] (42,13) rectangle (76.44,27);");
  expect(text).toMatch(/Input order: cost~60.*; Best: cost~60 \(proved optimal\)/);
  expect(text.match(/\{machine\}/g)).toHaveLength(2);
  const colours = [...text.matchAll(/\{job\d\}\{HTML\}\{(\w+)/g)];
  expect(colours.map(([, hex]) => `#${hex.toLowerCase()}`)).toEqual(JOB_COLOURS);
  expect(await written(huge, "tikz")).toContain("time ($\\times 10^{15}$)");
});

test("the headline can be left out", async () => {
  for (const format of ["latex", "tikz"]) {
    expect(await written(plain, format)).toMatch(/Line[^]*Input order: cost~60/);
    expect(await written(plain, format, { headline: false })).not.toMatch(/Line|Input order/);
  }
  expect(withoutComments(await table(plain, false))).not.toContain("Line");
});

test("a call that cannot be met says what to give", async () => {
  const result = await solve(plain);
  await expect(writeSchedule(result, { format: "tikz" })).rejects.toThrow(/need the instance/);
  await expect(writeInstance(plain, { format: "tikz" })).rejects.toThrow(/or "latex"/);
  await expect(written(huge, "tikz", { compare: result })).rejects.toThrow(/different jobs/);
  await expect(written(await generate({ jobs: 201 }), "tikz")).rejects.toThrow(/up to 200 jobs/);
});
