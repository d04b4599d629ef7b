import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Preview } from "#internal";
import type { ReadOptions } from "#package";
import { messageOf, phrase, type Phrase, t } from "../../text/index.ts";
import { field, optionsOf, select } from "../../ui/index.ts";
import type { ImportSession } from "./session.ts";

const separators = {
  "": phrase("Find it for me"),
  comma: phrase("Comma"),
  semicolon: phrase("Semicolon"),
  tab: phrase("Tab"),
  bar: phrase("Bar |"),
  space: phrase("Spaces"),
};

const encodings = {
  "windows-1252": phrase("Western European"),
  "windows-1250": phrase("Central European"),
  "windows-1257": phrase("Baltic"),
  "windows-1251": phrase("Cyrillic"),
  "windows-1253": phrase("Greek"),
  "windows-1254": phrase("Turkish"),
  "windows-1255": phrase("Hebrew"),
  "windows-1256": phrase("Arabic"),
  "windows-1258": phrase("Vietnamese"),
  "windows-874": phrase("Thai"),
  shift_jis: phrase("Japanese"),
  gbk: phrase("Simplified Chinese"),
  big5: phrase("Traditional Chinese"),
  "euc-kr": phrase("Korean"),
  macintosh: phrase("Mac Roman"),
};

/** What the reader has asked, each with its possible answers. */
export function questions(session: ImportSession): TemplateResult[] {
  return [...session.questions].map(([name, question]) => {
    const option = name as keyof ReadOptions;
    return html`
      <fieldset class=${session.options[option] === undefined ? "note warn" : "note"}>
        <legend>${messageOf(question)}</legend>
        ${question.choices?.map(
          (choice) => html`
            <label>
              <input
                type="radio"
                name=${option}
                .checked=${live(session.options[option] === choice.value)}
                @change=${() => session.answer(option, choice.value)}
              />
              ${messageOf(choice)}
            </label>
          `,
        )}
      </fieldset>
    `;
  });
}

/** The choices of layout that the reader makes by itself, for when it has chosen wrongly. */
export function layoutChoices(session: ImportSession, preview: Preview): TemplateResult {
  const menu = (
    label: string,
    option: keyof ReadOptions,
    names: Record<string, Phrase>,
    value: string,
  ) => {
    const change = (chosen: string) => session.answer(option, chosen || undefined);
    return field(label, select({ options: optionsOf(names), value, change }));
  };
  const { isSideways, isText, encoding, firstRow } = preview;
  const { options } = session;
  const jobsIn = options.jobsIn ?? (isSideways ? "columns" : "rows");
  const setFirstRow = ({ target }: { target: HTMLInputElement }) =>
    session.answer("firstRow", (target.validity.valid && target.valueAsNumber) || undefined);
  return html`
    <div class="layout">
      ${menu(t("Each job is a"), "jobsIn", { rows: phrase("Row"), columns: phrase("Column") }, jobsIn)}
      ${field(
        isSideways ? t("First job is in column") : t("First job is in row"),
        html`<input
          type="number"
          min="1"
          .value=${String(options.firstRow ?? firstRow)}
          @change=${setFirstRow}
        />`,
      )}
      ${isText ? menu(t("Separator"), "separator", separators, options.separator ?? "") : nothing}
      ${encoding ? menu(t("Alphabet"), "encoding", encodings, options.encoding ?? encoding) : nothing}
    </div>
  `;
}
