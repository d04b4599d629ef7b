import { describe, expect, test } from "vitest";
import { readInstance } from "../../../wasm/src/formats/read.ts";
import { ABC, jobsOf, noticesOf, read, refusalOf } from "./support.ts";

const body = "A,2.5,3\nB,4,1\nC,7.25,6\n";
const clean = `id,transport,weight\n${body}`;

describe("headings", () => {
  test.each([
    "JOB ID,TRANSPORT_TIME,WEIGHTS",
    "Job no.,Transportation time τⱼ [min],Weight (wⱼ)",
    "j,τ_j,w_j",
    "$J_j$,$\\tau_j$,$w_j$",
    "name,Travel.time..min.,priority",
    "Lot,Est. trip duration,wieght",
    "Auftrag,Transportzeit,Gewicht",
    "Tâche,Temps de transport,Poids",
    "工件,运输时间,权重",
    "Ingot type,t,w",
  ])("%s", async (heading) => expect(await jobsOf(`${heading}\n${body}`)).toBe(ABC));

  test("a clean table has nothing to report, and every guess has a notice", async () => {
    expect((await readInstance(clean, { capacity: 1, batchTime: 1 })).notices).toEqual([]);
    expect(await noticesOf(`id,time,wieght\n${body}`)).toMatch(
      /"time"\) as the transport time.*"wieght"\) as the weight/,
    );
    expect(await noticesOf(`id,transport,height\n${body}`)).toContain("every job has weight 1");
    expect(await noticesOf(body)).toContain("no headings");
  });

  test("a sure heading beats a vague one", async () => {
    expect(await jobsOf("No.,Job,Time,Transport time,Priority,Weight\n1,A,9,2,9,3")).toBe("A 2 3");
  });

  test.each([
    `Työ,Kuljetus,Paino\n${body}`,
    `job,p_j,w_j\n${body}`,
    `job,Transport cost,weight\n${body}`,
    `job,transport time,travel time\n${body}`,
    "job,transport,Weight (kg),Priority\nA,2,300,1",
    "1,4\n2,5\n3,9",
    "4,3,2,1\n5,6,7,8",
  ])("%j is asked about", async (text) => expect((await refusalOf(text)).option).toBe("columns"));

  test("columns and the first row can be given", async () => {
    const text = "A plan,9,9\nTyö,Paino,Kuljetus\nA,3,2.5";
    const columns = { id: 1, transportTime: "kuljetus", weight: 2 };
    expect(await jobsOf(text, { columns, firstRow: 3 })).toBe("A 2.5 3");
    expect(await jobsOf(clean, { columns: { id: null, weight: null } })).toBe(
      "J1 2.5 1 | J2 4 1 | J3 7.25 1",
    );
    expect((await refusalOf(clean, { columns: { weight: "Paino" } })).message).toContain("Paino");
    expect((await refusalOf(clean, { colums: {} })).message).toContain('"columns"?');
  });
});

describe("no headings", () => {
  test.each([
    [body, ABC],
    [`Week 12\n\n${body}Total,13.75,10`, ABC],
    ["Job 1\t2.5\nJob 2\t4", "Job 1 2.5 1 | Job 2 4 1"],
    ["Coil 1  2.5  3\nCoil 2  4    1", "Coil 1 2.5 3 | Coil 2 4 1"],
    ["1,2.5,3\n2,4,1", "1 2.5 3 | 2 4 1"],
    ["2.5 3\n4 1", "J1 2.5 3 | J2 4 1"],
    ["007,2.5,3", "007 2.5 3"],
    ["4\n2.5", "J1 4 1 | J2 2.5 1"],
  ])("%j", async (text, jobs) => expect(await jobsOf(text)).toBe(jobs));

  test("jobs named after the paper's symbols are still jobs", async () => {
    const rows = [..."abcdefghijklmnopqrstuvwxyz"].map((id) => `${id},2,3`).join("\n");
    for (const text of [rows, `id,transport,weight\n${rows}`]) {
      expect((await read(text)).instance.jobs).toHaveLength(26);
    }
  });

  test("a faulty first job is not taken for a title", async () => {
    expect(await refusalOf("A,abc,3\nB,4,1\nC,5,1")).toMatchObject({ row: 1, column: 2 });
  });
});

describe("jobs across the top", () => {
  test.each([
    "Job,A,B,C\nτ_j,2.5,4,7.25\nw_j,3,1,6",
    "A B C\ntau_j: 2.5 4 7.25\nw_j: 3 1 6",
    "\tA\tB\tC\nweight\t3\t1\t6\ntransport time\t2,5\t4\t7,25",
    "Table 1\n\nJob j            A    B   C     Total\nTransport time   2.5  4   7.25  13.75\nWeight           3    1   6     10",
  ])("%j", async (text) => expect(await jobsOf(text)).toBe(ABC));

  test("a fault is placed where it is in the file", async () => {
    expect(await refusalOf("j,1,2,3\ntau_j,2,4,-7\nw_j,3,1,6")).toMatchObject({
      row: 2,
      column: 4,
      job: "3",
    });
  });

  test("without names for its rows, it has to be asked for", async () => {
    expect(await jobsOf("2.5,4,7,8\n3,1,6,2", { jobsIn: "columns" })).toBe(
      "J1 2.5 3 | J2 4 1 | J3 7 6 | J4 8 2",
    );
  });
});

