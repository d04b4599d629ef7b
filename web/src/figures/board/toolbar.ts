import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { rich, say, t } from "../../text/index.ts";
import { icon, type IconName, span } from "../../ui/index.ts";
import type { MoveOutcome } from "./arrangement.ts";
import type { PlanEditor } from "./editor.ts";

/** A larger fleet gets a number field instead of a button for each vehicle. */
const MOST_VEHICLE_BUTTONS = 8;

function hint(
  { vehicles, nameOf }: PlanEditor,
  selected: string | undefined,
  dragging: boolean,
): unknown {
  const fleet = vehicles > 1;
  if (dragging) {
    return fleet
      ? t("Drop it in a batch, or between two for a batch of its own, or on a vehicle.")
      : t("Drop it in a batch, or between two for a batch of its own.");
  }
  if (selected === undefined) {
    const named = (name: IconName, label: string) =>
      html`<span role="img" aria-label=${label}>${icon(name)}</span>`;
    return rich(
      "Drag a job, or select it and use the arrows. {split} splits a batch; {merge} merges two.",
      { split: named("split", t("Split")), merge: named("merge", t("Merge")) },
    );
  }
  const job = nameOf(selected);
  return fleet
    ? t("Move {job} with the buttons, or with ← →; ↑ ↓ change its vehicle.", { job })
    : t("Move {job} with the buttons, or with ← →.", { job });
}

/** What can be done now, what was just done, or why it was declined. */
export function renderStatus(
  editor: PlanEditor,
  selected: string | undefined,
  drag: { outcome: MoveOutcome | undefined } | undefined,
): TemplateResult {
  const outcome = (drag ?? editor).outcome;
  const declined = outcome?.status === "declined" ? outcome : undefined;
  const done = !drag && outcome?.status === "changed" ? outcome.description : undefined;
  const news = declined?.reason ?? done;
  const swap = drag ? undefined : declined?.instead;
  return html`<p class="status">
    <span role="status" class=${declined ? "declined" : ""}>${news && say(news)}</span>
    ${news ? nothing : html`<span class="muted">${hint(editor, selected, !!drag)}</span>`}
    ${
      swap
        ? html`<button @click=${() => editor.attempt(swap)}>
            ${t("Swap {job} and {other}", { job: editor.nameOf(swap.job), other: editor.nameOf(swap.other) })}
          </button>`
        : nothing
    }
  </p>`;
}

function renderVehicles(editor: PlanEditor, job: string | undefined): unknown {
  if (editor.vehicles === 1) return nothing;
  const current = job === undefined ? undefined : editor.arrangement.vehicleOf.get(job);
  const choose = (vehicle: number) => {
    if (job !== undefined) editor.setVehicle(job, vehicle);
  };
  if (editor.vehicles > MOST_VEHICLE_BUTTONS) {
    return html`<label>
      ${t("Vehicle")}
      <input
        type="number"
        min="1"
        max=${editor.vehicles}
        ?disabled=${job === undefined}
        .value=${live(String(current ?? ""))}
        @change=${(event: Event) => choose((event.target as HTMLInputElement).valueAsNumber)}
      />
    </label>`;
  }
  const buttons = span(1, editor.vehicles).map(
    (vehicle) =>
      html`<button
        data-vehicle=${vehicle}
        aria-label=${t("Vehicle {vehicle}", { vehicle })}
        title=${t("Drop a job here, or select one first")}
        aria-pressed=${vehicle === current}
        @click=${() => choose(vehicle)}
      >
        ${vehicle}
      </button>`,
  );
  return html`<span class="muted" aria-hidden="true">${t("Vehicle")}</span
    ><span class="segmented">${buttons}</span>`;
}

/** Every move of the selected job as a button, for those who cannot or would rather not drag. */
export function renderActions(editor: PlanEditor, job: string | undefined): TemplateResult {
  const nudge = (by: -1 | 1) => () => {
    if (job !== undefined) editor.nudge(job, by);
  };
  return html`<div class="actions" role="group" aria-label=${t("Move the selected job")}>
    <span class="segmented">
      <button aria-disabled=${job === undefined} @click=${nudge(-1)}>
        ${icon("previous")} ${t("Earlier")}
      </button>
      <button aria-disabled=${job === undefined} @click=${nudge(1)}>
        ${t("Later")} ${icon("next")}
      </button>
    </span>
    ${renderVehicles(editor, job)}
  </div>`;
}
