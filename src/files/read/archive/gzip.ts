import { Gunzip } from "fflate";
import type { ByteSource } from "../source";
import { crc32 } from "./checksum";
import { damaged, READ_BYTES, SLICE_BYTES, viewOf } from "./zip";

/** A member ends with its checksum and its size. */
const TRAILER_BYTES = 8;
const SHORTEST = 18;
/** Deflate packs no tighter than this. */
const BEST_PACKING = 1_040;

/** The unpacked size as the file states it. That is too low for several members, and for more than 4 GB. */
export async function statedSize(source: ByteSource): Promise<number> {
  if (source.size < SHORTEST) throw damaged(source);
  const size = (await viewOf(source, source.size - 4, 4)).getUint32(0, true);
  if (size > source.size * BEST_PACKING) throw damaged(source);
  return size;
}

/** A gzip's bytes in slices, through all its members. */
export async function* gunzip(source: ByteSource): AsyncGenerator<Uint8Array> {
  const unpacked: Uint8Array[] = [];
  const ends: { at: number; checksum: number }[] = [];
  let checksum = 0;
  const stream = new Gunzip((bytes) => {
    checksum = crc32(bytes, checksum);
    unpacked.push(bytes);
  });
  const endMember = (at: number): void => {
    ends.push({ at: at - TRAILER_BYTES, checksum });
    checksum = 0;
  };
  const push = (packed: Uint8Array, isLast: boolean): void => {
    try {
      stream.push(packed, isLast);
    } catch {
      throw damaged(source);
    }
    if (isLast) endMember(source.size);
  };
  // fflate reports where the next member's header starts.
  stream.onmember = endMember;
  for (let start = 0; start < source.size; start += READ_BYTES) {
    const packed = await source.read(start, start + READ_BYTES);
    for (let at = 0; at < packed.length; at += SLICE_BYTES) {
      push(packed.subarray(at, at + SLICE_BYTES), start + at + SLICE_BYTES >= source.size);
      for (const end of ends.splice(0)) {
        if ((await viewOf(source, end.at, 4)).getUint32(0, true) !== end.checksum) throw damaged(source);
      }
      yield* unpacked.splice(0);
    }
  }
}
