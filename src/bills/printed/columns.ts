// Puts the cells of a printed row into the columns of its table, by where they stand.
import type { PageCell } from "../../files/read/sheet";
import { INVOICE_COLUMNS } from "../columns";
import { isFigure } from "../fields/text";

export type Span = Pick<PageCell, "text" | "left" | "right">;

export interface Column extends Span {
  /** Undefined where its name does not tell. */
  holdsFigures: boolean | undefined;
}

const FIGURE_FIELDS = new Set(["quantity", "rate", "amount", "miles", "piu", "pvu", "bip"]);
/** In points: more than any miss of a column, so that these count first. */
const [WRONG_KIND, SHARED_COLUMN] = [60, 1_000];

export const textsOf = (cells: readonly Span[]): string[] => cells.map(({ text }) => text);

export function columnOver(span: Span): Column {
  const field = INVOICE_COLUMNS.fieldOf(span.text);
  return {
    ...span,
    holdsFigures:
      field && (FIGURE_FIELDS.has(field) || (/^(?:element|traffic|jurisdiction)$/.test(field) ? false : undefined)),
  };
}

export function gapBetween(a: Span, b: Span): number {
  return Math.max(a.left - b.right, b.left - a.right);
}

/** A cell's words, each where it would stand in type of one width. */
export function wordsIn({ text, left, right }: Span): Span[] {
  const width = (right - left) / text.length;
  return [...text.matchAll(/\S+/g)].map(({ 0: word, index }) => ({
    text: word,
    left: left + index * width,
    right: left + (index + word.length) * width,
  }));
}

export function joinSpans(spans: readonly Span[]): Span {
  return { text: textsOf(spans).join(" "), left: spans[0]?.left ?? 0, right: spans.at(-1)?.right ?? 0 };
}

/** A page's columns may part words that stand only a space apart. Here they go back together. */
export function withWordsTogether(cells: readonly Span[]): Span[] {
  const together: Span[] = [];
  for (const cell of cells) {
    const last = together.at(-1);
    const isNear = last && cell.left - last.right <= ((last.right - last.left) / last.text.length) * 1.05;
    const isAmount = ({ text }: Span): boolean => isFigure(text) && /[.,]/.test(text);
    const isCode = /^[A-Z]\d+-\d/.test(cell.text);
    if (isNear && !isAmount(cell) && (isCode || !isFigure(last.text)))
      together[together.length - 1] = joinSpans([last, cell]);
    else together.push(cell);
  }
  return together;
}

/** Parts the figures that a narrow gap ran together, or ran into their description, and joins "CR" to its figure. */
export function withFiguresApart(cells: readonly Span[], columns: readonly Column[]): Span[] {
  const apart: Span[] = [];
  for (const cell of cells) {
    const last = apart.at(-1);
    if (last && /^(?:cr|-|%)$/i.test(cell.text) && isFigure(last.text) && cell.left - last.right < 20) {
      apart[apart.length - 1] = joinSpans([last, cell]);
      continue;
    }
    const covered = cell.text.includes(" ") ? columns.filter((column) => gapBetween(column, cell) < 0) : [];
    const words = covered.length > 1 || (covered[0]?.holdsFigures && /^\D{6}/.test(cell.text)) ? wordsIn(cell) : [cell];
    const pieces: Span[][] = [];
    for (const word of words) {
      const previous = pieces.at(-1);
      const home = (span: Span): Column | undefined => covered.find((column) => gapBetween(column, span) < 0);
      const column = home(word);
      const starts =
        column &&
        previous &&
        column !== home(joinSpans(previous)) &&
        (column.holdsFigures ? isFigure(word.text) : Math.abs(word.left - column.left) < 4);
      if (!previous || starts) pieces.push([word]);
      else previous.push(word);
    }
    apart.push(...pieces.map(joinSpans));
  }
  return apart;
}

function misfit(cell: Span, column: Column): number {
  const isNumber = isFigure(cell.text);
  const edge = Math.min(Math.abs(cell.left - column.left), Math.abs(cell.right - column.right));
  // Words may be indented far past the end of their column's name.
  const gap =
    Math.max(0, gapBetween(cell, column)) / (!isNumber && cell.left > column.left && !column.holdsFigures ? 4 : 1);
  return gap + edge / 50 + (column.holdsFigures === !isNumber ? WRONG_KIND : 0);
}

/** The column of each cell: the nearest that keeps their order. Words may share one, and figures may not. */
export function columnsFor(cells: readonly Span[], columns: readonly Column[]): number[] {
  // Nearly always each cell has a nearest column of its own, and those are in order already.
  const nearest = cells.map((cell) => {
    const misfits = columns.map((column) => misfit(cell, column));
    return misfits.indexOf(Math.min(...misfits));
  });
  if (nearest.every((at, index) => at > (nearest[index - 1] ?? -1))) return nearest;
  let best = columns.map(() => ({ cost: 0, path: [] as number[] }));
  for (const [at, cell] of cells.entries()) {
    let before = { cost: at === 0 ? 0 : Infinity, path: [] as number[] };
    best = columns.map((column, index) => {
      const same = best[index] ?? before;
      const shared = same.cost + (column.holdsFigures !== false && isFigure(cell.text) ? SHARED_COLUMN : 1);
      const [cost, { path }] = at > 0 && shared < before.cost ? [shared, same] : [before.cost, before];
      if (at > 0 && same.cost < before.cost) before = same;
      return { cost: cost + misfit(cell, column), path: [...path, index] };
    });
  }
  return best.reduce((a, b) => (b.cost < a.cost ? b : a)).path;
}

/** The columns of a table with no header: the stretches that its cells cover. */
export function columnsUnder(rows: readonly (readonly Span[])[]): Column[] {
  const columns: Column[] = [];
  for (const { left, right } of rows.flat().sort((a, b) => a.left - b.left)) {
    const last = columns.at(-1);
    if (last && left < last.right) last.right = Math.max(last.right, right);
    else columns.push({ text: "", left, right, holdsFigures: undefined });
  }
  return columns;
}
