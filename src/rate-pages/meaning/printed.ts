// Walks a tariff from top to bottom, and gives each price with everything that governs it.
import type { Catalog } from "../../catalog/catalog";
import { memoize } from "../../values/memoize";
import { type ColumnHeader, type Table, tableOf } from "../layout/columns";
import type { Item, Paragraph, Row, Title } from "../layout/items";
import { type Line, type Span, textOf } from "../layout/lines";
import type { Price } from "../layout/prices";
import { type Conditions, readConditions, readLeadIn } from "./conditions";
import { type Heading, Outline } from "./outline";

/** Where something stands in the tariff. */
export interface Context {
  line: Line;
  section: string;
  /** The outermost first. */
  headings: Conditions[];
}

export interface PrintedPrice extends Context {
  price: Price;
  /** How many prices before it in its row read the same. */
  repeat: number;
  /** Its column's header, its labels, and the words after it. */
  own: Conditions[];
  /** What is wrong with its place in the table. */
  doubt: string | undefined;
}

export type PrintedSentence = Context & Pick<Paragraph, "text" | "footnote"> & { followsHeading: boolean };

const NO_PRICES =
  /^(?:(?:tariff )?(?:section|ref(?:erence)?|page|paragraph)|usoc|(?:billing )?code|notes?|change|symbol)\W*$/i;
const ZONES = /\b(?:zones?|areas?|territory|ILEC|LATA|exchanges?)\b/i;
/** Over the labels these only say what the labels are. */
const STUB =
  /^(?:(?:airline )?mile(?:s|age)|distance|states?|exchanges?|locations?|jurisdiction|components?|period|(?:incumbent|ILEC) .*)$/i;
const MOST_ROWS_SEEN = 200;

/** The rows from `start` to the next line that has several cells or a section's number. */
function rowsFrom(items: readonly Item[], start: number): Row[] {
  const rest = items.slice(start, start + MOST_ROWS_SEEN);
  const margin = (items[start] as Row).prices[0]?.left ?? 0;
  const isNext = (item: Item): boolean =>
    item.kind === "title" &&
    (item.spans.length > 1 || item.indent >= margin - 30 || item.numbering?.style === "section");
  const end = rest.findIndex(isNext);
  const rows = rest.slice(0, end < 0 ? undefined : end).filter((item) => item.kind === "row");
  // A later list of single prices is no part of a table of several columns.
  const isApart = rest.findIndex((item, at) => at > 0 && item.kind !== "row" && item.numbering);
  return rows
    .filter((row) => isApart < 0 || rest.indexOf(row) < isApart || row.prices.length === rows[0]?.prices.length)
    .filter((row) => row.prices.length > 1 || row.prices[0]?.standsAlone || row === rows[0]);
}

class Walk {
  readonly prices: PrintedPrice[] = [];
  readonly sentences: PrintedSentence[] = [];
  private readonly outline = new Outline();
  private readonly read: (text: string) => Conditions;
  private table: (Table & { stubs: Span[]; under: Heading | undefined }) | undefined;

  constructor(
    private readonly catalog: Catalog,
    private readonly items: readonly Item[],
  ) {
    this.read = memoize((text: string) => readConditions(catalog, text));
    let start = 0;
    for (const [at, item] of items.entries()) {
      if (item.kind !== "row") continue;
      if (at > start) this.passText(start, at);
      this.passRow(item, items[at - 1]);
      start = at + 1;
    }
    this.passText(start, items.length);
  }

  private context(line: Line): Context {
    return { line, section: this.outline.section, headings: this.outline.open.map(({ conditions }) => conditions) };
  }

  /** The lines between two rows of prices. The last of them may be the headers of a new table. */
  private passText(start: number, end: number): void {
    const above = this.items.slice(Math.max(start, end - 10), end);
    const isHeading = (text: string): boolean =>
      this.read(text).isStrange === true || this.read(text).zones !== undefined;
    const table = end < this.items.length ? tableOf(above, rowsFrom(this.items, end), isHeading) : undefined;
    const headers = [...(table?.headers ?? [])];
    for (let at = start; at < end; at++) {
      const item = this.items[at] as Paragraph | Title;
      if (item.kind === "paragraph") this.passParagraph(item, this.items[at - 1]?.kind === "title");
      else if (!table?.headers.has(item)) this.passHeading(item, textOf(item));
      else if (item === headers.at(-1)?.[0]) {
        const stubs = headers.flatMap(([, spans]) => spans);
        const leading = headers.flatMap(([title, [stub]]) => (stub && stub.left < table.left ? [{ title, stub }] : []));
        const first = leading.find(({ title }) => title.numbering) ?? leading[0];
        if (first) this.passHeading(first.title, textOf({ spans: leading.map(({ stub }) => stub) }).replace(STUB, ""));
        this.table = { ...table, stubs, under: this.outline.open.filter(({ numbering }) => numbering).at(-1) };
      }
    }
  }

