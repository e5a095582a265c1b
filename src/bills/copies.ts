// A carrier may send one invoice twice, as a PDF and as a table. It counts once.
import type { Cents } from "../values/money";
import type { Block } from "./block";
import type { Part } from "./part";
import type { InvoiceRead } from "./queue";

interface Line {
  block: Block;
  at: number;
}

/** What one file or sheet holds of one invoice. */
interface Version {
  part: Part;
  number: string;
  lines: Line[];
  sum: Cents;
}

/** Without a number, fewer equal lines may be chance. */
const FEWEST_UNNUMBERED = 2;

const nameOf = ({ file, title }: Part, other: Part): string => (file === other.file ? `the sheet "${title}"` : file);

function versionsOf(all: readonly InvoiceRead[]): Version[][] {
  const byInvoice = new Map<string, Map<unknown, Version>>();
  for (const block of all.flatMap(({ blocks }) => blocks).filter(({ repeats }) => !repeats)) {
    const { part, invoices, amounts } = block;
    invoices.forEach(({ carrier, number }, at) => {
      const key = number || `\n${carrier}`;
      const versions = byInvoice.get(key) ?? new Map<unknown, Version>();
      const source = `${carrier}\n${number ? part.source : `${part.source}\n${part.title}`}`;
      const version = versions.get(source) ?? { part, number, lines: [], sum: 0 };
      byInvoice.set(key, versions.set(source, version));
      version.lines.push({ block, at });
      version.sum += amounts[at] ?? 0;
    });
  }
  return [...byInvoice.values()].map((versions) => [...versions.values()]).filter((versions) => versions.length > 1);
}

/** How many of the smaller's lines the larger has too. An office or a date counts where both give one. */
function shared(larger: Version, smaller: Version): number {
  const lines = [larger, smaller].map((version) => version.lines);
  const hasOffices = lines.every((all) => all.some(({ block, at }) => block.offices[at]));
  const hasDates =
    !larger.number || lines.every((all) => all.every(({ block, at }) => block.items[at] && !block.items[at].isAssumed));
  const keyOf = ({ block, at }: Line): string =>
    [
      block.amounts[at],
      hasOffices && block.offices[at],
      hasDates && block.items[at]?.from,
      !larger.number && [block.invoices[at]?.date, block.invoices[at]?.account, block.items[at]?.element],
    ].join();
  const counts = new Map<string, number>();
  for (const key of larger.lines.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return smaller.lines
    .map(keyOf)
    .filter((key) => counts.set(key, (counts.get(key) ?? 0) - 1).get(key) !== -1 || !counts.set(key, 0)).length;
}

/** Leaves out the lines of each second copy, and gives a note for each. The fullest and best read is kept. */
export function findCopies(all: readonly InvoiceRead[]): string[] {
  const notes: string[] = [];
  if (new Set(all.flatMap(({ blocks }) => blocks.map(({ part }) => part))).size < 2) return notes;
  const readable = ({ lines }: Version): number => lines.filter(({ block, at }) => block.items[at]).length;
  for (const versions of versionsOf(all)) {
    const kept: Version[] = [];
    for (const version of versions.sort((a, b) => b.lines.length - a.lines.length || readable(b) - readable(a))) {
      const { part, number, lines, sum } = version;
      const carrierOf = ({ lines: [line] }: Version): string => line?.block.invoices[line.at]?.carrier ?? "";
      const original = kept.find((other) => {
        if (carrierOf(other) && carrierOf(version) && carrierOf(other) !== carrierOf(version)) return false;
        if (number)
          return shared(other, version) * 2 > lines.length || (other.sum === sum && other.lines.length > lines.length);
        return (
          other.sum === sum &&
          lines.length >= FEWEST_UNNUMBERED &&
          other.lines.length === lines.length &&
          (other.part.source !== part.source || lines.some(({ block, at }) => block.offices[at])) &&
          shared(other, version) === lines.length
        );
      });
      if (!original) {
        kept.push(version);
        continue;
      }
      const name = nameOf(original.part, part);
      for (const block of new Set(lines.map((line) => line.block))) {
        const isWhole = block.invoices.every((invoice) => invoice.number === number);
        const isJoined = original.lines[0]?.block.invoice === block.invoice;
        if (isWhole && isJoined) block.repeats = `Counted once, from ${name}.`;
        else block.copies.set(number, `Counted once, from ${name}.`);
      }
      const differs = original.sum === sum ? "" : " The two do not come to the same amount.";
      notes.push(
        `${number ? `Invoice ${number}` : "The same invoice"} is in both ${name} and ${nameOf(part, original.part)}, and was checked once, from the first.${differs}`,
      );
    }
  }
  return notes;
}
