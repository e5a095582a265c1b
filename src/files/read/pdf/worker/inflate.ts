// Unpacks a page's streams for pdf.js, which checks no checksum and sets no bound.
import { Inflate } from "fflate";
import { LIMITS } from "../../../limits";

export const BAD_STREAM = "Invalid stream";
const SLICE_BYTES = 16_384;
const ADLER_MODULUS = 65_521;
/** As many bytes as can be summed before the sums outgrow a small integer. */
const ADLER_RUN = 2_048;
/** Line ends and a cipher's padding may follow the checksum. */
const LONGEST_TAIL = 40;
/** Some writers stop after a flush, with no last block. */
const FLUSH_MARK = [0, 0, 0xff, 0xff];

function adler32(bytes: Uint8Array): number[] {
  let [low, high] = [1, 0];
  for (let start = 0; start < bytes.length; start += ADLER_RUN) {
    const end = Math.min(start + ADLER_RUN, bytes.length);
    for (let at = start; at < end; at++) high += low += bytes[at] ?? 0;
    [low, high] = [low % ADLER_MODULUS, high % ADLER_MODULUS];
  }
  return [high >> 8, high & 0xff, low >> 8, low & 0xff];
}

function endsWith(packed: Uint8Array, mark: readonly number[]): boolean {
  const tail = packed.subarray(-LONGEST_TAIL);
  return tail.some((_, at) => mark.every((byte, index) => tail[at + index] === byte));
}

/** As much as can be unpacked, and whether that was all. */
function unpack(packed: Uint8Array): { bytes: Uint8Array; isWhole: boolean } {
  const slices: Uint8Array[] = [];
  let [size, isWhole] = [0, true];
  const stream = new Inflate((slice) => {
    slices.push(slice);
    size += slice.length;
  });
  try {
    for (let at = 0; at < packed.length; at += SLICE_BYTES) {
      stream.push(packed.subarray(at, at + SLICE_BYTES));
      if (size > LIMITS.pdfStreamBytes) return { bytes: new Uint8Array(), isWhole: false };
    }
    stream.push(new Uint8Array(), true);
  } catch {
    isWhole = false;
  }
  const bytes = new Uint8Array(size);
  for (const slice of slices.reverse()) bytes.set(slice, (size -= slice.length));
  return { bytes, isWhole };
}

/** A zlib stream's bytes. Damage is told as pdf.js tells it. */
export function inflateStream(stream: Uint8Array): Uint8Array {
  const { bytes, isWhole } = unpack(stream.subarray(2));
  if (!isWhole && bytes.length > 0 && endsWith(stream, FLUSH_MARK)) return bytes;
  // Other writers leave the checksum out: then the data itself runs to the end.
  const isSound = isWhole && (endsWith(stream, adler32(bytes)) || !unpack(stream.subarray(2, -4)).isWhole);
  if (!isSound) console.warn(BAD_STREAM);
  return bytes;
}
