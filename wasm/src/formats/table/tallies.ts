import type { SummaryKind } from "./summary.ts";

/** How a row's numbers compare with those of the rows before it. */
export interface Agreement {
  /** How many numbers it has. */
  given: number;
  /** How many of its numbers summarise one run of rows, and how long that run is. */
  columns: number;
  rows: number;
  /** Whether some do and some do not. */
  isPartial: boolean;
  /** Whether that run has every row so far, those that may be subtotals too. */
  coversAll: boolean;
  /** Whether it is nearly the sum, or the sum of all but the last rows, as an old total is. */
  isNear: boolean;
  /** Whether its first number is larger than any before it in its group. */
  isLargest: boolean;
  /** Whether it has two numbers, each the mean of three rows or more. */
  isMean: boolean;
}

/** A total covers the whole table or its last groups, of which this many are remembered. */
const MOST_GROUPS = 12;
const LATEST = 3;
const NEAR = 0.25;

/** The jobs from some row onwards. A table may have a million, so its loops are plain ones. */
class Run {
  count = 0;
  readonly sum = [0, 0];
  readonly least = [Infinity, Infinity];
  readonly most = [-Infinity, -Infinity];
  /** Whether it leaves out the rows that may be subtotals. */
  readonly isWary: boolean;

  constructor(isWary: boolean) {
    this.isWary = isWary;
  }

  add(values: Float64Array[], at: number): void {
    this.count++;
    for (let column = 0; column < values.length; column++) {
      const value = values[column][at];
      this.sum[column] += value;
      this.least[column] = Math.min(this.least[column], value);
      this.most[column] = Math.max(this.most[column], value);
    }
  }

  /** A named sum or mean is allowed the rounding that a spreadsheet shows it with. */
  gives(kind: SummaryKind | "any", column: number, value: number, isNamed: boolean): boolean {
    if (kind === "count") return value === this.count;
    if (kind === "least" || kind === "most") return value === this[kind][column];
    const slack = Number.isInteger(value) ? (isNamed ? 0.5 : 1e-6) : isNamed ? 0.051 : 0.011;
    const sum = this.sum[column];
    const isMean = Math.abs(value - sum / this.count) <= slack;
    if (kind === "mean" || kind === "namedMean") return isMean;
    // Zeros add up without meaning anything.
    const isSum = Math.abs(value - sum) <= slack && (isNamed || value > this.most[column]);
    return (
      isSum ||
      (kind === "any" && (isMean || value === this.most[column] || value === this.least[column]))
    );
  }
}

/** Checks each row against the runs of jobs before it, in one pass however many totals there are. */
export class Tallies {
  readonly #values: Float64Array[];
  /** The last rows of the first run, the latest first. */
  readonly #latest: number[] = [];
  readonly #runs = [new Run(false), new Run(true)];

  /** `values` has a list for each of one or two columns. */
  constructor(values: Float64Array[]) {
    this.#values = values;
  }

  agreement(at: number, kind: SummaryKind | "any", isNamed: boolean): Agreement {
    const found = {
      given: 0,
      columns: 0,
      rows: 0,
      isPartial: false,
      coversAll: false,
      isNear: this.#wasTotal(at),
      isLargest: false,
      isMean: false,
    };
    for (const column of this.#values) if (!Number.isNaN(column[at])) found.given++;
    for (const run of this.#runs) {
      if (run.count === 0) continue;
      let given = 0;
      let equal = 0;
      let near = 0;
      let means = 0;
      for (let column = 0; column < this.#values.length; column++) {
        const value = this.#values[column][at];
        // Where a job's number cannot be read, that is the fault to report, and no sum is known.
        if (Number.isNaN(value + run.sum[column])) continue;
        const isLargest = value > run.most[column];
        if (given++ === 0) found.isLargest ||= isLargest;
        if (run.gives(kind, column, value, isNamed)) equal++;
        if (run.gives("mean", column, value, false)) means++;
        if (isLargest && Math.abs(value / run.sum[column] - 1) <= NEAR) near++;
      }
      found.isMean ||= means > 1 && run.count > 2;
      found.isNear ||= given > 0 && near === given && run.count > 2;
      if (
        equal > found.columns ||
        (equal > 0 && equal === found.columns && run.count > found.rows)
      ) {
        Object.assign(found, {
          columns: equal,
          rows: run.count,
          coversAll: !run.isWary,
          isPartial: equal < given,
        });
      }
    }
    return found;
  }

  /** Whether the row has the sums that the table had before its last few jobs were added. */
  #wasTotal(at: number): boolean {
    const [all] = this.#runs;
    if (!(this.#values[0]?.[at] > all.most[0])) return false;
    const sums = all.sum.slice(0, this.#values.length);
    return this.#latest.some((row, back) => {
      sums.forEach((_, column) => (sums[column] -= this.#values[column][row]));
      const isLong = (all.count - back - 1) * sums.length > 2;
      return isLong && sums.every((sum, column) => Math.abs(sum - this.#values[column][at]) < 1e-6);
    });
  }

  pass(at: number, as: "job" | "suspect" | "summary"): void {
    for (const run of this.#runs) {
      if (as === "job" || (as === "suspect" && !run.isWary)) run.add(this.#values, at);
    }
    if (as !== "summary" && this.#latest.unshift(at) > LATEST) this.#latest.pop();
    if (as !== "job") this.startGroup();
  }

  startGroup(): void {
    if (this.#runs.length > 2 && this.#runs.at(-1)?.count === 0) return;
    if (this.#runs.push(new Run(true)) > 2 + MOST_GROUPS) this.#runs.splice(2, 1);
  }
}
