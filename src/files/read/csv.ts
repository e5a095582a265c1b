import { type Dialect, detectDialect } from "./delimiter";
import { emptyFile, type Encoding } from "./format";
import type { Batch, SheetReader } from "./sheet";
import type { ByteSource } from "./source";
import { RowSplitter } from "./splitter";
import { textBlocks } from "./text";

async function* csvBatches(source: ByteSource, encoding: Encoding, dialect: Dialect): AsyncGenerator<Batch> {
  const splitter = new RowSplitter(dialect);
  let skipped = dialect.preamble;
  for await (const { text, done } of textBlocks(source, encoding)) {
    yield { rows: splitter.split(text.slice(skipped), done === 1), done };
    skipped = 0;
  }
}

/** Delimited text, as one sheet. Every cell is text: what a column means is decided later. */
export async function openCsv(source: ByteSource, encoding: Encoding): Promise<SheetReader> {
  for await (const { text } of textBlocks(source, encoding)) {
    if (text.trim() === "") continue;
    const dialect = detectDialect(text);
    const batches = (): AsyncIterable<Batch> => csvBatches(source, encoding, dialect);
    return { name: source.name, hidden: false, delimiter: dialect.delimiter, weight: source.size, batches };
  }
  throw emptyFile(source);
}
