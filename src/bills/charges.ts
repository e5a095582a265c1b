// Reads the rows that are known to be charges, under one header and one set of headings.
import { type Element, ELEMENTS, isMonthly, isPerMile, isPerMinute } from "../catalog/elements";
import { isBlank, type Row } from "../values/cell";
import type { Decimal } from "../values/decimal";
import { type Attempt, attempt, badInput, known, RatebookError } from "../values/errors";
import { STATES } from "../values/states";
import { byColumns } from "./by-columns";
import {
  type ChargeEntry,
  type EntryContext,
  type InvoiceHeading,
  type Item,
  type LineFactors,
  type UnreadableEntry,
  unreadableEntry,
} from "./entry";
import { type Cells, isUnstated } from "./fields/cells";
import { type Describe, readQualifiers } from "./fields/descriptions";
import { type FactorReading, factorReaders, headingFactors } from "./fields/factors";
import { type Essential, type Given, readItem } from "./fields/item";
import { officeIn, usualState } from "./fields/parties";
import { periodAmong, readDate } from "./fields/period";
import { holdsMiles, multipliesOut, settleQuantity } from "./fields/quantity";
import { CIRCUIT, type SectionFacts } from "./fields/section-facts";
import { textOf } from "./fields/text";
import type { Invoice } from "./invoices";
import { SKIP } from "./options";
import type { Reader } from "./part";

/** All that stands over a line. */
export interface Headings {
  invoice: Invoice;
  facts: SectionFacts;
  /** Words that may name the element, the nearest first. */
  titles: readonly string[];
  /** The words over its columns, in a wide table. */
  label: string;
}

/** What follows from the cells that name a line's charge. */
export interface Subject {
  /** In the carrier's words, with those of the heading that it needs. */
  text: string;
  description: ReturnType<Describe>;
  charge?: Attempt<{
    item: Item;
    isMinutes: boolean;
    isPlain: boolean;
    factorsIn: (row: Row) => FactorReading;
    printed: LineFactors[];
  }>;
  office?: string | undefined;
  circuit?: string | undefined;
}

const ITEM_FIELDS = ["element", "carrier", "state", "from", "to", "date", "traffic", "jurisdiction", "zone"] as const;
const isSure = (found: ReturnType<Describe>): boolean =>
  found === SKIP || (found !== undefined && !found.candidates && !found.isGroupOnly);

export class ChargeReader {
  readonly subjectOf: (row: Row) => Subject;
  readonly invoiceOf: (row: Row) => InvoiceHeading;
  private readonly noMiles: RatebookError;
  private readonly factorsFor: ReturnType<typeof factorReaders>;
  private readonly unit: string;
  private minutes: Decimal | undefined;

  constructor(
    readonly cells: Cells,
    readonly headings: Headings,
    readonly reader: Reader,
    private readonly lacking: Set<Essential>,
  ) {
    this.factorsFor = factorReaders(cells, reader.settings.zeroMayBeBlank);
    this.noMiles = badInput(`${cells.label("miles")} is blank or zero on a charged mileage line.`, "miles");
    this.subjectOf = byColumns(cells.columns(...ITEM_FIELDS), (row) => this.readSubject(row));
    this.invoiceOf = byColumns(cells.columns("invoice", "invoiceDate", "account", "carrier", "state"), (row) =>
      this.readInvoice(row),
    );
    this.unit = holdsMiles(cells.label("quantity")) && cells.columns("quantity").length === 1 ? "minute-miles" : "";
  }

  read(row: Row, { charge }: Subject, context: EntryContext, circuit: string): ChargeEntry | UnreadableEntry {
    const { cells } = this;
    const amount = cells.amount(row);
    if (!charge || charge instanceof RatebookError)
      return unreadableEntry(context, charge?.message ?? "", known(amount));
    const { charged, uncharged } = charge.factorsIn(row);
    const entry: ChargeEntry = {
      kind: "charge",
      origin: context.origin,
      row: context.row,
      column: context.column,
      invoice: context.invoice,
      description: context.description,
      office: context.office,
      item: charge.item,
      quantity: cells.quantity(row, charge.isMinutes),
      quantityHolds: undefined,
      isSurmised: false,
      circuit,
      factors: amount === 0 ? uncharged : charged,
      miles: cells.miles(row) ?? (amount === 0 ? 0 : this.noMiles),
      rate: known(cells.billedRate(row)),
      amount,
      sameAs: undefined,
    };
    if (charge.printed.length > 0) applyPrinted(entry, charge.printed);
    if (!charge.isPlain) settleQuantity(entry, textOf(cells.at(row, "unit")) || this.unit, this.minutes);
    else if (charge.isMinutes) this.minutes = known(entry.quantity);
    return entry;
  }

