// Gives each entry its verdict.
import type { ChargeEntry, Entry, InvoiceHeading, Item, LineFactors, OtherEntry, Service } from "../bills/entry";
import { isMonthly, isPerMile } from "../catalog/elements";
import type { RateBook } from "../catalog/find-rate";
import { type Decimal, toCellNumber } from "../values/decimal";
import { type Attempt, attempt, known, RatebookError } from "../values/errors";
import { listOf } from "../values/names";
import { amountOf, formatRate, type Terms, termsOf } from "./amount";
import { Bills } from "./bills";
import { diagnose } from "./causes";
import type { AuditResult } from "./check";
import { capOn, flagBackBilling, flagCap, flagDuplicate, loosestCap } from "./flags";
import { type Bill, type CheckedLine, type Meaning, newLine } from "./line";
import { chooseMeanings, meaningOf, otherMeanings } from "./meanings";
import { ownRatesRowFor, type Priced } from "./pricing";
import { Totaller } from "./totals";

/** All that follows from what a line bills for. */
interface Subject {
  own: Meaning;
  /** The line's own comes first. Made when a line first needs them. */
  all?: readonly Meaning[];
  /** The invoice of the last such line, which is nearly always that of the next. */
  last?: { heading: InvoiceHeading; bill: Bill };
}

function compare(
  line: CheckedLine,
  service: Service,
  pricing: Priced,
  factors: LineFactors,
  terms: Terms,
  miles: number | undefined,
): void {
  const { billedRate } = line;
  const { rate } = pricing;
  const [billed, expected] = [line.billed ?? 0, amountOf(terms)];
  line.rate = rate;
  line.source = rate.citation.text;
  if (rate.orMore && billed > expected) {
    line.verdict = "unverified";
    line.reason =
      `The tariff allows ${formatRate(rate.value)} or more, on facts that the line lacks. ${rate.citation.caveats.join(" ")}`.trim();
    line.ownRatesRow = ownRatesRowFor(service, false, true);
    return;
  }
  line.expected = expected;
  line.variance = billed - expected;
  if (billed === expected) {
    line.verdict = "ok";
    line.reason = rate.origin === "own" ? "Matches your own rate." : "Matches the tariff.";
    return;
  }
  const { cause, reason } = diagnose({ service, pricing, factors, terms, miles, billed, billedRate, expected });
  line.verdict = billed > expected ? "overbilled" : "underbilled";
  line.cause = cause;
  line.reason = reason;
}

/** The miles that pick the band: the line's, or else those of its wording or its quantity. */
function bandMiles({ miles, item: { band, element }, quantity, quantityHolds }: ChargeEntry): Attempt<number> {
  if (typeof miles === "number") return miles;
  if (band) return band.milesTo ?? (band.milesOver ?? 0) + 1;
  const isMiles = quantityHolds === "miles" && isMonthly(element) && !(quantity instanceof RatebookError);
  return isMiles ? quantity.abs().ceil().toNumber() : miles;
}

/** Fills in the verdict, or gives what keeps the line from having one. */
function rate(line: CheckedLine, entry: ChargeEntry, quantity: Decimal, meaning: Meaning): RatebookError | undefined {
  const { factors, miles, quantityHolds } = entry;
  const distance = bandMiles(entry);
  const pricing = meaning.pricingAt(distance);
  if (pricing instanceof RatebookError) return pricing;
  const isFree = pricing.status === "priced" ? pricing.rate.value.isZero() : pricing.status === "not in tariff";
  const isByMiles = meaning.isPerMile && !isFree;
  if (isByMiles && miles instanceof RatebookError && quantityHolds !== "miles") return miles;
  if (pricing.status === "priced") {
    if (factors instanceof RatebookError) return factors;
    if (entry.isSurmised && line.miles && entry.rate?.eq(pricing.rate.value.times(line.miles)))
      line.quantityHolds = undefined;
    const terms = termsOf(line, quantity, factors, pricing.rate.value, isByMiles, pricing.proration);
    compare(line, meaning.service, pricing, factors, terms, known(distance) || undefined);
  } else {
    line.verdict = pricing.status;
    line.reason = pricing.reason;
    line.source = pricing.source;
    line.ownRatesRow = pricing.ownRatesRow;
    if (isFree) [line.expected, line.variance, line.cause] = [0, line.billed, "not in tariff"];
  }
  line.pricing = pricing;
  return undefined;
}

function judgeAs(line: CheckedLine, entry: ChargeEntry, quantity: Decimal, meaning: Meaning): void {
  const fault = attempt(() => rate(line, entry, quantity, meaning));
  if (fault) line.reason = fault.message;
}

