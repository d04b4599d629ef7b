import type { Plan } from "#package";
import { clamp, Observable } from "../../ui/index.ts";
import { cached } from "../model/cached.ts";
import { nameInSentence } from "../model/job-labels.ts";
import type { Move } from "../model/move.ts";
import type { Timeline } from "../model/timeline.ts";
import {
  applyMove,
  type Arrangement,
  arrangementOf,
  type MoveOutcome,
  nudge,
  planOf,
  sameArrangement,
} from "./arrangement.ts";

const orderOf = cached((arrangement: Arrangement) => arrangement.batches.flat());

/**
 * The plan under the user's hands. The core re-times each move in a worker, so quick moves can
 * run ahead of the schedule shown; each then builds on the last move, not on the last answer.
 */
export class PlanEditor extends Observable {
  /** How the last move went. */
  outcome: MoveOutcome | undefined;
  #timeline: Timeline | undefined;
  #unanswered: Arrangement[] = [];

  constructor(private readonly changed: (plan: Plan) => void) {
    super();
  }

  get arrangement(): Arrangement {
    const shown = this.#timeline
      ? arrangementOf(this.#timeline)
      : { batches: [], vehicleOf: new Map() };
    return this.#unanswered.at(-1) ?? shown;
  }

  get capacity(): number {
    return this.#timeline?.instance.capacity ?? 1;
  }

  get vehicles(): number {
    return this.#timeline?.instance.vehicles ?? 1;
  }

  /** Every job, batch by batch. */
  get order(): string[] {
    return orderOf(this.arrangement);
  }

  /** A schedule that answers no move, as after an undo, replaces whatever was under way. */
  show(timeline: Timeline | undefined): void {
    if (timeline === this.#timeline) return;
    const before = this.#timeline;
    this.#timeline = timeline;
    const shown = timeline && arrangementOf(timeline);
    const answered = this.#unanswered.findIndex(
      (arrangement) => shown && sameArrangement(arrangement, shown),
    );
    const samePlan =
      shown &&
      before?.instance === timeline.instance &&
      sameArrangement(arrangementOf(before), shown);
    if (answered >= 0) this.#unanswered.splice(0, answered + 1);
    else if (!samePlan) [this.#unanswered, this.outcome] = [[], undefined];
  }

  readonly nameOf = (id: string): string => {
    const job = this.#timeline?.job(id);
    return job ? nameInSentence(job) : id;
  };

  preview(move: Move): MoveOutcome {
    return applyMove(this.arrangement, move, this.capacity, this.nameOf);
  }

  nudge(job: string, by: -1 | 1): void {
    this.attempt(nudge(this.arrangement, job, by, this.capacity));
  }

  setVehicle(job: string, vehicle: number): void {
    const exists = clamp(Math.round(vehicle), 1, this.vehicles);
    this.attempt(Number.isNaN(exists) ? undefined : { kind: "carry", job, vehicle: exists });
  }

  shiftVehicle(job: string, by: -1 | 1): void {
    this.setVehicle(job, (this.arrangement.vehicleOf.get(job) ?? 1) + by);
  }

  attempt(move: Move | undefined): void {
    const outcome = move && this.preview(move);
    this.outcome = outcome;
    if (outcome?.status === "changed") {
      this.#unanswered.push(outcome.arrangement);
      this.changed(planOf(outcome.arrangement));
    }
    this.notify();
  }
}
