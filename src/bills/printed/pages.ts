// The pages of a printed bill as one run of rows, each in the columns of its table.
import type { Cell } from "../../values/cell";
import { memoize } from "../../values/memoize";
import type { Work } from "../../values/work";
import { INVOICE_COLUMNS } from "../columns";
import { readQualifiers } from "../fields/descriptions";
import { readLabel } from "../fields/labels";
import { isFigure, isMoney } from "../fields/text";
import { isProduct } from "../layouts/products";
import type { BillSheet, Page, Part, Reader } from "../part";
import {
  type Column,
  columnsFor,
  columnsUnder,
  gapBetween,
  type Span,
  textsOf,
  withFiguresApart,
  withWordsTogether,
} from "./columns";
import { spreadCentred } from "./centred";
import { headerAt } from "./headers";
import { labelledFrom } from "./labelled";
import { wordedColumns, wordedLine } from "./worded";
import { joinWraps, type Stub } from "./wraps";

/** How many rows at the top and at the foot of a page may be its head and its foot. */
const [HEAD, FOOT] = [8, 4];
const [LOOK_AHEAD, LABEL_REACH] = [10, 3];
const NO_COLUMNS: readonly Column[] = [];
const NO_SPAN: Span = { text: "", left: 0, right: 0 };

const isRule = (cells: readonly Span[]): boolean => cells.every(({ text }) => /^[-=_*. ]*$/.test(text));

/** The rows that most pages have at their top or foot, but for their numbers. */
function marginsOf(
  pages: readonly (readonly (readonly Span[])[])[],
  starts: readonly Page[],
  { describe, settings }: Reader,
): Set<number> {
  const seen = new Map<string, Map<number, number[]>>();
  // The last line of a wrapped description may end most pages too, but it also stands in their middle.
  const inBody = new Set<string>();
  pages.forEach((lines, page) => {
    const filled = [...lines.entries()].filter(([, cells]) => cells.length > 0);
    const firstLine = filled.findIndex(([, cells]) => cells.some(({ text }) => isMoney(text)));
    const head = filled.slice(0, firstLine < 0 ? HEAD : Math.min(HEAD, firstLine));
    for (const [, cells] of filled.slice(head.length, -FOOT)) if (cells.length === 1) inBody.add(cells[0]?.text ?? "");
    for (const [at, cells] of new Set([...head, ...filled.slice(-FOOT)])) {
      const text = textsOf(cells).join(" ");
      if (inBody.has(text) && at > (head.at(-1)?.[0] ?? -1)) continue;
      if (readQualifiers(settings.book.catalog, text)?.jurisdiction) continue;
      if (cells.some((cell) => isMoney(cell.text)) || describe(text)) continue;
      const key = text.replace(/\b\d{1,4}\b/g, "");
      const places = seen.get(key) ?? new Map<number, number[]>();
      seen.set(key, places.set(page, [...(places.get(page) ?? []), (starts[page]?.start ?? 0) + at]));
    }
  });
  return new Set(
    [...seen.values()]
      .filter(({ size }) => size > 1 && size * 2 > pages.length)
      .flatMap((places) => [...places.values()].flat()),
  );
}

const descriptionAmong = memoize((columns: readonly Column[]): number => {
  const named = columns.findIndex(({ text }) => INVOICE_COLUMNS.fieldOf(text) === "element");
  const width = ({ left, right, text }: Column): number =>
    INVOICE_COLUMNS.fieldOf(text) || /rate|amount|amt|mou/i.test(text) ? 0 : text ? 1 : right - left;
  return named >= 0
    ? named
    : columns.reduce((best, column, at) => (width(column) > width(columns[best] ?? column) ? at : best), 0);
});

class PageJoiner {
  readonly rows: Cell[][] = [];
  readonly stubs: (Stub & { column: number })[] = [];
  readonly joined = new Set<number>();
  readonly labelled = new Map<number, string>();
  private columns: Column[] | undefined;
  private isNamed = false;

  constructor(
    private readonly reader: Reader,
    private readonly margins: ReadonlySet<number>,
    private readonly products: () => Span[][],
  ) {}

