import { type Rule, ruleNames, withBestBound } from "#internal";
import { explain, generate, solve } from "#package";
import { Latest, Observable } from "../../ui/index.ts";
import { type Design, EFFORTS, type Trial, trialsOf } from "./design.ts";

/** Small instances finish faster than it is worth redrawing thousands of points. */
const REPORT_MS = 100;

/** How the rules did on one instance. */
export interface Outcome {
  trial: Trial;
  /** Whether `reference` is the optimum. If not it is a lower bound, and the ratios are too high. */
  proved: boolean;
  reference: string;
  /** The cost of the best schedule found. */
  best: string;
  rules: Record<Rule, { cost: string; optimal: boolean; guarantee: number | null }>;
  /** The paper's guarantee for Algorithm 1, where it applies. */
  theoremRatio: number | null;
}

export const ratioOf = ({ rules, reference }: Outcome, rule: Rule): number =>
  Number(rules[rule].cost) / Number(reference);

export const hasGuarantee = ({ rules }: Outcome): boolean =>
  ruleNames.some((rule) => rules[rule].guarantee !== null);

async function runTrial(trial: Trial, workLimit: number, signal: AbortSignal): Promise<Outcome> {
  const instance = await generate(trial);
  const [best, { theorem }, results] = await Promise.all([
    solve(instance, { workLimit, signal }),
    explain(instance),
    Promise.all(ruleNames.map((algorithm) => solve(instance, { algorithm }))),
  ]);
  const rules = results.map((result) => [
    result.algorithm,
    {
      cost: result.exact.cost,
      optimal: withBestBound(result, best).status === "optimal",
      guarantee: result.guarantee,
    },
  ]);
  return {
    trial,
    proved: best.status === "optimal",
    reference: best.exact.lowerBound,
    best: best.exact.cost,
    rules: Object.fromEntries(rules) as Outcome["rules"],
    theoremRatio: theorem?.ratio ?? null,
  };
}

/** A study that can be stopped, and taken up again with the same results. */
export class Study extends Observable {
  readonly trials: Trial[];
  outcomes: readonly Outcome[] = [];
  failure: unknown;
  readonly #trial = new Latest();
  #dueReport: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly design: Design) {
    super();
    this.trials = trialsOf(design);
  }

  get running(): boolean {
    return this.#trial.running;
  }

  get finished(): boolean {
    return this.outcomes.length === this.trials.length;
  }

  run(): void {
    if (this.running || this.finished) return;
    this.failure = undefined;
    this.#runNext();
    this.#report();
  }

  /** Drops the trial in hand: a search that was cut short would not give the same point again. */
  stop(): void {
    if (!this.running) return;
    this.#trial.cancel();
    this.#report();
  }

  #runNext(): void {
    const trial = this.trials[this.outcomes.length];
    void this.#trial.run(({ signal }) => runTrial(trial, EFFORTS[this.design.effort], signal), {
      done: (outcome) => {
        this.outcomes = [...this.outcomes, outcome];
        if (this.finished) return this.#report();
        this.#dueReport ??= setTimeout(() => this.#report(), REPORT_MS);
        this.#runNext();
      },
      failed: (error) => {
        this.failure = error;
        this.#report();
      },
    });
  }

  #report(): void {
    clearTimeout(this.#dueReport);
    this.#dueReport = undefined;
    this.notify();
  }
}
