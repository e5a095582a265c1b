// Finds the headers over a table's prices, and which of them stand over each price.
import type { Item, Row, Title } from "./items";
import { type Span, textOf } from "./lines";
import type { Price } from "./prices";

export interface ColumnHeader {
  /** What stands over this column alone, from the top down. */
  own: string;
  /** What may reach over it from a neighbouring column. */
  shared: string[];
}

export interface Table {
  /** Its lines, each with the words that stand over the labels. */
  headers: Map<Title, Span[]>;
  /** Where its first column of prices starts. */
  left: number;
  /** Over each column of prices. */
  columns: ColumnHeader[];
  columnOf: (row: Row, price: Price) => ColumnHeader | undefined;
}

type Extent = Pick<Span, "left" | "right">;

const overlap = (a: Extent, b: Extent): number => Math.min(a.right, b.right) - Math.max(a.left, b.left);
const middle = ({ left, right }: Extent): number => (left + right) / 2;
/** How far a header may stand beside its column, in points. */
const SLACK = 30;
const COLUMN_NAME =
  /\b(?:(?:orig\w*|term(?:inating)?)\b(?: \(?(?:non-?)?(?:8yy|8xx|toll.free)\)?)?|(?:non-?)?(?:8yy|8xx|toll.free)(?: orig\w*)?|zone \w+|(?:monthly(?: recurring)?|non-?recurring|installation|maximum|current|MRC|NRC)(?: (?:rate|charge)s?)?|(?:effective )?\d+\/\d+\/\d+)/gi;

/** Where the rows' prices stand. Prices that no column lines up count from the left. */
function lanesOf(rows: readonly Row[]): Extent[] {
  const most = Math.max(...rows.map(({ prices }) => prices.length));
  const merged: Extent[] = [];
  const figures = rows.flatMap(({ prices }) =>
    prices.filter(({ standsAlone, text }) => standsAlone && text.length < 16),
  );
  for (const { left, right } of figures.sort((a, b) => a.left - b.left)) {
    const last = merged.at(-1);
    if (last && left < last.right) last.right = Math.max(last.right, right);
    else merged.push({ left, right });
  }
  return merged.length >= most ? merged : (rows.find(({ prices }) => prices.length === most)?.prices ?? []);
}

function nearest<T extends Extent>(choices: readonly T[], to: Extent): T | undefined {
  return choices.reduce<T | undefined>(
    (best, each) => (!best || overlap(each, to) > overlap(best, to) ? each : best),
    undefined,
  );
}

/** The lane that a header stands over. One that is centred over two has none of its own. */
function laneUnder(cell: Span, lanes: readonly Extent[], isLowest: boolean): number {
  const lane = nearest(lanes, cell);
  const isClear =
    lane && (isLowest ? overlap(lane, cell) > -SLACK : lanes.filter((each) => overlap(each, cell) > 0).length === 1);
  return isClear ? lanes.indexOf(lane) : -1;
}

/** The header of an upper line that reaches over a lane. */
function reaching(
  cells: readonly Span[],
  lanes: readonly Extent[],
  at: number,
  lower: readonly string[],
  isGrid: boolean,
): Span | undefined {
  const lane = lanes[at] as Extent;
  const size = lanes.length / cells.length;
  const repeats = Number.isInteger(size) && lower.every((text, each) => text === lower[each % size]);
  if (repeats) return cells[Math.floor(at / size)];
  if (isGrid) return cells.filter(({ left }) => left <= lane.left).at(-1);
  return cells.reduce((a, b) => (Math.abs(middle(b) - middle(lane)) < Math.abs(middle(a) - middle(lane)) ? b : a));
}

function columnsOver(lines: readonly { cells: Span[]; isGrid: boolean }[], lanes: readonly Extent[]): ColumnHeader[] {
  const columns = lanes.map((): ColumnHeader => ({ own: "", shared: [] }));
  for (const [height, { cells, isGrid }] of [...lines].reverse().entries()) {
    const lower = columns.map(({ own }) => own);
    const places = cells.map((cell, at) => (cells.length === lanes.length ? at : laneUnder(cell, lanes, height === 0)));
    for (const [at, column] of columns.entries()) {
      const over = cells.filter((_, each) => places[each] === at);
      const shared = over.length === 0 && column.own ? reaching(cells, lanes, at, lower, isGrid) : undefined;
      if (shared) column.shared.push(shared.text);
      column.own = `${textOf({ spans: over })} ${column.own}`.trim();
    }
  }
  return columns;
}

