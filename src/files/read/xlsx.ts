import { checkpoint, type Monitor } from "../../values/pause";
import { LIMITS, megabytes, pastLimit } from "../limits";
import { damaged, listZip, type ZipEntry } from "./archive/zip";
import { cannotRead, EXTRACT, SAVE_AS } from "./format";
import type { Batch, SheetReader } from "./sheet";
import type { ByteSource } from "./source";
import { Relationships, SharedStrings, Styles, WorkbookPart } from "./xlsx-parts";
import { type Book, SheetRows } from "./xlsx-rows";
import { scanXml, type XmlListener } from "./xml";

type Parts = ReadonlyMap<string, ZipEntry>;

/** Other formats that are zips too, by a part that only they have. */
const OTHER_ZIPS = [
  ["xl/workbook.bin", "is a binary Excel workbook (.xlsb)", SAVE_AS],
  ["content.xml", "is an OpenDocument file (.ods)", SAVE_AS],
  ["index/document.iwa", "is a Numbers file", "In Numbers, choose File > Export To > Excel."],
  ["word/document.xml", "is a Word document", "Paste its table into Excel, and save that as xlsx or CSV."],
] as const;

function refuseOtherZips(source: ByteSource, parts: Parts): void {
  for (const [part, kind, advice] of OTHER_ZIPS) if (parts.has(part)) throw cannotRead(source, kind, advice);
  if ([...parts.values()].some(({ encrypted }) => encrypted)) {
    throw cannotRead(source, "is a zip archive with a password", EXTRACT);
  }
}

function checkUnpackedSize(source: ByteSource, bytes: number, limit: number = LIMITS.unpackedBytes): void {
  if (bytes > limit) throw pastLimit(source.name, `unpacks to more than ${megabytes(limit)}`, "Save it as CSV.");
}

async function* sheetBatches(book: Book, name: string, entry: ZipEntry): AsyncGenerator<Batch> {
  const sheet = new SheetRows(book, name);
  for await (const done of scanXml(book.source, entry, sheet)) yield { rows: sheet.rows.splice(0), done };
}

/** The worksheets of an xlsx, in the order of their tabs. */
export async function openXlsx(source: ByteSource, monitor?: Monitor): Promise<SheetReader[]> {
  const parts = new Map((await listZip(source)).map((entry) => [entry.path.toLowerCase(), entry]));
  refuseOtherZips(source, parts);
  const load = async <Part extends XmlListener>(path: string | undefined, part: Part): Promise<Part> => {
    const entry = parts.get(path ?? "");
    if (!entry) return part;
    checkUnpackedSize(source, entry.size, LIMITS.sharedTextBytes);
    const scan = scanXml(source, entry, part);
    while (!(await scan.next()).done) await checkpoint(0, monitor);
    return part;
  };

  const path = (await load("_rels/.rels", new Relationships(""))).pathOf("officeDocument") ?? "xl/workbook.xml";
  const workbook = await load(path, new WorkbookPart());
  if (workbook.tabs.length === 0) throw cannotRead(source, "is a document with no worksheet", SAVE_AS);
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const related = await load(`${folder}_rels/${path.slice(folder.length)}.rels`, new Relationships(folder));
  const links = new Map(related.links.map((link) => [link.id, link]));
  const tabs = workbook.tabs.map(({ name, hidden, id }) => {
    const entry = parts.get(links.get(id ?? "")?.path ?? "");
    if (!entry) throw damaged(source);
    return { name, hidden, entry };
  });
  checkUnpackedSize(
    source,
    tabs.reduce((bytes, { entry }) => bytes + entry.size, 0),
  );

  const { kinds } = await load(related.pathOf("styles") ?? `${folder}styles.xml`, new Styles());
  const { strings } = await load(related.pathOf("sharedStrings") ?? `${folder}sharedstrings.xml`, new SharedStrings());
  const book = { source, workbook, kinds, strings };
  return tabs.map(({ name, hidden, entry }) => ({
    name,
    hidden,
    weight: entry.size,
    batches: () => sheetBatches(book, name, entry),
  }));
}
