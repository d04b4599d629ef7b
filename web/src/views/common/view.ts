import type { CompleteInstance, Instance, Plan, Result } from "#package";
import type { Answer } from "../../../element.ts";
import type { Autosave } from "../../features/autosave/autosave.ts";
import type { FileToSave } from "../../features/export/saving.ts";
import type { ShownSchedule } from "../../features/export/work-files.ts";
import type { ShareableView } from "../../features/share/choices.ts";
import type { Options, ViewPlace } from "../../state/options.ts";
import type { Workspace } from "../../state/workspace.ts";

/** What the element gives a view. A new one arrives whenever a value in it changes. */
export interface ViewContext {
  /** The user's work, which every view of one element shares. */
  readonly workspace: Workspace;
  /** Present only when the element is the whole page. */
  readonly autosave: Autosave | undefined;
  /** The last good instance of the Solve view. */
  readonly instance: CompleteInstance;
  readonly place: ViewPlace;
  /** False while the element is off screen or its tab is hidden. */
  readonly visible: boolean;
  readonly presenting: boolean;
  /** Whether the element has the window, or the screen, to itself. */
  readonly ownsScreen: boolean;
  readonly autoplay: boolean;
  readonly readOnly: boolean;
  readonly answers: Options["answers"];
  readonly exercises: Options["exercises"];
  /** False when the header is hidden, so that a reader who left this view could not come back. */
  readonly canLeave: boolean;
  /** Replaces this view's place. A new chapter is a new entry in the browser's history. */
  setPlace(place: ViewPlace): void;
  go(view: string, place?: ViewPlace): void;
  linkTo(view: string, place?: ViewPlace): string;
  openInSolve(
    instance: Instance,
    plan?: Plan,
    show?: Partial<Pick<Options, "algorithm" | "compare">>,
  ): void;
  /** Downloads a file, and offers its text where downloads may be blocked. */
  save(file: FileToSave): void;
  /** Reads a file or pasted text as new work. */
  openSource(source: Blob | string): void;
  reportAnswer(answer: Answer): void;
  reportResult(result: Result): void;
  /** Says something to screen readers. */
  announce(text: string): void;
}

/** A view's element. It is made once, and is out of the document while another view shows. */
export interface ViewElement extends HTMLElement {
  context: ViewContext;
  /** The methods of `<batch-yard>` with these names call them. */
  play?(): void;
  pause?(): void;
  seek?(time: number): void;
  /** Takes a key that nothing within has claimed. On the full page it may be pressed anywhere. */
  onKey?(event: KeyboardEvent): void;
  /** Whether a table that is pasted at this place should be opened. */
  takesPaste?(event: ClipboardEvent): boolean;
  /** What the Save menu can write. The view fires `schedule-change` as that comes and goes. */
  readonly schedule?: ShownSchedule;
}

export interface View extends ShareableView {
  create(): ViewElement;
  /** The values of the `chapter` attribute that lead here. Any other is Learn's. */
  parts?: readonly string[];
}

declare global {
  interface HTMLElementEventMap {
    "schedule-change": CustomEvent<undefined>;
  }
}
