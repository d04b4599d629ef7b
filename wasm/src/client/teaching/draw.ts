import type { Matching } from "../../model/teaching-types.ts";
import { ask } from "./ask.ts";

export interface PuzzleDraw {
  triples: number;
  target: number;
  solvable: boolean;
  seed: number;
}

const numbersIn = (words: Uint32Array) => Array.from(new BigInt64Array(words.buffer), Number);

/** The numbers of a 3-Partition instance that has a partition, or narrowly has none. */
export async function drawThreePartition(options: PuzzleDraw): Promise<number[]> {
  const { triples, target, solvable, seed } = options;
  return numbersIn(await ask("drawNumbers", triples, target, solvable, seed));
}

/** Three lists that have a matching, or narrowly have none. */
export async function drawMatching(options: PuzzleDraw): Promise<Matching> {
  const { triples, target, solvable, seed } = options;
  const [x, y, z] = (await ask("drawLists", triples, target, solvable, seed)).map(numbersIn);
  return { x, y, z };
}
