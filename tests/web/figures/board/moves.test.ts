import { expect, test } from "vitest";
import { applyMove, nudge, planOf } from "../../../../web/src/figures/board/arrangement.ts";
import { PlanEditor } from "../../../../web/src/figures/board/editor.ts";
import { Timeline } from "../../../../web/src/figures/model/timeline.ts";
import { line, pairs } from "../support/instances.ts";
import { evaluate } from "../../../../wasm/src/index.ts";

/** "AB C" is a batch of A and B, then a batch of C. */
const arrangement = (text) => ({
  batches: text.split(" ").map((batch) => [...batch]),
  vehicleOf: new Map([...text.replaceAll(" ", "")].map((job) => [job, 1])),
});
const written = ({ batches }) => batches.map((jobs) => jobs.join("")).join(" ");

test.each([
  [{ kind: "join", job: "C", batch: 0, slot: 1 }, "ACB DEF"],
  [{ kind: "join", job: "D", batch: 2, slot: 3 }, "AB C EFD"],
  [{ kind: "join", job: "A", batch: 0, slot: 1 }, "unchanged"],
  [{ kind: "join", job: "A", batch: 2, slot: 0 }, "declined"],
  [{ kind: "alone", job: "A", gap: 3 }, "B C DEF A"],
  [{ kind: "alone", job: "C", gap: 2 }, "unchanged"],
  [{ kind: "carry", job: "F", vehicle: 1, position: 0 }, "FA B CDE"],
  [{ kind: "swap", job: "A", other: "E" }, "EB C DAF"],
  [{ kind: "split", batch: 2, slot: 1 }, "AB C D EF"],
  [{ kind: "merge", batch: 0 }, "ABC DEF"],
  [{ kind: "merge", batch: 1 }, "declined"],
])("%o on AB C DEF, with capacity 3, gives %s", (move, expected) => {
  const outcome = applyMove(arrangement("AB C DEF"), move, 3);
  expect(outcome.arrangement ? written(outcome.arrangement) : outcome.status).toBe(expected);
});

test("the arrow keys alone reach every plan, and none that is over-full", () => {
  const reached = new Set(["A B C D"]);
  for (const text of reached) {
    for (const job of "ABCD") {
      for (const by of [-1, 1]) {
        const move = nudge(arrangement(text), job, by, 2);
        if (move) reached.add(written(applyMove(arrangement(text), move, 2).arrangement));
      }
    }
  }
  // 4! orders, each cut into ones and twos in 5 ways.
  expect(reached.size).toBe(24 * 5);
});

test("quick moves build on each other, and an undo drops those still unanswered", async () => {
  const plans = [];
  const editor = new PlanEditor((plan) => plans.push(plan));
  const answer = async (plan) => editor.show(Timeline.of(line, await evaluate(line, plan)));
  await answer(pairs);
  editor.nudge("A", 1);
  editor.nudge("A", 1);
  await answer(plans[0]);
  expect(written(editor.arrangement)).toBe("B A CD");
  expect(planOf(editor.arrangement)).toEqual(plans[1]);
  await answer(pairs);
  expect(written(editor.arrangement)).toBe("AB CD");
});
