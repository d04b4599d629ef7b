import { unpackInstance } from "../../protocol/instance.ts";
import type { CompleteInstance } from "../../model/types.ts";
import { ask } from "./ask.ts";
import { PRACTICES } from "../../protocol/practice.ts";

/** What an exercise asks of its instance. */
export type Practice = (typeof PRACTICES)[number];

/** The four jobs of an exercise. A seed gives the same ones everywhere, and in every release. */
export async function drawPractice(practice: Practice, seed: number): Promise<CompleteInstance> {
  return unpackInstance(
    await ask("drawPractice", PRACTICES.indexOf(practice), seed),
    (job) => "ABCD"[job],
  );
}
