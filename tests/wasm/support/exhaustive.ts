// The optimum of a tiny instance, from the problem's definition alone.

/** Times may have one decimal place; the rest are whole. The answer is in tenths. */
export function optimumInTenths({ vehicles, returnTime, capacity, batchTime, batchCost, jobs }) {
  const tenths = (value) => Math.round(10 * value);
  const totals = [0, batchCost].flat().map(tenths);
  while (totals.length <= jobs.length) totals.push(2 * totals.at(-1) - totals.at(-2));
  let best = Infinity;
  /** Carries one more job on any vehicle, and then either closes the open batch or not. */
  const extend = (left, back, open, machineFree, batches, cost) => {
    if (left.length === 0 && open.length === 0) best = Math.min(best, cost + totals[batches]);
    for (const job of left) {
      const rest = left.filter((other) => other !== job);
      for (const leaves of new Set(back)) {
        const arrive = leaves + tenths(job.transportTime);
        const later = back.with(back.indexOf(leaves), arrive + tenths(returnTime));
        const batch = [...open, { arrive, weight: job.weight }];
        if (batch.length < capacity) extend(rest, later, batch, machineFree, batches, cost);
        const end = Math.max(machineFree, ...batch.map((one) => one.arrive)) + tenths(batchTime);
        const weight = batch.reduce((sum, one) => sum + one.weight, 0);
        extend(rest, later, [], end, batches + 1, cost + weight * end);
      }
    }
  };
  extend(jobs, Array(Math.min(vehicles, jobs.length)).fill(0), [], 0, 0, 0);
  return best;
}
