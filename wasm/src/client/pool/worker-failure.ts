import { finding } from "../../model/findings.ts";
import { inEnglish } from "../../model/language.ts";
import { phrase, withPhrase } from "../../model/phrase.ts";
import type { Notice } from "../../model/types.ts";
import type { Death } from "../../protocol/messages.ts";

/** The rejection of a call whose worker died and which could not be run again. */
export class WorkerFailure extends Error {
  readonly code = "worker-failed";
  readonly #death: Death;

  constructor(death: Death) {
    const { cause, detail } = death;
    const wording = phrase(
      `{cause, select,
      memory {The solver's worker failed: it ran out of memory.}
      silence {The solver's worker failed: it stopped answering.}
      ended {The solver's worker failed: it was ended.}
      unreadable {The solver's worker failed: its answer could not be read.}
      other {The solver's worker failed: {detail}.}}
      Try again, or with fewer jobs.`,
      { cause, detail },
    );
    super(inEnglish(wording));
    withPhrase(this, wording);
    this.#death = death;
  }

  /** What a search says instead, if it had already found a schedule. */
  toNotice(): Notice {
    const { cause, detail } = this.#death;
    const wording = phrase(
      `{cause, select,
      memory {The search ended early because it ran out of memory.}
      silence {The search ended early because it stopped answering.}
      ended {The search ended early because it was ended.}
      unreadable {The search ended early because its answer could not be read.}
      other {The search ended early because {detail}.}}
      This is its best schedule.`,
      { cause, detail },
    );
    return finding(this.code, {}, wording);
  }
}
