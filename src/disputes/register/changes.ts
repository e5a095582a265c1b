// How a bill differs from the carrier's earlier ones. A change is shown, and never claimed.
import type { InvoiceCheck } from "../../audit/check";
import { Decimal, formatNumber } from "../../values/decimal";
import { formatCents, formatDollars } from "../../values/money";
import { capitalised, countOf, inTradeCase } from "../../values/names";
import { formatPercent } from "../../values/percent";
import { billRowsOf } from "./bill-rows";
import { historiesOf, type Invoice, invoiceKey, isOnSameAccount, listIn, sumOf } from "./history";
import { type BillName, type ChargeRow, isSameAccount, keyOfCarrier, nameOf, type Register } from "./register";
import { isFlat, serviceKey } from "./repeats";

export const CHANGE_KINDS = ["rate", "volume", "miles", "factor", "new charge"] as const;

const FACTORS = ["piu", "pvu", "bip"] as const;
type Factor = (typeof FACTORS)[number];

export interface Change extends BillName {
  kind: (typeof CHANGE_KINDS)[number];
  text: string;
  /** The key of the charge that changed, or of the first where several changed alike. Blank for the bill as a whole. */
  service: string;
  factor: Factor | undefined;
}

/** One bill's lines for one service. */
export interface Billing {
  invoice: Invoice;
  rows: ChargeRow[];
}

/** Use that moves by more than this share, day for day, is a change. */
const VOLUME_STEP = 0.25;
/** And it must move this many cents. */
const LEAST_MOVE = 100;
const DAYS_IN_MONTH = 30;

const lastDay = (rows: readonly ChargeRow[]): number => rows.reduce((last, { to = 0 }) => Math.max(last, to), 0);

/** A bill's charges by service. Lines for months that an earlier bill covered belong to those months, and are left out. */
export function billingsOf(history: readonly Invoice[]): Map<string, Billing[]> {
  const billings = new Map<string, Billing[]>();
  for (const invoice of history) {
    const services = new Map<string, ChargeRow[]>();
    for (const row of invoice.charges) if (row.amount > 0) listIn(services, serviceKey(row)).push(row);
    for (const [key, all] of services) {
      const earlier = listIn(billings, key);
      const covered = lastDay(before(earlier, invoice)?.rows ?? []);
      const rows = all.filter(({ to = Infinity }) => to > covered);
      if (rows.length > 0) earlier.push({ invoice, rows });
    }
  }
  return billings;
}

function before(billings: readonly Billing[], invoice: Invoice, end = billings.length): Billing | undefined {
  for (let at = end; at-- > 0;) if (isOnSameAccount((billings[at] as Billing).invoice, invoice)) return billings[at];
  return undefined;
}

export function chargeName({ element, description, traffic, jurisdiction, zone }: ChargeRow): string {
  const parts = [element.includes("8yy") ? "" : inTradeCase(traffic), inTradeCase(jurisdiction), zone]
    .filter(Boolean)
    .join(", ");
  const name = element ? inTradeCase(element) : description;
  return parts ? `${name} (${parts})` : name;
}

export const placeOf = ({ office, circuit }: ChargeRow): string => circuit || office;
export const quantityOf = ({ rows }: Billing): number => Number(sumOf(rows, ({ quantity }) => quantity).toFixed(6));
export const amountOf = ({ rows }: Billing): number => sumOf(rows, ({ amount }) => amount);

/** Months of 28 to 31 days count alike. */
function monthsOf({ rows }: Billing): number {
  const days = lastDay(rows) - rows.reduce((first, { from = Infinity }) => Math.min(first, from), Infinity) + 1;
  return days > 1 && Math.abs(days - DAYS_IN_MONTH) > 2 ? days / DAYS_IN_MONTH : 1;
}

type Field = "rate" | "miles" | Factor;

/** A value that the earlier bill did not show, with the last that it did. */
function moved<Key extends Field>(key: Key, old: Billing, now: Billing): [ChargeRow[Key], ChargeRow[Key]] | undefined {
  const values = new Set(old.rows.map((row) => row[key]));
  const row = now.rows.find((each) => !values.has(each[key]));
  return row && [(old.rows.at(-1) as ChargeRow)[key], row[key]];
}

/** Where no rate is printed, the amount for each unit, if it moved by more than rounding explains. */
function impliedRates(old: Billing, now: Billing): [string, string] | undefined {
  const [before, after] = [quantityOf(old), quantityOf(now)];
  const isAlike = (["miles", ...FACTORS] as const).every((key) => !moved(key, old, now));
  if (!before || !after || !isAlike || (isFlat(now.rows[0] as ChargeRow) && monthsOf(old) !== monthsOf(now)))
    return undefined;
  const [from, to] = [amountOf(old) / before, amountOf(now) / after];
  if (Math.abs(to - from) <= old.rows.length / before + now.rows.length / after) return undefined;
  return [from, to].map((cents) => (cents / 100).toPrecision(4)) as [string, string];
}

const percent = (value: string | undefined): string =>
  value === undefined ? "none" : formatPercent(new Decimal(value));
