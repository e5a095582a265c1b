import { isFigure, type Phrase } from "./word";

interface PageColumn {
  left: number;
  right: number;
  isText: boolean;
}

/** The index of the first column that ends to the right of a place. */
function firstPast(columns: readonly PageColumn[], place: number): number {
  let [low, high] = [0, columns.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((columns[middle]?.right ?? 0) > place) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A page's columns. The fullest rows found them; a phrase widens the one it touches, unless it spans several. */
export function columnsOf(rows: readonly (readonly Phrase[])[]): PageColumn[] {
  const columns: PageColumn[] = [];
  const figuresIn = (row: readonly Phrase[]): number => row.filter(({ text }) => isFigure(text)).length;
  const ranked = rows.filter((row) => row.length > 1).map((row) => ({ row, rank: row.length + figuresIn(row) }));
  for (const { row } of ranked.sort((one, other) => other.rank - one.rank)) {
    row.forEach(({ left, right }, place) => {
      const index = firstPast(columns, left);
      const column = columns[index];
      const [before, after] = [row[place - 1]?.right ?? -Infinity, row[place + 1]?.left ?? Infinity];
      // A label that stands out to the left of an indented first column is still in it.
      const isOutdented = column && index === 0 && place === 0 && after > column.right && column.isText;
      if (!column || (column.left >= right && !isOutdented)) {
        columns.splice(index, 0, { left, right, isText: !isFigure(row[place]?.text ?? "") });
      } else if (right <= (columns[index + 1]?.left ?? Infinity) && before <= column.left && after >= column.right) {
        [column.left, column.right] = [Math.min(column.left, left), Math.max(column.right, right)];
      }
    });
  }
  return columns;
}

/** The column of each phrase of a row. Text goes where it starts, and a figure where it ends. No two share one. */
export function placesOf(row: readonly Phrase[], columns: readonly PageColumn[]): number[] {
  let last = -1;
  return row.map(({ text, left, right }) => {
    let index = Math.min(firstPast(columns, left), columns.length - 1);
    if (isFigure(text)) while ((columns[index + 1]?.left ?? Infinity) < right) index++;
    return (last = Math.max(last + 1, index));
  });
}
