import { unpackInstance } from "../../protocol/instance.ts";
import type { CompleteInstance } from "../../model/types.ts";
import { ask } from "./ask.ts";
import { PRACTICES } from "../../protocol/teaching.ts";

/** What an exercise asks of its instance. */
export type Practice = (typeof PRACTICES)[number];

/** The four jobs of an exercise. A seed gives the same ones everywhere, and in every release. */
export async function drawPractice(practice: Practice, seed: number): Promise<CompleteInstance> {
  return unpackInstance(
    await ask("drawPractice", PRACTICES.indexOf(practice), seed),
    (job) => "ABCD"[job],
  );
}

/** The numbers of a 3-Partition instance that has a partition, or narrowly has none. */
export async function drawThreePartition(options: {
  triples: number;
  target: number;
  solvable: boolean;
  seed: number;
}): Promise<number[]> {
  const { triples, target, solvable, seed } = options;
  const words = await ask("drawNumbers", triples, target, solvable, seed);
  return Array.from(new BigInt64Array(words.buffer), Number);
}
