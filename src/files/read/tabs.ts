// A tab either pads to the next stop, as a printer's does, or parts two fields.
const TAB_STOP = 8;
/** A field that is longer than this is prose, and does not widen its column. */
const WIDEST_FIELD = 80;

/** The padding ends in a tab, which takes one place and shows that a column ends there. */
function padded(text: string, width: number): string {
  return `${text.padEnd(width - 1)}\t`;
}

function toStops(line: string): string {
  if (!line.includes("\t")) return line;
  return line
    .split("\t")
    .reduce((done, part) => padded(done, done.length + TAB_STOP - (done.length % TAB_STOP)) + part);
}

function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return Math.max(0, ...counts.values());
}

/** Tabs that part fields come in the same number on each line. Tabs that pad lead to the same place. */
export function tabsPad(lines: readonly string[]): boolean {
  const tabbed = lines.filter((line) => line.trim().includes("\t"));
  const shown = tabbed.map((line) => toStops(line).trimEnd());
  const starts = shown.map((line) => Math.max(line.lastIndexOf(" "), line.lastIndexOf("\t")));
  const aligned = Math.max(commonest(starts), commonest(shown.map((line) => line.length)));
  return aligned > tabbed.length * 0.7 && aligned > commonest(tabbed.map((line) => line.split("\t").length));
}

/** Sets the fields of neighbouring lines under each other. */
function toFields(block: readonly string[]): string[] {
  const rows = block.map((line) => line.split("\t"));
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach(({ length }, at) => (widths[at] = Math.max(widths[at] ?? 0, Math.min(length, WIDEST_FIELD) + 2)));
  }
  return rows.map((row) => row.map((field, at) => padded(field, widths[at] ?? 0)).join(""));
}

/** Lines in which each character, a tab too, takes one place. */
export function expandTabs(lines: readonly string[], arePadding: boolean): string[] {
  if (arePadding) return lines.map(toStops);
  const expanded: string[] = [];
  let block: string[] = [];
  for (const line of [...lines, ""]) {
    if (line.includes("\t")) block.push(line);
    else {
      expanded.push(...toFields(block), line);
      block = [];
    }
  }
  return expanded.slice(0, -1);
}
