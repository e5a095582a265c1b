// Holds our amounts, and plain floating point's, against integer arithmetic that shares no code with either.
import { type Element, isPerMile, isPerMinute } from "../src/catalog/elements";
import type { Grid } from "../src/values/cell";
import { byName, type Line } from "./invoices";
import { count, type Figure } from "./report";

const RATE_UNITS = 1e8;

export function exactnessFigure(lines: readonly Line[], result: Grid): Figure {
  let [compared, oursWrong, floatWrong] = [0, 0, 0];
  for (const [index, { "Tariff rate": rate, Expected: expected }] of byName(result).entries()) {
    const line = lines[index];
    const element = line.Element as Element;
    if (typeof rate !== "number" || typeof expected !== "number") continue;
    const [quantity, piu, bip] = [Number(line.Quantity), Number(line.PIU), Number(line.BIP) || 100];
    const [pvu, miles] = [isPerMinute(element) ? Number(line.PVU) : 0, isPerMile(element) ? Number(line.Miles) : 1];
    const units = [quantity, 100 - piu, 100 - pvu, Math.round(rate * RATE_UNITS), miles, bip].reduce(
      (product, factor) => product * BigInt(factor),
      1n,
    );
    const perCent = BigInt(RATE_UNITS) * 10_000n;
    const cents = Number((units + perCent / 2n) / perCent);
    compared++;
    if (Math.round(expected * 100) !== cents) oursWrong++;
    if (Math.round(quantity * (1 - piu / 100) * (1 - pvu / 100) * rate * miles * (bip / 100) * 100) !== cents)
      floatWrong++;
  }
  return {
    what: `Lines wrong by a cent, of ${count(compared)} priced`,
    ours: count(oursWrong),
    peer: `floating point: ${count(floatWrong)}`,
    result: "",
    target: "0",
    met: oursWrong === 0,
  };
}
