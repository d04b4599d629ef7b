import { phraseOf } from "#internal";
import { formOf } from "../../state/form.ts";
import { appendJobs } from "../../state/job-edits.ts";
import { newWork } from "../../state/work.ts";
import type { Workspace } from "../../state/workspace.ts";
import { phrase, say, t } from "../../text/index.ts";
import type { ImportDialog } from "./import-dialog.ts";

/** Opens a file or pasted text as new work. What was there stays in undo, and in autosave. */
export async function openSource(
  workspace: Workspace,
  dialog: ImportDialog,
  source: Blob | string,
): Promise<void> {
  const before = workspace.work;
  const imported = await dialog.read(source, before.instance);
  if (!imported) return;
  const { notices, plan, jobsOnly } = imported;
  const origin = source instanceof File ? source.name.replace(/\.\w+$/, "") : t("Pasted jobs");
  const name = (jobsOnly ? undefined : imported.instance.name) ?? origin;
  const instance = { ...imported.instance, name };
  const work = newWork(instance, "own", { plan });
  if (!(await workspace.openFrom(phrase("The file was not opened."), () => ({ work })))) return;
  workspace.setOptions(plan ? { view: "solve", algorithm: "manual" } : { view: "solve" });

  const text = phrase("Opened {count, plural, one {# job} other {# jobs}}.", {
    count: instance.jobs.length,
  });
  const append = () => {
    workspace.open({ work: before });
    workspace.edit(appendJobs(before.form, formOf(instance).jobs));
  };
  const canAppend = jobsOnly && before.form.jobs.length > 0;
  const action = canAppend
    ? { label: phrase("Add to the earlier jobs instead"), run: append }
    : undefined;
  const details = notices.map(phraseOf);
  if (!action && details.length === 0) workspace.announce(say(text));
  else workspace.tell({ topic: "open", tone: "info", text, details, action });
}
