import { shortIds } from "#internal";
import { isolated } from "../../text/index.ts";
import { cached } from "./cached.ts";
import { jobName } from "./labels.ts";
import type { TimedJob } from "./timeline.ts";

type Jobs = readonly { id: string }[];

export const labelsOf = cached((jobs: Jobs) => shortIds(jobs.map(({ id }) => id)));

/** The one label by which the job at this index is drawn everywhere. */
export const jobLabel = ({ jobs }: { jobs: Jobs }, index: number): string =>
  isolated(labelsOf(jobs).labels[index]);

/** A job in a sentence: its id, or its label if the id is so long that a cut might hide what differs. */
export const nameInSentence = ({ id, index, batch }: TimedJob): string =>
  jobName(id) === id ? id : labelsOf(batch.instance.jobs).labels[index];
