import { html, LitElement, nothing } from "lit";
import { property, query } from "lit/decorators.js";
import { quote } from "#internal";
import { series, t } from "../../text/index.ts";
import { define } from "../../ui/index.ts";
import { type Direction, followClicker } from "../common/clicker.ts";
import { citation } from "../common/credit.ts";
import { articleStyles } from "../common/styles.ts";
import type { ViewContext, ViewElement } from "../common/view.ts";
import { type Chapter, CHAPTERS, findChapter, numbered } from "./chapters/index.ts";
import "./class-set/class-dialog.ts";
import { exerciseSection, exerciseSectionStyles } from "./exercises/section.ts";
import type { LessonFigure } from "./figures/lesson-figure.ts";
import { chapterTabs, navigationStyles, neighbour, pageTurns, placeOf } from "./navigation.ts";

function noSuchChapter(wanted: string) {
  const message = t(
    "There is no chapter {wanted}, so this is the first. The chapters are {names}.",
    {
      wanted: quote(wanted),
      names: series(CHAPTERS.map(({ name }) => name)),
    },
  );
  return html`<p class="aside note warn">${message}</p>`;
}

class LearnView extends LitElement implements ViewElement {
  static override styles = [articleStyles, navigationStyles, exerciseSectionStyles];

  @property({ attribute: false }) context!: ViewContext;
  @query("nav") private tabs!: HTMLElement;
  @query("h2") private heading!: HTMLElement;
  @query("figure > *") private firstFigure!: LessonFigure | null;
  @query("batchyard-stepper") private stepper!: HTMLElementTagNameMap["batchyard-stepper"] | null;
  @query("batchyard-class-set") private classSet!: HTMLElementTagNameMap["batchyard-class-set"];
  /** Set when the reader turns the page from its foot, and must be taken to its head. */
  #turningTo: Chapter | undefined;

  play(): void {
    this.firstFigure?.clock.play();
  }

  pause(): void {
    this.firstFigure?.clock.pause();
  }

  seek(time: number): void {
    this.firstFigure?.clock.seek(time);
  }

  onKey(event: KeyboardEvent): void {
    const { context } = this;
    const turn = (by: Direction) => {
      const to = neighbour(this.#named ?? CHAPTERS[0], by);
      // A chapter in a frame is one slide of a deck, whose next slide comes next.
      return to && context.presenting ? () => this.#turnTo(to) : undefined;
    };
    followClicker(event, { figures: [this.stepper?.steps], turn });
  }

  #turnTo(chapter: Chapter): void {
    this.#turningTo = chapter;
    this.context.setPlace(placeOf(this.context, chapter));
  }

  get #named(): Chapter | undefined {
    return findChapter(this.context.place.chapter);
  }

  override updated(): void {
    if (!this.#turningTo || this.#turningTo !== this.#named) return;
    this.#turningTo = undefined;
    this.heading.focus({ preventScroll: true });
    this.tabs.scrollIntoView({ block: "nearest" });
  }

  override render() {
    const { context } = this;
    const chapter = this.#named ?? CHAPTERS[0];
    const actions = {
      progressed: () => this.requestUpdate(),
      offerClassSet: () => void this.classSet.offer(chapter.name),
    };
    return html`${chapterTabs(context, chapter)}
      <article>
        ${this.#named ? nothing : noSuchChapter(String(context.place.chapter))}
        <h2 tabindex="-1">${numbered(chapter, chapter.title)}</h2>
        ${chapter.render(context)} ${exerciseSection(context, chapter.name, actions)}
        ${pageTurns(context, chapter, (to) => this.#turnTo(to))} ${citation()}
      </article>
      <batchyard-class-set .context=${context}></batchyard-class-set>`;
  }
}

define("batchyard-learn", LearnView);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-learn": LearnView;
  }
}
