import { html, nothing, type TemplateResult } from "lit";
import { jobFieldNames, jobFields, type Preview, type Role } from "#internal";
import { say, t } from "../../text/index.ts";
import { type Choice, select } from "../../ui/index.ts";
import type { ImportSession } from "./session.ts";

/** The first jobs of a table, with a choice above each column of what it holds. */
export function previewTable(session: ImportSession, preview: Preview): TemplateResult {
  const { headings, rows, isSideways, lastRow } = preview;
  const { columns } = session;
  const roles = (Object.keys(columns) as Role[]).filter((role) => columns[role] !== undefined);
  const fields = headings.map((_, column) => roles.find((role) => columns[role] === column));
  const isFaulty = (number: number, index: number, text: string) =>
    session.inspection?.problems.some(({ row, column }) => {
      const [line, cell] = isSideways ? [column, row] : [row, column];
      return line === number && (cell === undefined ? text !== "" : cell === index + 1);
    });

  const options: Choice<Role | "">[] = [
    ["", t("Skip")],
    ...jobFieldNames.map((name) => [name, say(jobFields[name].label)] as const),
    ...(roles.includes("departure") ? [["departure", t("Departure")] as const] : []),
  ];
  const choice = (heading: string, column: number) => {
    const number = column + 1;
    const place = isSideways ? t("Row {number}", { number }) : t("Column {number}", { number });
    const name = heading
      ? t("{place}, {heading}, holds", { place, heading })
      : t("{place} holds", { place });
    const change = (chosen: Role | "") => session.assign(column, chosen || undefined);
    return html`<th scope="col" class=${fields[column] ? "used" : "unused"}>
      ${select({ name, options, value: fields[column], change })}
      <span class="heading">${heading || place}</span>
    </th>`;
  };
  const cell = (number: number) => (text: string, column: number) =>
    html`<td class=${fields[column] ? "used" : "unused"}>
      ${isFaulty(number, column, text) ? html`<mark>${text || t("blank")}</mark>` : text}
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
            ({ number, cells, isSkipped }) =>
              html`<tr class=${isSkipped ? "skipped" : nothing}>
                <th scope="row" class="muted">
                  ${isSkipped ? t("{number} skipped", { number }) : number}
                </th>
                ${cells.map(cell(number))}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
    ${hasMore ? html`<p class="muted small">${rest}</p>` : nothing}
  `;
}
