import { describe, expect, test } from "vitest";
import { checkInstance } from "#internal";
import type { CompleteInstance, Instance } from "#package";
import { type ExerciseId, exerciseIds } from "../../../../web/src/state/course.ts";
import { say } from "../../../../web/src/text/index.ts";
import { TASKS } from "../../../../web/src/views/learn/exercises/list.ts";
import { setExercise } from "../../../../web/src/views/learn/exercises/setting.ts";
import { plantSentence } from "../../../../web/src/views/learn/parts/wording.ts";

const { signal } = new AbortController();

function own(plant: Partial<Instance>, ...jobs: number[][]): CompleteInstance {
  const listed = jobs.map(([transportTime, weight], at) => ({
    id: "ABCDEFGHIJKLM"[at],
    transportTime,
    weight,
  }));
  return checkInstance({ capacity: 2, batchTime: 4, returnTime: 1, jobs: listed, ...plant })
    .instance;
}

async function set(id: ExerciseId, instance?: CompleteInstance, { seed = 1, hidden = false } = {}) {
  const task = TASKS[id];
  const { drawn, own, reason } = await setExercise(task, { seed, instance, hidden }, signal);
  const start = task.form === "number" ? "" : task.start(drawn);
  const mark = async (answer: unknown = start) => {
    const { correct, remark } = await task.mark(drawn, answer as never, hidden);
    return `${correct ? "Right." : "Not yet."} ${say(remark)}`;
  };
  const solution = {
    cost: drawn.inputOrder.exact.cost,
    smith: drawn.ranks.flat(),
    "algorithm-order": drawn.ranks.flatMap((run) => run.toReversed()),
    "algorithm-cost": drawn.paper.exact.cost,
    guarantee: drawn.explanation.theorem?.ratio?.toFixed(2),
    beat: drawn.best,
    optimum: drawn.best,
  }[id];
  return { drawn, own, reason: reason && say(reason), mark, solution, key: task.answer(drawn) };
}

describe("remarks", () => {
  test("a wrong cost is put down to its mistake", async () => {
    // Seed 1: the batches end at 15, 27 and 39, and the weights are 1, 2, 1 and 3.
    const { mark } = await set("cost");
    expect(await mark("120")).toContain("by forgetting the weights. Multiply");
    expect(await mark("141")).toContain("by using the times at which batches start.");
    expect(await mark("114")).toContain("by using the times at which jobs arrive.");
    expect(await mark("200")).toContain("too low. No single one of the usual mistakes");
    expect(await mark("225")).toMatch(/^Right.*the same by .*leaving out the return trips/);
  });

  test("a job that arrives just in time, and two mistakes with one number", async () => {
    // A ends at 5. B has waited since 3, and C arrives at 5.
    const { mark } = await set("algorithm-cost", own({}, [1, 3], [1, 2], [1, 1]));
    expect(await mark("42")).toMatch(/^Right/);
    expect(await mark("46")).toMatch(
      /More than one mistake.*every job alone, leaving out a job that arrives just in time/,
    );
  });

  test("a wrong ratio is put down to its mistake", async () => {
    // Seed 1: a = 2, β = 9 + 8 + 6 + 3 × 1.
    const { mark } = await set("guarantee");
    expect(await mark("69/25")).toContain("leaving the return trips out of β");
    expect(await mark("2.6")).toContain("by taking the larger number for a.");
    expect(await mark("2")).toContain("a general one");
    for (const answer of ["2,79", "2.78", "2,786", "78/28"])
      expect(await mark(answer)).toMatch(/^Right/);
  });

  test("a wrong order is named, with a swap", async () => {
    const { mark } = await set("smith");
    expect(await mark([..."CABD"])).toMatch(/largest ratio first.*Swapping C and A would save 21/);
    expect(await mark([..."BADC"])).toContain("by putting the most urgent job first.");
    expect(await mark([..."DACB"])).toContain("by putting the shortest trip first.");
  });

  test("a change that would finish the exercise is only half named", async () => {
    const { mark } = await set("beat");
    expect(await mark()).toMatch(/not below 198\. Try [^\d]+ That can save \d+\.$/);
    const far = await set("optimum");
    const singles = { batches: [..."BADC"].map((id) => ({ jobs: [id] })) };
    expect(await far.mark(singles)).toMatch(/would save \d+\.$/);
  });

  test("with answers hidden, none tells of the optimum", async () => {
    const hidden = { hidden: true };
    const beat = await set("beat", undefined, hidden);
    expect(await beat.mark()).not.toContain("save");
    expect(await beat.mark(beat.solution)).toMatch(/^Right\. You saved \d+\.$/);
    expect(await (await set("guarantee", undefined, hidden)).mark("2.79")).not.toContain("optimum");
    expect(await (await set("smith", undefined, hidden)).mark([..."DABC"])).not.toContain("save");
    expect((await set("beat", own({}, [1, 1]), hidden)).reason).not.toContain("optimal");
  });
});

