import { Parser } from "saxen";
import { LIMITS, pastLimit } from "../limits";
import type { ByteSource } from "./source";
import { damaged, unzip, type ZipEntry } from "./archive/zip";

export type Attributes = Record<string, string | undefined>;

/** Element names come without their prefixes, text with its entities decoded, and attributes as written. */
export interface XmlListener {
  open(name: string, attributes: () => Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const SLICE_BYTES = 131_072;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** saxen's own decoder garbles characters past U+FFFF. */
export function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(
    /&(?:(amp|lt|gt|quot|apos)|#(\d{1,6}|x(?:10)?[\da-fA-F]{1,5}));/g,
    (entity, name?: string, code?: string) => {
      const point = Number(`0${code ?? ""}`);
      return name ? (ENTITIES[name] ?? entity) : point > 0x10ffff ? entity : String.fromCodePoint(point);
    },
  );
}

export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Feeds a part of a zip to the listener, and yields the share that is done after each slice. */
export async function* scanXml(source: ByteSource, entry: ZipEntry, listener: XmlListener): AsyncGenerator<number> {
  let sinceTag = 0;
  const parser = new Parser()
    .on("openTag", (name, attributes) => {
      sinceTag = 0;
      listener.open(localName(name), attributes);
    })
    .on("closeTag", (name) => listener.close?.(localName(name)))
    .on("text", (text) => listener.text?.(decodeEntities(text)))
    .on("cdata", (text) => listener.text?.(text))
    .on("error", () => {
      throw damaged(source);
    });
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let size = 0;
  for await (const bytes of unzip(source, entry)) {
    for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
      const slice = bytes.subarray(at, at + SLICE_BYTES);
      decoder ??= new TextDecoder(slice[0] === 0xff ? "utf-16le" : slice[0] === 0xfe ? "utf-16be" : "utf-8");
      size += slice.length;
      sinceTag += slice.length;
      if (sinceTag > LIMITS.lineBytes) {
        throw pastLimit(source.name, "has a cell that unpacks to more than 1 MB", "Check that it is a table.");
      }
      parser.write(decoder.decode(slice, { stream: true }));
      yield size / entry.size;
    }
  }
  parser.end();
}
