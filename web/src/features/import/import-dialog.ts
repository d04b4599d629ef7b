import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import type { CompleteInstance, Notice, ReadResult } from "#package";
import { messageOf, t } from "../../text/index.ts";
import { define, Dialog, Subscription } from "../../ui/index.ts";
import { layoutChoices, questions } from "./choices.ts";
import { previewTable } from "./preview-table.ts";
import { ImportSession } from "./session.ts";
import { styles } from "./styles.ts";

export interface Imported extends ReadResult {
  /** Whether the file lacked a plant of its own, so that the current one was kept. */
  jobsOnly: boolean;
  /** How it was read, to be looked at again. */
  session: ImportSession;
}

/** A larger file takes long enough to deserve a sign of life, and a way out. */
const SLOW_BYTES = 2_000_000;
const FAULTS_SHOWN = 5;

/** Reads what is opened, dropped or pasted. It shows nothing unless it has to ask, or refuse. */
export class ImportDialog extends Dialog {
  static override styles = [Dialog.styles, styles];

  protected override readonly firstFocus = "h2";
  @state() private session: ImportSession | undefined;
  #isReview = false;
  #settle: ((imported: Imported | undefined) => void) | undefined;

  constructor() {
    super();
    new Subscription(this, () => this.session);
  }

  /** Resolves with nothing if the user closes the dialog, or another file takes this one's place. */
  read(source: Blob | string, current: CompleteInstance): Promise<Imported | undefined> {
    const session = new ImportSession(source, current);
    const outcome = this.#start(session, false);
    session.inspect();
    const stopWaiting = session.subscribe(() => {
      if (session.isBusy) return;
      stopWaiting();
      if (session.isClear) this.#accept();
      else void this.show();
    });
    if ((typeof source === "string" ? source.length : source.size) > SLOW_BYTES) void this.show();
    return outcome;
  }

  /** Shows how a file was read, so that it can be read another way. */
  review({ session }: Imported): Promise<Imported | undefined> {
    const outcome = this.#start(new ImportSession(session.source, session), true);
    void this.show();
    return outcome;
  }

  #start(session: ImportSession, isReview: boolean): Promise<Imported | undefined> {
    this.#finish(undefined);
    [this.session, this.#isReview] = [session, isReview];
    return new Promise((resolve) => (this.#settle = resolve));
  }

  protected override dismissed(): void {
    this.#finish(undefined);
  }

  #finish(imported: Imported | undefined): void {
    this.close();
    this.session?.cancel();
    this.#settle?.(imported);
    this.session = this.#settle = undefined;
  }

  #accept(): void {
    const { session } = this;
    const result = session?.inspection?.result;
    if (!result || session.isBusy) return;
    const jobsOnly = result.notices.some(({ code }) => code === "kept-plant");
    this.#finish({ ...result, jobsOnly, session });
  }

  get #canBeMended(): boolean {
    return Boolean(this.session?.inspection?.preview.rows.length || this.session?.questions.length);
  }

  protected heading(): string {
    if (!this.session?.inspection) return t("Reading…");
    return this.#canBeMended ? t("Check the table") : t("This cannot be opened");
  }

  protected override subheading(): unknown {
    const source = this.session?.source;
    return html`<p class="muted small">
      ${source instanceof File ? source.name : t("Pasted text")}
    </p>`;
  }

  protected content(): unknown {
    const { session } = this;
    if (!session) return nothing;
    const count = session.inspection?.result?.instance.jobs.length;
    const isReady = count !== undefined && !session.isBusy;
    const status = session.isBusy
      ? t("Reading…")
      : isReady
        ? t("{count, plural, one {# job} other {# jobs}} found.", { count })
        : t("Your work is unchanged.");
    const accept = html`<button class="primary" aria-disabled=${!isReady} @click=${this.#accept}>
      ${t("Use these jobs")}
    </button>`;
    return html`<div class="body">${this.#body(session)}</div>
      <footer role="none">
        <span role="status" class="muted">${status}</span>
        <div class="actions">
          <button @click=${this.dismiss}>${t("Cancel")}</button>
          ${this.#canBeMended || isReady ? accept : nothing}
        </div>
      </footer>`;
  }

  #body(session: ImportSession) {
    if (!session.inspection) return nothing;
    const { preview, result } = session.inspection;
    const { faults } = session;
    const notices = result?.notices ?? [];
    const hasTable = preview.rows.length > 0;
    const list = (items: Notice[]) => items.map((item) => html`<li>${messageOf(item)}</li>`);
    return html`
      ${preview.isDoubtful && hasTable ? html`<p>${t("The alphabet is a guess. Check that the words look right.")}</p>` : nothing}
      <div role="alert" class="note bad" ?hidden=${faults.length === 0}>
        <ul>
          ${list(faults.slice(0, FAULTS_SHOWN))}
          ${faults.length > FAULTS_SHOWN ? html`<li>${t("There are more faults after these.")}</li>` : nothing}
        </ul>
      </div>
      ${questions(session)} ${hasTable ? previewTable(session, preview) : nothing}
      ${hasTable ? layoutChoices(session, preview) : nothing}
      <details class="small" ?open=${this.#isReview} ?hidden=${notices.length === 0}>
        <summary>
          ${t("{count, plural, one {# note} other {# notes}} on how it was read", { count: notices.length })}
        </summary>
        <ul>
          ${list(notices)}
        </ul>
      </details>
    `;
  }
}

define("batchyard-import", ImportDialog);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-import": ImportDialog;
  }
}
