import { describe, expect, test } from "vitest";
import { ABC, jobsOf, noticesOf, questionOf, read, refusalOf, workbook } from "./support.ts";

const heading = "Job,Transport time,Weight\n";
const clean = `${heading}A,2.5,3\nB,4,1\nC,7.25,6\n`;
const SIX = `${ABC} | D 5 2 | E 1 8 | F 3 3`;
const grouped = (first, second, last = "") =>
  `${clean}${first},13.75,10\nD,5,2\nE,1,8\nF,3,3\n${second},9,13\n${last && `${last},22.75,23`}`;

describe("a total is skipped where its signs agree", () => {
  test.each([
    ["a word that is not known", `${clean}Samtals,13.75,10`, ABC],
    ["no label", `${clean},13.75,10`, ABC],
    ["above the jobs", clean.replace("A,", "Overall,13.75,10\nA,"), ABC],
    [
      "a label in another column",
      "No,Job,Transport,Weight\n1,A,2,3\n2,B,4,1\n,Total,6,4",
      "A 2 3 | B 4 1",
    ],
    ["subtotals", grouped("Line 1 subtotal", "Line 2 subtotal", "All lines"), SIX],
    ["subtotals with no label", grouped("", "", " "), SIX],
    ["a subtotal of one job", `${heading}A,2,3\nTotal 1,2,3\nB,4,1\nTotal 2,4,1`, "A 2 3 | B 4 1"],
    ["a mean after a total", `${clean}Total,13.75,10\nMeðaltal,4.58,3.33`, ABC],
    [
      "in bold, in Markdown",
      "| Job | Transport |\n| A | 2 |\n| B | 4 |\n| **Total** | **6** |",
      "A 2 1 | B 4 1",
    ],
    [
      "that counts a job which is a sum by chance",
      "Part,Haul\nAll parts,62\nGears,12\nHubs,25\nPins,9\nCams,16",
      "Gears 12 1 | Hubs 25 1 | Pins 9 1 | Cams 16 1",
    ],
    ["no weights", "Job,Transport\nA,2\nB,4\nToplam,6", "A 2 1 | B 4 1"],
    ["across the top", "Job,A,B,C,Samtals\nτ_j,2.5,4,7.25,13.75\nw_j,3,1,6,10", ABC],
    [
      "durations",
      "Job,Transport (min)\nA,0:02:30\nB,0:04:00\nKokku total,0:06:30",
      "A 2.5 1 | B 4 1",
    ],
  ])("%s", async (_, text, jobs) => {
    expect(await jobsOf(text)).toBe(jobs);
    expect(await noticesOf(text)).toMatch(/(summary|total).* was skipped/);
  });

  test.each([
    ["SUM(B2:B3)", 6],
    ["SUM($B$2:$B$3)", 99],
    ["SUBTOTAL(109,Jobs[Transport])", 6],
    ["ROUND(SUM(B2:B3),1)", 6],
  ])("the formula %s, whatever its label and value", async (formula, value) => {
    const rows = [
      ["Job", "Transport"],
      ["A", 2],
      ["B", 4],
      ["C", { formula, value }],
    ];
    expect(await jobsOf(workbook({ Jobs: rows }))).toBe("A 2 1 | B 4 1");
  });
});

