import { describe, expect, test } from "vitest";
import { jobsOf, noticesOf, questionOf, read, workbook } from "./support.ts";

const AB = "A 4 3 | B 6 1";

describe("the evidence picks the column", () => {
  test.each([
    "Trip,Job,Duration (min),Weight\n7,A,4,3\n8,B,6,1",
    "Job,Transport (€),Duration,Weight\nA,120,4,3\nB,190,6,1",
    "Job,Transport,Duration,Weight\nA,$120,4,3\nB,$190,6,1",
    "Trip,Job,Drive (min),Urgency\n1,A,4,3\n2,B,6,1",
    "Trip,Job,Weight,Minutes\n1,A,3,4\n2,B,1,6",
    "Job,Travel km,Time,Weight\nA,1.2,4,3\nB,1.9,6,1",
    "Job,Transport,Time,Weight\nA,1.2 km,4,3\nB,1.9 km,6,1",
    "Job,Transport,Unit,Time,Weight\nA,1.2,km,4,3\nB,1.9,km,6,1",
    "Job,Transport,Transport,Weight\n,km,minutes,\nA,1.2,4,3\nB,1.9,6,1",
    "Job,Transport,,Weight\n,Cost,Time,\nA,120,4,3\nB,190,6,1",
    "Job,Transport speed (km/h),Transport time,Weight\nA,12,4,3\nB,9,6,1",
    "Job,L (mm),W (mm),Transport time,Priority\nA,120,80,4,3\nB,100,60,6,1",
    "Job,L,W,H,Transport time,Priority\nA,2,8,5,4,3\nB,1,6,2,6,1",
    "Job,Transport time,Weight (kg),Weight\nA,4,120,3\nB,6,80,1",
    "Job,Transport time,Weight,Priority\nA,4,120 kg,3\nB,6,80 kg,1",
    "Job,Trolley time (min),Importance\nA,4,3\nB,6,1",
    "Job,Transport time,Travel time,Weight\nA,4,4,3\nB,6,6,1",
    "Job,Pickup,Delivery time,Duration (min),Weight\nA,8:00,8:04,4,3\nB,8:10,8:16,6,1",
  ])("%j", async (text) => expect(await jobsOf(text)).toBe(AB));

  test.each([
    ['0.0" km"', '0" min"'],
    ["#,##0.00\\ [$€-407]", "0"],
    [7, "0"],
  ])("a format of %s rules a column out", async (wrong, right) => {
    const rows = [
      ["Job", "Transport", "Duration", "Weight"],
      ["A", [12, 1], [4, 2], 3],
      ["B", [19, 1], [6, 2], 1],
    ];
    expect(await jobsOf(workbook({ Jobs: rows }, { formats: [wrong, right] }))).toBe(AB);
  });
});

describe("real rivals are asked about, and both are named", () => {
  test.each([
    [
      "Job,Transport,Duration (min),Weight\nA,120,4,3\nB,190,6,1",
      "Transport",
      "Duration (min)",
      "transportTime=3",
    ],
    ["Job,Trip,Aika,Weight\nA,1,4,3\nB,2,6,1", "Trip", "Aika", "transportTime=3"],
    [
      "Job,Transport time,Transport time (new),Weight\nA,9,4,3\nB,8,6,1",
      '"Transport time"',
      "(new)",
      "transportTime=3",
    ],
    ["Job,Transport (km),Kesto (min),Weight\nA,1,4,3\nB,7,6,1", "(km)", "Kesto", "transportTime=3"],
    [
      "Job,Transport time,Weight (kg),Priority\nA,4,120,3\nB,6,80,1",
      "Weight (kg)",
      "Priority",
      "weight=4",
    ],
    ["Job,Transport time,Weight,Priority\nA,4,120,3\nB,6,80,1", '"Weight"', "Priority", "weight=4"],
    ["Job,Transport time,Painokerroin\nA,4,3\nB,6,1", "Painokerroin", "weight", "weight=3"],
  ])("%j", async (text, one, other, answer) => {
    const { option, message, answers } = await questionOf(text);
    expect([option, answers[answer]]).toEqual(["columns", AB]);
    expect(message).toContain(one);
    expect(message).toContain(other);
  });

  test("each answer keeps the earlier ones", async () => {
    const text = "Työ,Paino,Kuljetus\nA,3,4\nB,1,6";
    expect((await questionOf(text, { columns: "transportTime=3" })).answers).toEqual({
      "transportTime=3,weight=2": AB,
      "transportTime=3,weight=none": "A 4 1 | B 6 1",
    });
  });

  test("words under Priority are not passed over", async () => {
    const { message, answers } = await questionOf("Job,Transport,Priority\nA,4,high\nB,6,low");
    expect(message).toContain('"high"');
    expect(answers["weight=none"]).toBe("A 4 1 | B 6 1");
  });

  test("a hidden column never beats a visible one, but is used if it is alone", async () => {
    const book = (...headings) =>
      workbook(
        {
          Jobs: [
            ["Job", ...headings, "Weight"],
            ["A", 9, 4, 3],
            ["B", 8, 6, 1],
          ],
        },
        { columns: '<col min="2" max="2" hidden="1"/>' },
      );
    expect((await questionOf(book("Transport time", "Duration"))).message).toContain(
      '"Transport time", hidden',
    );
    expect(await jobsOf(book("Transport time (old)", "Transport time"))).toBe(AB);
    expect(await jobsOf(book("Transport time", "Due"))).toBe("A 9 3 | B 8 1");
  });
});

