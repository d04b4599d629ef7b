import { describe, expect, test } from "vitest";
import { checkInstance } from "../../../wasm/src/model/check-instance.ts";
import { fromScaled, parseDecimal, toScaled } from "../../../wasm/src/model/decimal.ts";
import { InputError } from "../../../wasm/src/model/errors.ts";
import { fieldText, parseField } from "../../../wasm/src/model/field.ts";
import { limits } from "../../../wasm/src/model/limits.ts";

const good = { capacity: 2, batchTime: 10, jobs: [{ id: "A", transportTime: 4 }] };
const withJob = (job) => ({ ...good, jobs: [...good.jobs, { id: "B", transportTime: 1, ...job }] });

function faultOf(instance) {
  try {
    checkInstance(instance);
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error;
  }
  throw new Error("The instance was accepted.");
}

describe("decimals", () => {
  test.each([
    ["2.5", 2.5, false],
    ["7.25E+00", 7.25, false],
    [".5", 0.5, false],
    ["-0", 0, false],
    ["0.000001", 0.000001, false],
    ["2.5000000000", 2.5, false],
    ["0.0000005", 0.000001, true],
    ["0.00000049", 0, true],
    ["2.4999999999999996", 2.5, true],
    ["1e-999999999", 0, true],
    ["9007199254740991", 9007199254740991, false],
    ["9007199254740993", "9007199254740993", false],
    ["123456789012.345678", "123456789012.345678", false],
    ["1e999999999", Infinity, false],
  ])("%s", (text, value, rounded) => expect(parseDecimal(text)).toEqual({ value, rounded }));

  test.each(["", ".", "e5", "0x10", "1_000", "NaN", "Infinity", "1 2"])("%j is none", (text) =>
    expect(parseDecimal(text)).toBeUndefined(),
  );

  test("scaling is exact both ways", () => {
    expect(fromScaled(toScaled(0.1, 1) + toScaled(0.2, 1), 1)).toBe(0.3);
    expect(toScaled("9007199254740993.5", 6)).toBe(9007199254740993500000n);
    expect(fromScaled(16881964707943921260n, 0)).toBe("16881964707943921260");
  });
});

describe("checkInstance", () => {
  test("fills in defaults, and leaves its argument alone", () => {
    const given = Object.freeze({
      ...good,
      jobs: Object.freeze([Object.freeze({ transportTime: "4" })]),
    });
    expect(checkInstance(given)).toEqual({
      instance: {
        format: 1,
        vehicles: 1,
        returnTime: 0,
        capacity: 2,
        batchTime: 10,
        batchCost: 0,
        jobs: [{ id: "J1", transportTime: 4, weight: 1 }],
      },
      notices: [],
    });
  });

  test("a default id never takes one that is given", () => {
    const jobs = [{ transportTime: 1 }, { id: "J1", transportTime: 1 }];
    expect(checkInstance({ ...good, jobs }).instance.jobs.map(({ id }) => id)).toEqual([
      "J1_2",
      "J1",
    ]);
  });

  test("rounds noise with one notice, and has another for a value that vanishes", () => {
    const jobs = [0.1 + 0.2, 1 / 3, 1e-9].map((transportTime) => ({ transportTime }));
    const { instance, notices } = checkInstance({ ...good, jobs });
    expect(instance.jobs.map(({ transportTime }) => transportTime)).toEqual([0.3, 0.333333, 0]);
    expect(notices.map(({ job }) => job)).toEqual(["J1", "J3"]);
    expect(notices[0].message).toContain("1 more");
  });

  test.each([
    [
      withJob({ transportTime: -4 }),
      { code: "negative", job: "B", position: 2, field: "transportTime" },
    ],
    [withJob({ weight: "heavy" }), { code: "not-a-number", job: "B", field: "weight" }],
    [withJob({ weight: NaN }), { code: "not-a-number" }],
    [withJob({ weight: true }), { code: "not-a-number" }],
    [withJob({ weight: null }), { code: "missing" }],
    [withJob({ weight: 2 ** 60 / 2 }), { code: "inexact" }],
    [withJob({ weight: "1e19" }), { code: "too-large" }],
    [withJob({ id: "A" }), { code: "repeated-id", job: "A", position: 2 }],
    [withJob({ id: "" }), { code: "missing", field: "id" }],
    [withJob({ id: "x".repeat(1001) }), { code: "too-large", field: "id" }],
    [withJob({ wieght: 1 }), { message: expect.stringContaining('Did you mean "weight"?') }],
    [{ ...good, return_time: 1 }, { message: expect.stringContaining('"returnTime"?') }],
    [
      { ...good, capacity: 0 },
      { code: "not-a-count", field: "capacity" },
    ],
    [
      { ...good, vehicles: 1.5 },
      { code: "not-a-count", field: "vehicles" },
    ],
    [
      { ...good, vehicles: 2 ** 53 },
      { code: "too-large", field: "vehicles" },
    ],
    [{ ...good, batchCost: [5, 4] }, { code: "falling-cost" }],
    [{ ...good, batchCost: [] }, { code: "missing" }],
    [
      { ...good, jobs: [7] },
      { code: "not-a-job", position: 1 },
    ],
    [{ ...good, jobs: new Array(limits.jobs + 1) }, { code: "too-many-jobs" }],
    [{ format: 2, stages: [] }, { code: "newer-format" }],
    [null, { code: "not-an-instance" }],
  ])("refuses fault %#", (instance, expected) => expect(faultOf(instance)).toMatchObject(expected));

  test("lists faults up to a cap, and they survive being posted", () => {
    const error = faultOf({ ...good, jobs: Array(50).fill({ transportTime: -1 }) });
    const revived = InputError.fromJSON(structuredClone(error.toJSON()));
    expect(revived.problems).toHaveLength(limits.problems);
    expect(revived).toMatchObject({ message: error.message, job: "J1", field: "transportTime" });
  });
});

describe("form fields", () => {
  test.each([
    ["weight", "2,5", 2.5],
    ["weight", " 1.250 ", 1.25],
    ["weight", "0,125", 0.125],
    ["weight", "1 234,5", 1234.5],
    ["weight", "1,234.5", 1234.5],
    ["weight", "１２", 12],
    ["capacity", "1,000", 1000],
    ["batchCost", "2,5", 2.5],
    ["batchCost", "5, 8, 10", [5, 8, 10]],
    ["batchCost", "5,8,10", [5, 8, 10]],
    ["batchCost", "2,5; 3;", [2.5, 3]],
    ["batchCost", "[5]", [5]],
  ])("%s %j", (field, text, value) => {
    expect(parseField(field, text)).toMatchObject({ ok: true, value });
    expect(parseField(field, fieldText(value))).toMatchObject({ ok: true, value });
  });

  test.each([
    ["1,250", /Write 1250 or 1.25/],
    ["-1", /Job "A": transport time is -1/],
    ["1,2,3", /not a number/],
    ["", /missing/],
  ])("%j is refused", (text, message) =>
    expect(parseField("transportTime", text, { job: "A" }).error.message).toMatch(message),
  );
});
