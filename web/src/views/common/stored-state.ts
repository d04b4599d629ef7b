import { html, nothing } from "lit";
import { isRecord } from "#internal";
import { t } from "../../text/index.ts";

// What Hardness and Experiment keep in links and in the autosave.

const VERSION = 1;

export const writeState = (fields: object): object => ({ version: VERSION, ...fields });

/** The fields of a stored state, still unchecked, if it is of a version that can be read. */
export const readState = (state: unknown): Record<string, unknown> | undefined =>
  isRecord(state) && state.version === VERSION ? state : undefined;

/** Says so when a link holds a state that cannot be read. */
export const foreignState = (state: unknown): unknown =>
  state === undefined || readState(state)
    ? nothing
    : html`<p class="aside note warn">
        ${t("This link is damaged or comes from a newer Batchyard, so the usual settings are shown.")}
      </p>`;
