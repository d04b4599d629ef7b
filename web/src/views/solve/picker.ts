import { html } from "lit";
import { nameOf, whenOf } from "../../features/autosave/saved-dialog.ts";
import { exampleNamed, examples } from "../../features/examples/examples.ts";
import { openExample } from "../../features/examples/open-example.ts";
import { newWork } from "../../state/work.ts";
import { blankInstance } from "../../state/workspace.ts";
import { say, t } from "../../text/index.ts";
import { type Choice, select } from "../../ui/index.ts";
import type { ViewContext } from "../common/view.ts";

const recentWork = 8;

function choose({ workspace, autosave }: ViewContext, value: string): void {
  if (value === "blank") workspace.open({ work: newWork(blankInstance, "link") });
  else if (value.startsWith("kept:")) autosave?.restore(value.slice("kept:".length));
  else void openExample(workspace, value);
}

function ownWork({ workspace: { work }, autosave }: ViewContext): Choice<string>[] {
  const store = autosave?.store;
  const others = store?.entries.filter(({ id, fault }) => !fault && id !== store.idOf(work)) ?? [];
  const recent = others
    .slice(0, recentWork)
    .map(
      (entry) =>
        [
          `kept:${entry.id}`,
          t("{name}, {when}", { name: nameOf(entry), when: whenOf(entry) }),
        ] as const,
    );
  if (work.origin === "example") return recent;
  const name = work.form.name || t("Untitled");
  const edited = work.origin === "own" && exampleNamed(name);
  return [["current", edited ? t("{name} (edited)", { name }) : name], ...recent];
}

/** Chooses among the examples and the user's recent work. */
export function picker(context: ViewContext) {
  const { work } = context.workspace;
  const own = ownWork(context);
  const list = select<string>({
    options: [
      {
        group: t("Examples, with illustrative numbers"),
        options: examples.map(({ key, title }) => [key, say(title)]),
      },
      ...(own.length > 0 ? [{ group: t("Your work"), options: own }] : []),
      ["blank", t("Start with no jobs")],
    ],
    value: work.origin === "example" ? work.example : "current",
    change: (value) => choose(context, value),
  });
  return html`<label class="picker"><span class="muted">${t("Example")}</span> ${list}</label>`;
}
