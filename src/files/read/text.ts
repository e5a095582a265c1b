import { LIMITS, megabytes, pastLimit } from "../limits";
import { emptyFile, type Encoding } from "./format";
import type { ByteSource } from "./source";

/** Small enough that a batch's rows die young, which is what keeps a long file fast. */
const BLOCK_BYTES = 65_536;
const [LF, CR] = [10, 13];
/** Windows-1252 from 0x80 to 0x9F. Node 20's decoder returns Latin-1's control characters there. */
const WINDOWS_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const REPLACEMENT = "\ufffd";
const REPLACEMENT_AS_WINDOWS = "ï¿½";

/** Line by line, so that it does not matter how late the first accent comes, or that two exports were joined. */
function decodeEightBit(bytes: Uint8Array): string {
  const unicode = new TextDecoder().decode(bytes);
  if (!unicode.includes(REPLACEMENT)) return unicode;
  const windowsLines = new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/^ï»¿/, "")
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_EXTRAS.charAt(control.charCodeAt(0) - 0x80))
    .split(/([\r\n])/);
  const choose = (line: string, index: number): string => {
    const windows = windowsLines[index] ?? line;
    return line.includes(REPLACEMENT) && !windows.includes(REPLACEMENT_AS_WINDOWS) ? windows : line;
  };
  return unicode
    .split(/([\r\n])/)
    .map(choose)
    .join("");
}

/** How many of the bytes make whole lines. A last CR waits, since its LF may follow. */
function wholeLines(bytes: Uint8Array, encoding: Encoding): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const step = encoding === "8-bit" ? 1 : 2;
  for (let end = bytes.length; end >= step; end -= step) {
    const unit = step === 1 ? view.getUint8(end - 1) : view.getUint16(end - 2, encoding === "utf-16le");
    if (unit === LF || (unit === CR && end < bytes.length)) return end;
  }
  return 0;
}

async function readLines(source: ByteSource, start: number, encoding: Encoding, size: number): Promise<Uint8Array> {
  for (const length of [size, LIMITS.lineBytes]) {
    const bytes = await source.read(start, start + length);
    const end = start + length >= source.size ? bytes.length : wholeLines(bytes, encoding);
    if (end > 0) return bytes.subarray(0, end);
  }
  throw pastLimit(source.name, `has a line of more than ${megabytes(LIMITS.lineBytes)}`, "Check that it is a table.");
}

export interface TextBlock {
  /** Whole lines, with LF between them and none after the last. */
  text: string;
  /** The share of the file read so far: 1 for the last block. */
  done: number;
}

/** Whole lines at a time, not yet decoded. */
export async function* byteBlocks(
  source: ByteSource,
  encoding: Encoding,
  size = BLOCK_BYTES,
): AsyncGenerator<{ bytes: Uint8Array; done: number }> {
  for (let start = 0; start < source.size;) {
    const bytes = await readLines(source, start, encoding, size);
    start += bytes.length;
    yield { bytes, done: start / source.size };
  }
}

export function decodeLines(bytes: Uint8Array, encoding: Encoding): string {
  let text = encoding === "8-bit" ? decodeEightBit(bytes) : new TextDecoder(encoding).decode(bytes);
  // Joined files keep their byte-order marks, and old systems pad with zeros or end with Ctrl+Z.
  for (const noise of ["\ufeff", "\0", "\x1a"]) if (text.includes(noise)) text = text.replaceAll(noise, "");
  if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
  return text.endsWith("\n") ? text.slice(0, -1) : text;
}

export async function* textBlocks(source: ByteSource, encoding: Encoding): AsyncGenerator<TextBlock> {
  for await (const { bytes, done } of byteBlocks(source, encoding)) yield { text: decodeLines(bytes, encoding), done };
}

/** The first lines that are not blank, from which a file's layout is told. */
export async function textSample(source: ByteSource, encoding: Encoding): Promise<string> {
  for await (const { text } of textBlocks(source, encoding)) if (text.trim() !== "") return text;
  throw emptyFile(source);
}
