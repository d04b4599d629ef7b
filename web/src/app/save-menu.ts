import { snapshotOf } from "../features/export/markup.ts";
import type { Saver } from "../features/export/saving.ts";
import { type SaveItem, type ShownSchedule, workFiles } from "../features/export/work-files.ts";
import { hasOwnScript } from "../features/offline/own-script.ts";
import { pageFile } from "../features/offline/saved-page.ts";
import { scormFile } from "../features/scorm/package.ts";
import type { Workspace } from "../state/workspace.ts";
import { t } from "../text/index.ts";
import type { MenuItem } from "../ui/index.ts";

/** The Save menu, in order. `showKept` is given where there is autosave. */
export function saveMenu(
  workspace: Workspace,
  saver: Saver,
  shown: () => ShownSchedule | undefined,
  showKept?: () => void,
): MenuItem[] {
  const { ready, work } = workspace;
  const snapshot = hasOwnScript && ready ? snapshotOf(workspace) : undefined;
  const files = (): SaveItem[] => [
    ...workFiles(ready ? work.instance : undefined, shown()),
    { label: t("Offline page"), make: snapshot && pageFile(snapshot) },
    { label: t("SCORM package"), make: snapshot && scormFile(snapshot) },
  ];
  const save = (index: number) => {
    // A search may have found a better schedule since the menu opened.
    const { make } = files()[index];
    if (make) void saver.saveWork(make);
  };
  const items = files().map(({ label, make }, index) => ({
    label,
    disabled: !make,
    run: () => save(index),
  }));
  return showKept ? [...items, { label: t("Work kept in this browser…"), run: showKept }] : items;
}