test("a key gives the steps as well as the answer", async () => {
  const keys = await Promise.all(exerciseIds.map(async (id) => (await set(id)).key));
  expect(keys.slice(0, 2)).toEqual(["225 (A at 15, B at 27, C+D at 39)", "D, B, A, C (cost 125)"]);
  expect(keys[4]).toBe("2.79 (a = 2, β = 26)");
  expect(keys[6]).toMatch(/^149 \(.*; vehicle 1: .*; vehicle 2:/);
  const tied = await set("smith", own({}, [2, 1], [4, 2], [1, 1]));
  expect(tied.key).toContain("C, A = B, where jobs joined by = may go in any order");
});

describe("on an instance of one's own", () => {
  const mixed = [
    [8, 1],
    [6, 4],
    [4, 2],
    [2, 2],
  ];
  const cases: [string, CompleteInstance, Partial<Record<ExerciseId, string>>][] = [
    [
      "decimals",
      own(
        { batchTime: 0.85, returnTime: 0.2 },
        ...mixed.map(([time, weight]) => [time / 10, weight / 4]),
      ),
      {},
    ],
    ["zeros and ties", own({ batchTime: 8, returnTime: 2 }, [0, 0], [5, 0], ...mixed, [8, 1]), {}],
    [
      "a fleet with a table of prices",
      own({ vehicles: 3, batchCost: [5, 40, 90] }, ...mixed),
      { guarantee: "does not cover" },
    ],
    [
      "capacity 1",
      own({ capacity: 1, batchTime: 0 }, ...mixed),
      { guarantee: "does not cover", beat: "already optimal" },
    ],
    [
      "one job",
      own({}, [1, 1]),
      {
        smith: "Every order",
        "algorithm-order": "Every order",
        beat: "already optimal",
        optimum: "already optimal",
      },
    ],
    [
      "no time",
      own({ batchTime: 0, returnTime: 0 }, [0, 1], [0, 2], [0, 0]),
      {
        smith: "Every order",
        guarantee: "Every time",
        beat: "already optimal",
        optimum: "already optimal",
      },
    ],
    [
      "long numbers",
      own({ batchTime: 8.000001, returnTime: 2 }, ...mixed, [1, 0.123457]),
      { cost: "too many digits", "algorithm-cost": "too many digits" },
    ],
    ["no jobs", own({}), Object.fromEntries(exerciseIds.map((id) => [id, "no jobs"]))],
    [
      "13 jobs",
      own({}, ...Array<number[]>(13).fill([1, 1])),
      Object.fromEntries(exerciseIds.map((id) => [id, "13 jobs"])),
    ],
  ];
  test.each(cases)(
    "%s: each of the seven can be solved, and none starts so",
    async (_, instance, reasons) => {
      for (const id of exerciseIds) {
        const { drawn, own, reason, mark, solution } = await set(id, instance);
        const expected = reasons[id];
        expect({ id, own, reason }).toEqual({
          id,
          own: !expected,
          reason: expected && expect.stringContaining(expected),
        });
        expect(drawn.instance.jobs).toEqual(
          own ? instance.jobs : (await set(id)).drawn.instance.jobs,
        );
        expect(await mark(solution), id).toMatch(/^Right/);
        if (TASKS[id].form !== "number") expect(await mark(), id).toMatch(/^Not yet/);
      }
    },
  );

  test("numbers that the solver refuses give way to the seed's", async () => {
    const { own: isOwn, reason } = await set(
      "cost",
      own({ batchCost: "9".repeat(32) }, [1, 1], [1, 1]),
    );
    expect([isOwn, reason]).toEqual([false, expect.stringContaining("above 1e32")]);
  });

  test("jobs that are listed in the right order start in another", async () => {
    expect(await (await set("smith", own({}, [1, 1], [2, 1]))).mark()).toMatch(/^Not yet/);
  });

  test("an optimum that is not proved is neither asked for nor called one", async () => {
    const { drawn } = await set("beat");
    const best = {
      ...drawn.best,
      status: "feasible" as const,
      exact: { ...drawn.best.exact, lowerBound: "1" },
    };
    const open = { ...drawn, best };
    expect(TASKS.optimum.unfit(open, false)?.text).toContain("could not prove");
    expect(TASKS.beat.answer(open)).toContain("the least found is");
    expect(TASKS.beat.unfit({ ...open, paper: best }, false)?.text).toContain("found no plan");
  });

  test("a table of prices is stated as far as it matters", () => {
    const price = (batchCost: number[]) =>
      plantSentence(own({ batchCost }, ...mixed.slice(1))).at(-1);
    expect(price([5, 8])).toContain(
      "5 for 1 batch and 8 for 2 batches. Each further batch adds 3.",
    );
    expect(price([5, 8, 9, 20])).toMatch(/and 9 for 3 batches\.$/);
    expect(price([5])).toContain("Each batch has a price of 5");
  });
});
