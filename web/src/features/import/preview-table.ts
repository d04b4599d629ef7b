import { html, nothing, type TemplateResult } from "lit";
import { type JobField, jobFieldNames, jobFields, type Preview } from "#internal";
import { say, t } from "../../text/index.ts";
import { type Choice, select } from "../../ui/index.ts";
import type { ImportSession } from "./session.ts";

/** The first jobs of a table, with a choice above each column of what it holds. */
export function previewTable(session: ImportSession, preview: Preview): TemplateResult {
  const { headings, rows, isSideways, lastRow } = preview;
  const fields = headings.map((_, column) =>
    jobFieldNames.find((key) => session.columns[key] === column),
  );
  const isFaulty = (number: number, index: number) =>
    session.inspection?.problems.some(({ row, column }) =>
      isSideways ? column === number && row === index + 1 : row === number && column === index + 1,
    );

  const options: Choice<JobField | "">[] = [
    ["", t("Skip")],
    ...jobFieldNames.map((name) => [name, say(jobFields[name].label)] as const),
  ];
  const choice = (heading: string, column: number) => {
    const number = column + 1;
    const place = isSideways ? t("Row {number}", { number }) : t("Column {number}", { number });
    const name = heading
      ? t("{place}, {heading}, holds", { place, heading })
      : t("{place} holds", { place });
    const change = (chosen: JobField | "") => session.assign(column, chosen || undefined);
    return html`<th scope="col" class=${fields[column] ? "used" : "unused"}>
      ${select({ name, options, value: fields[column], change })}
      <span class="heading">${heading || place}</span>
    </th>`;
  };
  const cell = (number: number) => (text: string, column: number) =>
    html`<td class=${fields[column] ? "used" : "unused"}>
      ${isFaulty(number, column) ? html`<mark>${text || t("blank")}</mark>` : text}
    </td>`;

  const rest = isSideways
    ? t("It goes on to column {last, number}.", { last: lastRow })
    : t("It goes on to row {last, number}.", { last: lastRow });
  const hasMore = lastRow > (rows.at(-1)?.number ?? lastRow);
  return html`
    <div class="scroller" role="region" aria-label=${t("The start of the table")} tabindex="0">
      <table>
        <thead>
          <tr>
            <th scope="col">${isSideways ? t("Column") : t("Row")}</th>
            ${headings.map(choice)}
          </tr>
        </thead>
        <tbody>
          ${rows.map(
            ({ number, cells }) =>
              html`<tr>
                <th scope="row" class="muted">${number}</th>
                ${cells.map(cell(number))}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
    ${hasMore ? html`<p class="muted small">${rest}</p>` : nothing}
  `;
}
