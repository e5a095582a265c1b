// One file that is no archive, whole or in batches.
import type { Cell } from "../../values/cell";
import { formatNumber } from "../../values/decimal";
import { badInput } from "../../values/errors";
import { memoize } from "../../values/memoize";
import { checkpoint, type Monitor, stage } from "../../values/pause";
import { checkCount, LIMITS, pastLimit } from "../limits";
import { openCsv } from "./csv";
import { detach } from "./detach";
import { containerOf, emptyFile, textEncoding } from "./format";
import { isPrinted } from "./is-printed";
import { readPdf } from "./pdf";
import { readPrinted } from "./printed";
import type { Block, Sheet, SheetInfo, SheetReader, UnreadPage } from "./sheet";
import type { ByteSource } from "./source";
import { textSample } from "./text";
import { openXlsx } from "./xlsx";

const SLICE_MS = 25;
const BLOCK_BYTES = 2 ** 18;

export interface ReadOptions {
  /** For locked PDFs. Each one is tried on each file. */
  password?: string | readonly string[] | undefined;
}

export interface FileRead {
  /** In an archive, with the archive's name before it: "march.zip/bill.pdf". */
  name: string;
  format: "delimited" | "xlsx" | "printed" | "pdf";
  sheets: Sheet[];
  unreadPages: UnreadPage[];
  /** With the password that opened it, what it takes to draw a PDF's pages. */
  source: ByteSource;
  password?: string;
}

/** A sheet whose rows come in batches, from row 1 on and blank rows included. Each call starts again. */
export interface StreamedSheet extends SheetInfo {
  batches(monitor?: Monitor): AsyncIterable<Cell[][]>;
  /** The same as bytes, which only 8-bit text has. Its reader counts the rows. */
  blocks?: (monitor?: Monitor) => AsyncIterable<Block>;
}

function checkRow(source: { name: string }, row: readonly Cell[], rowNumber?: number): void {
  let excess = row.length > LIMITS.columns ? `more than ${formatNumber(LIMITS.columns)} columns` : undefined;
  for (const cell of row) {
    if (typeof cell === "string" && cell.length > LIMITS.cellCharacters) {
      excess = `a cell of more than ${formatNumber(LIMITS.cellCharacters)} characters`;
    }
  }
  if (excess)
    throw pastLimit(
      `${rowNumber ? `Row ${rowNumber}` : "A row"} of ${source.name}`,
      `has ${excess}`,
      "Mend or delete that row.",
    );
}

/** Holds the limits, and pauses often enough that the reader's own work on a batch is covered too. */
async function* pacedBatches(source: ByteSource, sheet: SheetReader, monitor?: Monitor): AsyncGenerator<Cell[][]> {
  let count = 0;
  let paused = -Infinity;
  for await (const { rows, done } of sheet.batches()) {
    for (const row of rows) checkRow(source, row, ++count);
    checkCount(source.name, count, LIMITS.streamed.rows, "rows");
    if (rows.length > 0) yield rows;
    if (done < 1 && performance.now() - paused < SLICE_MS) continue;
    await checkpoint(done, monitor);
    paused = performance.now();
  }
}

async function* pacedBlocks(
  source: ByteSource,
  blocks: AsyncIterable<Block>,
  monitor?: Monitor,
): AsyncGenerator<Block> {
  let paused = -Infinity;
  for await (const block of blocks) {
    const rows = (): Cell[][] => {
      const split = block.rows();
      for (const row of split) checkRow(source, row);
      return split;
    };
    yield { ...block, rows };
    if (block.done < 1 && performance.now() - paused < SLICE_MS) continue;
    await checkpoint(block.done, monitor);
    paused = performance.now();
  }
}

function infoOf({ name, hidden, delimiter }: SheetReader): SheetInfo {
  return delimiter ? { name, hidden, delimiter } : { name, hidden };
}

/** The sheets of a table, to be read in batches: memory does not grow with the rows. */
export async function streamFile(source: ByteSource, monitor?: Monitor): Promise<StreamedSheet[]> {
  const container = await containerOf(source);
  if (container === "pdf") throw badInput(`${source.name} is a PDF. Ask the sender for the records as CSV or xlsx.`);
  const encoding = container ? undefined : await textEncoding(source);
  const sheets = encoding
    ? [openCsv(source, encoding, await textSample(source, encoding))]
    : await openXlsx(source, monitor);
  return sheets.map((sheet) => {
    const streamed: StreamedSheet = { ...infoOf(sheet), batches: (reading) => pacedBatches(source, sheet, reading) };
    const { blocks } = sheet;
    if (blocks) streamed.blocks = (reading) => pacedBlocks(source, blocks(BLOCK_BYTES), reading);
    return streamed;
  });
}

async function wholeSheets(source: ByteSource, readers: readonly SheetReader[], monitor?: Monitor): Promise<Sheet[]> {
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
      checkCount(source.name, (rowCount += batch.length), LIMITS.whole.rows, "rows");
      checkCount(source.name, cellCount, LIMITS.whole.cells, "cells");
    }
    weightRead += reader.weight;
    sheets.push({ ...infoOf(reader), rows });
  }
  if (rowCount === 0) throw emptyFile(source);
  return sheets;
}

function checked(file: FileRead): FileRead {
  for (const { name, rows } of file.sheets) {
    rows.forEach((row, index) => checkRow({ name: `${name.toLowerCase()} of ${file.name}` }, row, index + 1));
  }
  return file;
}

/** Every sheet or page of a file, whole. */
export async function readFile(source: ByteSource, options: ReadOptions, monitor?: Monitor): Promise<FileRead> {
  const file = { name: source.name, source, unreadPages: [] };
  const container = await containerOf(source);
  if (container === "pdf") {
    return checked({ ...file, format: "pdf", ...(await readPdf(source, [options.password ?? []].flat(), monitor)) });
  }
  if (container) {
    return { ...file, format: "xlsx", sheets: await wholeSheets(source, await openXlsx(source, monitor), monitor) };
  }
  const encoding = await textEncoding(source);
  const sample = await textSample(source, encoding);
  if (isPrinted(sample))
    return checked({ ...file, format: "printed", sheets: await readPrinted(source, encoding, monitor) });
  const sheets = await wholeSheets(source, [openCsv(source, encoding, sample)], monitor);
  return { ...file, format: "delimited", sheets };
}
