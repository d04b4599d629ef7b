import { generate, type Instance, type Job } from "#package";
import { type Phrase, phrase, say } from "../../text/index.ts";

export interface Example {
  /** As written in links and in the `example` attribute. */
  key: string;
  title: Phrase;
  /** What to notice. The tests hold each example to its line. */
  note: Phrase;
  load(): Instance | Promise<Instance>;
}

/** Jobs A, B, C… from their transport times and weights. */
function lettered(transportTimes: number[], weights: number[]): Job[] {
  return transportTimes.map((transportTime, index) => ({
    id: String.fromCharCode("A".charCodeAt(0) + index),
    transportTime,
    weight: weights[index] ?? 1,
  }));
}

export const examples: readonly Example[] = [
  {
    key: "annealing",
    title: phrase("Annealing line"),
    note: phrase(
      "Steel coils go to a furnace that takes three at a time. It pays to hold the first batch until two coils are in.",
    ),
    load: () => ({
      timeUnit: "min",
      returnTime: 2,
      capacity: 3,
      batchTime: 17,
      jobs: lettered([3, 7, 2, 6, 2, 3, 2], [2, 8, 6, 9, 1, 7, 1]),
    }),
  },
  {
    key: "hospital",
    title: phrase("Hospital sterilisation"),
    note: phrase(
      "A porter brings trays to a steriliser. The three most urgent share the first cycle; the least urgent comes last.",
    ),
    load: () => ({
      timeUnit: "min",
      returnTime: 4,
      capacity: 4,
      batchTime: 55,
      jobs: lettered([6, 9, 5, 12, 7, 10, 8, 11], [9, 2, 7, 3, 8, 1, 5, 2]),
    }),
  },
  {
    key: "wafer",
    title: phrase("Wafer furnace"),
    note: phrase(
      "A run takes hours and a trip minutes. Algorithm 1 spends a whole run on one lot; the best schedule fills every run.",
    ),
    load: () => ({
      timeUnit: "min",
      returnTime: 5,
      capacity: 5,
      batchTime: 420,
      jobs: lettered(
        [7, 5, 9, 6, 10, 8, 5, 7, 9, 6, 8, 10, 5, 7, 6],
        [3, 8, 2, 5, 9, 1, 4, 6, 3, 7, 2, 5, 1, 10, 4],
      ),
    }),
  },
  {
    key: "waiting",
    title: phrase("Waiting pays"),
    note: phrase(
      "Algorithm 1 never waits, so three jobs just miss its first batch. The best schedule holds the machine until all four are in.",
    ),
    load: () => ({
      returnTime: 1,
      capacity: 4,
      batchTime: 30,
      jobs: lettered([1, 2, 2, 2], [5, 5, 4, 4]),
    }),
  },
  {
    key: "vehicle-bottleneck",
    title: phrase("Vehicle as bottleneck"),
    note: phrase(
      "The machine is mostly idle and no job waits for it, so only the order of the trips matters: Smith’s rule is optimal.",
    ),
    load: () => ({
      returnTime: 6,
      capacity: 3,
      batchTime: 4,
      jobs: lettered([9, 5, 12, 7, 10, 6, 14], [3, 6, 2, 7, 8, 1, 5]),
    }),
  },
  {
    key: "machine-bottleneck",
    title: phrase("Machine as bottleneck"),
    note: phrase(
      "Jobs pile up at a machine that never rests once it has started. Every batch is full, and the most urgent jobs go first.",
    ),
    load: () => ({
      returnTime: 1,
      capacity: 2,
      batchTime: 20,
      jobs: lettered([2, 1, 3, 2, 1, 3, 2, 2, 3, 1], [4, 9, 2, 7, 5, 8, 1, 6, 3, 10]),
    }),
  },
  {
    key: "three-vehicles",
    title: phrase("Three vehicles"),
    note: phrase(
      "Three vehicles set out together and their jobs share the first batch. The paper’s guarantee covers one vehicle only.",
    ),
    load: () => ({
      vehicles: 3,
      returnTime: 5,
      capacity: 4,
      batchTime: 16,
      jobs: lettered([9, 6, 12, 8, 14, 7, 11, 10, 13, 8], [5, 8, 3, 9, 6, 2, 7, 4, 1, 6]),
    }),
  },
  {
    key: "costly-batches",
    title: phrase("Costly batches"),
    note: phrase(
      "Each batch costs 120 on top. Algorithm 1 ignores that and runs eight; the best schedule runs two, both full.",
    ),
    load: () => ({
      returnTime: 2,
      capacity: 4,
      batchTime: 5,
      batchCost: 120,
      jobs: lettered([3, 4, 2, 5, 3, 4, 6, 3], [4, 2, 5, 3, 1, 4, 2, 3]),
    }),
  },
  {
    key: "thousand-jobs",
    title: phrase("1,000 jobs"),
    note: phrase(
      "Too many to try every plan, yet the lower bound closes to within 1% of the best schedule. Zoom into the chart.",
    ),
    load: () =>
      generate({ family: "uniform", jobs: 1000, capacity: 4, load: 0.8, largest: 20, seed: 1 }),
  },
];

export const firstExample = "annealing";

export function findExample(key: string | undefined): Example | undefined {
  return examples.find((example) => example.key === key);
}

/** The example that an instance is named after, in this language or in English. */
export function exampleNamed(name: string | undefined): Example | undefined {
  return examples.find(({ title }) => name === say(title) || name === title.text);
}
