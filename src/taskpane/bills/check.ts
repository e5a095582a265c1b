// Checks the open bills, with the corrections and meanings that the workbook remembers.
import type { InvoiceCheck } from "../../audit/check";
import { INVOICE_COLUMNS, type InvoiceField } from "../../bills/columns";
import { SKIP } from "../../bills/options";
import { checkBills } from "../../review/review";
import { RatebookError } from "../../values/errors";
import { countOf } from "../../values/names";
import type { Monitor } from "../../values/pause";
import { type Corrections, type Memory, readMemory, recallLayout } from "../checks/memory";
import type { Pane } from "../context";
import { filesOf, type Input, type InputFile } from "./inputs";

export type Fact = InvoiceCheck["lacks"][number];

/** The user's word on how to read one file. */
export interface FileCorrections extends Corrections<InvoiceField> {
  sheet?: string | undefined;
}

export interface BillRequest {
  inputs: readonly Input[];
  /** Samples, of which nothing is remembered. */
  isInvented: boolean;
  /** For bills that do not state these. The selector is out of sight here, so it never stands in unasked. */
  given?: Partial<Record<Fact, string>> | undefined;
  /** By the file's name. By default, these two are what the workbook remembers. */
  corrections?: ReadonlyMap<string, FileCorrections> | undefined;
  meanings?: Readonly<Record<string, string>> | undefined;
}

export interface CheckedBills extends BillRequest {
  /** The one file's name, or "3 files". */
  name: string;
  corrections: ReadonlyMap<string, FileCorrections>;
  meanings: Readonly<Record<string, string>>;
  /** The own rates as they stood. */
  ownRates: string;
  /** Its cells have changed since they were read. */
  isEdited: boolean;
  check: InvoiceCheck | undefined;
  /** Why files that were read hold no bill. */
  refusal: string | undefined;
}

export type Place = Pick<Pane, "workbook" | "book">;

const ownRatesOf = ({ book }: Place): string => JSON.stringify(book.ownRates?.rows ?? []);

/** Why checking again could find something else, if it could. */
export function whyStale(bills: CheckedBills, pane: Place): string | undefined {
  if (bills.isEdited) return "The bill's cells have changed since this check.";
  return bills.ownRates === ownRatesOf(pane) ? undefined : "Your own rates have changed since this check.";
}

/** A later release may know elements that this one does not. */
function meaningsIn({ descriptions }: Memory, { book }: Place): Record<string, string> {
  const isKnown = (entry: [string, unknown]): entry is [string, string] =>
    typeof entry[1] === "string" && (entry[1] === SKIP || book.catalog.elements.find(entry[1]) !== undefined);
  return Object.fromEntries(Object.entries(descriptions).filter(isKnown));
}

/** A header stands on a long PDF's first pages, if it stands anywhere. */
const SHEETS_SEARCHED = 20;

function recalled(memory: Memory, { sheets }: InputFile): FileCorrections {
  const layouts = sheets
    .slice(0, SHEETS_SEARCHED)
    .map(({ rows }) => recallLayout(memory, rows, INVOICE_COLUMNS.fields));
  return layouts.find(Boolean) ?? { columns: {} };
}

export async function checkInputs(pane: Place, request: BillRequest, monitor: Monitor): Promise<CheckedBills> {
  const { inputs, isInvented, given } = request;
  const memory = isInvented ? undefined : await readMemory(pane.workbook, "ratebook.invoice");
  const meanings = request.meanings ?? (memory ? meaningsIn(memory, pane) : {});
  const files = filesOf(inputs).map((file) => {
    const options = request.corrections?.get(file.name) ?? (memory ? recalled(memory, file) : { columns: {} });
    return { name: file.name, sheets: file.sheets, options };
  });
  const bills: CheckedBills = {
    ...{ inputs, isInvented, given, meanings },
    name: (inputs.length === 1 && inputs[0]?.source.name) || countOf(inputs.length, "file"),
    corrections: new Map(files.map(({ name, options }) => [name, options])),
    ownRates: ownRatesOf(pane),
    ...{ isEdited: false, check: undefined, refusal: undefined },
  };
  if (files.length === 0) return bills;
  const { catalog, ownRates } = pane.book;
  try {
    return { ...bills, check: await checkBills(catalog, files, { ...given, ownRates, elements: meanings }, monitor) };
  } catch (error) {
    if (!(error instanceof RatebookError)) throw error;
    return { ...bills, refusal: error.message };
  }
}