const factorMove = (name: string, [from, to]: readonly (string | undefined)[]): string =>
  `The ${name.toUpperCase()} went from ${percent(from)} to ${percent(to)}`;

/** The sentence lacks its place, so that offices which changed alike share one. */
type Difference = [kind: Change["kind"], text: string, factor?: Factor];
type Noted = Pick<Change, "kind" | "service" | "factor"> & { places: Set<string> };

function* differences(old: Billing, now: Billing): Iterable<Difference> {
  const row = now.rows[0] as ChargeRow;
  const name = chargeName(row);
  const isPrinted = [old, now].every(({ rows }) => rows.every(({ rate }) => rate !== undefined));
  const rates = (isPrinted ? moved("rate", old, now) : impliedRates(old, now))?.map((rate) =>
    formatDollars(new Decimal(rate ?? 0)),
  );
  if (rates)
    yield ["rate", `The ${isPrinted ? "rate" : "cost of each unit"} for ${name} went from ${rates.join(" to ")}`];

  const [from, to] = [quantityOf(old), quantityOf(now)];
  const step = isFlat(row) ? to / from - 1 : to / monthsOf(now) / (from / monthsOf(old)) - 1;
  const isMoved = isFlat(row)
    ? to !== from
    : Math.abs(step) > VOLUME_STEP && Math.abs(amountOf(now) - amountOf(old)) >= LEAST_MOVE;
  if (from > 0 && to > 0 && isMoved) {
    const share = `${step > 0 ? "up" : "down"} ${formatNumber(Math.round(Math.abs(step) * 100))}%${monthsOf(old) === monthsOf(now) ? "" : " a day"}`;
    yield ["volume", `The quantity of ${name} went from ${formatNumber(from)} to ${formatNumber(to)}, ${share}`];
  }

  const miles = moved("miles", old, now);
  if (miles?.[0] && miles[1]) yield ["miles", `The miles for ${name} went from ${miles[0]} to ${miles[1]}`];
  for (const key of FACTORS) {
    const factors = moved(key, old, now);
    if (factors) yield ["factor", factorMove(key, factors), key];
  }
}

/** Every change in one carrier's bills, the oldest first. */
export function changesIn(history: readonly Invoice[], wanted: (invoice: Invoice) => boolean = () => true): Change[] {
  const bills = history.filter(({ bill }) => bill);
  const found = new Map<Invoice, Map<string, Noted>>();
  const note = (invoice: Invoice, [kind, text, factor]: Difference, service = "", place = ""): void => {
    const own = found.get(invoice) ?? new Map<string, Noted>();
    const change = own.get(text) ?? { kind, service, factor, places: new Set() };
    if (place) change.places.add(place);
    found.set(invoice, own.set(text, change));
  };
  const previous = new Map(
    bills.map((each, at) => [
      each,
      bills
        .slice(0, at)
        .reverse()
        .find((other) => isOnSameAccount(other, each)),
    ]),
  );

  for (const [service, billings] of billingsOf(bills)) {
    billings.forEach((now, at) => {
      const { invoice, rows } = now;
      if (!previous.get(invoice) || !wanted(invoice)) return;
      const [old, row] = [before(billings, invoice, at), rows[0] as ChargeRow];
      if (!old)
        note(
          invoice,
          [
            "new charge",
            `${capitalised(chargeName(row))} is billed for the first time, for ${formatCents(amountOf(now))}`,
          ],
          service,
          placeOf(row),
        );
      else for (const difference of differences(old, now)) note(invoice, difference, service, placeOf(row));
    });
  }
  for (const [invoice, old] of previous) {
    for (const key of ["piu", "pvu"] as const) {
      const factors = [old?.bill?.[key], invoice.bill?.[key]];
      if (!factors.includes(undefined) && factors[0] !== factors[1] && wanted(invoice))
        note(invoice, ["factor", factorMove(key, factors), key]);
    }
  }
  return bills.flatMap((invoice) =>
    [...(found.get(invoice) ?? [])]
      .map(([text, { places, ...change }]) => {
        const where =
          places.size > 2
            ? `, at ${countOf(places.size, "place")}`
            : places.size > 0
              ? `, at ${[...places].join(" and ")}`
              : "";
        return { ...nameOf(invoice), ...change, text: `${text}${where}.` };
      })
      .sort((a, b) => CHANGE_KINDS.indexOf(a.kind) - CHANGE_KINDS.indexOf(b.kind)),
  );
}

/** The changes on the bills of a check. The register must have them recorded. */
export function changesOf(register: Register, check: InvoiceCheck): Change[] {
  const names = billRowsOf(check).map(({ bill }) => bill);
  const carriers = new Map(names.map(({ carrier }) => [keyOfCarrier(carrier), carrier]));
  const wanted = (invoice: Invoice): boolean =>
    names.some((name) => invoiceKey(name) === invoiceKey(invoice) && isSameAccount(name, invoice));
  return [...carriers.values()].flatMap((carrier) => changesIn(historiesOf(register, carrier).flat(), wanted));
}
