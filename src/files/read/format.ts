/* eslint-disable no-control-regex -- file signatures are bytes */
import { badInput, type RatebookError } from "../../values/errors";
import type { ByteSource } from "./source";

/** "8-bit" is UTF-8 or Windows-1252, which only the lines themselves tell apart. */
export type Encoding = "8-bit" | "utf-16le" | "utf-16be";

const HEAD_BYTES = 8_192;
const SIGNATURE_BYTES = 1_100;
export const SAVE_AS = "Open it in Excel, choose File > Save As, and save it as an Excel Workbook (.xlsx) or as CSV.";
export const EXTRACT = "Extract it, and use the files inside.";
const PICTURE = /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF[^]{4}WEBP|BM[^]{4}\0{4})/;
/** Files that are not read from start to end as text. Mail gateways and printers put lines before a PDF's mark. */
const CONTAINERS = [
  ["zip", /^PK(?:\x03\x04|\x05\x06)/],
  ["gzip", /^\x1f\x8b/],
  ["tar", /^[^]{257}ustar[\0 ]/],
  ["pdf", /^\s*%PDF-|^[^]{0,1024}%PDF-\d\.\d\s*[\r\n]/],
] as const;

export type Container = (typeof CONTAINERS)[number][0];

/** What other formats start with, and what to do about each. */
const FOREIGN: readonly (readonly [RegExp, string, string])[] = [
  [
    /^\xd0\xcf\x11\xe0/,
    "is an old Excel workbook (.xls) or a workbook encrypted with a password",
    `${SAVE_AS} Remove any password first, under File > Info > Protect Workbook.`,
  ],
  [
    /^(?:BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd)/,
    "is a compressed archive other than zip or gzip",
    EXTRACT,
  ],
  [PICTURE, "is a picture", "Ask the sender for a PDF with text that can be selected, or for CSV or xlsx."],
  [/^(?:\xff\xfe\0\0|\0\0\xfe\xff)/, "is UTF-32 text", "Save it as UTF-8."],
];
const MARKUP = /^\s*(?:<(?:\?xml|!doctype|!--|(?:html|head|meta|body|style|div|table|workbook)[\s>])|mime-version:)/i;
const JSON_TEXT = /^\s*(?:\[\s*)?\{\s*"[^"]*"\s*:/;
/** Text has next to none of these. */
const CONTROLS = /[\x01-\x08\x0e-\x19]/g;

export function cannotRead(source: ByteSource, kind: string, advice: string): RatebookError {
  return badInput(`${source.name} ${kind}, which Ratebook cannot read. ${advice}`);
}

export function emptyFile(source: ByteSource): RatebookError {
  return badInput(`${source.name} is empty. Export it again as CSV or xlsx, with its header row and lines.`);
}

function encodingOf(head: Uint8Array): Encoding {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero half of each ASCII character.
  let lead = 0;
  head.forEach((byte, index) => (lead += byte === 0 ? (index % 2 ? 1 : -1) : 0));
  if (Math.abs(lead) * 10 <= head.length) return "8-bit";
  return lead > 0 ? "utf-16le" : "utf-16be";
}

async function signatureOf(source: ByteSource): Promise<string> {
  return String.fromCharCode(...(await source.read(0, SIGNATURE_BYTES)));
}

export async function isPicture(source: ByteSource): Promise<boolean> {
  return PICTURE.test(await signatureOf(source));
}

/** What a file is, by its content: names often lie. */
export async function containerOf(source: ByteSource): Promise<Container | undefined> {
  const bytes = await signatureOf(source);
  return CONTAINERS.find(([, signature]) => signature.test(bytes))?.[0];
}

/** The encoding of a file that is no container. Refuses one that is not text either. */
export async function textEncoding(source: ByteSource): Promise<Encoding> {
  const head = await source.read(0, HEAD_BYTES);
  const bytes = await signatureOf(source);
  for (const [signature, kind, advice] of FOREIGN) if (signature.test(bytes)) throw cannotRead(source, kind, advice);
  const encoding = encodingOf(head);
  const text = new TextDecoder(encoding === "8-bit" ? "utf-8" : encoding).decode(head);
  if (source.size <= HEAD_BYTES && text.trim() === "") throw emptyFile(source);
  if (MARKUP.test(text)) throw cannotRead(source, "is a web page or XML (HTML saved as .xls, for example)", SAVE_AS);
  if (JSON_TEXT.test(text)) throw cannotRead(source, "is JSON", "Export the table as CSV or xlsx.");
  if ((text.match(CONTROLS)?.length ?? 0) * 50 > text.length || text.startsWith("\0")) {
    throw cannotRead(source, "is a binary file", "Export the table as CSV or xlsx.");
  }
  return encoding;
}
