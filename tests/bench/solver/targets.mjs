import * as bench from "./common.mjs";

const LOADS = [0.5, 1, 2];
const CAPACITIES = [2, 4, 8];
const FLEET_SIZES = { 12: 2, 20: 3, 50: 5 };

const allProved = { target: "all proved", met: (row) => row.proved === row.count };
const within = (share) => ({
  target: `within ${100 * share}%`,
  met: (row) => row.excess <= share,
  needsBestKnown: true,
});

const FAMILY_ROWS = [
  {
    name: "uniform and costed, n ≤ 50",
    sizes: { uniform: [30, 50], costed: [50] },
    limit: 5,
    target: "all proved, median under 50 ms",
    met: (row) => allProved.met(row) && row.median < 0.05,
  },
  {
    name: "uniform, n = 100",
    sizes: { uniform: [100] },
    limit: 6,
    target: "7 proved, none above",
    met: (row) => row.proved >= 7 && !(row.excess > 0),
  },
  {
    name: "uniform, n = 200",
    sizes: { uniform: [200] },
    limit: 5,
    target: "8 proved, within 0.02%, gap ≤ 1.5%",
    met: (row) => row.proved >= 8 && !(row.excess > 0.0002) && row.gap <= 0.015,
  },
  { name: "correlated, n = 20", sizes: { correlated: [20] }, limit: 6, ...allProved },
  { name: "correlated, n = 50", sizes: { correlated: [50] }, limit: 5, ...within(0.0005) },
  { name: "fleet, n = 12", sizes: { fleet: [12] }, limit: 6, ...allProved },
  { name: "fleet, n = 20 and 50", sizes: { fleet: [20, 50] }, limit: 2, ...within(0.001) },
];

const stored = ({ sizes }) =>
  bench.gridCases.filter(({ family, instance }) => sizes[family]?.includes(instance.jobs.length));

async function generated(recipes, seed) {
  const cases = [];
  for (const recipe of recipes) {
    const instance = await bench.generate({ ...recipe, seed: 1000 * seed + cases.length });
    cases.push({ name: JSON.stringify(recipe), instance });
  }
  return cases;
}

function freshRecipes({ sizes }) {
  const plants = CAPACITIES.flatMap((capacity) => LOADS.map((load) => ({ capacity, load })));
  return Object.entries(sizes).flatMap(([family, counts]) =>
    counts.flatMap((jobs) => {
      const vehicles = family === "fleet" ? FLEET_SIZES[jobs] : 1;
      return plants.map((plant) => ({ family, jobs, vehicles, ...plant }));
    }),
  );
}

function largeRow(jobs, vehicles, seed) {
  const recipes = [0.5, 0.75, 1, 2].map((load) => ({ jobs, vehicles, capacity: 4, load }));
  return {
    name: `uniform, c = 4, n = ${jobs.toLocaleString("en")}${vehicles > 1 ? `, m = ${vehicles}` : ""}`,
    cases: () => generated(recipes, seed),
    limit: 2,
    target: "gap ≤ 1%, limit kept to 0.1 s",
    met: (row) => row.gap <= 0.01 && row.slowest <= 2.1,
  };
}

function rows(extraCases, seed) {
  return [
    { name: "small", cases: () => bench.smallCases, limit: 1, ...allProved },
    ...FAMILY_ROWS.map((row) => ({ ...row, cases: () => stored(row) })),
    ...(extraCases
      ? [{ name: "--cases", cases: () => bench.readCases(extraCases), limit: 2, ...within(0.0002) }]
      : []),
    ...FAMILY_ROWS.map((row) => ({
      ...row,
      ...(row.needsBestKnown && { target: "", met: undefined }),
      name: `fresh ${row.name}`,
      cases: () => generated(freshRecipes(row), seed),
    })),
    ...[1000, 10_000, 100_000].map((jobs) => largeRow(jobs, 1, seed)),
    largeRow(1000, 4, seed),
  ];
}

async function measure(cases, timeLimit) {
  const runs = [];
  for (const each of cases) {
    const { seconds, optimal, gap, cost } = await bench.timedSolve(each, { timeLimit });
    runs.push({ seconds, optimal, gap, excess: (cost - each.bestKnown) / (each.bestKnown || 1) });
  }
  const largest = (field) => Math.max(...runs.map((run) => run[field]));
  return {
    count: runs.length,
    proved: runs.filter((run) => run.optimal).length,
    median: bench.median(runs.map((run) => run.seconds)),
    slowest: largest("seconds"),
    gap: largest("gap"),
    excess: largest("excess"),
    better: runs.filter((run) => run.excess < 0).length,
  };
}

/** Prints a line for each wanted row of targets. */
export async function measureTargets(wanted, extraCases, seed) {
  const chosen = rows(extraCases, seed).filter((row) => wanted(row.name));
  if (chosen.length === 0) return;
  await bench.warmUp();
  const figures = [
    "proved",
    "median",
    "slowest",
    "largest gap",
    "most above best known",
    "below it",
  ];
  bench.printHeadings(["instances", "limit", ...figures, "target", "met"]);
  for (const { name, cases, limit, target, met } of chosen) {
    const row = await measure(await cases(), limit);
    const againstKnown = Number.isNaN(row.excess)
      ? ["", ""]
      : [bench.percent(row.excess), row.better];
    bench.printRow([
      ...[name, `${limit} s`, `${row.proved} of ${row.count}`],
      ...[bench.duration(row.median), bench.duration(row.slowest), bench.percent(row.gap)],
      ...againstKnown,
      target,
      met ? (met(row) ? "yes" : "NO") : "",
    ]);
  }
}