/** Judges the line again, where its wording may mean something that fits it better. */
function reconsider(line: CheckedLine, entry: ChargeEntry, quantity: Decimal, { own, all = [] }: Subject): Meaning {
  const meanings = chooseMeanings(line, quantity, bandMiles(entry), all);
  const [first = own, second] = meanings;
  if (second || first !== own) line.meanings = meanings;
  if (first === own && !(second && entry.item.isGroupOnly)) return own;
  line.verdict = "unreadable";
  line.expected = line.variance = null;
  line.rate = line.cause = line.ownRatesRow = line.pricing = undefined;
  line.source = "";
  const names = meanings.map(({ elements }) => listOf(elements, "and"));
  if (second) {
    line.verdict = "unverified";
    line.reason = `The wording may mean ${names.join("; or ")}. The line's rate settles none of them.`;
    return own;
  }
  line.service = first.service;
  judgeAs(line, entry, quantity, first);
  line.reason += ` Read as ${names.join()}${first.source && ` (${first.source})`}.`;
  return first;
}

export class Judge {
  private readonly subjects = new WeakMap<Item, Subject>();
  private readonly bills: Bills;
  private readonly totaller = new Totaller();
  /** Whether a total agrees with its lines may be known only after the last of them. */
  private readonly statedTotals = new Map<OtherEntry, CheckedLine>();

  constructor(private readonly book: RateBook) {
    this.bills = new Bills(book.catalog);
  }

  check(entry: Entry): CheckedLine {
    if (entry.kind !== "charge" && entry.kind !== "unreadable") return this.skip(entry);
    const line = entry.kind === "charge" ? this.charge(entry) : newLine(entry, "unreadable", entry.note, entry.amount);
    line.bill ??= this.headedBill(entry.invoice);
    if (entry.sameAs) flagDuplicate(line, entry.sameAs);
    this.totaller.add(line);
    return line;
  }

  /** After the last entry. */
  close(): AuditResult {
    for (const [{ note }, line] of this.statedTotals) line.reason = note;
    const { totals, ownRatesNeeded } = this.totaller;
    return { totals, ownRatesNeeded, bills: this.bills.all, catalogVersion: this.book.catalog.version };
  }

  private skip(entry: OtherEntry): CheckedLine {
    const line = newLine(entry, "skipped", entry.note, entry.amount);
    if (entry.kind === "total" || entry.kind === "title") this.statedTotals.set(entry, line);
    else if (entry.kind !== "text") line.bill = this.headedBill(entry.invoice);
    if (entry.kind !== "title") this.totaller.add(line);
    return line;
  }

  private charge(entry: ChargeEntry): CheckedLine {
    const { item, invoice, amount, quantity } = entry;
    const { service } = item;
    const line = newLine(entry, "unreadable", "", known(amount));
    line.item = item;
    line.quantity = quantity instanceof RatebookError ? undefined : toCellNumber(quantity);
    line.factors = known(entry.factors);
    line.miles = known(entry.miles) || undefined;
    line.billedRate = entry.rate;
    if (service instanceof RatebookError) {
      line.reason = (amount instanceof RatebookError ? amount : service).message;
      const cap = item.isGroupOnly ? undefined : capOn(this.book.catalog, item, item.element);
      if (cap) flagCap(line, cap, isPerMile(item.element), known(quantity));
      return line;
    }
    const subject = this.subjectOf(item, service);
    line.service = service;
    line.bill = this.billOf(invoice, subject, service);
    let meaning = subject.own;
    if (amount instanceof RatebookError) line.reason = amount.message;
    else if (quantity instanceof RatebookError) line.reason = quantity.message;
    else {
      judgeAs(line, entry, quantity, meaning);
      if (line.verdict !== "ok") {
        subject.all ??= [meaning, ...otherMeanings(this.book, item, service)];
        if (subject.all.length > 1) meaning = reconsider(line, entry, quantity, subject);
      }
    }
    const cap = line.meanings ? loosestCap(line.meanings.map((each) => each.cap)) : meaning.cap;
    if (cap) flagCap(line, cap, meaning.isPerMile, known(quantity));
    flagBackBilling(line);
    return line;
  }

  private subjectOf(item: Item, service: Service): Subject {
    let subject = this.subjects.get(item);
    if (!subject) this.subjects.set(item, (subject = { own: meaningOf(this.book, item, service, [item.element]) }));
    return subject;
  }

  /** The invoice of a line that names no service. */
  private headedBill(heading: InvoiceHeading): Bill | undefined {
    const { carrier, state } = heading;
    return carrier && state ? this.bills.of(heading, { carrier, state }) : undefined;
  }

  private billOf(heading: InvoiceHeading, subject: Subject, service: Service): Bill {
    if (subject.last?.heading !== heading) subject.last = { heading, bill: this.bills.of(heading, service) };
    return subject.last.bill;
  }
}
