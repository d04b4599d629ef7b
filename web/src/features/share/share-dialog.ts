import { html, nothing } from "lit";
import { property, query, state } from "lit/decorators.js";
import type { Options } from "../../state/options.ts";
import type { Workspace } from "../../state/workspace.ts";
import { phrase, type Phrase, say, sentences, t } from "../../text/index.ts";
import { checkbox, define, Dialog, icon, optionsOf, segmented } from "../../ui/index.ts";
import { copyFrom } from "../export/copy-dialog.ts";
import { type Snapshot, snapshotOf } from "../export/markup.ts";
import type { FileMaker, Saver } from "../export/saving.ts";
import { wordsOf } from "../messages/wording.ts";
import { hasOwnScript, scriptFile } from "../offline/own-script.ts";
import { pageFile } from "../offline/saved-page.ts";
import { scormFile } from "../scorm/package.ts";
import { linkAddress, scriptAddress } from "./address.ts";
import { choices, type ShareableView } from "./choices.ts";
import { columnWidth } from "./preview.ts";
import { isLocal } from "./reach.ts";
import { elementSnippet, frameSnippet, linkTo } from "./snippets.ts";
import { shareStyles } from "./styles.ts";

const ways = {
  link: phrase("Link"),
  frame: phrase("Iframe"),
  element: phrase("Script"),
  file: phrase("File"),
};

/** Gives a link, two snippets and two files for the present work, and shows what they open. */
export class ShareDialog extends Dialog {
  static override styles = [Dialog.styles, shareStyles];

  @property({ attribute: false }) workspace!: Workspace;
  @property({ attribute: false }) saver!: Saver;
  @property({ attribute: false }) views: readonly ShareableView[] = [];
  /** What the element shows unasked, where it is the whole page. */
  @property({ attribute: false }) base: Options | undefined;
  @state() private snapshot!: Snapshot;
  @state() private way: keyof typeof ways = "link";
  /** Whether a SCORM package draws each student's numbers from their id. */
  @state() private byId = false;
  @state() private height = 720;
  @state() private outcome: Phrase | undefined;
  @query("textarea") private text!: HTMLTextAreaElement;
  /** Kept, since packing a large instance at every render would be felt. */
  #link: string | undefined;

  offer(): Promise<void> {
    this.way = "link";
    this.#setSnapshot(snapshotOf(this.workspace));
    return this.show();
  }

  protected heading(): string {
    return t("Share");
  }

