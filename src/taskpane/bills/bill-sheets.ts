// One results sheet for each bill. A new check replaces it, unless the user has written on it.
import type { Claim } from "../../disputes/claim";
import type { Rows } from "../../files/write/sheet";
import { type BillResults, billSheet } from "../../reports/bill-sheet";
import type { Review } from "../../review/review";
import { checkpoint, type Monitor, stage } from "../../values/pause";
import type { Workbook } from "../../workbook/workbook";
import { addSheet, showSheet } from "../checks/sheets";
import { keyOfBill } from "./bill-key";
import { changeStored, readStored, type SheetMark } from "./stored";

const ROWS_IN_SLICE = 5_000;

/** Two 32-bit FNV hashes. It tells an edit, and guards against nobody. */
async function digestOf(rows: Rows, { signal }: Monitor): Promise<string> {
  let [low, high, count] = [0x811c9dc5, 0x1b873593, 0];
  for (const row of rows) {
    const text = JSON.stringify(row);
    for (let at = 0; at < text.length; at++) {
      low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
      high = Math.imul(high ^ text.charCodeAt(at), 0x5bd1e995);
    }
    if (++count % ROWS_IN_SLICE === 0) await checkpoint(0, { signal });
  }
  return `${(low >>> 0).toString(36)}.${(high >>> 0).toString(36)}`;
}

/** Formulas count too, since one may give the very value that it replaced. */
async function cellsDigest(workbook: Workbook, sheet: string, { signal }: Monitor): Promise<string> {
  const used = await workbook.usedArea(sheet);
  if (!used) return "";
  const formulas = (await workbook.readFormulas(used)).flatMap((row) => row.filter((each) => each !== null));
  return digestOf([[used.row, used.column], formulas, ...(await workbook.read(used, { signal }))], { signal });
}

async function isUntouched(workbook: Workbook, { name, cells }: SheetMark, monitor: Monitor): Promise<boolean> {
  return (await cellsDigest(workbook, name, monitor)) === cells;
}

async function markOf(workbook: Workbook, claim: Claim): Promise<SheetMark | undefined> {
  const mark = (await readStored(workbook)).sheets[keyOfBill(claim.bill)];
  return mark && (await workbook.sheets()).includes(mark.name) ? mark : undefined;
}

export interface WrittenSheet extends Pick<BillResults, "rowOf"> {
  name: string;
  /** An earlier sheet that was kept because the user has written on it. */
  kept?: string | undefined;
}

/** The bill's sheet, which is written only if it is missing or out of date. */
export async function writeBillSheet(
  workbook: Workbook,
  review: Review,
  claim: Claim,
  monitor: Monitor,
): Promise<WrittenSheet> {
  const { sheet, rowOf } = billSheet(review, claim);
  const [content, old] = [await digestOf(sheet.rows, monitor), await markOf(workbook, claim)];
  if (old?.content === content) return { name: old.name, rowOf };
  const isReplaced = old && (await workbook.sheets()).length > 1 && (await isUntouched(workbook, old, monitor));
  const wasShown = isReplaced && (await workbook.selection().catch(() => undefined))?.sheet === old.name;
  if (isReplaced) await workbook.deleteSheet(old.name);
  const name = await addSheet(workbook, sheet, stage(monitor, 0, 0.9));
  const mark = { name, content, cells: await cellsDigest(workbook, name, {}) };
  await changeStored(workbook, ({ sheets }) => {
    // Another bill's mark must not point at this sheet, which may have taken the name of one that was deleted.
    const others = Object.entries(sheets).filter(([, each]) => each.name !== name);
    return { sheets: { ...Object.fromEntries(others), [keyOfBill(claim.bill)]: mark } };
  });
  if (wasShown) await showSheet(workbook, name);
  return { name, rowOf, kept: isReplaced ? undefined : old?.name };
}

/** Brings up to date the sheets that these bills have already. */
export async function renewBillSheets(workbook: Workbook, review: Review, monitor: Monitor): Promise<WrittenSheet[]> {
  const { sheets } = await readStored(workbook);
  const marked = review.claims.filter(({ bill }) => keyOfBill(bill) in sheets);
  const written: WrittenSheet[] = [];
  for (const [at, claim] of marked.entries()) {
    const part = stage(monitor, at / marked.length, (at + 1) / marked.length);
    if (await markOf(workbook, claim)) written.push(await writeBillSheet(workbook, review, claim, part));
  }
  return written;
}

export function keptText({ name, kept }: WrittenSheet): string | undefined {
  return kept && `You have written on the sheet ${kept}, so it was kept. The new results are on ${name}.`;
}