describe("ranks", () => {
  const table = (heading, note = "") => `Job,Transport,${heading}\nA,4,1\nB,6,3\nC,2,2\n\n${note}`;

  test.each([
    table("Priority (1 = most urgent)"),
    table("Weight [1=top]"),
    table("Prio (1 hoch – 3 niedrig)"),
    table("Priority (1 = kiireellisin)"),
    table("Priority (lower is more urgent)"),
    table("Priority (3 = lowest)"),
    table("优先级（1最高）"),
    table("Rank"),
    table("Priority (rank)"),
    table("Priority (most urgent = 1)"),
    table("Priority (low number first)"),
    table("Priority (1 = allow first)"),
    table("Priority", "Priority: 1 (urgent) to 5 (can wait)"),
    table("Priority*", "* 1 = first out"),
    table("Priority", "Priority 1 is the most urgent"),
    table("Priority").replace("\n", "\n,,1 = highest\n"),
  ])("%j is asked about, and can be reversed", async (text) =>
    expect(await questionOf(text)).toMatchObject({
      option: "weights",
      answers: { ranks: "A 4 3 | B 6 1 | C 2 2", values: "A 4 1 | B 6 3 | C 2 2" },
    }),
  );

  test.each([
    "Priority",
    "Priority (1-5)",
    "Priority (5 = highest)",
    "Weight (1 = least urgent)",
    "Weight (higher = more urgent)",
    "Weight (€/h)",
  ])("%s is a weight", async (heading) =>
    expect(await jobsOf(table(heading))).toBe("A 4 1 | B 6 3 | C 2 2"),
  );

  test("with no legend, the account says which way a priority was read", async () => {
    const { account } = await read("Job,Transport,Priority\nA,4,2\nB,6,4\nC,2,1\nD,5,3");
    expect(account.message).toContain('"Priority" (larger is more urgent)');
  });
});

describe("times of day", () => {
  const minutes = { timeUnit: "min" };

  test.each([
    "Job,Pickup time,Delivery time,Weight\nA,08:00,08:04,3\nB,08:10,08:16,1",
    "Job,Out,In,Weight\nA,11:58 AM,12:02 PM,3\nB,1:10 PM,1:16 PM,1",
    "Job,Abfahrt,Ankunft,Weight\nA,23:58:00,00:02:00,3\nB,00:10:00,00:16:00,1",
    "Job,Start,End,Weight\nA,2024-05-01 23:58,2024-05-02 00:02,3\nB,2024-05-02 00:10,2024-05-02 00:16,1",
    "Job,Pickup time,Delivery time,Weight\nA,01:00:00,01:04:00,3\nB,01:10:00,01:16:00,1",
  ])("%j can be subtracted", async (text) => {
    const { message, answers } = await questionOf(text, minutes);
    expect(message).toContain("times of day");
    expect(answers["transportTime=3,departure=2"]).toBe(AB);
  });

  test.each([
    "Job,Transport\nA,1:15 PM\nB,2:30 AM",
    "Job,Delivery time\nA,0815\nB,1030",
    "Job,Delivery time (h)\nA,08:15\nB,10:30",
    "Job,Start,Delivery time\nA,8.00,8.04\nB,8.10,8.16",
  ])("%j is not taken for durations", async (text) =>
    expect((await questionOf(text, minutes)).message).toContain("times of day"),
  );

  test("one column of them is asked about, unless its heading or format says how long", async () => {
    const cells = "\nA,08:15:00\nB,09:30:00";
    const hours = "A 495 1 | B 570 1";
    expect((await questionOf(`Job,Transport time${cells}`, minutes)).answers).toEqual({
      "transportTime=2": hours,
    });
    expect(await jobsOf(`Job,Transport time (h)${cells}`, minutes)).toBe(hours);
    const book = workbook(
      {
        Jobs: [
          ["Job", "Transport time"],
          ["A", [0.5, 1]],
        ],
      },
      { formats: [46] },
    );
    expect(await jobsOf(book, minutes)).toBe("A 720 1");
  });
});

test.each([
  ["3 2\n4 3\n6 1\n7 5", "J1 4 3 | J2 6 1 | J3 7 5"],
  ["3\n4\n6\n7", "J1 4 1 | J2 6 1 | J3 7 1"],
  ["2 5 10\nA 4 3\nB 6 1", AB],
])("the first line of %j may give its size", async (text, jobs) => {
  const { option, answers } = await questionOf(text);
  expect([option, answers[2]]).toEqual(["firstRow", jobs]);
});

describe("the account", () => {
  const accountOf = async (text, options = {}) => (await read(text, options)).account?.message;

  test("says what was taken as what, and in which unit", async () => {
    expect(
      await accountOf("Lot,Duration (h),Prio\nA,4,3", { timeUnit: "min", weights: "ranks" }),
    ).toBe(
      'Opened 1 job: id from "Lot", transport time from "Duration (h)" in h (converted to min), weight from "Prio" reversed.',
    );
    expect(await accountOf("4\n6")).toBe(
      "Opened 2 jobs: transport time from column 1 with no unit, every weight 1.",
    );
  });

  test.each([
    ["Release date", "ready at time 0"],
    ["Due (min)", "may finish late"],
    ["d_j", "may finish late"],
    ["Qty", "Each row is one job"],
    ["Mass (kg)", "one place in a batch"],
    ["Processing time", "same batch time"],
  ])("says what it means that %s is ignored", async (heading, meaning) => {
    const notices = await noticesOf(`Job,Transport time,${heading}\nA,4,3\nB,6,7`);
    expect(notices).toContain(`("${heading}") is ignored.`);
    expect(notices).toContain(meaning);
  });
});
