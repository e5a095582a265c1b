// Gives a charge line its verdict.
import { isPerMile } from "../catalog/elements";
import type { FederalCap } from "../catalog/federal-caps";
import type { Row } from "../values/cell";
import { type Decimal, toCellNumber } from "../values/decimal";
import { type Attempt, attempt, badInput, RatebookError } from "../values/errors";
import { amountOf, formatRate, type Terms } from "./amount";
import type { Bills, InvoiceHeading } from "./bills";
import { byColumns } from "../bills/by-columns";
import { diagnose } from "./causes";
import { type Cells, isUnstated } from "../bills/fields/cells";
import type { Description } from "../bills/fields/descriptions";
import { type FactorReading, factorReaders } from "../bills/fields/factors";
import { capOn, flagBackBilling, flagCap } from "./flags";
import { type Bill, type CheckedLine, type Factors, newLine, type Service } from "./line";
import type { Settings } from "../bills/options";
import { readDate } from "../bills/fields/period";
import { ownRatesRowFor, type Priced, type Pricer, pricerFor } from "./pricing";
import { readService, readUsage, type Usage } from "../bills/fields/item";

/** All that follows from a line's names and dates. */
interface Subject {
  usage: Usage;
  cap: FederalCap | undefined;
  factorsIn: (row: Row) => FactorReading;
  service: Attempt<Service>;
  pricingAt: Pricer;
  /** The invoice of the last such line, which is nearly always that of the next. */
  last?: { heading: InvoiceHeading; bill: Bill };
}

const SUBJECT_FIELDS = [
  "element",
  "carrier",
  "state",
  "from",
  "to",
  "date",
  "traffic",
  "jurisdiction",
  "zone",
] as const;

function known<T>(value: Attempt<T>): T | undefined {
  return value instanceof RatebookError ? undefined : value;
}

function compare(line: CheckedLine, service: Service, pricing: Priced, factors: Factors, terms: Terms): void {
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

/** Judges the charge lines under one header. */
export class Judge {
  private readonly subjectOf: (row: Row) => Attempt<Subject>;
  private readonly headingOf: (row: Row) => InvoiceHeading;
  private readonly factorsFor: ReturnType<typeof factorReaders>;
  private readonly noMiles: RatebookError;

  constructor(
    private readonly cells: Cells,
    private readonly settings: Settings,
    private readonly bills: Bills,
    fallback: InvoiceHeading,
    describe: (row: Row) => Description,
  ) {
    this.factorsFor = factorReaders(cells, settings.zeroMayBeBlank);
    this.noMiles = badInput(`${cells.label("miles")} is blank or zero on a charged mileage line.`, "miles");
    this.subjectOf = byColumns(cells.columns(...SUBJECT_FIELDS), (row) => attempt(() => this.read(row, describe(row))));
    this.headingOf = byColumns(cells.columns("invoice", "invoiceDate"), (row) => {
      const number = cells.at(row, "invoice");
      const isDated = !isUnstated(cells.at(row, "invoiceDate"));
      return {
        number: isUnstated(number) ? fallback.number : String(number).trim(),
        date: isDated ? known(attempt(() => readDate(cells, row, "invoiceDate"))) : fallback.date,
      };
    });
  }

  check(row: Row, number: number): CheckedLine {
    const { cells } = this;
    const [subject, amount, quantity] = [this.subjectOf(row), cells.amount(row), cells.quantity(row)];
    const line = newLine(number, "unreadable", "", known(amount) ?? null);
    if (subject instanceof RatebookError) return Object.assign(line, { reason: subject.message });

    const reading = subject.factorsIn(row);
    const factors = amount === 0 ? reading.uncharged : reading.charged;
    const miles = cells.miles(row) ?? (amount === 0 ? 0 : this.noMiles);
    line.quantity = quantity instanceof RatebookError ? undefined : toCellNumber(quantity);
    line.factors = known(factors);
    line.miles = known(miles) || undefined;
    line.billedRate = known(cells.billedRate(row));
    line.service = known(subject.service);
    line.bill = line.service && this.billOf(row, subject, line.service);

    const fault =
      amount instanceof RatebookError ? amount : attempt(() => this.rate(line, subject, quantity, factors, miles));
    if (fault) line.reason = fault.message;
    if (subject.cap) flagCap(line, subject.cap, subject.usage, known(quantity));
    flagBackBilling(line);
    return line;
  }

  /** Fills in the verdict, or gives what keeps the line from having one. */
  private rate(
    line: CheckedLine,
    { service, pricingAt }: Subject,
    quantity: Attempt<Decimal>,
    factors: Attempt<Factors>,
    miles: Attempt<number>,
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

  private read(row: Row, description: Description): Subject {
    const { cells, settings } = this;
    const usage = readUsage(cells, row, description, settings);
    const service = readService(cells, row, usage, settings);
    const pricingAt = service instanceof RatebookError ? () => service : pricerFor(settings.book, service, usage);
    return { usage, service, pricingAt, cap: capOn(settings.book.catalog, usage), factorsIn: this.factorsFor(usage) };
  }

  private billOf(row: Row, subject: Subject, service: Service): Bill {
    const heading = this.headingOf(row);
    if (subject.last?.heading !== heading) subject.last = { heading, bill: this.bills.of(heading, service) };
    return subject.last.bill;
  }
}
