import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { fromRoot } from "../../../scripts/lib/paths.mjs";
import { readChange } from "../../../wasm/src/cli/what-if.ts";
import { whatIf } from "../../../wasm/src/index.ts";

const plant = {
  vehicles: 2,
  returnTime: 2,
  capacity: 3,
  batchTime: 5,
  batchCost: 0,
  jobs: [9, 12, 8, 15, 10, 11].map((transportTime) => ({ transportTime })),
};

const run = (...args: string[]) =>
  spawnSync(process.execPath, [fromRoot("dist/node/cli.js"), "what-if", "-", ...args], {
    input: JSON.stringify(plant),
    encoding: "utf8",
  });

test("it ranks the usual changes, and names the bottleneck", async () => {
  const { stdout, status } = run();
  const { changes } = await whatIf(plant);
  const rows = stdout.match(/^.* exact$/gm).map((line) => line.split(/ {2,}/));
  expect(status).toBe(0);
  expect(rows.map(([, , saves]) => Number(saves))).toEqual(
    changes.map(({ saving }) => saving.estimate).sort((a, b) => b - a),
  );
  expect(rows[0][0]).toBe("vehicles 2 → 3");
  expect(stdout).toContain("The vehicles are the bottleneck");
  expect(stdout).not.toContain("A range");
});

test("a search that is cut off gives ranges, none below 0 for more of a resource", () => {
  const { stdout } = run("--work-limit", "0", "--try", "capacity=4");
  expect(stdout).toMatch(/^capacity 3 → 4 .* 0 to \d+$/m);
  expect(stdout).toContain("A range is certain");
});

test("--json gives what the package gives, after the plant's flags", async () => {
  const tries = ["--try", "vehicles=+1", "--try=capacity=7,batch-time=4,5"];
  const { base, changes } = JSON.parse(run("--json", "--vehicles", "1", ...tries).stdout);
  const list = [{ vehicles: 2 }, { capacity: 7, batchTime: 4.5 }];
  const wanted = await whatIf({ ...plant, vehicles: 1 }, list);
  expect(base.exact).toEqual(wanted.base.exact);
  expect(changes.map(({ change, saving }) => [change, saving])).toEqual(
    wanted.changes.map(({ change, saving }) => [change, saving]),
  );
});

test.each([
  ["vehicles=3", { vehicles: 3 }],
  ["vehicles=-1", { vehicles: 1 }],
  ["batchTime=-10%", { batchTime: 4.5 }],
  ["batch-time = +0,25", { batchTime: 5.25 }],
  ["return-time=150%", { returnTime: 3 }],
  ["trips=-10%", { tripFactor: 0.9 }],
  ["trip-factor=2", { tripFactor: 2 }],
  ["batch-cost=5;8;10 capacity=2", { batchCost: [5, 8, 10], capacity: 2 }],
])("--try %s", (text, change) => expect(readChange(plant, text)).toEqual(change));

test.each([
  ["3", "Write it as in --try vehicles=3"],
  ["vehicle=3", "Did you mean vehicles?"],
  ["colour=red", "Use vehicles, return-time"],
  ["vehicles=-2", "--try vehicles is 0"],
  ["capacity=+10%", "needs its new value in full"],
  ["batch-time=-200%", "cannot be negative"],
  ["batch-time=", "is missing"],
  ["vehicles=3,vehicles=4", "names a setting twice"],
])("--try %s is refused", (text, message) => {
  expect(() => readChange(plant, text)).toThrow(message);
});

test("bad input ends with status 2", () => {
  expect(run("--try", "vehicles=0")).toMatchObject({ status: 2, stdout: "" });
  expect(run("--csv").stderr).toContain("--csv is not a flag of what-if");
});
