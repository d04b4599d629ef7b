import { expect } from "vitest";
import { readInstance } from "../../../wasm/src/formats/read.ts";
import { fuzz } from "../support/fuzz.ts";
import { cleanInstance, dressed } from "./dress.ts";

/** Every instance that some chain of answers leads to. */
async function outcomes(file, options) {
  const outcome = await readInstance(file, options).catch((error) => error);
  if (outcome.instance) return [outcome.instance];
  const found = [];
  for (const { value } of outcome.problems[0].choices ?? [])
    found.push(...(await outcomes(file, { ...options, [outcome.option]: value })));
  return found;
}

/** Reversed ranks keep their differences, and start from 1. */
const fromOne = ({ jobs, ...plant }) => {
  const least = Math.min(...jobs.map(({ weight }) => weight));
  return { ...plant, jobs: jobs.map((job) => ({ ...job, weight: job.weight - least + 1 })) };
};

fuzz(
  "a dressed table gives the clean instance, or a question whose answers lead to it",
  400,
  async (random) => {
    const clean = cleanInstance(random);
    const { file, shown } = dressed(clean, random);
    const options = { timeUnit: "min" };
    const outcome = await readInstance(file, options).catch((error) => error);
    const context = `${shown}\n${typeof file === "string" ? file : ""}\n${outcome.message}`;
    if (outcome.instance) return expect(outcome.instance, context).toMatchObject(clean);
    expect(outcome.code, context).toBe("unclear");
    const wanted = [clean, fromOne(clean)].map((instance) => expect.objectContaining(instance));
    const reached = await outcomes(file, options);
    expect(
      reached.some((instance) => wanted.some((one) => one.asymmetricMatch(instance))),
      context,
    ).toBe(true);
  },
);
