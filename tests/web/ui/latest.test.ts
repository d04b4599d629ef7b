import { expect, test } from "vitest";
import { Latest } from "../../../web/src/ui/latest.ts";

function requests() {
  const [latest, heard] = [new Latest(), []];
  const handlers = { done: (value) => heard.push(value), failed: (error) => heard.push({ error }) };
  const start = () => {
    const request = {};
    request.over = latest.run(
      (turn) => new Promise((resolve, reject) => Object.assign(request, { turn, resolve, reject })),
      handlers,
    );
    return request;
  };
  return { latest, heard, handlers, start };
}

test("an overtaken request is aborted, and neither its answer nor its failure is heard", async () => {
  const { latest, heard, start } = requests();
  const [first, second, third] = [start(), start(), start()];
  expect([first, second, third].map(({ turn }) => turn.signal.aborted)).toEqual([
    true,
    true,
    false,
  ]);
  first.resolve("first");
  await first.over;
  expect(latest.running).toBe(true);
  third.resolve("third");
  second.reject("second");
  await Promise.all([second.over, third.over]);
  expect([heard, latest.running]).toEqual([["third"], false]);
});

test("a stopped request is still heard, and a cancelled one is not", async () => {
  const { latest, heard, start } = requests();
  for (const end of ["stop", "cancel"]) {
    const request = start();
    latest[end]();
    expect([request.turn.signal.aborted, request.turn.overtaken]).toEqual([true, end === "cancel"]);
    request.resolve(end);
    await request.over;
  }
  expect(heard).toEqual(["stop"]);
});

test("a request that gives no promise is answered at once", () => {
  const { latest, heard, handlers } = requests();
  void latest.run(() => 1, handlers);
  void latest.run(() => JSON.parse("{"), handlers);
  expect(heard).toEqual([1, { error: expect.any(SyntaxError) }]);
});
