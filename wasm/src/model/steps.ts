/** Long work, which yields wherever it could pause. protocol/slices.ts runs it with pauses. */
export type Steps<Value> = Generator<void, Value, void>;

const ITEMS_A_STEP = 4096;

export function atOnce<Value>(steps: Steps<Value>): Value {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** Goes through `count` items, a range at a time. Work on few items never yields. */
export function* inRanges(count: number, visit: (begin: number, end: number) => void): Steps<void> {
  for (let begin = 0; begin < count; begin += ITEMS_A_STEP) {
    if (begin > 0) yield;
    visit(begin, Math.min(count, begin + ITEMS_A_STEP));
  }
}