describe("rows that are not jobs", () => {
  test.each([
    `Plan for week 12\nExported: 2024-05-01 14:30\n\n,Job data,\n${clean}`,
    `${clean}Total,13.75,10\nAverage,4.58,3.3\nMax,7.25,6\nMedian,4,3`,
    `${clean}\n,13.75,10`,
    `${clean}Summe,,10\nNumber of jobs,3,`,
    `${clean}Total,=SUM(B2:B4),`,
    `${clean}\nApproved by,the planner\nDate,2026-03-16`,
    `${clean}\nPrinted on 3 March\nSource: ERP`,
    clean.replace("C,", "Line 1 total,6.5,4\nC,"),
    clean.replace("B,", "id,transport,weight\nB,"),
    clean.replace("B,", "# out of stock,9,9\nB,"),
  ])("%j", async (text) => {
    expect(await jobsOf(text)).toBe(ABC);
    expect(await noticesOf(text)).toContain("skipped");
  });

  test("a job that only sounds like a summary is kept, or asked about", async () => {
    expect(await jobsOf(`${clean}Max,4,1\nTotal recall,1,1`)).toBe(
      `${ABC} | Max 4 1 | Total recall 1 1`,
    );
    const text = `${clean}Total,4,1`;
    expect(await refusalOf(text)).toMatchObject({ option: "totals", row: 5 });
    expect(await jobsOf(text, { totals: "keep" })).toBe(`${ABC} | Total 4 1`);
    expect(await jobsOf(text, { totals: "skip" })).toBe(ABC);
  });

  test.each([
    "D,,",
    "D,4,",
    "D,n/a,n/a",
    "\nD,tbd,tbd",
    "The big coil from Leeds,,\nE,1,1",
    "...,...,...",
  ])("the unfinished job %j is refused, not dropped", async (row) =>
    expect((await refusalOf(clean + row)).row).toBeGreaterThan(4),
  );

  test("headings out of place are refused", async () => {
    expect((await refusalOf(`${clean}\nid,weight,transport\nD,4,1`)).code).toBe("second-table");
    expect((await refusalOf(`D,4,1\n${clean}`)).code).toBe("misplaced-heading");
  });
});

describe("plant settings", () => {
  const own = { vehicles: 2, capacity: 3, batchTime: 12 };
  test.each([
    `Capacity,3\nBatch time,12\nNumber of vehicles,2\n\n${clean}`,
    `${clean}\ncapacity,3\nbatchTime,12\nvehicels,2`,
    `# capacity: 3\n# batch time = 12\n# vehicles: 2\n${clean}`,
    `Furnace 2 (c = 3, p = 12, m = 2)\n${clean}`,
    `capacity,batchTime,vehicles\n3,12,2\n${clean}`,
    `${clean}\ncapacity,batchTime,vehicles\n3,12,2`,
    `capacity,3\nbatch time,12\nvehicles,2\n${body}`,
    "job A B C\nτj 2.5 4 7.25\nwj 3 1 6\nc = 3, p = 12, m = 2",
    `c = 3, p = 12, m = 2\n${clean.replaceAll(",", " ")}`,
    "id,transport,weight,,capacity,3\nA,2.5,3,,batch time,12\nB,4,1,,vehicles,2\nC,7.25,6,,,",
    `id,transport,weight,capacity,p_j,vehicles\n${body.replaceAll("\n", ",3,12,2\n")}`,
  ])("%j", async (text) => {
    expect((await readInstance(text)).instance).toMatchObject(own);
    expect(await jobsOf(text)).toBe(ABC);
    expect(await noticesOf(text)).toContain("capacity 3");
  });

  test("a unit stated in words counts", async () => {
    for (const title of ["All times are in hours", "Unit,h", "# time unit: h"]) {
      expect(await jobsOf(`${title}\nid,transport\nA,2`, { timeUnit: "min" })).toBe("A 120 1");
    }
  });

  test("a job called Name is not the instance's name", async () => {
    expect(await jobsOf("id,transport\nA,1\nName,2")).toBe("A 1 1 | Name 2 1");
  });

  test("their times are converted to the jobs' unit", async () => {
    const text = `Batch time (h),2\nReturn time,30,s\ncapacity,3\nid,transport (min),weight\n${body}`;
    expect((await readInstance(text)).instance).toMatchObject({
      batchTime: 120,
      returnTime: 0.5,
      timeUnit: "min",
    });
  });

  test.each(["vehicles,two", "batch time,2,5", "capacity,0", "capacity,3\ncapacity,4"])(
    "%j is refused, by its cell",
    async (rows) => expect(await refusalOf(`${rows}\n${clean}`)).toMatchObject({ column: 2 }),
  );

  test("options replace them, and defaults serve only a file without a plant", async () => {
    const defaults = {
      vehicles: 5,
      returnTime: 7,
      capacity: 9,
      batchTime: 1,
      batchCost: [1, 2],
      timeUnit: "h",
    };
    expect((await readInstance(clean, { defaults })).instance).toMatchObject(defaults);
    const { instance, notices } = await readInstance(`capacity,3\nbatch time,12\n${clean}`, {
      defaults,
      capacity: 4,
    });
    expect(instance).toMatchObject({ vehicles: 1, returnTime: 0, capacity: 4, batchTime: 12 });
    expect(instance.timeUnit).toBeUndefined();
    expect(notices.map(({ code }) => code)).toContain("replaced");
  });

  test("those that are missing are named, after the jobs' own faults", async () => {
    const { problems } = await readInstance(`${clean}D,-1,1`).catch((error) => error);
    expect(problems.map(({ field }) => field)).toEqual(["transportTime", "capacity", "batchTime"]);
  });
});
