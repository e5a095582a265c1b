import type { Row } from "../../values/cell";
import { checkpoint, type Monitor } from "../../values/pause";
import type { Rows } from "./sheet";

const SLICE_CHARACTERS = 500_000;

/** The rows as UTF-8, a slice at a time, with progress and a chance to cancel between slices. */
export async function* encodeRows(
  rows: Rows,
  toText: (row: Row, index: number) => string,
  monitor?: Monitor,
): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder();
  let [text, index] = ["", 0];
  for (const row of rows) {
    text += toText(row, index++);
    if (text.length < SLICE_CHARACTERS) continue;
    yield encoder.encode(text);
    text = "";
    await checkpoint(index / rows.length, monitor);
  }
  yield encoder.encode(text);
}

/** A file that was made in pieces, whole. */
export async function joinChunks(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array<ArrayBuffer>> {
  const pieces: Uint8Array[] = [];
  for await (const chunk of chunks) pieces.push(chunk);
  const bytes = new Uint8Array(pieces.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}
