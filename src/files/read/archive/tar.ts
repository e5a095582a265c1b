import type { ByteSource } from "../source";
import { damaged } from "./zip";

const BLOCK_BYTES = 512;

export interface TarEntry {
  path: string;
  start: number;
  size: number;
}

function textAt(bytes: Uint8Array, start: number, length: number): string {
  return new TextDecoder().decode(bytes.subarray(start, start + length)).split("\0")[0] ?? "";
}

/** The files of a tar, each found as the reading reaches it. */
export async function* tarEntries(source: ByteSource): AsyncGenerator<TarEntry> {
  let longPath: string | undefined;
  for (let at = 0; ;) {
    const header = await source.read(at, at + BLOCK_BYTES);
    if (header.length < BLOCK_BYTES) throw damaged(source);
    if (header.every((byte) => byte === 0)) break;
    const [start, size, kind] = [at + BLOCK_BYTES, parseInt(textAt(header, 124, 12), 8), textAt(header, 156, 1)];
    const sum = header.reduce((total, byte, index) => total + (index >= 148 && index < 156 ? 32 : byte), 0);
    if (!(size >= 0) || sum !== parseInt(textAt(header, 148, 8), 8)) throw damaged(source);
    if (kind === "L" || kind === "x") {
      const text = textAt(await source.read(start, start + Math.min(size, 4_096)), 0, 4_096);
      longPath = kind === "L" ? text : /^\d+ path=(.*)$/m.exec(text)?.[1];
    } else {
      const folder = textAt(header, 257, 6) === "ustar" ? textAt(header, 345, 155) : "";
      const path = longPath ?? (folder && `${folder}/`) + textAt(header, 0, 100);
      if (kind === "0" || kind === "") yield { path: path.replace(/^\.\//, ""), start, size };
      longPath = undefined;
    }
    at = start + Math.ceil(size / BLOCK_BYTES) * BLOCK_BYTES;
  }
}