  private readInvoice(row: Row): InvoiceHeading {
    const { cells, headings, reader } = this;
    const { heading } = headings.invoice;
    const [number, account, carrier] = [cells.at(row, "invoice"), cells.at(row, "account"), cells.at(row, "carrier")];
    const named = isBlank(carrier) ? undefined : reader.settings.book.catalog.readCarrier(carrier, "carrier");
    const isDated = !isUnstated(cells.at(row, "invoiceDate"));
    const state =
      headings.facts.state ?? headings.invoice.state ?? (named ? usualState(named, reader.settings) : heading.state);
    return {
      ...heading,
      number: isUnstated(number) ? heading.number : textOf(number),
      date: isDated ? known(attempt(() => readDate(cells, row, "invoiceDate"))) : heading.date,
      account: textOf(account) || heading.account,
      carrier: named ?? heading.carrier,
      state: STATES.find(cells.at(row, "state")) ?? state,
    };
  }

  /** A line's own words, or those with the words over it. An invoice may have a column of codes and another of names. */
  private describe(row: Row): Pick<Subject, "text" | "description"> {
    const { describe, settings } = this.reader;
    const { titles, label } = this.headings;
    const texts = this.cells
      .columns("element")
      .map((at) => textOf(row[at]))
      .filter(Boolean);
    const own = texts.find(describe) ?? texts[0] ?? "";
    const text = `${label} ${own}`.trim();
    const description = describe(text) ?? (label ? describe(label) : undefined);
    if (isSure(description)) return { text, description };
    // Alone under its element, TERM is the traffic.
    const isQualifier = !own || readQualifiers(settings.book.catalog, own) !== undefined;
    const [nearest = "", ...further] = [...texts.filter((other) => other !== own), ...titles];
    for (const above of nearest ? [nearest, ...further.map((other) => `${other} ${nearest}`)] : []) {
      const found = describe(
        `${above} ${isQualifier && !/termination/i.test(own) ? text.replace(/\bterm\b/i, "terminating") : text}`,
      );
      const meant: Element | undefined = found === SKIP ? undefined : found?.element;
      const narrows =
        description &&
        description !== SKIP &&
        isSure(found) &&
        (description.isGroupOnly ?? description.candidates?.some((each) => each === meant));
      if (found && (description ? narrows : own || isSure(found) || describe(nearest)))
        return { text: `${above} ${text}`.trim(), description: found };
    }
    // On a line, a group's bare name is a charge for the whole group: "Switched Access", "End Office".
    const group = description ?? (text ? describe(`${text} minutes`) : undefined);
    if (group) return { text, description: group };
    return { text: isQualifier && own ? `${nearest} ${text}`.trim() : text, description };
  }

  private readSubject(row: Row): Subject {
    const { cells, headings, reader } = this;
    const { text, description: named } = this.describe(row);
    if (!named || named === SKIP) return { text, description: named };
    const { invoice, facts, titles } = headings;
    const isOnce =
      facts.kind === "one-time" ||
      cells.columns("element").some((at) => /^(?:nrc|non\W?rec\w*|one\W?time)$/i.test(textOf(row[at])));
    const once = isOnce && isMonthly(named.element) ? reader.describe(`${text} NRC`) : undefined;
    const description = once && once !== SKIP ? once : named;
    const title = reader.describe(titles[0] ?? null);
    const period = (/\d/.test(text) ? periodAmong(text, cells.format.dateOrder)?.period : undefined) ?? facts.period;
    const whole = invoice.heading.period;
    const isUsage = /^per/.test(ELEMENTS[description.element].unit);
    const { jurisdiction = isUsage ? facts.usageJurisdiction : undefined, zone, band, isLocal } = facts;
    const given: Given = {
      qualifiers: {
        jurisdiction,
        zone,
        band,
        isLocal,
        traffic: (title === SKIP ? undefined : title?.traffic) ?? facts.traffic,
      },
      period: period ?? whole,
      isBillPeriod: !period || (period.from === whole?.from && period.to === whole.to),
      invoiceDate: invoice.facts.date,
      carrier: invoice.carrier,
      state: facts.state ?? invoice.state,
      lacking: this.lacking,
    };
    const charge = attempt(() => {
      const item = readItem(cells, row, description, given, reader.settings);
      const { element } = item;
      const printed = headingFactors(item, { ...invoice.heading.factors, ...facts.factors });
      return {
        item,
        isMinutes: isPerMinute(element),
        isPlain: !isPerMile(element) && !isMonthly(element),
        factorsIn: this.factorsFor(item),
        printed,
      };
    });
    const circuit = CIRCUIT.exec(text);
    return { text, description, charge, circuit: circuit?.[1], office: officeIn(text.replace(circuit?.[0] ?? "", "")) };
  }
}

/** A heading's factors count where the line has none, and its own arithmetic shows that they were applied. */
function applyPrinted(entry: ChargeEntry, printed: readonly LineFactors[]): void {
  const own = known(entry.factors);
  const miles = isPerMile(entry.item.element) ? (known(entry.miles) ?? 1) : 1;
  if (!own || (own.piu ?? own.pvu ?? own.bip) || multipliesOut(entry, own, miles)) return;
  entry.factors = printed.find((factors) => multipliesOut(entry, factors, miles)) ?? own;
}