/** Splits a header line into what stands over the labels and what stands over the prices. */
function splitHeader(
  { spans, line, numbering }: Title,
  lanes: readonly Extent[],
  rows: readonly Row[],
): { stubs: Span[]; cells: Span[] } {
  const [first, last] = [lanes[0] as Extent, lanes.at(-1) as Extent];
  // A line between tabs may have lost its empty first cell.
  const isShifted =
    line.isGrid &&
    !numbering &&
    spans.length === lanes.length &&
    lanes.length > 1 &&
    (spans.at(-1)?.left ?? 0) < last.left;
  const labels = rows.flatMap((row) => row.labels);
  const isStub = (span: Span, at: number): boolean => {
    if (at === 0 && numbering) return true;
    if (span.right < first.left - (line.isGrid ? 0 : SLACK) || span.left > last.right + SLACK) return true;
    // A long heading starts left of its labels, and may run on over the prices.
    if (spans.length === 1 && labels.some((label) => span.left < label.left && label.left < first.left)) return true;
    return labels.some(
      (label) =>
        Math.abs(label.left - span.left) < 12 ||
        (overlap(label, span) > 0 && overlap(first, span) <= 0 && spans.length > lanes.length),
    );
  };
  const stubs = isShifted ? [] : spans.filter(isStub);
  return { stubs, cells: spans.filter((span) => !stubs.includes(span)) };
}

/** A header whose gaps were lost, or that stands askew, still names its columns in their order. */
function byNames(title: Title, count: number): { stubs: Span[]; cells: Span[] } | undefined {
  const text = textOf(title);
  const names = [...text.matchAll(COLUMN_NAME)];
  if (count < 2 || names.length !== count || /\b(?:and|or)\b|&/i.test(text.slice(names[0]?.index))) return undefined;
  const stub = text.slice(0, names[0]?.index).trim();
  const span = title.spans[0] as Span;
  return { stubs: stub ? [{ ...span, text: stub }] : [], cells: names.map(([name]) => ({ ...span, text: name })) };
}

/** The name over the labels may stand halfway down a header of two lines. */
function isBetween(stub: Title, upper: Item | undefined, lanes: readonly Extent[], rows: readonly Row[]): boolean {
  if (stub.numbering || upper?.kind !== "title" || upper.line.row !== stub.line.row - 1) return false;
  const { stubs, cells } = splitHeader(upper, lanes, rows);
  return stubs.length === 0 && cells.length > 1;
}

/** The table whose headers are among `above`, if it has any. `isHeading` spares a centred title. */
export function tableOf(
  above: readonly Item[],
  rows: readonly Row[],
  isHeading: (text: string) => boolean,
): Table | undefined {
  const lanes = lanesOf(rows);
  const lines: { title: Title; stubs: Span[]; cells: Span[]; isGrid: boolean }[] = [];
  const upward = [...above].reverse();
  for (const [at, title] of upward.entries()) {
    if (title.kind !== "title") {
      if (lines.length > 0 || title.numbering) break;
      continue;
    }
    const placed = splitHeader(title, lanes, rows);
    const split =
      (lines.length === 0 && placed.cells.length < lanes.length ? byNames(title, lanes.length) : undefined) ?? placed;
    const isCentred = title.spans.length === 1 && split === placed && (isHeading(textOf(title)) || title.numbering);
    if (split.cells.length > 0 && !isCentred) lines.unshift({ title, ...split, isGrid: title.line.isGrid });
    else if (lines.length > 0 && !(split.cells.length === 0 && isBetween(title, upward[at + 1], lanes, rows))) break;
  }
  if (lines.length === 0) return undefined;
  const columns = columnsOver(lines, lanes);
  const columnOf = (row: Row, price: Price): ColumnHeader | undefined => {
    if (row.prices.length === lanes.length) return columns[row.prices.indexOf(price)];
    const lane = nearest(lanes, price);
    const isAlone = lane && !row.prices.some((other) => other !== price && nearest(lanes, other) === lane);
    return isAlone && price.standsAlone && overlap(lane, price) > -SLACK / 3 ? columns[lanes.indexOf(lane)] : undefined;
  };
  return {
    headers: new Map(lines.map(({ title, stubs }) => [title, stubs])),
    left: lanes[0]?.left ?? 0,
    columns,
    columnOf,
  };
}
