import { snapshotOf } from "../features/export/markup.ts";
import type { Saver } from "../features/export/saving.ts";
import { type SaveItem, type ShownSchedule, workFiles } from "../features/export/work-files.ts";
import { hasOwnScript } from "../features/offline/own-script.ts";
import { pageFile } from "../features/offline/saved-page.ts";
import { scormFile } from "../features/scorm/package.ts";
import type { Workspace } from "../state/workspace.ts";
import { t } from "../text/index.ts";
import type { MenuItem, MenuRow } from "../ui/index.ts";

/** The Save menu, in order. `showKept` is given where there is autosave. */
export function saveMenu(
  workspace: Workspace,
  saver: Saver,
  shown: () => ShownSchedule | undefined,
  showRunSheets: () => void,
  showKept?: () => void,
): (MenuItem | MenuRow)[] {
  const { ready, work } = workspace;
  const snapshot = hasOwnScript && ready ? snapshotOf(workspace) : undefined;
  const rows = () => workFiles(ready ? work.instance : undefined, shown(), saver.headline);
  /** Asked again on saving: a search may have found a better schedule since the menu opened. */
  const item = (find: () => SaveItem): MenuItem => {
    const { make, ...names } = find();
    const run = () => {
      const latest = find().make;
      if (latest) void saver.saveWork(latest);
    };
    return { ...names, disabled: !make, run };
  };
  return [
    ...rows().map(({ label, files }, row) => ({
      label,
      items: files.map((_, place) => item(() => rows()[row].files[place])),
    })),
    {
      label: t("Headline on charts and LaTeX"),
      checked: saver.headline,
      run: () => (saver.headline = !saver.headline),
    },
    { label: t("Run sheets…"), disabled: !shown(), run: showRunSheets },
    item(() => ({ label: t("Offline page"), make: snapshot && pageFile(snapshot) })),
    item(() => ({ label: t("SCORM package"), make: snapshot && scormFile(snapshot) })),
    ...(showKept ? [{ label: t("Work kept in this browser…"), run: showKept }] : []),
  ];
}
