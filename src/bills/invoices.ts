// Finds where each invoice starts, and gathers all that it says of itself, before any of its lines is read.
import { isBlank, type Row } from "../values/cell";
import type { State } from "../values/states";
import type { InvoiceHeading, Period } from "./entry";
import { factorsIn, type InvoiceFacts, invoiceFactsIn } from "./fields/invoice-facts";
import { readLabel } from "./fields/labels";
import {
  CUSTOMER,
  isCompany,
  LETTERHEAD,
  type Sender,
  sendersIn,
  stateIn,
  stateOfOffice,
  usualState,
} from "./fields/parties";
import { periodAmong } from "./fields/period";
import { filledCells, hasCents, isCredit, isFigure, isMoney, PROSE, rowText, textOf } from "./fields/text";
import type { Settings } from "./options";
import { isWords, type Outline, type Table } from "./outline";
import { columnOf } from "./table-format";

interface Facts extends InvoiceFacts {
  state?: State | undefined;
  officeState?: State | undefined;
  period?: Period | undefined;
  usagePeriod?: Period | undefined;
  factors?: InvoiceHeading["factors"] | undefined;
}

/** What one row says. */
interface Statement {
  index: number;
  facts: Facts;
  senders: Sender[];
  /** No invoice's heading starts above it. */
  isFoot: boolean;
}

export class Invoice {
  readonly facts: Facts = {};
  readonly senders: Sender[] = [];
  hasLines = false;
  private resolved: InvoiceHeading | undefined;

  constructor(
    private readonly settings: Settings,
    readonly file: string,
    /** The one before it in the file, whose letterhead may serve for both. */
    private readonly before?: Invoice,
  ) {}

  get number(): string | undefined {
    return this.facts.number ?? this.facts.billNumber ?? this.facts.reference;
  }

  /** As the bill names it. Of equally likely names, the selected one, and else the first. */
  get carrier(): string | undefined {
    const selected = this.settings.book.catalog.carriers.find(this.settings.carrier);
    const worth = ({ name, rank }: Sender): number => rank + (name === selected ? 0.5 : 0);
    return [...this.senders].sort((a, b) => worth(b) - worth(a))[0]?.name ?? this.before?.carrier;
  }

  get state(): State | undefined {
    return this.facts.state ?? this.facts.officeState;
  }

  /** Once every file has been outlined. */
  get heading(): InvoiceHeading {
    if (this.resolved) return this.resolved;
    const { settings, carrier, facts } = this;
    const { from, to } = facts;
    return (this.resolved = {
      number: this.number ?? "",
      date: facts.date ?? settings.invoiceDate,
      carrier:
        carrier ?? (isBlank(settings.carrier) ? "" : settings.book.catalog.readCarrier(settings.carrier, "carrier")),
      state: this.state ?? usualState(carrier, settings),
      account: facts.account ?? (facts.number && facts.billNumber) ?? "",
      period: from && to && from <= to ? { from, to, isSpan: true } : (facts.usagePeriod ?? facts.period),
      dueDate: facts.dueDate,
      factors: facts.factors ?? {},
    });
  }

  /** What it said first stands. */
  learn({ facts, senders }: Pick<Statement, "facts" | "senders">): void {
    const factors = facts.factors && { ...facts.factors, ...this.facts.factors };
    for (const [key, value] of Object.entries(facts)) (this.facts as Record<string, unknown>)[key] ??= value;
    if (factors) this.facts.factors = factors;
    for (const sender of senders) {
      if (!this.senders.some(({ name, rank }) => name === sender.name && rank >= sender.rank))
        this.senders.push(sender);
    }
  }
}

export interface InvoiceStarts {
  /** By the index of the row at which each takes over. The first row has one. */
  starts: Map<number, Invoice>;
  /** The rows that say whose invoice it is, or which. */
  stating: Set<number>;
}

/** Labels in one row, and their values in the next. */
function pairedText(labels: Row, values: Row): string {
  return rowText(
    labels.flatMap((label, at) => (isBlank(label) || isBlank(values[at]) ? [] : [label, values[at] ?? null])),
  );
}

function statementAt({ part, format }: Outline, index: number, table: Table | undefined): Statement {
  const { rows, settings } = part;
  const [row = [], above = []] = [rows[index], rows[index - 1]];
  const [cells, isMarked] = [filledCells(row), row.some((cell) => readLabel(cell))];
  const amount = table?.layout.slots.length ? row[columnOf(table.layout.header, "amount")] : cells.find(isMoney);
  const element = table?.layout.slots.length ? (row[columnOf(table.layout.header, "element")] ?? null) : null;
  const isFoot = (isFigure(amount) && isMarked) || (cells.length > 1 && part.describe(element) !== undefined);
  const statement = { index, facts: {}, senders: [], isFoot };
  if (table?.layout.slots.length && (isFoot || (cells.length > 2 && isMoney(amount)) || hasCents(amount)))
    return { ...statement, facts: { officeState: stateOfOffice(rowText(row)) }, isFoot: true };
  const isListed =
    index === table?.body &&
    filledCells(rows[index + 1] ?? []).length === cells.length &&
    !isWords(rows[index + 1] ?? []);
  const isPaired =
    isWords(above) &&
    (cells.length === filledCells(above).length || (!part.labelled && filledCells(above).length > 1)) &&
    !isListed &&
    cells.some((cell) => /^\S*\d/.test(String(cell)));
  const own = rowText(row);
  const paired = isPaired ? pairedText(above, row) : isListed ? undefined : part.labelled?.get(index);
  const text = paired ? `${own}\t.\t${paired}` : own;
  // Money that comes back names the invoice that it is for, and not its own.
  const facts: Facts = cells.some(isCredit) && !isPaired ? {} : invoiceFactsIn(text, format.dateOrder);
  const isCustomer = (at: number): boolean => {
    const labels = rowText(above).split("\t");
    const label = labels[labels.length === own.split("\t").length ? at : 0] ?? "";
    return (
      CUSTOMER.test(`${label}\t`) &&
      !/:\s*\S|\d/.test(label) &&
      (labels.length > 1 ? !isCompany(labels[1] ?? "") && at < labels.length : at === 0)
    );
  };
  const period = periodAmong(text, format.dateOrder)?.period;
  const more: Facts = {
    state: stateIn(
      own
        .split("\t")
        .filter((cell) => !isCompany(cell))
        .join("\t"),
    ),
    officeState: stateOfOffice(own),
    period,
    usagePeriod: /usage|traffic/i.test(text) && !/prior|previous/i.test(text) ? period : undefined,
    factors: factorsIn(own),
  };
  return {
    index,
    facts: { ...facts, ...more },
    senders: sendersIn(own, settings.book, isCustomer),
    isFoot: isFoot || (PROSE.test(own) && !facts.number),
  };
}

