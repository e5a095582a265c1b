// Goes through a part's rows once, with the invoice, the table and the headings that hold at each.
import { isBlank, type Row } from "../values/cell";
import { memoize } from "../values/memoize";
import { Block } from "./block";
import { type Entry, type EntryContext, isCharged, otherEntry } from "./entry";
import type { Essential } from "./fields/item";
import { readSection, type SectionHeading } from "./fields/section-facts";
import { rowText } from "./fields/text";
import type { Invoice, InvoiceStarts } from "./invoices";
import type { Summing } from "./layouts/flat";
import { readLoose } from "./layouts/loose";
import type { Layout, Outline, Table } from "./outline";
import { type Page, placeOf } from "./part";
import { BLANK_ROW, type EntryQueue } from "./queue";
import { TableReader } from "./read-table";
import { Repeats } from "./repeats";
import { Sections } from "./sections";

const SUMMARY = /\b(?:summary|recap\w*|statistic\w*|overview|totals? by|at a glance)\b/i;
const LINES_SAMPLED = 2_000;

/** A face page may cite the federal tariff too, so hints count only where the headings set both sides apart. */
function headingReader({ part, format, others }: Outline): (text: string) => SectionHeading {
  const plain = memoize((text: string) => readSection(text, part, format.dateOrder));
  let hasBothSides: boolean | undefined;
  const sides = (): Set<unknown> =>
    new Set(
      others
        .slice(0, LINES_SAMPLED)
        .map(({ index }) => plain(rowText(part.rows[index] ?? [])))
        .flatMap(({ facts, hint }) => facts.jurisdiction ?? hint ?? []),
    );
  return memoize((text: string) => {
    const heading = plain(text);
    const jurisdiction = heading.facts.jurisdiction ? undefined : heading.hint;
    if (!jurisdiction || !(hasBothSides ??= sides().size > 1)) return heading;
    return { ...heading, facts: { ...heading.facts, jurisdiction }, title: undefined };
  });
}

export class PartReader {
  private readonly repeats: Repeats;
  private readonly readers = new Map<Layout, TableReader>();
  private readonly headingOf: (text: string) => SectionHeading;
  private readonly numbers = new Map<unknown, number>();
  /** The words above an invoice's first table, which each page's head may repeat. */
  private readonly titleWords = new Set<string>();
  private sections = new Sections();
  private pageAt = 0;
  private tableAt = 0;
  private page: Page;
  private table: Table | undefined;
  private reader: TableReader | undefined;
  private block: Block;
  /** Whether the block has had an amount. */
  private isUsed = false;
  /** Between the start of an invoice and its first table. */
  private isAbove = true;
  private section = 0;

  constructor(
    private readonly outline: Outline,
    private readonly invoices: InvoiceStarts,
    private readonly queue: EntryQueue,
    private readonly lacking: Set<Essential>,
  ) {
    const { part } = outline;
    this.repeats = new Repeats(part.rows);
    this.headingOf = headingReader(outline);
    this.page = part.pages[0] as Page;
    this.block = new Block(invoices.starts.get(0) as Invoice, part, SUMMARY.test(part.title), true);
    const { facts, title, namesElement } = this.headingOf(part.title);
    this.sections.open({ facts, title: namesElement ? title : undefined });
  }

