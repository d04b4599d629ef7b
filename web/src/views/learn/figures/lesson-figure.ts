import { type CSSResultGroup, LitElement, type PropertyDeclarations } from "lit";
import { Clock } from "../../../figures/index.ts";
import { figureStyles } from "../../common/styles.ts";
import type { ViewContext } from "../../common/view.ts";

/** A live figure of a chapter. */
export class LessonFigure extends LitElement {
  static override properties: PropertyDeclarations = { context: { attribute: false } };
  static override styles: CSSResultGroup = figureStyles;

  declare context: ViewContext;
  /** The element's play, pause and seek reach the clock of a chapter's first figure. */
  readonly clock = new Clock();

  /** Makes the handler of a control that sets one field of this figure. */
  protected setter<Key extends keyof this>(key: Key): (value: this[Key]) => void {
    return (value) => {
      this[key] = value;
      this.requestUpdate();
    };
  }
}
