import { css, html } from "lit";
import { plantFieldNames, type PlantFieldRow, plantFields } from "#internal";
import type { Problem } from "#package";
import type { FormField } from "../../state/form.ts";
import type { Workspace } from "../../state/workspace.ts";
import { fieldLabel, messageOf, phrase, say, t } from "../../text/index.ts";
import { field, textInput } from "../../ui/index.ts";

type FieldLook = Pick<PlantFieldRow, "kind" | "label" | "symbol" | "meaning">;

/** A table of batch costs needs semicolons, which a phone's keypad for numbers lacks. */
const keyboards = {
  count: "numeric",
  time: "decimal",
  weight: "decimal",
  cost: "text",
  text: "text",
} as const;

function formField(
  workspace: Workspace,
  key: FormField,
  { kind, label, symbol, meaning }: FieldLook,
) {
  const { form, problems } = workspace.work;
  const readOnly = workspace.options.readonly;
  const change = (text: string) => workspace.edit({ ...workspace.work.form, [key]: text }, key);
  // The up and down arrows step a whole number, as in a number field.
  const steps = kind !== "text" && !readOnly && /^\d{1,15}$/.test(form[key]);
  const step = (by: number) =>
    steps && (() => change(String(Math.max(kind === "count" ? 1 : 0, Number(form[key]) + by))));
  const input = textInput({
    key,
    value: form[key],
    change,
    mode: keyboards[kind],
    readOnly,
    faultId: problems.some((problem) => problem.field === key) && "plant-problems",
    keys: { ArrowUp: step(1), ArrowDown: step(-1) },
    left: () => workspace.endRun(),
  });
  return field(fieldLabel({ label, symbol }), input, say(meaning));
}

export const nameField = (workspace: Workspace) =>
  formField(workspace, "name", {
    kind: "text",
    label: phrase("Name"),
    meaning: phrase("For links and saved files"),
  });

export const isAboutJob = (problem: Problem): boolean => problem.position !== undefined;

export function plantForm(workspace: Workspace) {
  const problems = workspace.work.problems.filter((problem) => !isAboutJob(problem));
  return html`<div>
    <div class="plant-form" role="group" aria-label=${t("Plant")}>
      ${plantFieldNames.map((key) => formField(workspace, key, plantFields[key]))}
    </div>
    <div id="plant-problems" role="alert">
      ${problems.map((problem) => html`<p class="error">${messageOf(problem)}</p>`)}
    </div>
  </div>`;
}

export const plantFormStyles = css`
  .plant-form {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--by-space-2);
  }
  .field {
    gap: 2px;
  }
  .field > span {
    color: var(--by-muted);
    font-size: var(--by-text-small);
    white-space: nowrap;
  }
  .field > input {
    width: 100%;
  }
  p.error {
    margin: var(--by-space-2) 0 0;
    overflow-wrap: anywhere;
  }
`;
