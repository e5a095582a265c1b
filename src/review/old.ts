import { type InvoiceCheck, withLines } from "../audit/check";
import type { CheckedLine } from "../audit/line";
import { INVOICE_COLUMNS } from "../bills/columns";
import type { InvoiceOptions } from "../bills/options";
import type { BillFile, BillSheet } from "../bills/read";
import type { Catalog } from "../catalog/catalog";
import { type ByteSource, readSheets } from "../files/read";
import { type RankedSheet, rankSheets, sheetsNamed } from "../tables/sheet-choice";
import type { Monitor } from "../values/pause";
import { inSlices } from "../values/work";
import { checkingBills } from "./checking";

export function chooseBillSheet<Sheet extends BillSheet>(
  sheets: readonly Sheet[],
  { sheet, columns }: InvoiceOptions,
): [Sheet] {
  return [(rankSheets(sheetsNamed(sheets, sheet), INVOICE_COLUMNS, columns)[0] as RankedSheet<Sheet>).sheet];
}

export async function checkBill(
  catalog: Catalog,
  input: ByteSource | BillFile,
  options: InvoiceOptions = {},
  monitor?: Monitor,
): Promise<InvoiceCheck> {
  const file = "sheets" in input ? input : { name: input.name, sheets: await readSheets(input) };
  const lines: CheckedLine[] = [];
  return withLines(
    await inSlices(
      checkingBills(catalog, [file], options, (line) => lines.push(line)),
      monitor,
    ),
    lines,
  );
}