  read(index: number): void {
    const { part, tables, isLine } = this.outline;
    const row = part.rows[index] ?? [];
    while (part.pages[this.pageAt + 1]?.start === index) this.page = part.pages[++this.pageAt] as Page;
    if (tables[this.tableAt]?.start === index) this.enterTable(tables[this.tableAt++] as Table, index);
    if (isLine[index]) {
      this.line(row, index, true);
      return;
    }
    const invoice = this.invoices.starts.get(index);
    if (invoice && index > 0) this.enterInvoice(invoice);
    const text = rowText(row);
    if (this.table && index < this.table.body) {
      const isFirst = index === this.outline.format.header.index;
      if (!isFirst)
        this.text(index, this.reader ? "A repeated header." : "The header of a table that holds no charges.");
    } else if (row.every(isBlank)) this.text(index, BLANK_ROW);
    else if (!/[\p{L}\p{N}#]/u.test(text)) this.text(index, "A rule or a row of signs.");
    else if (part.joined?.has(index)) this.text(index, "Part of a description.");
    else if (!this.reader || this.isAbove) this.loose(row, index, text);
    else {
      const says = Object.keys(this.headingOf(text).facts).length > 0;
      if (!this.reader.isHeading(row, part.rows[index + 1] ?? [], this.invoices.stating.has(index), says))
        this.line(row, index, false);
      else this.loose(row, index, text, true);
    }
  }

  private enterInvoice(invoice: Invoice): void {
    this.isAbove = true;
    this.sections = new Sections();
    this.startBlock(false, true, invoice);
  }

  private enterTable(table: Table, index: number): void {
    const { layout } = table;
    const goesOn =
      layout === this.table?.layout &&
      !this.isAbove &&
      this.outline.part.pages.length > 1 &&
      !this.outline.isLine.subarray(this.page.start, index).includes(1);
    if (!this.reader) this.sections.endKind();
    this.table = table;
    this.reader = layout.slots.length > 0 ? this.readerOf(table) : undefined;
    this.isAbove &&= !this.reader;
    this.sections.isChanged = true;
    if (!goesOn) this.startBlock(this.block.isSummary && !this.isUsed, !this.reader);
  }

  private readerOf({ layout, body }: Table): TableReader {
    const { part, isLine, tables } = this.outline;
    const end = Math.min(
      body + LINES_SAMPLED,
      tables.find((other) => other.start >= body && other.layout !== layout)?.start ?? Infinity,
    );
    const reader =
      this.readers.get(layout) ??
      new TableReader(
        layout,
        this.outline,
        part.rows.slice(body, end).filter((row, at) => isLine[body + at] && !/total/i.test(row.join())),
        { rounded: this.queue.rounded, lacking: this.lacking },
      );
    this.readers.set(layout, reader);
    return reader;
  }

  private startBlock(isSummary: boolean, isLoose = this.block.isLoose, invoice = this.block.invoice): void {
    const { part } = this.outline;
    this.block = new Block(invoice, part, isSummary || SUMMARY.test(part.title), isLoose);
    this.isUsed = false;
  }

  private context(index: number): EntryContext {
    const { origin, start, firstRow } = this.page;
    return {
      origin,
      row: index - start + firstRow,
      column: undefined,
      invoice: this.block.invoice.heading,
      description: "",
      office: "",
    };
  }

  private text(index: number, note: string): Entry {
    const isTitle = this.isAbove && !this.table;
    const entry = otherEntry(
      this.context(index),
      isTitle ? "title" : "text",
      isTitle && note !== BLANK_ROW ? "A title row." : note,
    );
    this.queue.add(entry, this.block);
    return entry;
  }

  /** A row outside the columns of the charges: a heading, or amounts with their labels. */
  private loose(row: Row, index: number, text: string, isInTable = false): void {
    const { part, format } = this.outline;
    const header = this.reader ? undefined : this.table?.layout.header;
    const found = readLoose(row, part.rows[index - 1] ?? [], this.context(index), {
      reader: part,
      header,
      format,
      kind: this.sections.facts.kind,
      isInTable,
    });
    if (found.length > 0) this.sections.settle();
    this.sections.isChanged = true;
    for (const each of found) this.add(each);
    if (found.length > 0) return;

    const { facts, title, namesElement } = this.headingOf(text);
    const isRepeated = (part.margins?.has(index) ?? false) || (!this.isAbove && this.titleWords.has(text));
    if (SUMMARY.test(text) && text.length < 100) {
      if (!isRepeated || !this.block.isSummary) this.startBlock(true);
    } else if (this.block.isSummary && this.isUsed && !isRepeated && (facts.office ?? /\bdetail/i.test(text)))
      this.startBlock(false);
    if (this.isAbove) this.titleWords.add(text);
    const entry = this.text(index, "A heading or a note, with no amount.");
    const isBillPeriod = isRepeated && facts.period?.from === this.block.invoice.heading.period?.from;
    const isTitle = namesElement || !(isRepeated || this.invoices.stating.has(index));
    // Under a transport element this is the next part of its name, and else the traffic.
    const isNoun = /^\W*termination\W*$/i.test(text) && /transport/i.test(this.sections.titles.join());
    const told = Object.fromEntries(Object.entries(facts).filter(([aspect]) => aspect !== "period" || !isBillPeriod));
    this.sections.open(
      isNoun ? { facts: {}, title: text } : { facts: told, title: isTitle ? title : undefined },
      entry,
    );
  }

  private line(row: Row, index: number, isLine: boolean): void {
    const [reader, { sections, page }] = [this.reader as TableReader, this];
    if (this.isAbove) this.startBlock(false, (this.isAbove = false));
    if (sections.isChanged) {
      const [{ facts, titles }, { invoice }] = [sections, this.block];
      const closing = facts.jurisdiction ? undefined : this.closingJurisdiction(index);
      reader.under(
        { invoice, facts: closing ? { ...facts, jurisdiction: closing } : facts, titles },
        this.numberOf(invoice),
      );
      this.section = this.numberOf(
        JSON.stringify([this.numberOf(invoice), Object.entries(facts).sort(), closing, titles[0]]),
      );
    }
    const found = reader.read(row, page.origin, index - page.start + page.firstRow, isLine);
    if (isLine) sections.settle();
    if (!Array.isArray(found) && "kind" in found && found.kind === "charge") {
      const earlier = this.repeats.earlier(index, reader.compared(row, isLine), this.section);
      if (earlier !== undefined) found.sameAs = placeOf(this.outline.part, earlier);
      this.isUsed = true;
      this.queue.add(found, this.block);
      return;
    }
    const all = [found].flat();
    const lines = all.map((each) => ("entry" in each ? each.entry : each)).filter(isCharged);
    const earlier =
      lines.length > 0 ? this.repeats.earlier(index, reader.compared(row, isLine), this.section) : undefined;
    for (const line of lines)
      if (earlier !== undefined) line.sameAs = { ...placeOf(this.outline.part, earlier), column: line.column };
    for (const each of all)
      this.add(each, reader.goesOn(this.outline.part.rows[index + 1] ?? []) || !this.outline.isLine[index + 1], index);
  }

  private add(found: Entry | Summing, isParent = false, index = -1): void {
    this.isUsed = true;
    if (!("sum" in found)) {
      this.queue.add(found, this.block);
      return;
    }
    const { entry, sum } = found;
    const isTotal = entry.kind === "total" || /total/i.test(sum.label);
    const heading = this.headingOf(sum.label.replace(/\b(?:sub\W?|grand )?totals?\b/gi, " "));
    if (!this.block.isLoose && isTotal) {
      const isBare = heading.title === undefined && !/page|running|forward|continued/i.test(sum.label);
      if (isBare) sum.opener ??= this.sections.close(heading.facts, !/sub/i.test(sum.label));
      this.sections.isChanged = true;
    }
    if (sum.doubt === "unknown" && heading.title === undefined && Object.keys(heading.facts).length > 0)
      sum.doubt = "named";
    this.queue.add(entry, this.block, sum);
    // A heading may carry the sum of the lines under it.
    const isHeading = sum.doubt === "named" ? !heading.namesElement || isParent : sum.doubt === "heading" && isParent;
    if (!isTotal && index >= 0 && isHeading && !this.block.isSummary) this.sections.open(heading, entry);
    if (
      entry.kind === "total" &&
      sum.reach !== "part" &&
      !this.block.isLoose &&
      (sum.reach === "invoice" || this.block.isSummary)
    )
      this.startBlock(false);
  }

  /** Some bills name the jurisdiction only in the total under its lines. */
  private closingJurisdiction(index: number): SectionHeading["facts"]["jurisdiction"] {
    const { part, isLine } = this.outline;
    const end = isLine.indexOf(0, index);
    const [total = [], amountAt = -1] = [part.rows[end], this.table?.layout.header.columns.amount?.[0]];
    const text = rowText(total);
    if (!/total/i.test(text) || end === index) return undefined;
    const cents = (row: Row): number => Math.round(Number(String(row[amountAt]).replace(/[$,\s]/g, "")) * 100);
    const isSum = part.rows.slice(index, end).reduce((sum, row) => sum + cents(row), 0) === cents(total);
    return isSum ? this.headingOf(text.replace(/(?:sub\W?)?total/i, "")).facts.jurisdiction : undefined;
  }

  private numberOf(key: unknown): number {
    if (!this.numbers.has(key)) this.numbers.set(key, this.numbers.size);
    return this.numbers.get(key) ?? 0;
  }
}