  private passHeading({ numbering, indent }: Title, text: string): void {
    if (this.outline.reach(numbering, indent)) this.outline.addHeading(numbering, indent, this.read(text));
  }

  private passParagraph({ line, numbering, indent, text, footnote }: Paragraph, followsHeading: boolean): void {
    const isItem = numbering !== undefined && footnote === undefined;
    const lead = footnote === undefined ? readLeadIn(this.catalog, text, isItem) : undefined;
    this.outline.closeLabels();
    if (isItem) this.outline.reach(numbering, indent);
    this.sentences.push({ ...this.context(line), text, footnote, followsHeading });
    if (isItem || lead) this.outline.addHeading(isItem ? numbering : undefined, indent, lead ?? this.read(""));
  }

  /** A label's own column may say what it is: a zone, a last day, a code. */
  private readLabel(label: Span, stubs: readonly Span[]): Conditions {
    const header = textOf({ spans: stubs.filter(({ left, right }) => left < label.right && right > label.left) });
    const said = this.read(label.text);
    if (NO_PRICES.test(header) && !/^notes?/i.test(header)) return this.read("");
    if (said.step && /^(?:to|thr|end|expir)/i.test(header)) return this.read(`through ${label.text}`);
    if (!ZONES.test(header) || said.zones) return said;
    if (/^\w\d?$/.test(label.text)) return this.read(`Zone ${label.text}`);
    return said.place ? { ...said, name: "", isStrange: false, zones: [said.place] } : said;
  }

  /** A header that reaches over from a neighbour adds only what the column's own does not say. */
  private readColumn({ own, shared }: ColumnHeader, { columns }: Table): Conditions {
    const isTraffic = columns.some((column) => /\borigination\b/i.test(column.own));
    const said = this.read(isTraffic ? own.replace(/\btermination\b/i, "terminating") : own);
    return shared.map(this.read).reduce((known, more) => {
      const name =
        known.name && !known.isStrange && more.name && !more.isStrange && known.name.includes(" ")
          ? known.name
          : `${more.name} ${known.name}`.trim();
      return {
        ...more,
        ...known,
        name,
        isStrange: known.isStrange === true || more.isStrange === true,
        marks: [...more.marks, ...known.marks],
      };
    }, said);
  }

  private passRow(row: Row, above: Item | undefined): void {
    const { outline } = this;
    if (row.labels.length > 0 || row.numbering) outline.reach(row.numbering, row.indent);
    const isOpen = !this.table?.under || outline.open.includes(this.table.under);
    // A table's headers outlast their section only for rows that fill every column.
    const fills = row.prices.length > 1 && row.prices.length === this.table?.columns.length;
    const table = isOpen || fills ? this.table : undefined;
    const labels = row.labels.map((label) => ({ label, said: this.readLabel(label, table?.stubs ?? []) }));
    const context = this.context(row.line);
    if (row.numbering)
      context.section = [row.numbering.style === "section" ? "" : context.section, row.numbering.number]
        .filter(Boolean)
        .join(".");
    for (const price of row.prices) {
      const column = table?.columnOf(row, price);
      if (column && NO_PRICES.test(column.own)) continue;
      const own = [
        ...(table && column ? [this.readColumn(column, table)] : []),
        ...labels.map(({ said }) => said),
        this.read(price.tail),
      ];
      const isHeaded = table
        ? table.columns.length < 2 || Boolean(column?.own)
        : row.prices.length < 2 || price.tail !== "";
      const isAdrift = row.labels.length === 0 && above?.kind === "row";
      const doubt = isAdrift
        ? "It stands on a line with no label"
        : isHeaded
          ? undefined
          : "It is not clear which column it stands in";
      const repeat = row.prices.filter(({ text }) => text === price.text).indexOf(price);
      this.prices.push({ ...context, price, repeat, own, doubt });
    }
    outline.markRows();
    for (const [at, { label, said }] of labels.entries()) {
      if (label.left < (row.prices[0]?.left ?? 0))
        outline.addLabel(at === 0 ? row.numbering : undefined, at === 0 ? row.indent : label.left, said);
    }
  }
}

export function readPrinted(
  catalog: Catalog,
  items: readonly Item[],
): { prices: PrintedPrice[]; sentences: PrintedSentence[] } {
  return new Walk(catalog, items);
}
