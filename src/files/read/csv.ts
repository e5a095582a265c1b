import type { Cell } from "../../values/cell";
import { type Dialect, detectDialect } from "./delimiter";
import type { Encoding } from "./format";
import type { Batch, Block, SheetReader } from "./sheet";
import type { ByteSource } from "./source";
import { RowSplitter } from "./splitter";
import { byteBlocks, decodeLines } from "./text";

async function* csvBlocks(
  source: ByteSource,
  encoding: Encoding,
  dialect: Dialect,
  size?: number,
): AsyncGenerator<Block> {
  const splitter = new RowSplitter(dialect);
  let preamble = dialect.preamble;
  for await (const { bytes, done } of byteBlocks(source, encoding, size)) {
    const skipped = preamble;
    const rows = (): Cell[][] => splitter.split(decodeLines(bytes, encoding).slice(skipped), done === 1);
    yield { bytes, done, rows, isMidRow: () => splitter.isMidRow };
    preamble = 0;
  }
}

/** Delimited text, as one sheet. Every cell is text: what a column means is decided later. */
export function openCsv(source: ByteSource, encoding: Encoding, sample: string): SheetReader {
  const dialect = detectDialect(sample);
  async function* batches(): AsyncGenerator<Batch> {
    for await (const block of csvBlocks(source, encoding, dialect)) yield { rows: block.rows(), done: block.done };
  }
  const blocks = (size: number): AsyncIterable<Block> => csvBlocks(source, encoding, dialect, size);
  const sheet = { name: source.name, hidden: false, delimiter: dialect.delimiter, weight: source.size, batches };
  return encoding === "8-bit" ? { ...sheet, blocks } : sheet;
}
