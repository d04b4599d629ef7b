import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { fromRoot } from "../../../scripts/lib/paths.mjs";
import { parseArguments } from "../../../wasm/src/cli/arguments.ts";
import { flags } from "../../../wasm/src/cli/flags.ts";
import { generate, solve } from "../../../wasm/src/index.ts";

const cli = fromRoot("dist/node/cli.js");
const plant = "--capacity 2 --batch-time 10 --return-time 1,5";

const run = (args: string, stdin = "") =>
  spawnSync(process.execPath, [cli, ...args.split(" ").filter(Boolean)], {
    cwd: fromRoot("tests/inputs"),
    input: stdin,
    encoding: "utf8",
  });

function scratchFile(text: string) {
  const folder = mkdtempSync(join(tmpdir(), "batchyard-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "file"), text);
  return join(folder, "file");
}

test("the table lines up wide characters, and notices stay off standard output", () => {
  const { stdout, stderr } = run(
    `solve - ${plant} --algorithm fifo`,
    "job,transport\n钢锭1,2.5\nB,4",
  );
  expect(stdout).toMatch(/^Cost +35\b/m);
  expect(stdout.trimEnd().split("\n").slice(-3)).toEqual([
    "batch  start   end  job    vehicle  depart  arrive  cost",
    "    1    2.5  12.5  钢锭1        1       0     2.5  12.5",
    "    2   12.5  22.5  B            1       4       8  22.5",
  ]);
  expect(stderr).toMatch(
    /^notice: Opened \d jobs: id from .* every weight 1\.\nnotice: No weights were found.*\n$/,
  );
});

test("the search flags give what the package gives", async () => {
  const instance = await generate({ family: "correlated", jobs: 40, seed: 3 });
  const { stdout } = run(
    "solve - --json --work-limit 2000 --seed 7 --gap 0.1% --memory-limit 64 --threads 1 --vehicles 2 --batch-cost 5;9",
    JSON.stringify(instance),
  );
  const options = { workLimit: 2000, seed: 7, gap: 0.001, memoryLimit: 64 };
  expect(JSON.parse(stdout)).toEqual(
    await solve({ ...instance, vehicles: 2, batchCost: [5, 9] }, options),
  );
});

test("generate prints what the package draws, in a form that solve reads", async () => {
  const command = "generate --family decimals --jobs 6 --price 5 --return-share 0,5 --seed 3";
  const instance = await generate({
    family: "decimals",
    jobs: 6,
    price: 5,
    returnShare: 0.5,
    seed: 3,
  });
  expect(JSON.parse(run(command).stdout)).toEqual(instance);
  const solved = run("solve - --json", run(`${command} --csv`).stdout);
  expect(JSON.parse(solved.stdout).exact).toEqual((await solve(instance)).exact);
  expect(run("generate --return-share -1")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--return-share is -1"),
  });
});

test("a count with a thousands comma is no decimal", () => {
  expect(parseArguments(["generate", "--jobs", "3,000"]).recipe).toEqual({ jobs: 3000 });
});

test("a start that was saved for a larger plant is named as the fault", () => {
  const file = scratchFile(run(`solve clean.csv ${plant} --vehicles 3 --json`).stdout);
  expect(run(`solve clean.csv ${plant} --start ${file}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/does not fit this plant[^]*vehicle is/),
  });
});

test("what --csv prints can be solved again, and searched on from", () => {
  const file = scratchFile(run(`solve clean.csv ${plant} --csv`).stdout);
  expect(JSON.parse(run(`solve ${file} --start ${file} --work-limit 0 --json`).stdout).cost).toBe(
    205,
  );
});

test.each([
  ["solve clean.csv", "Add --capacity C and --batch-time P."],
  [`solve clean.csv ${plant} --time-limit -1`, "--time-limit is -1"],
  [`solve negative.csv ${plant}`, 'Row 3, column 2, job "Ingot7"'],
  ["solve absent.csv", "absent.csv cannot be read. There is no such file."],
  ["solve programs", "It is a folder."],
])("%j exits with 2", (args, words) => {
  const { status, stdout, stderr } = run(args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(words);
});

test.each([
  ["solve x --capcity 2", "Did you mean --capacity?"],
  ["solve x --capacity --json", "--capacity needs a value"],
  ["solve x --return-time -1", "--return-time is -1, but cannot be negative"],
  ["solve x --seed many", '--seed is "many", not a number'],
  ["solve x --time-limit 1,000", '--time-limit "1,000" can be read two ways'],
  ["solve x --columns 1,2", "--columns needs three columns"],
  ["solve x y", "Only one file"],
  ["solve x --price 5", "--price is not a flag of solve"],
  ["generate --batch-time 5", "--batch-time is not a flag of generate"],
  ["generate classes", "generate takes only flags"],
  ["x.csv", "batchyard solve FILE"],
])("%j is a misuse", (args, words) => expect(() => parseArguments(args.split(" "))).toThrow(words));

test("a question names the flags that answer it", () => {
  const table = "Työ\tPaino\tKuljetus\nA\t2\t1,250";
  expect(run(`solve - ${plant}`, table).stderr).toContain(
    '--columns transportTime=3  Column 3 ("Kuljetus")',
  );
  const command = `solve - ${plant} --json --columns 1,Kuljetus,none`;
  expect(run(command, table).stderr).toContain("--decimal-mark comma  Decimal comma: it is 1.25");
  expect(JSON.parse(run(`${command} --decimal-mark comma`, table).stdout).cost).toBe(11.25);
});

test("ids cannot steer the terminal", () => {
  const id = "\x1b[2J\x9b\u202eA\nB";
  const json = (transportTime) =>
    JSON.stringify({ name: id, capacity: 1, batchTime: 1, jobs: [{ id, transportTime }] });
  const outputs = [
    run("solve - --json", json(1)).stdout,
    run("solve -", json(1)).stdout,
    run("solve -", json(-1)).stderr,
  ];
  expect(JSON.parse(outputs[0]).trips[0].job).toBe(id);
  for (const output of outputs) {
    expect(output).toContain("\\u001b[2J\\u009b\\u202eA");
  }
});

test("--help and the manual have every flag, and --version has the package's", () => {
  const texts = [run("--help").stdout, readFileSync(fromRoot("docs/command.md"), "utf8")];
  for (const text of texts) for (const { name } of flags) expect(text).toContain(`--${name}`);
  const { version } = JSON.parse(readFileSync(fromRoot("package.json"), "utf8"));
  expect(run("--version").stdout).toBe(`${version}\n`);
});

test("a closed pipe ends it quietly", async () => {
  const file = scratchFile(JSON.stringify(await generate({ jobs: 20_000 })));
  const child = spawn(process.execPath, [cli, "solve", file, "--algorithm", "paper"]);
  const errors = child.stderr.toArray();
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect([(await once(child, "exit"))[0], await errors]).toEqual([0, []]);
});

// util-linux's `script` lends the command a terminal.
test.runIf(process.platform === "linux")(
  "a terminal shows progress, and Ctrl-C prints the best so far",
  async () => {
    const file = scratchFile(
      JSON.stringify(await generate({ family: "correlated", jobs: 500, vehicles: 3 })),
    );
    const command = `exec "${process.execPath}" "${cli}" solve "${file}" --time-limit 600`;
    const child = spawn("script", ["-qec", command, "/dev/null"], {
      env: { ...process.env, TERM: "xterm" },
    });
    onTestFinished(() => void child.kill());
    let screen = "";
    child.stdout.on("data", (text) => (screen += text));
    await expect.poll(() => screen, { timeout: 60_000 }).toMatch(/cost \d+ +bound \d+ +gap/);
    child.stdin.write("\x03");
    expect((await once(child, "close"))[0]).toBe(0);
    expect(screen).toMatch(/best, interrupted[^]*Cost +\d+[^]*460 more jobs/);
  },
);

test("an instance converts to LaTeX, which solves to a table or a chart", () => {
  const instance = run(`convert - ${plant} --latex`, "job,transport\nA&B,2.5\nC,4").stdout;
  expect(instance).toContain("A\\&B & 2.5 & 1 \\\\");
  expect(run("solve - --algorithm fifo --latex", instance).stdout).toContain("cost~35");
  const chart = run("solve - --tikz --no-headline", instance).stdout;
  expect(chart).toContain("\\begin{tikzpicture}");
  expect(chart).not.toContain("cost");
  for (const [line, fault] of [
    ["solve - --latex --tikz", "not both"],
    ["generate --tikz", "not a flag of generate"],
    ["convert - --csv --no-headline", "Only LaTeX and TikZ"],
  ])
    expect(() => parseArguments(line.split(" "))).toThrow(fault);
});
