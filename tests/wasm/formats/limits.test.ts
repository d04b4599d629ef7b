import { expect, test } from "vitest";
import { readInstance, solve } from "../../../wasm/src/index.ts";
import { limits } from "../../../wasm/src/model/limits.ts";
import { plant, read, refusalOf, workbook } from "./support.ts";

const table = (jobs: number) => `transport\n${"4\n".repeat(jobs)}`;

test("the limit on jobs is exact, in every kind of file", async () => {
  const files = (jobs) => [
    table(jobs),
    JSON.stringify(Array(jobs).fill({ transportTime: 4 })),
    workbook({ Jobs: [["transport"], ...Array(jobs).fill([4])] }),
  ];
  for (const file of files(300))
    expect((await read(file, { maxJobs: 300 })).instance.jobs).toHaveLength(300);
  for (const file of [...files(301), ...files(5000)]) {
    expect((await refusalOf(file, { maxJobs: 300 })).message).toMatch(
      /more than 300 jobs.*command/,
    );
  }
});

test("a file past the size limit is refused without being read", async () => {
  class Huge extends Blob {
    size = limits.fileBytes + 1;
    arrayBuffer = () => expect.unreachable();
  }
  expect((await refusalOf(new Huge())).message).toContain("larger than 400 MB");
});

test.each([
  ["nests deeper", "[".repeat(1_000_000)],
  ["3,000,000 rows", `id,transport\nA,4${"\n".repeat(limits.rows + 1)}`],
  ["30,000,000 cells", `id,transport\nA,4\n${",".repeat(limits.cells)}`],
  ["3,000,000 rows", workbook({ Jobs: '<row r="2000000000"><c><v>4</v></c></row>' })],
  [
    "30,000,000 cells",
    JSON.stringify(Array.from({ length: 6000 }, (_, key) => ({ [`k${key}`]: 1 }))),
  ],
  ["1,000 characters", `id,transport\n${"x".repeat(1_000_000)},4`],
  ["limit of 1e18", "id,transport\nA,1e999999999"],
])("past the limit, the message has %j", async (words, file) =>
  expect((await refusalOf(file)).message).toContain(words),
);

test("a workbook is held to its stated size, and that to the limit", async () => {
  const book = Buffer.from(workbook({ Jobs: [["transport"], ...Array(2000).fill([4])] }));
  const sizeField = book.lastIndexOf("PK\x01\x02") + 24;
  book.writeUInt32LE(limits.unpackedBytes + 1, sizeField);
  expect((await refusalOf(book)).message).toContain("unpacks to more than 1 GB");
  book.writeUInt32LE(100, sizeField);
  expect((await refusalOf(book)).code).toBe("damaged");
});

test("a huge capacity and fleet are solved, and huge sums refused, without wrapping", async () => {
  const huge = { ...plant, capacity: limits.count, vehicles: limits.count };
  const { instance } = await readInstance("id,transport,weight\nA,9007199254740993,3", huge);
  expect((await solve(instance)).exact.cost).toBe(String(3n * 9007199254741003n));
  const past = await readInstance("id,transport\nA,9e17\nB,9e17", plant);
  await expect(solve(past.instance)).rejects.toMatchObject({ code: "too-large" });
});
