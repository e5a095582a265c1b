// All the sheets and pages of several files to their entries. The worksheet function carries none of this.
import type { UnreadPage } from "../files/read/sheet";
import { namesOf, rankSheets, sheetsNamed } from "../tables/sheet-choice";
import { badInput, RatebookError } from "../values/errors";
import type { Work } from "../values/work";
import type { Catalog } from "../catalog/catalog";
import { INVOICE_COLUMNS } from "./columns";
import { findCopies } from "./copies";
import type { Entry } from "./entry";
import { describer } from "./fields/descriptions";
import { readLabel } from "./fields/labels";
import { type InvoiceOptions, readSettings } from "./options";
import { hasCharges, type Outline, outlining } from "./outline";
import { type BillSheet, partOf, type Reader } from "./part";
import { joiningPages } from "./printed/pages";
import { type InvoiceProof, proofsOf } from "./proof";
import { OUTLINED, type PartsReading, readingParts, refuse, withInvoices } from "./reading";
import { type UnknownDescription, UnknownDescriptions } from "./unknown";

export type { BillSheet } from "./part";
export type { InvoiceProof } from "./proof";
export type { ColumnReading, SheetReading } from "./reading";
export type { UnknownDescription } from "./unknown";

export interface BillFile {
  /** Empty for cells that came from no file. */
  name: string;
  sheets: readonly BillSheet[];
  unreadPages?: readonly UnreadPage[] | undefined;
  /** For this file alone. They outrank those of the whole check. */
  options?: Pick<InvoiceOptions, "columns" | "decimalMark" | "dateOrder" | "sheet"> | undefined;
}

export interface BillReading extends PartsReading {
  /** One for each invoice, in the order of the files. */
  proofs: InvoiceProof[];
  /** The files that hold no bill that can be read. */
  failures: { file: string; message: string }[];
  unknownDescriptions: UnknownDescription[];
}

/** A longer sheet with no charges is no face page or summary. */
const LONGEST_SUMMARY = 1_000;

/** A sheet that Ratebook wrote beside the bill. */
function isResults({ format }: Outline): boolean {
  return format.header.cells.includes("Verdict");
}

/** The parts of a file that may belong to a bill, and the sheets that do not. */
function* outliningFile(
  { name, sheets: all }: BillFile,
  source: number,
  wanted: string | undefined,
  reader: Reader,
  shares: readonly [number, number],
): Work<{ outlines: Outline[]; left: BillSheet[] }> {
  if (all.some(({ layout }) => layout)) {
    const middle = (shares[0] + shares[1]) / 2;
    const part = yield* joiningPages(name, all, reader, [shares[0], middle]);
    return { outlines: [yield* outlining({ ...part, source }, [middle, shares[1]])], left: [] };
  }
  const sheets = all.length > 0 ? sheetsNamed(all, wanted) : [];
  const found: { sheet: BillSheet; outline: Outline }[] = [];
  const step = (shares[1] - shares[0]) / sheets.length;
  for (const [at, sheet] of sheets.entries()) {
    const part = { ...partOf(name, sheet, reader), source };
    found.push({ sheet, outline: yield* outlining(part, [shares[0] + at * step, shares[0] + (at + 1) * step]) });
  }
  const charged = found.filter(({ outline }) => hasCharges(outline));
  const rank = ({ sheet, outline }: (typeof found)[number]): number =>
    Number(sheet.hidden) + Number(isResults(outline)) * 2;
  const best = Math.min(2, ...charged.map(rank));
  const isPart = (each: (typeof found)[number]): boolean => {
    if (charged.length === 0 || hasCharges(each.outline)) return rank(each) <= best;
    const { rows } = each.sheet;
    const saysSomething = rows.some((row) =>
      row.some((cell) => readLabel(cell) ?? /invoice|bill|account|period/i.test(String(cell))),
    );
    return (
      !each.sheet.hidden &&
      best < 2 &&
      rows.length <= LONGEST_SUMMARY &&
      saysSomething &&
      !rows.some((row) => row.includes("Source") || row.includes("Claimed"))
    );
  };
  return {
    outlines: found.filter(isPart).map(({ outline }) => outline),
    left: found.filter((each) => !isPart(each) && each.sheet.rows.length > 0).map(({ sheet }) => sheet),
  };
}

