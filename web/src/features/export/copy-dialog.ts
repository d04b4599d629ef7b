import { html } from "lit";
import { query, state } from "lit/decorators.js";
import { type Phrase, phrase, say, t } from "../../text/index.ts";
import { define, Dialog, icon } from "../../ui/index.ts";

/** Copies a field's text. Where the clipboard is out of reach, the text is left selected. */
export async function copyFrom(field: HTMLInputElement | HTMLTextAreaElement): Promise<Phrase> {
  field.select();
  try {
    await navigator.clipboard.writeText(field.value);
    return phrase("Copied.");
  } catch {
    return document.execCommand("copy")
      ? phrase("Copied.")
      : phrase("The text is selected: copy it from there.");
  }
}

/** Offers the text of a file whose download may have been blocked. */
export class CopyDialog extends Dialog {
  @state() private file = { name: "", content: "" };
  @state() private outcome: Phrase | undefined;
  @query("textarea") private text!: HTMLTextAreaElement;

  offer(name: string, content: string): Promise<void> {
    [this.file, this.outcome] = [{ name, content }, undefined];
    return this.show();
  }

  protected heading(): string {
    return t("Save {name}", { name: this.file.name });
  }

  protected content(): unknown {
    const { name, content } = this.file;
    const copy = async () => (this.outcome = await copyFrom(this.text));
    return html`<p>
        ${t("The page around Batchyard may block downloads. If {name} did not arrive, copy its text from here.", { name })}
      </p>
      <textarea readonly rows="8" aria-label=${t("Text to copy")} .value=${content}></textarea>
      <footer role="none">
        <span role="status">${this.outcome && say(this.outcome)}</span>
        <button class="primary" data-first @click=${copy}>${icon("copy")} ${t("Copy")}</button>
      </footer>`;
  }
}

define("batchyard-copy", CopyDialog);

declare global {
  interface HTMLElementTagNameMap {
    "batchyard-copy": CopyDialog;
  }
}
