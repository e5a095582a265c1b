import { detectDialect, withoutQuotedFields } from "./delimiter";
import { expandTabs } from "./printed";

const SAMPLE_LINES = 500;
/** Room between two columns. Padding beside a delimiter is none. */
const GAP = /[^\s,;|] {2,}[^\s,;|]|\.{4}|(?:\. ){4}/;
const THOUSANDS = /(^|[\s$(.-])\d{1,3}(?:,\d{3})+(?![\d,])/g;
/** In prose, a space follows these marks. */
const BARE_MARK = /[,;](?! |$)|\s[,;]|\|/g;

function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return Math.max(0, ...counts.values());
}

/** Tabs that part fields come in the same number on each line. Tabs that pad lead to the same place. */
function tabsPad(lines: readonly string[]): boolean {
  const tabbed = lines.filter((line) => /\S *\t\s*\S/.test(line));
  const shown = tabbed.map((line) => expandTabs(line).trimEnd());
  const starts = shown.map((line) => line.lastIndexOf(" "));
  const aligned = Math.max(commonest(starts), commonest(shown.map((line) => line.length)));
  return aligned > tabbed.length * 0.7 && aligned > commonest(tabbed.map((line) => line.split("\t").length));
}

/** Whether text has its columns by position and not between delimiters. Each line votes. */
export function isPrinted(sample: string): boolean {
  const { delimiter, width, preamble } = detectDialect(sample);
  if (preamble > 0) return false;
  const lines = withoutQuotedFields(sample)
    .split("\n", SAMPLE_LINES)
    .filter((line) => line.trim() !== "");
  const isPadded = tabsPad(lines);
  let [spaced, delimited] = [0, 0];
  for (const line of lines) {
    const hasGap = GAP.test(line);
    const plain = line.replace(THOUSANDS, "$1");
    if (/\S *\t/.test(line)) {
      if (isPadded) spaced++;
      else delimited++;
    } else if ((plain.match(BARE_MARK)?.length ?? 0) > (hasGap ? 1 : 0)) delimited++;
    else if (hasGap) spaced++;
    else if (width > 1 && line.split(delimiter).length === width) delimited += width > 2 ? 1 : 0.5;
  }
  if (spaced > Math.max(1, delimited)) return true;
  if (sample.includes("\f")) return delimited < lines.length / 2;
  // Prose, as a tariff is.
  return lines.length >= 20 && delimited < lines.length / 4 && sample.split(" ").length > lines.length * 3;
}
