import type { Element } from "../catalog/elements";
import type { RateBook } from "../catalog/find-rate";
import type { Provisions } from "../catalog/provisions";
import { type Cents, formatDollars } from "../values/money";
import { priceOf, totalOf } from "./flat-charges";

export type Multiplexing = "none" | "voice" | "ds0";
export type CircuitCharge = "monthly" | "installation";

export interface Circuit {
  /** Between the serving wire centres. */
  miles: number;
  localChannels: number;
  multiplexing: Multiplexing;
}

function partsOf({ miles, localChannels, multiplexing }: Circuit, charge: CircuitCharge): [Element, number][] {
  const multiplexers = multiplexing === "none" ? 0 : 1;
  if (charge === "installation") {
    return [
      ["ds1 local channel installation", localChannels],
      ["ds1 interoffice installation", Math.sign(miles)],
      ["multiplexing installation", multiplexers],
    ];
  }
  const multiplexer = multiplexing === "ds0" ? "multiplexing ds1 to ds0" : "multiplexing ds1 to voice";
  return [
    ["ds1 local channel", localChannels],
    ["ds1 interoffice fixed", 1],
    ["ds1 interoffice mileage", miles],
    [multiplexer, multiplexers],
  ];
}

/** The price of a point-to-point DS1, from its parts. */
export function circuitPrice(book: RateBook, tariff: Provisions, circuit: Circuit, charge: CircuitCharge): Cents {
  const used = partsOf(circuit, charge).filter(([, count]) => count > 0);
  const amounts = used.map(([element, count]) => {
    const price = priceOf(book, tariff, element, circuit.miles);
    tariff.trace?.step(element, `${count} × ${formatDollars(price)}`, price.times(count).toNumber());
    return price.times(count);
  });
  return totalOf(tariff, amounts);
}
