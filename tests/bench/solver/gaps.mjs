import * as bench from "./common.mjs";
import { plants, shapes } from "./plants.mjs";

const LIMIT = 2;

/** Shares of the instances, and of the cost. */
const PLANT_ROWS = [
  { jobs: 20, fleets: [1, 2, 3, 5, 8], proved: 0.85, mean: 0.0015, worst: 0.02 },
  { jobs: 50, fleets: [1, 1, 2, 3, 5, 10], proved: 0.55, mean: 0.0035, worst: 0.03 },
  { jobs: 200, fleets: [1, 2, 5, 20], proved: 0, mean: 0.0025, worst: 0.015 },
  { jobs: 5000, fleets: [1, 3, 30], proved: 0, mean: 0.001, worst: 0.005 },
];

/** Shapes that `generate` lacks. */
const otherShapes = {
  nearAndFar: (r) => [r.int(0, 4) === 0 ? r.int(80, 120) : r.int(5, 15), r.int(1, 5)],
  rushOrders: (r) => [r.int(10, 60), r.int(0, 9) === 0 ? 100 : 1],
  oneDistance: (r) => [20, r.int(1, 50)],
  fourProducts: (r) => [
    ...r.pick([
      [10, 1],
      [25, 3],
      [40, 2],
      [90, 8],
    ]),
  ],
  squares: (r) => [r.int(3, 60)].flatMap((time) => [time, time * time]),
  zeros: (r) => [r.int(0, 20), r.int(0, 3)],
};

const count = (jobs) => jobs.toLocaleString("en");

/** Prints a line for each wanted size of realistic plants. */
export async function measurePlants(wanted, seed) {
  const rows = Object.entries({ plants: shapes, "other shapes": otherShapes })
    .flatMap(([kind, among]) =>
      PLANT_ROWS.map((row) => ({ ...row, among, name: `${kind}, n = ${count(row.jobs)}` })),
    )
    .filter((row) => wanted(row.name));
  if (rows.length === 0) return;
  await bench.warmUp();
  bench.printHeadings(["instances", "proved", "mean gap", "largest gap", "target", "met"]);
  for (const { name, jobs, fleets, among, ...target } of rows) {
    const gaps = [];
    for (const each of plants(jobs, fleets, seed, among)) {
      gaps.push((await bench.timedSolve(each, { timeLimit: LIMIT })).gap);
    }
    const proved = gaps.filter((gap) => gap === 0).length;
    const mean = gaps.reduce((sum, gap) => sum + gap) / gaps.length;
    const worst = Math.max(...gaps);
    const met =
      proved >= target.proved * gaps.length && mean <= target.mean && worst <= target.worst;
    bench.printRow([
      ...[name, `${proved} of ${gaps.length}`, bench.percent(mean), bench.percent(worst)],
      `${Math.round(100 * target.proved)}% proved, ${bench.percent(target.mean)}, ${bench.percent(target.worst)}`,
      met ? "yes" : "NO",
    ]);
  }
}

/** Seconds until the gap is certified, or Infinity. */
async function timeTo(gap, instance) {
  const result = await bench.timedSolve({ instance }, { gap, timeLimit: LIMIT });
  return result.gap <= gap ? result.seconds : Infinity;
}

function summary(times) {
  const reached = times.filter(Number.isFinite);
  const slowest = reached.length === 0 ? "" : `, slowest ${bench.duration(Math.max(...reached))}`;
  return `${reached.length} of ${times.length}${slowest}`;
}

/** Tang and Gong's case: equal weights, and a cost for each batch. */
export async function measureEqualWeights(seed) {
  await bench.warmUp();
  bench.printHeadings(["equal weights: jobs", "vehicles", `1% in ${LIMIT} s`, "0.1%", "proved"]);
  for (const [jobs, vehicles] of [
    [1000, 1],
    [100_000, 1],
    [50, 3],
    [200, 3],
    [1000, 3],
    [1000, 10],
    [10_000, 10],
  ]) {
    const instances = [];
    for (const [capacity, load] of [
      [4, 0.5],
      [4, 1],
      [10, 0.5],
      [10, 2],
    ]) {
      instances.push(
        await bench.generate({
          family: "unweighted",
          jobs,
          vehicles,
          capacity,
          load,
          price: 5,
          seed,
        }),
      );
    }
    const cells = [];
    for (const gap of vehicles === 1 ? [0.01, 0.001, 0] : [0.01, 0.001]) {
      const times = [];
      for (const instance of instances) times.push(await timeTo(gap, instance));
      cells.push(summary(times));
    }
    bench.printRow([count(jobs), vehicles, cells[0], cells[1], cells[2] ?? ""]);
  }
}