/** Gives each part of a file its invoices. One goes on over sheets and pages until another is named. */
export class InvoiceFinder {
  readonly all: Invoice[] = [];
  private current: Invoice | undefined;
  private source = 0;

  find(outline: Outline): InvoiceStarts {
    const { part, others, isLine } = outline;
    if (!this.current || this.source !== part.source)
      this.all.push((this.current = new Invoice(part.settings, part.file)));
    this.source = part.source;
    const found: InvoiceStarts = { starts: new Map([[0, this.current]]), stating: new Set() };
    const pageStarts = new Set(part.pages.map(({ start }) => start));
    const statements = new Map(others.map(({ index, table }) => [index, table]));
    let run: Statement[] = [];
    for (let index = 0; index <= part.rows.length; index++) {
      if (run.length > 0 && (isLine[index] !== 0 || pageStarts.has(index))) {
        this.take(run, outline, found);
        run = [];
      }
      if (isLine[index]) this.seeLine(outline, index);
      else if (statements.has(index)) run.push(statementAt(outline, index, statements.get(index)));
    }
    return found;
  }

  private seeLine({ part, format }: Outline, index: number): void {
    const invoice = this.current as Invoice;
    if (!invoice.hasLines)
      invoice.facts.officeState ??= stateOfOffice(textOf(part.rows[index]?.[columnOf(format.header, "endOffice")]));
    invoice.hasLines = true;
  }

  /** Rows with no line between them, on one page. */
  private take(run: readonly Statement[], { part }: Outline, { starts, stating }: InvoiceStarts): void {
    let invoice = this.current as Invoice;
    const own = run.find(({ facts }) => facts.number);
    const differs = (statement: Statement): boolean => {
      const { facts, senders } = statement;
      const isOther = (key: keyof Facts): boolean =>
        (facts[key] ?? invoice.facts[key]) !== (invoice.facts[key] ?? facts[key]);
      if (own && invoice.facts.number) return statement === own && isOther("number");
      if (!invoice.hasLines) return false;
      const isNew = senders.some(
        ({ name, rank }) =>
          rank >= LETTERHEAD &&
          invoice.senders.length > 0 &&
          !invoice.senders.some((known) => known.name === name) &&
          part.settings.book.catalog.carriers.find(name),
      );
      return isOther("billNumber") || isOther("account") || (isOther("date") && !invoice.number) || isNew;
    };
    let first = run.findIndex(differs);
    while (first > 0 && !run[first - 1]?.isFoot) first--;
    for (const [at, statement] of run.entries()) {
      if (at === first) {
        this.all.push((invoice = this.current = new Invoice(part.settings, part.file, invoice)));
        starts.set(statement.index, invoice);
      }
      const { facts, senders, index } = statement;
      // After its first lines, a name that is not the letterhead's is another party's.
      invoice.learn({
        facts: invoice.hasLines ? { ...facts, reference: undefined } : facts,
        senders: invoice.hasLines ? senders.map((sender) => ({ ...sender, rank: sender.rank - 1 })) : senders,
      });
      if (
        senders.length > 0 ||
        (facts.number ?? facts.billNumber ?? facts.account ?? facts.date ?? facts.dueDate ?? facts.factors)
      )
        stating.add(index);
    }
  }
}

/** An invoice that stands in several places, or several files, is one. Gives the one that stands for each. */
export function joinInvoices(all: readonly Invoice[]): Map<Invoice, Invoice> {
  const byNumber = new Map<string | undefined, Invoice[]>();
  return new Map(
    all.map((invoice) => {
      const agrees = (a: unknown, b: unknown): boolean => (a ?? b) === (b ?? a);
      const named = byNumber.get(invoice.number) ?? [];
      const same = named.find(
        ({ carrier, facts }) =>
          agrees(carrier, invoice.carrier) &&
          agrees(facts.account, invoice.facts.account) &&
          agrees(facts.date, invoice.facts.date),
      );
      if (same) same.learn(invoice);
      else if (invoice.number) byNumber.set(invoice.number, [...named, invoice]);
      return [invoice, same ?? invoice];
    }),
  );
}