describe("a row that may be a total is asked about, by its text", () => {
  test.each([
    ["out of date", `${clean}Total time,14,11`, "Total time 14 11", ABC],
    ["out of date, in a word that is not known", `${clean}Samtals,14,11`, "Samtals", ABC],
    ["out of date, with no label", `${clean},14,11`, "14 11", ABC],
    [
      "a statistic under a total",
      "Job,Transport\nJ1,2\nJ2,4\nAverage,3\nLongest,4",
      "Longest",
      "J1 2 1 | J2 4 1",
    ],
    ["beside a mean of the weights", `${clean}Samtals,13.75,3.3`, "Samtals", ABC],
    ["far out of date, under a gap", `${clean}\nSamtals,30,20`, "Samtals", ABC],
    [
      "from before the last job was added",
      `${clean}D,12,9\nTo date,13.75,10`,
      "To date",
      `${ABC} | D 12 9`,
    ],
    ["a mean", `${clean}Meðaltal,4.58,3.33`, "Meðaltal", ABC],
    ["one column", "Job,Transport\nA,2\nB,4\nSamtals,6", "Samtals 6", "A 2 1 | B 4 1"],
    ["no ids", "Transport\n2\n4\n7\n13", '"13"', "J1 2 1 | J2 4 1 | J3 7 1"],
    [
      "numbered as a job",
      "No,Transport,Weight\n1,2,3\n2,4,1\n3,7,6\n4,13,10",
      "4 13 10",
      "1 2 3 | 2 4 1 | 3 7 6",
    ],
    ["groups", grouped("Norður", "Suður"), "Norður", SIX],
    [
      "groups with no ids",
      "Transport\n2\n4\n6\n5\n3\n8",
      '"6" and "8"',
      "J1 2 1 | J2 4 1 | J3 5 1 | J4 3 1",
    ],
    [
      "groups under their totals",
      `${heading}North,6.5,4\nA,2.5,3\nB,4,1\nSouth,12.25,8\nC,7.25,6\nD,5,2`,
      "North",
      `${ABC} | D 5 2`,
    ],
  ])("%s", async (_, text, named, jobs) => {
    const { option, message, answers } = await questionOf(text);
    expect([option, answers.skip]).toEqual(["totals", jobs]);
    expect(message).toContain(named);
    expect(answers.keep.length).toBeGreaterThan(jobs.length);
  });

  test("of two such rows, one can be skipped and the other kept", async () => {
    const { answers } = await questionOf(`${heading}A,2,3\nTotal,1,1\nB,4,1\nSum,9,9`);
    expect(answers[5]).toBe("A 2 3 | Total 1 1 | B 4 1");
  });

  test("a job whose time is the mean of the others", async () => {
    const rows = [
      ["Job", "Transport"],
      ["A", 2],
      ["B", 4],
      ["C", { formula: "AVERAGE(B2:B3)", value: 3 }],
    ];
    expect((await questionOf(workbook({ Jobs: rows }))).answers.keep).toBe("A 2 1 | B 4 1 | C 3 1");
  });
});

test.each([
  "Job,Transport\nA,1\nB,2\nC,3\nD,6",
  "Job,Transport,Weight\nJ1,1,1\nJ2,2,2\nJ3,3,3\nJ4,6,6",
  "Transport\n1\n2\n3",
  "Transport,Weight\n0,0\n0,0\n0,0\n0,0",
  `${clean}Spare,30,9`,
  "Order,Customer,Transport\n1001,Acme,4\n1002,Total Energies,20\n1003,Bolt,6",
  `${clean}Summer sale,9,9`,
  "Job,Transport\nAnna,2\nBen,4\nCleo,6\nDev,1",
])("chance sums and large jobs are jobs: %j", async (text) =>
  expect((await read(text)).instance.jobs).toHaveLength(text.trim().split("\n").length - 1),
);

test("any row can be skipped by its number", async () =>
  expect(await jobsOf(clean, { totals: "2,4" })).toBe("B 4 1"));

test("a job's fault is reported, and not the total that it spoils", async () =>
  expect(await refusalOf(`${clean.replace("4,", "n/a,")}Line total,13.75,10`)).toMatchObject({
    job: "B",
  }));

test("a job's own formula, over its row, is no total", async () => {
  const rows = [
    ["Job", "Transport time", "Load", "Drive"],
    ["A", { formula: "SUM(C2:D2)", value: 5 }, 2, 3],
  ];
  expect(await jobsOf(workbook({ Jobs: rows }), { columns: { weight: null } })).toBe("A 5 1");
});

test("a file that Batchyard wrote has no totals but those that are named", async () => {
  const own = "format,1\ncapacity,2\nbatchTime,1\nid,transportTime,weight\nA,1,2\nB,2,2\nC,4,1\n";
  expect(await jobsOf(`${own}Overall,7,5`)).toContain("Overall 7 5");
  expect(await jobsOf(`${own}'Line total,9,9`)).toContain("Line total 9 9");
  expect(await jobsOf(`${own}Total,7,5`)).toBe("A 1 2 | B 2 2 | C 4 1");
});

test.each([
  `${heading}# A,1,2\n# B,3,4`,
  `${heading}Total,,`,
  "Job,Transport time\nNothing is planned for this week",
])("a table whose rows were all skipped is refused: %j", async (text) =>
  expect((await refusalOf(text)).code).toBe("no-jobs"),
);
