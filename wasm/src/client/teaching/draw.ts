import { ask } from "./ask.ts";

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