  addPage(lines: readonly (readonly Span[])[]): void {
    const start = this.rows.length;
    const isLater = this.columns !== undefined;
    let hasLines = false;
    for (let at = 0; at < lines.length; at = this.rows.length - start) {
      const cells = lines[at] ?? [];
      const header =
        cells.length > 0
          ? headerAt(lines.slice(at, at + LOOK_AHEAD), this.reader, (below) => this.fits(below))
          : undefined;
      if (header) {
        [this.columns, this.isNamed] = [header.columns, true];
        // A description may go on under the next page's header.
        if (!isLater || hasLines) this.stub("break", NO_SPAN);
        this.rows.push(...header.rows);
        continue;
      }
      const worded = this.isNamed ? undefined : wordedLine(cells);
      if (worded) {
        this.columns = wordedColumns(cells);
        this.stub("line", { ...NO_SPAN, ...cells[0], text: worded[0] ?? "" });
        this.rows.push(worded);
        hasLines = true;
        continue;
      }
      const labelled = hasLines ? "" : labelledFrom(cells, lines.slice(Math.max(0, at - LABEL_REACH), at));
      if (labelled) this.labelled.set(this.rows.length, labelled);
      if (cells.length >= 3 && !this.fits(cells, false) && isProduct(textsOf(cells))) this.findColumns(lines);
      hasLines = this.addRow(cells) || hasLines;
    }
  }

  /** After the last page. It goes by the last table's columns, and so by the lines that have as many. */
  spreadGroups(): void {
    const { columns = [], rows, stubs, descriptionAt } = this;
    const grouping = [...columns.keys()].filter((at) =>
      /^(?:jurisdiction|traffic|zone)$/.test(INVOICE_COLUMNS.fieldOf(columns[at]?.text ?? "") ?? ""),
    );
    if (grouping.length === 0) return;
    const lines = stubs
      .flatMap(({ kind, index }) => (kind === "line" ? [rows[index] ?? []] : []))
      .filter((row) => row.length === columns.length && row.filter(isFigure).length > 2);
    for (const at of grouping) spreadCentred(lines, at, descriptionAt);
  }

  /** Whether the figures of a row stand in the columns of a table of charges. */
  private fits(cells: readonly Span[], mustMultiply = true): boolean {
    const figures = cells.filter(({ text }) => isFigure(text));
    const { columns = [] } = this;
    if (mustMultiply) return this.isNamed && isProduct(textsOf(cells)) && this.fits(cells, false);
    if (this.isNamed)
      return columns.length > figures.length || columns.filter(({ holdsFigures }) => holdsFigures).length >= 3;
    return figures.every((cell) => columns.some((column) => gapBetween(cell, column) < 0));
  }

  private findColumns(lines: readonly (readonly Span[])[]): void {
    const own = columnsUnder(lines.filter((cells) => cells.length >= 3 && isProduct(textsOf(cells))));
    const all = columnsUnder(this.products());
    [this.columns, this.isNamed] = [all.length >= own.length ? all : own, false];
  }

  private get descriptionAt(): number {
    return descriptionAmong(this.columns ?? NO_COLUMNS);
  }

