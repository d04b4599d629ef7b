import type { Mistake } from "#internal";
import { listOf, type Phrase, phrase, sentences } from "../../../text/index.ts";
import type { Marking } from "./task.ts";

// The core works out what each mistake gives. These are the words for them.

const DONE = phrase("A job is done when its batch ends.");
const RETURNS = phrase(
  "A vehicle drives back empty after a job arrives, and only then takes the next.",
);
const LOADS = phrase(
  "Once the machine is free and a job is there, it starts with as many waiting jobs as fit.",
);
const BOTH = phrase("A job’s place depends on both its time and its weight, so compare ratios.");
const RATIO = phrase("Algorithm 1 orders the jobs by the ratio <m>(τ_j + τ + p/c)/w_j</m>.");
const A = phrase(
  "For <m>a</m>, take the smaller of the shortest transport time and <m>p/c</m> rounded down.",
);
const BETA = phrase(
  "For <m>β</m>, add up the <m>c</m> longest trips, each with its way back, and take <m>p</m> instead if that is larger.",
);
const FORMULA = phrase("The guarantee is <m>3β/(a + β)</m>.");

/** What to call a mistake within a sentence, and the rule that it breaks. */
const WORDS: Record<Mistake, [name: Phrase, rule: Phrase]> = {
  noWeights: [
    phrase("forgetting the weights"),
    phrase("Multiply the time at which each job is done by its weight."),
  ],
  starts: [phrase("using the times at which batches start"), DONE],
  arrivals: [phrase("using the times at which jobs arrive"), DONE],
  lastEnd: [
    phrase("giving the time at which the last batch ends"),
    phrase("Every job adds its weight times the time at which it is done."),
  ],
  noBatchCost: [
    phrase("leaving out the price of the batches"),
    phrase("Add it to what the jobs cost."),
  ],
  noReturn: [phrase("leaving out the return trips"), RETURNS],
  returnFirst: [phrase("counting the way back before a job arrives"), RETURNS],
  allAtOnce: [phrase("sending every job at time 0"), RETURNS],
  oneVehicle: [
    phrase("using only one vehicle"),
    phrase("Each job takes the vehicle that is free first."),
  ],
  overlap: [
    phrase("not waiting for the machine"),
    phrase("A batch cannot start until the one before it has ended."),
  ],
  timePerJob: [
    phrase("counting the batch time for each job"),
    phrase("A batch takes the same time however many jobs it holds."),
  ],
  alone: [phrase("running every job alone"), phrase("Jobs that share a batch are done together.")],
  justInTime: [
    phrase("leaving out a job that arrives just in time"),
    phrase("A job that arrives exactly as a batch starts gets in, if there is room."),
  ],
  fullBatches: [phrase("waiting to fill each batch"), LOADS],
  noCapacity: [phrase("ignoring the capacity"), LOADS],
  listedOrder: [phrase("carrying the jobs in the order of the table"), RATIO],
  reversed: [
    phrase("putting the largest ratio first"),
    phrase("A ratio is time divided by weight, and the smallest goes first."),
  ],
  shortestFirst: [phrase("putting the shortest trip first"), BOTH],
  urgentFirst: [phrase("putting the most urgent job first"), BOTH],
  noShare: [phrase("leaving <m>p/c</m> out of the ratio"), RATIO],
  noReturnInRatio: [phrase("leaving the return time out of the ratio"), RATIO],
  bareRatio: [phrase("dividing only the transport time by the weight"), RATIO],
  wholeBatchTime: [phrase("using <m>p</m> instead of <m>p/c</m> in the ratio"), RATIO],
  largerA: [phrase("taking the larger number for <m>a</m>"), A],
  unroundedA: [phrase("not rounding <m>p/c</m> down"), A],
  noReturns: [phrase("leaving the return trips out of <m>β</m>"), BETA],
  oneReturn: [phrase("counting only one return trip in <m>β</m>"), BETA],
  longestTrip: [phrase("counting only the longest trip in <m>β</m>"), BETA],
  everyTrip: [phrase("counting every trip in <m>β</m>"), BETA],
  shortestTrips: [phrase("counting the shortest trips in <m>β</m>"), BETA],
  smallerBeta: [phrase("taking the smaller number for <m>β</m>"), BETA],
  noFactor: [phrase("leaving out the factor 3"), FORMULA],
  exchanged: [phrase("exchanging <m>a</m> and <m>β</m>"), FORMULA],
};

export const nameOf = (mistake: Mistake): Phrase => WORDS[mistake][0];

const anyOf = (mistakes: Mistake[]) => listOf(mistakes.map(nameOf), "or");

/** What to say of a wrong answer to which these mistakes lead. An answer cannot show which was made. */
export function diagnosis(mistakes: Mistake[]): Phrase[] {
  if (mistakes.length === 0) return [];
  return [
    mistakes.length === 1
      ? phrase("That is what you get by {mistakes}.", { mistakes: anyOf(mistakes) })
      : phrase("More than one mistake gives that: {mistakes}.", { mistakes: anyOf(mistakes) }),
    ...new Set(mistakes.map((mistake) => WORDS[mistake][1])),
  ];
}

/** A right answer, to which these mistakes happen to lead as well. */
export function right(remark: Phrase, mistakes: Mistake[]): Marking {
  if (mistakes.length === 0) return { correct: true, remark };
  const caution = phrase(
    "With these numbers you would get the same by {mistakes}, so check your working too.",
    { mistakes: anyOf(mistakes) },
  );
  return { correct: true, remark: sentences(remark, caution) };
}

export const wrong = (...remarks: Phrase[]): Marking => ({
  correct: false,
  remark: sentences(...remarks),
});
