import type { Element } from "../catalog/elements";
import type { RateBook } from "../catalog/find-rate";
import type { Provisions } from "../catalog/provisions";
import type { Rate } from "../catalog/rate";
import type { Jurisdiction, Traffic } from "../catalog/vocabulary";
import { type Decimal, formatNumber, ONE } from "../values/decimal";
import { type Cents, toDollars } from "../values/money";
import { formatPercent } from "../values/percent";
import type { Trace } from "../values/trace";
import { chargedMiles, lookUpRate, priceLine } from "./charge";
import { type Factors, piuInForce, pvuCaveat, splitMinutes } from "./jurisdiction";
import { provisionsFor, routeElements, type Usage } from "./route";

export interface BillRequest extends Usage, Factors {
  traffic: Traffic;
  minutes: Decimal;
  /** Toll-free database queries. */
  queries?: Decimal | undefined;
  /** The facilities-based share of VoIP minutes. */
  fbu?: Decimal | undefined;
}

export interface BillLine {
  jurisdiction: Jurisdiction;
  element: Element;
  quantity: Decimal;
  miles: Decimal | undefined;
  rate: Rate;
  /** Undefined where there is no rate. */
  amount: Cents | undefined;
}

export interface AccessBill {
  lines: BillLine[];
  /** The sum of the lines that have a rate. */
  total: Cents;
  caveats: string[];
}

type Item = Pick<BillLine, "jurisdiction" | "element" | "quantity">;

const SWITCHING: readonly Element[] = ["local switching", "tandem switching"];

function minuteItems(jurisdiction: Jurisdiction, elements: readonly Element[], quantity: Decimal): Item[] {
  return elements.map((element) => ({ jurisdiction, element, quantity }));
}

/** With an FBU each VoIP minute pays one kind of switching, never both. */
function voipItems(elements: readonly Element[], minutes: Decimal, fbu: Decimal | undefined, trace?: Trace): Item[] {
  if (!fbu) return minuteItems("voip", elements, minutes);
  const facilitiesBased = minutes.times(fbu);
  trace?.step(
    "Facilities-based minutes",
    `${formatNumber(minutes)} × FBU ${formatPercent(fbu)}`,
    facilitiesBased.toNumber(),
  );
  return [
    { jurisdiction: "voip", element: "local switching", quantity: facilitiesBased },
    { jurisdiction: "voip", element: "tandem switching", quantity: minutes.minus(facilitiesBased) },
    ...minuteItems(
      "voip",
      elements.filter((element) => !SWITCHING.includes(element)),
      minutes,
    ),
  ];
}

/** The PIU divides queries too; the PVU applies to minutes only. */
function queryItems(tariff: Provisions | undefined, { queries, piu }: BillRequest): Item[] {
  if (!queries) return [];
  const share = piuInForce(tariff, piu);
  return [
    { jurisdiction: "intrastate", element: "8yy query", quantity: queries.times(ONE.minus(share)) },
    { jurisdiction: "interstate", element: "8yy query", quantity: queries.times(share) },
  ];
}

function fbuCaveat(hasRule: boolean, fbu: Decimal | undefined): string | undefined {
  if (hasRule) return fbu ? undefined : "No FBU was given, so VoIP minutes pay the route's own switching.";
  return fbu && "This tariff has no FBU, so yours is not applied.";
}

function billLine(book: RateBook, request: BillRequest, item: Item, trace?: Trace): BillLine {
  const query = { ...request, element: item.element, jurisdiction: item.jurisdiction };
  trace?.step("Line", `${item.jurisdiction} ${item.element}`, item.quantity.toNumber());
  const rate = lookUpRate(book, query, trace);
  if (rate.status !== "priced") return { ...item, rate, miles: undefined, amount: undefined };
  return { ...item, rate, miles: chargedMiles(query, rate), amount: priceLine(query, rate, item.quantity, trace) };
}

/** The bill that minutes on one route should produce, by jurisdiction and element. */
export function accessBill(book: RateBook, request: BillRequest, trace?: Trace): AccessBill {
  const tariff = provisionsFor(book, request, trace);
  const elements = routeElements(book, tariff, request.route, trace);
  const split = splitMinutes(tariff, request.minutes, request.traffic, request, trace);
  const hasFbu = !split.voip.isZero() && tariff?.optionalRule("fbu") !== undefined;
  const lines = [
    ...minuteItems("intrastate", elements, split.intrastate),
    ...voipItems(elements, split.voip, hasFbu ? request.fbu : undefined, trace),
    ...minuteItems("interstate", elements, split.interstate),
    ...queryItems(tariff, request),
  ]
    .filter((item) => !item.quantity.isZero())
    .map((item) => billLine(book, request, item, trace));

  const total = lines.reduce((cents, line) => cents + (line.amount ?? 0), 0);
  const caveats = [
    request.piu
      ? undefined
      : `No PIU was given, so the tariff's default of ${formatPercent(piuInForce(tariff, undefined))} applies.`,
    pvuCaveat(tariff, request.pvu),
    split.voip.isZero() ? undefined : fbuCaveat(hasFbu, request.fbu),
  ].filter((caveat) => caveat !== undefined);
  trace?.step("Total", "The sum of the rounded lines that have a rate", toDollars(total));
  for (const caveat of caveats) trace?.caveat(caveat);
  return { lines, total, caveats };
}
