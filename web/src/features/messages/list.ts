import { css, html, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Message, Workspace } from "../../state/workspace.ts";
import { say, t } from "../../text/index.ts";
import { icon } from "../../ui/index.ts";
import { wordsOf } from "./wording.ts";

function note(workspace: Workspace, message: Message) {
  const { topic, tone, action, more } = message;
  const { lead, list } = wordsOf(message);
  const act = () => {
    workspace.dismiss(topic);
    action?.run();
  };
  return html`<div class="note message ${tone}" data-message=${topic}>
    ${icon(tone === "info" ? "info" : "warning")}
    <div>
      ${say(lead)}
      ${
        list.length > 0
          ? html`<ul>
              ${list.map((detail) => html`<li>${say(detail)}</li>`)}
            </ul>`
          : nothing
      }
    </div>
    ${more && html`<button class="compact" @click=${more.run}>${say(more.label)}</button>`}
    ${action && html`<button class="compact" @click=${act}>${say(action.label)}</button>`}
    <button
      class="quiet square compact"
      aria-label=${t("Dismiss")}
      @click=${() => workspace.dismiss(topic)}
    >
      ${icon("close")}
    </button>
  </div>`;
}

export function messageList(workspace: Workspace) {
  return html`<div class="messages screen-only" aria-live="polite">
    ${repeat(
      workspace.messages,
      ({ topic }) => topic,
      (message) => note(workspace, message),
    )}
  </div>`;
}

export const messageStyles = css`
  .message {
    display: flex;
    flex-wrap: wrap;
    gap: var(--by-space-1) var(--by-space-2);
    align-items: center;
    margin: var(--by-space-2) var(--by-space-3) 0;
    padding-block: var(--by-space-1);
  }
  /* An audience needs no notices. They wait for the end of the presentation, but a failure cannot. */
  :host([presentation]) .message:not(.bad) {
    display: none;
  }
  .message > .icon {
    color: var(--tone, var(--by-accent));
  }
  .message > div {
    flex: 1 1 12em;
    overflow-wrap: anywhere;
  }
  .message ul {
    margin: 0;
    padding-inline-start: 1.2em;
    font-size: var(--by-text-small);
  }
  @container yard (width < 40em) {
    .message {
      font-size: var(--by-text-small);
    }
    .message ul {
      font-size: inherit;
    }
  }
  /* One or two remarks run on, to leave the screen to the figures. */
  .message ul:not(:has(:nth-child(3))),
  .message ul:not(:has(:nth-child(3))) li {
    display: inline;
    padding-inline: 0 0.3em;
  }
  /* The cross keeps to the corner, and an action takes the line below. */
  @container yard (width < 32em) {
    .message > div {
      flex-basis: calc(100% - 6em);
    }
    .message > button:not(.square) {
      order: 1;
      margin-inline-start: calc(1.15em + var(--by-space-2));
    }
  }
  @container yard (width < 70em) {
    .message {
      margin-inline: var(--by-space-2);
    }
  }
`;
