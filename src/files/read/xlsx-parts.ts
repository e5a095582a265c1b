import { builtInKind, kindOfFormat, type NumberKind } from "./xlsx-numbers";
import { type Attributes, decodeEntities, localName, type XmlListener } from "./xml";

function isOn(flag: string | undefined): boolean {
  return flag === "1" || flag === "true";
}

/** A .rels part: where a package or a workbook keeps its other parts. */
export class Relationships implements XmlListener {
  readonly links: { id: string; type: string; path: string }[] = [];

  constructor(private readonly folder: string) {}

  open(name: string, attributes: () => Attributes): void {
    if (name !== "Relationship") return;
    const { Id: id = "", Type: type = "", Target: target = "" } = attributes();
    const path = (target.startsWith("/") ? target.slice(1) : this.folder + target).replace(/[^/]+\/\.\.\/|\.\//g, "");
    this.links.push({ id, type: type.slice(type.lastIndexOf("/") + 1), path: decodeEntities(path).toLowerCase() });
  }

  pathOf(type: string): string | undefined {
    return this.links.find((link) => link.type === type)?.path;
  }
}

export class WorkbookPart implements XmlListener {
  readonly tabs: { name: string; hidden: boolean; id: string | undefined }[] = [];
  is1904 = false;
  /** Set by libraries that write formulas without calculating them. */
  awaitsCalculation = false;

  open(name: string, attributes: () => Attributes): void {
    if (name === "workbookPr") this.is1904 ||= isOn(attributes().date1904);
    if (name === "calcPr") this.awaitsCalculation = isOn(attributes().fullCalcOnLoad);
    if (name !== "sheet") return;
    const tab = attributes();
    const id = Object.entries(tab).find(([key]) => localName(key) === "id")?.[1];
    this.tabs.push({ name: decodeEntities(tab.name ?? ""), hidden: /hidden/i.test(tab.state ?? ""), id });
  }
}

export class Styles implements XmlListener {
  /** By a cell's style number. */
  readonly kinds: NumberKind[] = [];
  private readonly custom = new Map<number, NumberKind>();
  private section = "";

  open(name: string, attributes: () => Attributes): void {
    if (["numFmts", "cellXfs", "cellStyleXfs", "dxfs"].includes(name)) this.section = name;
    if (name === "numFmt" && this.section === "numFmts") {
      const { numFmtId, formatCode = "" } = attributes();
      this.custom.set(Number(numFmtId), kindOfFormat(decodeEntities(formatCode)));
    } else if (name === "xf" && this.section === "cellXfs") {
      const id = Number(attributes().numFmtId);
      this.kinds.push(this.custom.get(id) ?? builtInKind(id));
    }
  }
}

/** Gathers the text of chosen elements, leaving out phonetic guides. */
export class TextCollector {
  private collected = "";
  private collecting = false;
  private phonetic = false;

  open(name: string): void {
    if (name === "rPh") this.phonetic = true;
    this.collecting = (name === "t" || name === "v") && !this.phonetic;
  }

  text(text: string): void {
    if (this.collecting) this.collected += text;
  }

  close(name: string): void {
    if (name === "rPh") this.phonetic = false;
    this.collecting = false;
  }

  /** Excel writes a control character as _x000D_. */
  take(): string {
    const text = this.collected;
    this.collected = "";
    if (!text.includes("_x")) return text;
    return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}

export class SharedStrings extends TextCollector implements XmlListener {
  readonly strings: string[] = [];

  override close(name: string): void {
    super.close(name);
    if (name === "si") this.strings.push(this.take());
  }
}
