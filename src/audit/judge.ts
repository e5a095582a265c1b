// Gives each entry its verdict.
import type { ChargeEntry, Entry, InvoiceHeading, Item, LineFactors, OtherEntry, Service } from "../bills/entry";
import { isPerMile } from "../catalog/elements";
import type { FederalCap } from "../catalog/federal-caps";
import type { RateBook } from "../catalog/find-rate";
import { toCellNumber } from "../values/decimal";
import { attempt, known, RatebookError } from "../values/errors";
import { amountOf, formatRate, type Terms } from "./amount";
import { Bills } from "./bills";
import { diagnose } from "./causes";
import type { AuditResult } from "./check";
import { capOn, flagBackBilling, flagCap, flagDuplicate } from "./flags";
import { type Bill, type CheckedLine, newLine } from "./line";
import { ownRatesRowFor, type Priced, type Pricer, pricerFor } from "./pricing";
import { Totaller } from "./totals";

/** All that follows from what a line bills for. */
interface Subject {
  cap: FederalCap | undefined;
  pricingAt: Pricer;
  /** The invoice of the last such line, which is nearly always that of the next. */
  last?: { heading: InvoiceHeading; bill: Bill };
}

function compare(line: CheckedLine, service: Service, pricing: Priced, factors: LineFactors, terms: Terms): void {
  const { billedRate, miles } = line;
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
    const subject = this.subjectOf(item);
    const line = newLine(entry, "unreadable", "", known(amount));
    line.item = item;
    line.quantity = quantity instanceof RatebookError ? undefined : toCellNumber(quantity);
    line.factors = known(entry.factors);
    line.miles = known(entry.miles) || undefined;
    line.billedRate = entry.rate;
    line.service = known(item.service);
    line.bill = line.service && this.billOf(invoice, subject, line.service);

    const fault = amount instanceof RatebookError ? amount : attempt(() => this.rate(line, entry, subject.pricingAt));
    if (fault) line.reason = fault.message;
    if (subject.cap) flagCap(line, subject.cap, item, known(quantity));
    flagBackBilling(line);
    return line;
  }

  /** Fills in the verdict, or gives what keeps the line from having one. */
  private rate(
    line: CheckedLine,
    { item: { service }, quantity, factors, miles }: ChargeEntry,
    pricingAt: Pricer,
  ): RatebookError | undefined {
    if (service instanceof RatebookError) return service;
    if (quantity instanceof RatebookError) return quantity;
    const pricing = pricingAt(miles);
    if (pricing instanceof RatebookError) return pricing;
    const isFree = pricing.status === "priced" ? pricing.rate.value.isZero() : pricing.status === "not in tariff";
    const chargedMiles = isPerMile(service.element) && !isFree ? miles : undefined;
    if (chargedMiles instanceof RatebookError) return chargedMiles;
    if (pricing.status === "priced") {
      if (factors instanceof RatebookError) return factors;
      const { share, bip } = factors;
      const { rate, proration } = pricing;
      compare(line, service, pricing, factors, {
        quantity,
        share,
        rate: rate.value,
        miles: chargedMiles,
        bip,
        proration,
      });
      return undefined;
    }
    line.verdict = pricing.status;
    line.reason = pricing.reason;
    line.source = pricing.source;
    line.ownRatesRow = pricing.ownRatesRow;
    if (isFree) [line.expected, line.variance, line.cause] = [0, line.billed, "not in tariff"];
    return undefined;
  }

  private subjectOf(item: Item): Subject {
    let subject = this.subjects.get(item);
    if (!subject) {
      const { service } = item;
      const pricingAt = service instanceof RatebookError ? () => service : pricerFor(this.book, service, item);
      this.subjects.set(item, (subject = { pricingAt, cap: capOn(this.book.catalog, item) }));
    }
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
