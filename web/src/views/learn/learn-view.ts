import { css, html, LitElement, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { quote } from "#internal";
import { define, icon, MOST_SEED, seedField } from "../../ui/index.ts";
import { citation } from "../common/credit.ts";
import { follow } from "../common/parts.ts";
import { articleStyles } from "../common/styles.ts";
import type { ViewContext, ViewElement } from "../common/view.ts";
import { type Chapter, CHAPTERS, findChapter } from "./chapters/index.ts";
import "./exercises/exercise.ts";
import { EXERCISES } from "./exercises/list.ts";
import type { LessonFigure } from "./figures/lesson-figure.ts";

class LearnView extends LitElement implements ViewElement {
  static override properties = { context: { attribute: false } };
  static override styles = [
    articleStyles,
    css`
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
      .seed {
        display: flex;
        gap: var(--by-space-2);
        align-items: center;
      }
      .seed input {
        width: 6.5em;
      }
      section.card {
        padding: clamp(8px, 2cqi, 20px);
      }
      h4 {
        margin: 0 0 var(--by-space-2);
        color: var(--by-muted);
        font-size: inherit;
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
    `,
  ];

  declare context: ViewContext;
  /** Set when the reader turns the page from its foot, and must be taken to its head. */
  private turning?: Chapter;

  play(): void {
    this.clock?.play();
  }

  pause(): void {
    this.clock?.pause();
  }

  seek(time: number): void {
    this.clock?.seek(time);
  }

  private get clock() {
    return this.shadowRoot?.querySelector<LessonFigure>("figure > *")?.clock;
  }

  private get named(): Chapter | undefined {
    return findChapter(this.context.place.chapter);
  }

  override updated(): void {
    if (!this.turning || this.turning !== this.named) return;
    this.turning = undefined;
    this.renderRoot.querySelector("h2")?.focus({ preventScroll: true });
    this.renderRoot.querySelector("nav")?.scrollIntoView({ block: "nearest" });
  }

  override render() {
    const chapter = this.named ?? CHAPTERS[0];
    const index = CHAPTERS.indexOf(chapter);
    const [previous, next] = [CHAPTERS[index - 1], CHAPTERS[index + 1]];
    return html`<nav aria-label="Chapters">${CHAPTERS.map((one) => this.tab(one, chapter))}</nav>
      <article>
        ${
          this.named
            ? nothing
            : html`<p class="aside note warn">
                There is no chapter ${quote(String(this.context.place.chapter))}, so this is the
                first. The chapters are ${CHAPTERS.map(({ name }) => name).join(", ")}.
              </p>`
        }
        <h2 tabindex="-1">${index + 1}. ${chapter.title}</h2>
        ${chapter.render(this.context)} ${this.exercises(chapter)}
        <div class="row spread turn">
          ${previous ? this.turn("prev", previous, html`${icon("previous")} ${previous.short}`) : nothing}
          ${next ? this.turn("next", next, html`Next: ${next.title} ${icon("next")}`) : nothing}
        </div>
        ${citation()}
      </article>`;
  }

  private placeOf({ name }: Chapter) {
    return { chapter: name, seed: this.context.place.seed };
  }

  private tab(chapter: Chapter, current: Chapter) {
    const number = CHAPTERS.indexOf(chapter) + 1;
    const place = this.placeOf(chapter);
    const solved = EXERCISES.every(
      (exercise) =>
        exercise.chapter !== chapter.name ||
        this.context.workspace.progress.solved.has(exercise.id),
    );
    return html`<a
      href=${this.context.linkTo("learn", place)}
      aria-current=${chapter === current ? "page" : nothing}
      aria-label="${number} ${chapter.short}${solved ? ", solved" : ""}"
      @click=${follow(() => this.context.setPlace(place))}
    >
      <b>${number}</b>
      <span class="name">${chapter.short}</span> ${solved ? icon("check") : nothing}
    </a>`;
  }

  private turn(rel: "prev" | "next", chapter: Chapter, text: unknown) {
    const place = this.placeOf(chapter);
    const go = () => {
      this.turning = chapter;
      this.context.setPlace(place);
    };
    return html`<a rel=${rel} href=${this.context.linkTo("learn", place)} @click=${follow(go)}
      >${text}</a
    >`;
  }

  private exercises({ name: chapter }: Chapter) {
    const { seed = 1 } = this.context.place;
    const { solved, spoiled } = this.context.workspace.progress;
    const reseed = (to: number) => this.context.setPlace({ chapter, seed: to });
    const card = ({ id, title }: (typeof EXERCISES)[number]) => {
      const keyOf = (answered: number) => `${id} ${answered}`;
      const marked = ({ detail }: CustomEvent<{ seed: number; correct: boolean }>) => {
        if (spoiled.has(keyOf(detail.seed))) return;
        if (detail.correct) solved.add(id);
        this.context.reportAnswer({
          exercise: id,
          chapter,
          ...detail,
          total: EXERCISES.length,
        });
        this.requestUpdate();
      };
      const revealed = ({ detail }: CustomEvent<number>) => {
        if (!solved.has(id)) spoiled.add(keyOf(detail));
        this.requestUpdate();
      };
      return keyed(
        id,
        html`<section class="card" aria-label=${title}>
          <h4>${title}</h4>
          <batchyard-exercise
            exercise=${id}
            .seed=${seed}
            .spoiled=${spoiled.has(keyOf(seed))}
            @marked=${marked}
            @revealed=${revealed}
          ></batchyard-exercise>
        </section>`,
      );
    };
    return html`<h3>Your turn</h3>
      ${EXERCISES.filter((exercise) => exercise.chapter === chapter).map(card)}
      <div class="row">
        <button @click=${() => reseed((seed % MOST_SEED) + 1)}>${icon("dice")} New numbers</button>
        ${seedField(seed, reseed)}
        <span class="muted">The same seed gives everyone the same exercise.</span>
      </div>`;
  }
}

define("batchyard-learn", LearnView);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-learn": LearnView;
  }
}
