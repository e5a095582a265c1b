import { Inflate } from "fflate";
import { formatNumber } from "../../../values/decimal";
import { badInput, type RatebookError } from "../../../values/errors";
import { LIMITS, pastLimit } from "../../limits";
import type { ByteSource } from "../source";
import { crc32 } from "./checksum";

const END_MARK = 0x06054b50;
const ENTRY_MARK = 0x02014b50;
const ZIP64_LOCATOR_MARK = 0x07064b50;
const IN_ZIP64 = 0xffffffff;
const LONGEST_TAIL = 65_600;
const LONGEST_DIRECTORY = 2 ** 23;
const DEFLATED = 8;
/** Deflate packs at most a thousandfold, so a slice never unpacks to more than a few megabytes. */
export const SLICE_BYTES = 8_192;
export const READ_BYTES = SLICE_BYTES * 32;
/** Parts that only an Office, OpenDocument or Numbers file has. */
const DOCUMENT_PART =
  /^(?:\[content_types\]\.xml|_rels\/\.rels|xl\/workbook\.\w+|content\.xml|word\/document\.xml|index\/document\.iwa)$/i;

export interface ZipEntry {
  path: string;
  checksum: number;
  method: number;
  encrypted: boolean;
  packedSize: number;
  size: number;
  offset: number;
}

export function damaged({ name }: { name: string }): RatebookError {
  return badInput(`${name} is damaged or cut short. Download it again, or ask the sender for a new copy.`);
}

export async function viewOf(source: ByteSource, start: number, length: number): Promise<DataView> {
  const bytes = await source.read(start, start + length);
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

async function readDirectory(source: ByteSource): Promise<DataView> {
  const tail = await viewOf(source, Math.max(0, source.size - LONGEST_TAIL), LONGEST_TAIL);
  let at = tail.byteLength - 22;
  while (tail.getUint32(at, true) !== END_MARK) at--;
  let [length, start] = [tail.getUint32(at + 12, true), tail.getUint32(at + 16, true)];
  if (at >= 20 && tail.getUint32(at - 20, true) === ZIP64_LOCATOR_MARK) {
    const end = await viewOf(source, Number(tail.getBigUint64(at - 12, true)), 56);
    [length, start] = [Number(end.getBigUint64(40, true)), Number(end.getBigUint64(48, true))];
  }
  if (length > LONGEST_DIRECTORY) {
    if (start + length > source.size) throw damaged(source);
    throw pastLimit(source.name, `has more than ${formatNumber(LIMITS.archive.entries)} files in it`);
  }
  return viewOf(source, start, length);
}

/** Sizes and the offset, each from the zip64 extra field where its own field is full. */
function readEntry(directory: DataView, at: number, extraStart: number): Omit<ZipEntry, "path"> {
  const [size = 0, packedSize = 0, offset = 0] = [24, 20, 42].map((field, index, fields) => {
    const isWide = (position: number): boolean => directory.getUint32(at + position, true) === IN_ZIP64;
    if (!isWide(field)) return directory.getUint32(at + field, true);
    let extra = extraStart;
    while (directory.getUint16(extra, true) !== 1) extra += 4 + directory.getUint16(extra + 2, true);
    return Number(directory.getBigUint64(extra + 4 + 8 * fields.slice(0, index).filter(isWide).length, true));
  });
  const encrypted = (directory.getUint16(at + 8, true) & 1) === 1;
  const checksum = directory.getUint32(at + 16, true);
  return { method: directory.getUint16(at + 10, true), checksum, encrypted, size, packedSize, offset };
}

/** The entries of a zip. fflate's own readers unpack a part whole, or all parts in turn. */
export async function listZip(source: ByteSource): Promise<ZipEntry[]> {
  const entries: ZipEntry[] = [];
  try {
    const directory = await readDirectory(source);
    const lengthAt = (position: number): number => directory.getUint16(position, true);
    for (let at = 0; at < directory.byteLength;) {
      if (directory.getUint32(at, true) !== ENTRY_MARK) throw damaged(source);
      const name = new Uint8Array(directory.buffer, directory.byteOffset + at + 46, lengthAt(at + 28));
      const path = new TextDecoder().decode(name).replaceAll("\\", "/").replace(/^\//, "");
      entries.push({ path, ...readEntry(directory, at, at + 46 + name.length) });
      at += 46 + name.length + lengthAt(at + 30) + lengthAt(at + 32);
    }
  } catch (error) {
    // An offset that points outside the file. By name, since a DataView's error may come from another realm.
    throw (error as Error).name === "RangeError" ? damaged(source) : error;
  }
  return entries;
}

/** Whether a zip is one document, such as a workbook, and not an archive of files. */
export function isDocument(entries: readonly ZipEntry[]): boolean {
  return entries.some(({ path }) => DOCUMENT_PART.test(path));
}

function inflater(source: { name: string }): (packed: Uint8Array, isLast: boolean) => Uint8Array[] {
  const unpacked: Uint8Array[] = [];
  const stream = new Inflate((bytes) => unpacked.push(bytes));
  return (packed, isLast) => {
    try {
      stream.push(packed, isLast);
    } catch {
      throw damaged(source);
    }
    return unpacked.splice(0);
  };
}

/** A part's bytes in slices. It stops at the first byte past the declared size, so a limit on that size holds. */
export async function* unzip(source: ByteSource, entry: ZipEntry, name = source.name): AsyncGenerator<Uint8Array> {
  const header = await viewOf(source, entry.offset, 30);
  if (header.byteLength < 30) throw damaged({ name });
  const first = entry.offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  const end = Math.min(first + entry.packedSize, source.size);
  const unpack = entry.method === DEFLATED ? inflater({ name }) : (stored: Uint8Array) => [stored];
  let [size, checksum] = [0, 0];
  for (let start = first; start < end; start += READ_BYTES) {
    const packed = await source.read(start, Math.min(start + READ_BYTES, end));
    for (let at = 0; at < packed.length; at += SLICE_BYTES) {
      for (const bytes of unpack(packed.subarray(at, at + SLICE_BYTES), start + at + SLICE_BYTES >= end)) {
        size += bytes.length;
        if (size > entry.size) throw damaged({ name });
        checksum = crc32(bytes, checksum);
        yield bytes;
      }
    }
  }
  if (size < entry.size || checksum !== entry.checksum) throw damaged({ name });
}
