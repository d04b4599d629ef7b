import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { LeadTrader } from "../../../wasm/src/worker/trader.ts";

const planOf = (cost) => ({ cost, jobs: [] });

class FakeSolver {
  focus = "both";
  best = planOf(100);
  changes = 0;
  focusOn = (focus) => void (this.focus = focus);
  revision = () => this.changes;
  plan = () => this.best;
  offer(plan) {
    if (plan.cost >= this.best.cost) return;
    this.best = plan;
    this.changes++;
  }
}

let solver, trader;
beforeEach(() => {
  vi.useFakeTimers({ toFake: ["performance"] });
  solver = new FakeSolver();
  trader = new LeadTrader(solver);
});
afterEach(() => void vi.useRealTimers());

function newsAfter(milliseconds) {
  vi.advanceTimersByTime(milliseconds);
  return trader.news();
}

test("a lead asks for a partner only after a while, and sends each plan once", () => {
  expect([99, 1, 99, 1].map(newsAfter)).toEqual([undefined, { plan: planOf(100) }, undefined, {}]);
  expect(solver.focus).toBe("both");
});

test("a lead keeps to the bound just while a partner runs", () => {
  trader.take([{ partnered: true }]);
  trader.take([]);
  expect(solver.focus).toBe("bound");
  trader.take([{ partnered: true, plan: planOf(90) }, { partnered: false }]);
  expect([solver.focus, newsAfter(100)]).toEqual(["both", { plan: planOf(90) }]);
});

test("a plan is not sent back to its finder, but a better one is", () => {
  trader.take([{ partnered: true, plan: planOf(90) }]);
  expect(newsAfter(100)).toBeUndefined();
  solver.offer(planOf(70));
  trader.take([{ partnered: true, plan: planOf(80) }]);
  expect(newsAfter(100)).toEqual({ plan: planOf(70) });
});