function refusalOf({ sheets }: BillFile, [first, ...others]: readonly Outline[]): never {
  if (!first) throw badInput("The file is empty.");
  if (sheets.some(({ layout }) => layout))
    throw badInput(
      "No table of charges, with a quantity and an amount on each line, was found on its pages.",
      "header",
    );
  const parts = [first, ...others].map(({ part }) => ({ ...part, name: part.title, hidden: false }));
  return refuse(rankSheets(parts, INVOICE_COLUMNS, first.part.settings.columns)[0]?.sheet ?? first.part);
}

/** Hands each entry to `take` in the order of the files. Refuses only where no file holds a bill. */
export function* readingBills(
  catalog: Catalog,
  files: readonly BillFile[],
  options: InvoiceOptions,
  take: (entry: Entry) => void,
): Work<BillReading> {
  const settings = readSettings(catalog, options);
  const describe = describer(settings);
  const refusals = new Map<BillFile, RatebookError>();
  const [outlines, notes]: [Outline[], string[]] = [[], []];
  for (const [source, file] of files.entries()) {
    try {
      const own = {
        ...options,
        ...Object.fromEntries(Object.entries(file.options ?? {}).filter(([, value]) => value)),
      };
      const shares = [(OUTLINED * source) / files.length, (OUTLINED * (source + 1)) / files.length] as const;
      const found = yield* outliningFile(
        file,
        source,
        own.sheet,
        { settings: readSettings(catalog, own), describe },
        shares,
      );
      outlines.push(...found.outlines);
      if (!found.outlines.some(hasCharges)) refusalOf(file, found.outlines);
      const { left } = found;
      if (left.length > 0)
        notes.push(
          `${file.name && `${file.name}: `}${left.length > 1 ? "The sheets" : "The sheet"} ${namesOf(left)} ${left.length > 1 ? "were" : "was"} not taken for part of the bill.`,
        );
    } catch (error) {
      if (!(error instanceof RatebookError)) throw error;
      refusals.set(file, error);
    }
  }

  // A face page in a file of its own belongs to the invoice whose lines are in another.
  const all = withInvoices(outlines);
  const isRead = ({ part }: Outline): boolean => !refusals.has(files[part.source] as BillFile);
  const billed = new Set(all.filter(({ outline }) => isRead(outline)).flatMap(({ starts }) => [...starts.values()]));
  for (const { outline, starts } of all)
    if ([...starts.values()].some((invoice) => billed.has(invoice)))
      refusals.delete(files[outline.part.source] as BillFile);
  const parts = all.filter(({ outline }) => isRead(outline));
  const failures = [...refusals].map(([{ name }, { message }]) => ({ file: name, message }));
  if (parts.length === 0) {
    const message = failures.map(({ file, message: cause }) => (file ? `${file}: ${cause}` : cause)).join(" ");
    throw badInput(message || "There is no bill to check.", [...refusals.values()][0]?.argument);
  }

  const unknown = new UnknownDescriptions(settings.book);
  const handOn = (entry: Entry): void => {
    if (entry.kind === "unreadable") unknown.add(entry);
    take(entry);
  };
  const { invoices, ...reading } = yield* readingParts(parts, settings, handOn, (read) =>
    notes.push(...findCopies(read)),
  );
  const proofs = invoices.flatMap((read) => {
    const sources = new Set(read.blocks.map(({ part }) => files[part.source]));
    return proofsOf(
      read,
      [...sources].flatMap((file) => file?.unreadPages?.map(({ page }) => page) ?? []),
    );
  });
  return { ...reading, notes: [...notes, ...reading.notes], proofs, failures, unknownDescriptions: unknown.all };
}
