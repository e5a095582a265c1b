// A carrier's figures from bill to bill, for a chart: what it billed, and each thing that changed.
import { Decimal, formatNumber } from "../../values/decimal";
import { formatCents, formatDollars } from "../../values/money";
import { capitalised } from "../../values/names";
import { formatPercent } from "../../values/percent";
import { amountOf, type Billing, billingsOf, type Change, chargeName, placeOf, quantityOf } from "./changes";
import { type Invoice, invoiceKey, isOnSameAccount } from "./history";

export interface Point {
  invoice: Invoice;
  value: number;
  text: string;
  isChange: boolean;
}

export interface Series {
  label: string;
  points: Point[];
}

type Figure = Pick<Point, "value" | "text"> | undefined;

const dollars = (cents: number): Figure => ({ value: cents, text: formatCents(cents) });
const counted = (value: number | undefined): Figure =>
  value === undefined ? value : { value, text: formatNumber(value) };
const shown = (text: string | undefined, format: (value: Decimal) => string): Figure =>
  text === undefined ? text : { value: Number(text), text: format(new Decimal(text)) };

function rateOf(billing: Billing): Figure {
  const quantity = quantityOf(billing);
  const implied = quantity > 0 ? (amountOf(billing) / quantity / 100).toPrecision(4) : undefined;
  return shown(billing.rows.at(-1)?.rate ?? implied, formatDollars);
}

function figureOf({ kind, factor }: Change, billing: Billing): Figure {
  const row = billing.rows.at(-1);
  if (factor) return shown(row?.[factor], formatPercent);
  if (kind === "rate") return rateOf(billing);
  if (kind === "new charge") return dollars(amountOf(billing));
  return counted(kind === "miles" ? row?.miles : quantityOf(billing));
}

const MEASURES = { rate: "Rate", volume: "Quantity", miles: "Miles", factor: "", "new charge": "Amount" };

/** The first is what each bill came to. The newest changes follow. */
export function seriesOf(invoices: readonly Invoice[], changes: readonly Change[]): Series[] {
  const billings = billingsOf(invoices);
  const series = new Map<string, Series>();
  const add = (label: string, figures: (readonly [Invoice, Figure])[], marks: readonly Change[]): void => {
    const changed = new Set(marks.map(invoiceKey));
    const points = figures.flatMap(([invoice, figure]) =>
      figure ? [{ invoice, ...figure, isChange: changed.has(invoiceKey(invoice)) }] : [],
    );
    series.set(label, { label, points });
  };
  add(
    "Amount billed",
    invoices.map((invoice) => [invoice, dollars(invoice.bill?.billed ?? 0)]),
    changes,
  );

  const isOneState = invoices.every(({ state }) => state === invoices[0]?.state);
  for (const change of [...changes].reverse()) {
    const { kind, factor, service, state } = change;
    const own = (billings.get(service) ?? []).filter(({ invoice }) => isOnSameAccount(invoice, change));
    const row = own[0]?.rows[0];
    const subject = [row ? chargeName(row) : "the bill's heading", row && placeOf(row), !isOneState && state]
      .filter(Boolean)
      .join(", ");
    const label = `${factor?.toUpperCase() ?? MEASURES[kind]}: ${capitalised(subject)}`;
    if (series.has(label)) continue;
    const printed = (invoice: Invoice): Figure =>
      shown(factor === "piu" ? invoice.bill?.piu : invoice.bill?.pvu, formatPercent);
    add(
      label,
      row
        ? own.map((billing) => [billing.invoice, figureOf(change, billing)])
        : invoices.filter((each) => isOnSameAccount(each, change)).map((each) => [each, printed(each)]),
      changes.filter((each) => each.kind === kind && each.factor === factor && each.service === service),
    );
  }
  return [...series.values()];
}
