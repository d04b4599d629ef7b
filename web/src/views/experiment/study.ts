import { explain, generate, solve } from "#package";
import { messageOf } from "../../text/index.ts";
import { type Design, EFFORTS, type Trial, trialsOf } from "./design.ts";

export const RULES = ["paper", "rebatched", "wspt", "fifo"] as const;
export type Rule = (typeof RULES)[number];

/** How the rules did on one instance. */
export interface Outcome {
  trial: Trial;
  /** Whether `reference` is the optimum. If not it is a lower bound, and the ratios are too high. */
  proved: boolean;
  reference: string;
  /** The cost of the best schedule found. */
  best: string;
  costs: Record<Rule, string>;
  /** Algorithm 1's guarantees, where they apply. */
  theoremRatio: number | null;
  ownRatio: number | null;
}

export const ratioOf = ({ costs, reference }: Outcome, rule: Rule): number =>
  Number(costs[rule]) / Number(reference);

async function measure(trial: Trial, workLimit: number, signal: AbortSignal): Promise<Outcome> {
  const instance = await generate(trial);
  const [best, { theorem, ownRatio }, costs] = await Promise.all([
    solve(instance, { workLimit, signal }),
    explain(instance),
    Promise.all(
      RULES.map(async (algorithm) => [
        algorithm,
        (await solve(instance, { algorithm })).exact.cost,
      ]),
    ),
  ]);
  return {
    trial,
    proved: best.status === "optimal",
    reference: best.exact.lowerBound,
    best: best.exact.cost,
    costs: Object.fromEntries(costs) as Outcome["costs"],
    theoremRatio: theorem?.ratio ?? null,
    ownRatio,
  };
}

/** A study that can be stopped, and taken up again with the same results. */
export class Study {
  readonly trials: Trial[];
  outcomes: readonly Outcome[] = [];
  error?: string;
  private controller?: AbortController;

  constructor(readonly design: Design) {
    this.trials = trialsOf(design);
  }

  get running(): boolean {
    return this.controller?.signal.aborted === false;
  }

  get finished(): boolean {
    return this.outcomes.length === this.trials.length;
  }

  async run(onChange: () => void): Promise<void> {
    if (this.running) return;
    const controller = (this.controller = new AbortController());
    this.error = undefined;
    try {
      while (!this.finished) {
        onChange();
        const trial = this.trials[this.outcomes.length];
        const outcome = await measure(trial, EFFORTS[this.design.effort], controller.signal);
        // A search that was cut short would not give the same point again.
        if (controller.signal.aborted) break;
        this.outcomes = [...this.outcomes, outcome];
      }
    } catch (error) {
      if (!controller.signal.aborted) this.error = messageOf(error);
    }
    controller.abort();
    onChange();
  }

  stop(): void {
    this.controller?.abort();
  }
}
