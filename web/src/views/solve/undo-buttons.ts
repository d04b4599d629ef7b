import { html } from "lit";
import type { Workspace } from "../../state/workspace.ts";
import { type Phrase, phrase, t } from "../../text/index.ts";
import { iconButton } from "../../ui/index.ts";

/** Says what the last step removed, and offers to undo it for as long as it is the last. */
export function offerUndo(workspace: Workspace, text: Phrase): void {
  const { work } = workspace;
  const action = { label: phrase("Undo"), run: () => workspace.undo() };
  workspace.tell({ topic: "undo", tone: "info", text, action });
  const stop = workspace.subscribe(() => {
    if (workspace.work === work) return;
    stop();
    workspace.dismiss("undo");
  });
}

export function undoButtons(workspace: Workspace) {
  const button = (name: "undo" | "redo", label: string, possible: boolean) =>
    iconButton({ icon: name, label, compact: true, idle: !possible, act: () => workspace[name]() });
  return html`${button("undo", t("Undo"), workspace.canUndo)}
  ${button("redo", t("Redo"), workspace.canRedo)}`;
}
