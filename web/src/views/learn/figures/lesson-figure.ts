import { type CSSResultGroup, LitElement } from "lit";
import { property } from "lit/decorators.js";
import { Clock } from "../../../figures/index.ts";
import { figureStyles } from "../../common/styles.ts";
import type { ViewContext } from "../../common/view.ts";

/** A live figure of a chapter. */
export class LessonFigure extends LitElement {
  static override styles: CSSResultGroup = figureStyles;

  @property({ attribute: false }) context!: ViewContext;
  /** The element's play, pause and seek reach the clock of a chapter's first figure. */
  readonly clock = new Clock();
}
