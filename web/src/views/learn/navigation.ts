import { css, html, nothing, type TemplateResult } from "lit";
import { say, t } from "../../text/index.ts";
import { icon } from "../../ui/index.ts";
import { follow } from "../common/parts.ts";
import type { ViewContext } from "../common/view.ts";
import { type Chapter, CHAPTERS, numberOf } from "./chapters/index.ts";
import { exercisesIn } from "./exercises/list.ts";
import { instanceFor, seedIn } from "./exercises/source.ts";

export const navigationStyles = css`
  nav {
    display: flex;
    gap: var(--by-space-1);
    max-width: 62em;
    margin: 0 auto var(--by-space-3);
  }
  nav a {
    display: flex;
    flex: auto;
    gap: 0.4em;
    align-items: center;
    justify-content: center;
    padding: var(--by-space-2) var(--by-space-1);
    border-bottom: 3px solid var(--by-line);
    color: var(--by-muted);
    text-decoration: none;
    white-space: nowrap;
  }
  nav a:hover,
  nav a[aria-current] {
    border-color: var(--by-accent);
    color: var(--by-accent);
  }
  nav .icon {
    color: var(--by-good);
  }
  @container (width < 46em) {
    nav a:not([aria-current]) .name {
      display: none;
    }
  }
  @media (forced-colors: active) {
    nav a {
      border-color: Canvas;
    }
    nav a[aria-current] {
      border-color: Highlight;
      font-weight: 700;
    }
  }
  .turn {
    font-size: var(--by-text-large);
  }
  .turn a[rel="next"] {
    margin-inline-start: auto;
  }
  .turn a {
    display: flex;
    gap: 0.3em;
    align-items: center;
    padding: var(--by-space-2) 0;
  }
`;

export const neighbour = (chapter: Chapter, by: number): Chapter | undefined =>
  CHAPTERS[CHAPTERS.indexOf(chapter) + by];

export const placeOf = ({ place }: ViewContext, { name }: Chapter) => ({
  chapter: name,
  seed: place.seed,
});

export function chapterTabs(context: ViewContext, current: Chapter): TemplateResult {
  const tab = (chapter: Chapter) => {
    const [number, title] = [numberOf(chapter), say(chapter.shortTitle)];
    const place = placeOf(context, chapter);
    const solved = exercisesIn(chapter.name).every((id) =>
      [instanceFor(context, id) ?? [], seedIn(context)]
        .flat()
        .some((numbers) => context.workspace.progress.isSolved(id, numbers)),
    );
    const name = solved
      ? t("{number, number} {title}, solved", { number, title })
      : t("{number, number} {title}", { number, title });
    return html`<a
      href=${context.linkTo("learn", place)}
      aria-current=${chapter === current ? "page" : nothing}
      aria-label=${name}
      @click=${follow(() => context.setPlace(place))}
    >
      <b>${number}</b>
      <span class="name">${title}</span> ${solved ? icon("check") : nothing}
    </a>`;
  };
  return html`<nav class="screen-only" aria-label=${t("Chapters")}>${CHAPTERS.map(tab)}</nav>`;
}

/** The links at the foot of a chapter. */
export function pageTurns(
  context: ViewContext,
  current: Chapter,
  turnTo: (to: Chapter) => void,
): TemplateResult {
  const link = (rel: "prev" | "next", chapter: Chapter, text: TemplateResult) => {
    const place = placeOf(context, chapter);
    const go = () => turnTo(chapter);
    return html`<a rel=${rel} href=${context.linkTo("learn", place)} @click=${follow(go)}
      >${text}</a
    >`;
  };
  const [previous, next] = [neighbour(current, -1), neighbour(current, 1)];
  return html`<div class="row spread turn screen-only">
    ${previous && link("prev", previous, html`${icon("previous")} ${say(previous.shortTitle)}`)}
    ${next && link("next", next, html`${t("Next: {title}", { title: next.title })} ${icon("next")}`)}
  </div>`;
}
