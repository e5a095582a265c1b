import type { Cell } from "../../values/cell";
import { formatNumber } from "../../values/decimal";
import { memoize } from "../../values/memoize";
import { checkpoint, type Monitor, stage } from "../../values/pause";
import { LIMITS, megabytes, pastLimit } from "../limits";
import { openCsv } from "./csv";
import { detach } from "./detach";
import { detectFormat, emptyFile } from "./format";
import type { Sheet, SheetInfo, SheetReader } from "./sheet";
import type { ByteSource } from "./source";
import { openXlsx } from "./xlsx";

export type { Delimiter, Sheet, SheetInfo } from "./sheet";
export { blobSource, type ByteSource, bytesSource } from "./source";

const SLICE_MS = 25;

/** A sheet whose rows come in batches, from row 1 on and blank rows included. Each call starts again. */
export interface StreamedSheet extends SheetInfo {
  batches(monitor?: Monitor): AsyncIterable<Cell[][]>;
}

async function findSheets(source: ByteSource, mostBytes: number, monitor?: Monitor): Promise<SheetReader[]> {
  if (source.size > mostBytes) throw pastLimit(source.name, `is larger than ${megabytes(mostBytes)}`);
  const format = await detectFormat(source);
  return format === "zip" ? openXlsx(source, monitor) : [await openCsv(source, format)];
}

function checkRow(source: ByteSource, row: readonly Cell[], rowNumber: number): void {
  let excess = row.length > LIMITS.columns ? `more than ${formatNumber(LIMITS.columns)} columns` : undefined;
  for (const cell of row) {
    if (typeof cell === "string" && cell.length > LIMITS.cellCharacters) {
      excess = `a cell of more than ${formatNumber(LIMITS.cellCharacters)} characters`;
    }
  }
  if (excess) throw pastLimit(`Row ${rowNumber} of ${source.name}`, `has ${excess}`, "Mend or delete that row.");
}

function checkCount(source: ByteSource, count: number, most: number, things: string): void {
  if (count > most) throw pastLimit(source.name, `has more than ${formatNumber(most)} ${things}`);
}

/** Holds the limits, and pauses often enough that the reader's own work on a batch is covered too. */
async function* pacedBatches(source: ByteSource, sheet: SheetReader, monitor?: Monitor): AsyncGenerator<Cell[][]> {
  let count = 0;
  let paused = -Infinity;
  for await (const { rows, done } of sheet.batches()) {
    for (const row of rows) checkRow(source, row, ++count);
    checkCount(source, count, LIMITS.streamed.rows, "rows");
    if (rows.length > 0) yield rows;
    if (done < 1 && performance.now() - paused < SLICE_MS) continue;
    await checkpoint(done, monitor);
    paused = performance.now();
  }
}

function infoOf({ name, hidden, delimiter }: SheetReader): SheetInfo {
  return delimiter ? { name, hidden, delimiter } : { name, hidden };
}

/** The sheets of a CSV, TSV or xlsx file, to be read in batches: memory does not grow with the rows. */
export async function streamSheets(source: ByteSource, monitor?: Monitor): Promise<StreamedSheet[]> {
  const sheets = await findSheets(source, LIMITS.streamed.bytes, monitor);
  return sheets.map((sheet) => ({ ...infoOf(sheet), batches: (reading) => pacedBatches(source, sheet, reading) }));
}

/** Every sheet of a CSV, TSV or xlsx file, whole. */
export async function readSheets(source: ByteSource, monitor?: Monitor): Promise<Sheet[]> {
  const readers = await findSheets(source, LIMITS.whole.bytes, monitor);
  const totalWeight = readers.reduce((total, { weight }) => total + weight, 0);
  // An invoice repeats a few names, dates and rates a million times: one copy of each will do.
  const shared = memoize(detach);
  const sheets: Sheet[] = [];
  let [weightRead, rowCount, cellCount] = [0, 0, 0];
  for (const reader of readers) {
    const rows: Cell[][] = [];
    const part = stage(monitor, weightRead / totalWeight, (weightRead + reader.weight) / totalWeight);
    for await (const batch of pacedBatches(source, reader, part)) {
      for (const row of batch) {
        rows.push(row.map((cell) => (typeof cell === "string" ? shared(cell) : cell)));
        cellCount += row.length;
      }
      checkCount(source, (rowCount += batch.length), LIMITS.whole.rows, "rows");
      checkCount(source, cellCount, LIMITS.whole.cells, "cells");
    }
    weightRead += reader.weight;
    sheets.push({ ...infoOf(reader), rows });
  }
  if (rowCount === 0) throw emptyFile(source);
  return sheets;
}
