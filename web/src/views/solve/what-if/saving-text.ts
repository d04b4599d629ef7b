import { difference, isExact } from "#internal";
import type { Numeric, Saving } from "#package";
import { formatPercent, t } from "../../../text/index.ts";

/** A saving in words, and as a share of `cost`. A range is rounded outwards, so that it stays true. */
export function savingText(saving: Saving, cost: number): { amount: string; share: string } {
  const { atLeast, atMost } = saving;
  const way = Number(atLeast) >= 0 ? "saves" : Number(atMost) <= 0 ? "costs" : "either";
  const low = way === "saves" ? atLeast : difference(0, way === "costs" ? atMost : atLeast);
  const high = way === "costs" ? difference(0, atLeast) : atMost;
  const percent = (amount: Numeric, round: (value: number) => number) => {
    const steps = Number(amount) < cost / 100 ? 1e4 : 1e3;
    return formatPercent(round((Number(amount) * steps) / cost) / steps);
  };
  const words = (amount: string, share: () => string) => ({ amount, share: cost ? share() : "" });
  if (isExact(saving)) {
    if (Number(low) === 0) return { amount: t("saves nothing"), share: "" };
    return words(
      t("{way, select, saves {saves {low, number}} other {costs {low, number} more}}", {
        way,
        low,
      }),
      () => formatPercent(Number(low) / cost),
    );
  }
  return words(
    t(
      `{way, select, saves {saves {low, number} to {high, number}}
      costs {costs {low, number} to {high, number} more}
      other {from {low, number} more to {high, number} less}}`,
      { way, low, high },
    ),
    () =>
      t("{way, select, either {{from} more to {to} less} other {{from} to {to}}}", {
        way,
        from: percent(low, way === "either" ? Math.ceil : Math.floor),
        to: percent(high, Math.ceil),
      }),
  );
}
