import { formatRate } from "../audit/amount";
import type { Finding } from "../audit/finding";
import type { CheckedLine } from "../audit/line";
import { periodName, serviceName } from "../audit/service-names";
import { type Decimal, ZERO } from "../values/decimal";
import type { Cents } from "../values/money";
import { placesOnInvoice } from "./places";

/** A finding as the carrier is shown it, in the notice and on the claim's sheet. Text that it lacks is empty. */
export interface DisputedLine {
  /** In the carrier's own words. */
  charge: string;
  /** The end office or the circuit. */
  office: string;
  period: string;
  place: string;
  quantity: Decimal | undefined;
  billedRate: Decimal | undefined;
  /** The tariff's rate or the federal ceiling, whichever the claim rests on. */
  allowedRate: Decimal | undefined;
  /** Absent on a stated total, whose dollars are in other lines. */
  billed: Cents | undefined;
}

const MOST_JOINED = 4;

export function chargeName({ description, service }: CheckedLine): string {
  return description || (service ? serviceName(service) : "");
}

function joined(texts: readonly string[]): string {
  const distinct = [...new Set(texts)].filter(Boolean);
  return distinct.slice(0, MOST_JOINED).join("; ") + (distinct.length > MOST_JOINED ? "; and others" : "");
}

/** The rate that all the lines share, if they do. */
function shared(rates: readonly (Decimal | undefined)[]): Decimal | undefined {
  const [first] = rates;
  return first && rates.every((rate) => rate && formatRate(rate) === formatRate(first)) ? first : undefined;
}

export function disputedLine({ lines, ground }: Finding): DisputedLine {
  const [first] = lines;
  const isOneUnit = lines.every(
    ({ item, quantity }) => quantity !== undefined && item?.element === first?.item?.element,
  );
  const amounts = lines.flatMap(({ billed }) => billed ?? []);
  return {
    charge: joined(lines.map(chargeName)),
    office: joined(lines.flatMap(({ office, circuit }) => [office, circuit])),
    period: joined(lines.map(({ service }) => (service ? periodName(service) : ""))),
    place: placesOnInvoice(lines),
    quantity: first && isOneUnit ? lines.reduce((sum, { quantity = 0 }) => sum.plus(quantity), ZERO) : undefined,
    billedRate: shared(lines.map(({ billedRate }) => billedRate)),
    allowedRate: shared(lines.map(({ cap, rate }) => (ground === "federal cap" ? cap?.ceiling : rate?.value))),
    billed: amounts.length > 0 ? amounts.reduce((sum, amount) => sum + amount) : undefined,
  };
}
