// An xlsx as its parts. Those that are not edited are written back with the same bytes.
import { zipSync } from "fflate";
import { badInput, type RatebookError } from "../../values/errors";
import { checkpoint } from "../../values/pause";
import { LIMITS, megabytes, pastLimit } from "../limits";
import { damaged, listZip, unzip, type ZipEntry } from "../read/archive/zip";
import type { ByteSource } from "../read/source";
import { Relationships } from "../read/xlsx-parts";
import { scanXml, type XmlListener } from "../read/xml";
import { XML_START } from "../write/xml";
import { RELATIONS, withChild } from "./markup";

const TYPES = "[Content_Types].xml";
const NO_LINKS = `${XML_START}<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>`;
/** A fixed stamp makes the same parts give the same bytes. */
const STAMP = new Date(2000, 0, 1);

export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);
const linksPath = (path: string): string => `${folderOf(path)}_rels/${path.slice(folderOf(path).length)}.rels`;

export class Package {
  private readonly edited = new Map<string, { path: string; xml: string }>();

  private constructor(
    readonly source: ByteSource,
    private readonly entries: ReadonlyMap<string, ZipEntry>,
  ) {}

  static async open(source: ByteSource): Promise<Package> {
    const entries = await listZip(source);
    // A part is edited as one string, which cannot be much longer than this.
    if (entries.reduce((bytes, { size }) => bytes + size, 0) > LIMITS.whole.bytes)
      throw pastLimit(
        source.name,
        `unpacks to more than ${megabytes(LIMITS.whole.bytes)}`,
        "Move its largest sheets to another workbook.",
      );
    return new Package(source, new Map(entries.map((entry) => [entry.path.toLowerCase(), entry])));
  }

  get paths(): string[] {
    return [...new Set([...this.entries.keys(), ...this.edited.keys()])];
  }

  /** Says why the file is left as it is. */
  refusal(reason: string): RatebookError {
    return badInput(`${this.source.name} was not changed. ${reason}`);
  }

  /** Reads a part as it was when the file was opened. One that is missing is as good as empty. */
  async scan<Listener extends XmlListener>(path: string | undefined, listener: Listener): Promise<Listener> {
    const entry = this.entries.get(path?.toLowerCase() ?? "");
    const scanning = entry && scanXml(this.source, entry, listener);
    while (scanning && !(await scanning.next()).done) await checkpoint(0);
    return listener;
  }

  linksOf(path: string): Promise<Relationships> {
    return this.scan(linksPath(path), new Relationships(folderOf(path)));
  }

  private async bytes(entry: ZipEntry): Promise<Uint8Array> {
    const bytes = new Uint8Array(entry.size);
    let filled = 0;
    for await (const chunk of unzip(this.source, entry)) {
      if (filled + chunk.length > bytes.length) throw damaged(this.source);
      bytes.set(chunk, filled);
      filled += chunk.length;
    }
    return bytes.subarray(0, filled);
  }

  async text(path: string): Promise<string | undefined> {
    const entry = this.entries.get(path.toLowerCase());
    return this.edited.get(path.toLowerCase())?.xml ?? (entry && new TextDecoder().decode(await this.bytes(entry)));
  }

  /** A part that may be edited as text: in UTF-8, with a root that has no prefix. */
  async editable(path: string, root: string): Promise<string> {
    const xml = (await this.text(path)) ?? "";
    const isPlain = new RegExp(
      `^(?:<\\?xml(?![^>]*encoding=["'](?!utf-8))[^>]*>)?\\s*<${root}[\\s>/](?![^>]*purl\\.oclc)`,
      "i",
    );
    if (isPlain.test(xml.slice(0, 4_096))) return xml;
    throw this.refusal(
      "It is in a form of xlsx that Ratebook cannot edit. Open it in Excel, and save it as an Excel Workbook.",
    );
  }

  set(path: string, xml: string): void {
    const key = path.toLowerCase();
    this.edited.set(key, { path: this.entries.get(key)?.path ?? path, xml });
  }

  /** Adds a worksheet or a table under a free name, linked from another part. Gives its path and the link's id. */
  async add(from: string, kind: "worksheet" | "table", xml: string): Promise<{ path: string; id: string }> {
    const taken = new Set(this.paths);
    const pathOf = (count: number): string => `xl/${kind}s/${kind === "table" ? kind : "sheet"}${count}.xml`;
    let count = 1;
    while (taken.has(pathOf(count)) || taken.has(linksPath(pathOf(count)))) count++;
    const path = pathOf(count);
    this.set(path, xml);
    const type = `application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml`;
    this.set(
      TYPES,
      withChild(await this.editable(TYPES, "Types"), "Types", `<Override PartName="/${path}" ContentType="${type}"/>`),
    );

    const links = taken.has(linksPath(from)) ? await this.editable(linksPath(from), "Relationships") : NO_LINKS;
    let number = 1;
    while (new RegExp(`["']rId${number}["']`).test(links)) number++;
    const id = `rId${number}`;
    this.set(
      linksPath(from),
      withChild(links, "Relationships", `<Relationship Id="${id}" Type="${RELATIONS}/${kind}" Target="/${path}"/>`),
    );
    return { path, id };
  }

  async toBytes(): Promise<Uint8Array> {
    const parts: Record<string, Uint8Array> = {};
    for (const [key, entry] of this.entries)
      parts[entry.path] = this.edited.has(key) ? new Uint8Array() : await this.bytes(entry);
    for (const { path, xml } of this.edited.values()) parts[path] = new TextEncoder().encode(xml);
    return zipSync(parts, { level: 1, mtime: STAMP });
  }
}
