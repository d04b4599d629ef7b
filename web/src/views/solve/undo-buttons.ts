import { html } from "lit";
import type { Workspace } from "../../state/workspace.ts";
import { t } from "../../text/index.ts";
import { iconButton } from "../../ui/index.ts";

export function undoButtons(workspace: Workspace) {
  const button = (name: "undo" | "redo", label: string, possible: boolean) =>
    iconButton({ icon: name, label, compact: true, idle: !possible, act: () => workspace[name]() });
  return html`${button("undo", t("Undo"), workspace.canUndo)}
  ${button("redo", t("Redo"), workspace.canRedo)}`;
}