  /** Gives whether the row has figures. */
  private addRow(given: readonly Span[]): boolean {
    const { columns, rows, descriptionAt } = this;
    const isMargin = this.margins.has(rows.length);
    const cells = columns && !isMargin ? withFiguresApart(given, columns) : given;
    const figures = cells.filter(({ text }) => isFigure(text));
    if (
      !columns ||
      isMargin ||
      cells.length === 0 ||
      isRule(cells) ||
      (given.filter(({ text }) => isFigure(text)).length < 2 && !figures.some(({ text }) => /[.,$]/.test(text)))
    ) {
      const [first] = given;
      const isStub = columns && first && !isMargin && !isRule(given) && !/continued|^page\b/i.test(first.text);
      if (isStub && !this.joinsCells(given))
        this.stub(given.length === 1 && columnsFor(given, columns)[0] === descriptionAt ? "words" : "break", first);
      // Words stay in one cell, so that none is taken for a quantity or an amount.
      const isWhole =
        columns?.some(
          ({ holdsFigures }) =>
            holdsFigures !== undefined && this.isNamed && columns.filter((column) => column.holdsFigures).length > 1,
        ) ?? false;
      rows.push(
        cells.length > 0 && (isWhole || (columns && !this.isNamed))
          ? [...Array<string>(descriptionAt).fill(""), textsOf(given).join("   ")]
          : textsOf(given),
      );
      return false;
    }
    const places = columnsFor(cells, columns);
    // A lone sum of money is an amount, wherever it stands.
    const amounts = columns.flatMap(({ text }, at) => (INVOICE_COLUMNS.fieldOf(text) === "amount" ? at : []));
    const [lone] = figures;
    if (lone && figures.length === 1 && amounts.length === 1 && isMoney(lone.text) && lone === cells.at(-1)) {
      for (const at of cells.keys())
        places[at] =
          at < cells.length - 1
            ? Math.min(
                places[at] ?? 0,
                Math.max(0, (amounts[0] ?? 0) - 1),
                columns[places[at] ?? 0]?.holdsFigures ? descriptionAt : Infinity,
              )
            : (amounts[0] ?? 0);
    }
    const row = columns.map((_, at) => textsOf(cells.filter((_cell, index) => places[index] === at)).join(" "));
    const words = cells.filter((_, index) => places[index] === descriptionAt);
    const span = {
      text: row[descriptionAt] ?? "",
      left: words[0]?.left ?? columns[descriptionAt]?.left ?? 0,
      right: words.at(-1)?.right ?? 0,
    };
    this.stub(row.some((cell) => readLabel(cell)?.kind === "total") ? "break" : "line", span);
    rows.push(row);
    return true;
  }

  /** The second line of cells that wrap in other columns than the description's goes into the line above. */
  private joinsCells(cells: readonly Span[]): boolean {
    const { columns = [], rows, stubs, descriptionAt } = this;
    const [last, places] = [stubs.at(-1), columnsFor(cells, columns)];
    const above = last?.kind === "line" && last.index === rows.length - 1 ? rows[last.index] : undefined;
    const isRest = (at: number, index: number): boolean =>
      at > 0 &&
      !isFigure(above?.[at]) &&
      above?.[at] !== "" &&
      Math.abs((cells[index]?.left ?? 0) - (columns[at]?.left ?? 0)) < 4;
    if (
      !above ||
      !last ||
      !this.isNamed ||
      places.every((at) => at === descriptionAt) ||
      !places.every((at, index) => at === descriptionAt || isRest(at, index))
    )
      return false;
    places.forEach((at, index) => (above[at] = `${String(above[at])} ${cells[index]?.text ?? ""}`));
    last.span = { ...last.span, text: String(above[descriptionAt]) };
    this.joined.add(rows.length);
    return true;
  }

  private stub(kind: Stub["kind"], span: Span): void {
    this.stubs.push({ kind, span, index: this.rows.length, column: this.descriptionAt });
  }
}

export function* joiningPages(
  file: string,
  sheets: readonly BillSheet[],
  reader: Reader,
  shares: readonly [number, number],
): Work<Omit<Part, "source">> {
  const lines = sheets.map(({ layout }) => layout?.rows.map(({ cells }) => withWordsTogether(cells)) ?? []);
  let start = 0;
  const pages = sheets.map(({ page }, at): Page => {
    start += lines[at - 1]?.length ?? 0;
    return { origin: { file, sheet: undefined, page }, start, firstRow: 1 };
  });
  const margins = marginsOf(lines, pages, reader);
  let products: Span[][] | undefined;
  const joiner = new PageJoiner(
    reader,
    margins,
    () => (products ??= lines.flat().filter((cells) => cells.length >= 3 && isProduct(textsOf(cells)))),
  );
  for (const [at, page] of lines.entries()) {
    joiner.addPage(page);
    yield shares[0] + ((shares[1] - shares[0]) * at) / lines.length;
  }
  const { rows, stubs } = joiner;
  const { texts, joined } = joinWraps(stubs, reader);
  for (const { index, column, kind } of stubs) {
    const [text, row] = [texts.get(index), rows[index]];
    if (kind === "line" && text && row) row[column] = text;
  }
  joiner.spreadGroups();
  return {
    ...reader,
    file,
    title: "",
    rows,
    pages,
    margins,
    labelled: joiner.labelled,
    joined: new Set([...joined, ...joiner.joined]),
  };
}
