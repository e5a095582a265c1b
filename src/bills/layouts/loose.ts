// The amounts that stand in no table of charges: on a face page, in a summary, or above a header.
import { withDecimalPoint } from "../../tables/column-numbers";
import { type Cell, isBlank, quote, type Row } from "../../values/cell";
import { attempt, known } from "../../values/errors";
import { type Cents, toCents } from "../../values/money";
import { parseNumber } from "../../values/numbers";
import { type Entry, type EntryContext, otherEntry, unreadableEntry } from "../entry";
import { wordsOf } from "../fields/descriptions";
import { isScopeWord, readLabel } from "../fields/labels";
import type { SectionFacts } from "../fields/section-facts";
import { filledCells, isFigure, isMoney, PROSE, rowText, textOf } from "../fields/text";
import { SKIP } from "../options";
import { isWords } from "../outline";
import type { Reader } from "../part";
import { columnOf, type InvoiceHeader, type TableFormat } from "../table-format";
import { accountEntry, labelOf } from "./accounts";
import type { Summing } from "./flat";

interface LooseAmount {
  text: string;
  amount: Cents;
  column: number;
}

/** The amounts in a row that stands in no table of charges, each with the words before it, or over it. */
function looseAmounts(row: Row, above: Row, header: InvoiceHeader | undefined, { marks }: TableFormat): LooseAmount[] {
  const centsIn = (cell: Cell | undefined): Cents | undefined => {
    const dollars = parseNumber(withDecimalPoint(cell ?? null, marks.amount));
    return dollars && known(attempt(() => toCents(dollars)));
  };
  const isLabelled = (at: number): boolean => isFigure(row[at]) && readLabel(above[at] ?? null) !== undefined;
  const isUnder =
    isWords(above) &&
    filledCells(row).length <= filledCells(above).length &&
    (row.filter((_, at) => isLabelled(at)).length > 1 ||
      isLabelled(row.findIndex((cell) => !isBlank(cell))) ||
      /due|current/i.test(above.join()));
  const own =
    header && columnOf(header, "amount") >= 0 && isFigure(row[columnOf(header, "amount")])
      ? columnOf(header, "amount")
      : -1;
  const found: LooseAmount[] = [];
  let words: string[] = [];
  for (const [column, cell] of row.entries()) {
    const [, label = "", figure = cell] =
      /^(.*\p{L}.*?)(?::\s*|\s+)([($-]*[\d,]*\.\d\d\)?-?(?: ?cr)?)\.?$/iu.exec(
        isFigure(cell) ? "" : textOf(cell).slice(0, 200),
      ) ?? [];
    if (!isFigure(figure) || /%/.test(String(figure))) {
      if (!isBlank(cell)) words.push(textOf(cell));
      continue;
    }
    const last = label || (isUnder && isLabelled(column) ? textOf(above[column]) : (words.at(-1) ?? ""));
    const text = readLabel(last) ? last : [...words, label].join(" ").trim();
    const isLast = !row.slice(column + 1).some(isFigure);
    const isNamed =
      readLabel(text) &&
      (isLast || !isFigure(filledCells(row.slice(column + 1))[0]) || (isUnder && isLabelled(column)));
    const isAmount =
      own >= 0 && !isUnder
        ? column === own
        : isNamed ||
          (isLast &&
            isMoney(figure) &&
            !/date|period|number|\b(?:no|page|piu|pvu|bip|account|invoice|zone)\b\W*$/i.test(last));
    const amount = isAmount ? centsIn(figure) : undefined;
    if (amount === undefined) continue;
    found.push({ text, amount, column });
    words = [];
  }
  return found;
}

export interface Surroundings {
  reader: Reader;
  /** That of the table that it stands in, if any. */
  header: InvoiceHeader | undefined;
  format: TableFormat;
  kind: SectionFacts["kind"];
  /** It stands among the charges, outside their columns, so only a label makes a figure an amount. */
  isInTable: boolean;
}

export function readLoose(row: Row, above: Row, place: EntryContext, around: Surroundings): (Entry | Summing)[] {
  const { reader, header, format, kind, isInTable } = around;
  const amounts = looseAmounts(row, above, header, format);
  return amounts.flatMap(({ text, amount, column }): (Entry | Summing)[] => {
    const context = { ...place, description: text, column: amounts.length > 1 ? column : undefined };
    const [label, description] = [labelOf(text, amount, kind), reader.describe(text)];
    const isCount = /\b(?:minutes|mous?|messages|calls|queries)\W*$/i.test(text);
    if (!label && (isInTable || isCount || PROSE.test(text))) return [];
    if (description === SKIP) return [otherEntry(context, "tax", "Left out, as you chose.", amount)];
    const sum = { label: text || "Total", amount, reach: "part", isAside: true } as const;
    if (label && label.kind !== "total") {
      const entry = accountEntry(
        context,
        label.kind,
        amount,
        amounts.length > 1 ? text : rowText(row),
        format.dateOrder,
      );
      return [label.isSum && amount ? { entry, sum: { ...sum, doubt: "account" } } : entry];
    }
    if (label ?? (amount === 0 || wordsOf(text).every(isScopeWord))) {
      const reach = label?.reach ?? "part";
      const isAside =
        isCount ||
        reach === "part" ||
        (reach === "unsaid" && (header ? !header.columns.amount : !isMoney(row[column]) && isFigure(row[column])));
      return [
        {
          entry: otherEntry(context, "total", label ? "A total." : "A summary of other lines."),
          sum: { ...sum, reach, isAside },
        },
      ];
    }
    const note = `${quote(text)} has an amount and no quantity, so it cannot be priced.`;
    const entry = unreadableEntry(context, note, amount, description ? undefined : { rate: undefined });
    return [{ entry, sum: { ...sum, doubt: description ? "named" : "unknown" } }];
  });
}