  get #address(): string {
    return linkAddress(this.base !== undefined);
  }

  #setSnapshot(snapshot: Snapshot): void {
    this.snapshot = snapshot;
    this.#link = linkTo(snapshot, this.#address, this.base);
    this.outcome = undefined;
  }

  #change(edit: Partial<Snapshot>): void {
    const view = edit.options?.view ?? this.snapshot.options.view;
    const moved = view !== this.snapshot.options.view;
    const place = moved ? this.workspace.placeIn(view) : this.snapshot.place;
    this.#setSnapshot({ ...this.snapshot, place, ...edit });
  }

  #saveButton(label: string, make: FileMaker) {
    if (!hasOwnScript) return nothing;
    const run = async () => {
      this.workspace.dismiss("save");
      await this.saver.saveWork(make);
      // Whatever the page has to say about the saving is behind this dialog.
      const told = this.workspace.messages.find(({ topic }) => topic === "save");
      this.outcome = told ? wordsOf(told).lead : phrase("Saved.");
    };
    return html`<button @click=${run}>${icon("save")} ${label}</button>`;
  }

  #toCopy(label: string, text: string, advice: string, more: unknown = nothing) {
    const copy = async () => (this.outcome = await copyFrom(this.text));
    return html`<div class="copy">
        <textarea readonly rows="3" aria-label=${label} .value=${text}></textarea>
        <div>
          <button class="primary" data-first @click=${copy}>${icon("copy")} ${t("Copy")}</button>
          ${more}
        </div>
      </div>
      <p class="muted small">${advice}</p>`;
  }

  #files() {
    if (!hasOwnScript) {
      const refusal = t(`This copy of Batchyard is built into another program, so it cannot save
        itself. Save the instance as JSON, and open that in Batchyard’s own page.`);
      return html`<p class="note">${refusal}</p>`;
    }
    const advice = t(`The offline page is all of Batchyard in one file, which opens with a double
      click and needs no network. The SCORM 1.2 package is the same page for a course platform, to
      which it reports completion and the score of the exercises, or full marks if it has none.`);
    const { view, panels } = this.snapshot.options;
    const hasExercises = view === "learn" || panels.includes("header");
    const label = t("In the package, draw each student’s numbers from their id");
    const byId = checkbox(label, this.byId, (on) => (this.byId = on));
    return html`<div class="files">
        ${this.#saveButton(t("Offline page"), pageFile(this.snapshot))}
        ${this.#saveButton(t("SCORM package"), scormFile(this.snapshot, hasExercises && this.byId))}
        ${hasExercises ? byId : nothing}
      </div>
      <p class="muted small">${advice}</p>`;
  }

  #element() {
    const file = "batchyard.js";
    const snippet = elementSnippet(this.snapshot, scriptAddress ?? file);
    const advice = phrase("For pages that allow scripts. It takes the height that it needs.");
    if (scriptAddress) return this.#toCopy(t("Script snippet"), snippet, say(advice));
    const beside = sentences(advice, phrase("Put {file} beside your page.", { file }));
    return this.#toCopy(
      t("Script snippet"),
      snippet,
      say(beside),
      this.#saveButton(file, scriptFile),
    );
  }

  #chosenWay() {
    const link = this.#link;
    if (this.way === "file") return this.#files();
    if (this.way === "element") return this.#element();
    if (!this.base && !scriptAddress) {
      return html`<p class="note">
        ${t("There is no full page here to link to. Choose Script or File.")}
      </p>`;
    }
    if (!link) {
      return html`<p class="note warn">
        ${t("This instance is too large for a link. Choose File.")}
      </p>`;
    }
    if (this.way === "frame") {
      const advice = t("For Moodle, Canvas, slides and any page that allows no scripts.");
      return this.#toCopy(
        t("Iframe snippet"),
        frameSnippet(this.snapshot, link, this.height),
        advice,
      );
    }
    const advice =
      link.length > 2000
        ? t("Mail and chat programs may cut a link this long. A file is safer.")
        : t("The link itself holds the instance, the view and any plan that you made by hand.");
    return this.#toCopy(t("Link"), link, advice);
  }

  protected content(): unknown {
    const choose = (way: keyof typeof ways) => ([this.way, this.outcome] = [way, undefined]);
    const local = html`<div class="note warn local">
      <span>
        ${t(`Batchyard is running from this computer, so others cannot open this address. Give them
          a file instead.`)}
      </span>
      ${this.#saveButton(t("Save as offline page"), pageFile(this.snapshot))}
    </div>`;
    const faulty = html`<p class="note warn">
      ${t("The form has a fault, so this shares the last good values.")}
    </p>`;
    return html`${isLocal(this.#address) ? local : nothing}
      ${this.workspace.work.problems.length > 0 ? faulty : nothing}
      <div class="way">
        <div class="files">
          ${segmented({ name: t("Way to share"), options: optionsOf(ways), value: this.way, change: choose })}
          <span role="status">${this.outcome && say(this.outcome)}</span>
        </div>
        ${this.#chosenWay()}
      </div>
      <div class="design">
        ${choices(this.views, this.snapshot, (edit) => this.#change(edit))}
        <div class="preview" role="group" aria-label=${t("Preview")} tabindex="0">
          <p class="muted small">
            ${t("Preview, in a column {width, number} pixels wide", { width: columnWidth })}
          </p>
          <batchyard-preview
            .snapshot=${this.snapshot}
            @measured=${({ detail }: HTMLElementEventMap["measured"]) => (this.height = detail)}
          ></batchyard-preview>
        </div>
      </div>`;
  }
}

define("batchyard-share", ShareDialog);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-share": ShareDialog;
  }
}
