// Adds cell formats to a workbook's styles, after those that it has.
import { decodeEntities } from "../read/xml";
import { PAINTS } from "../write/paints";
import { escapeXml } from "../write/xml";
import { attributeOf, elementsOf, withAttribute, withChild } from "./markup";

const FIRST_CUSTOM_FORMAT = 164;
const TEXT_FORMAT = 49;

export class StyleSheet {
  private readonly known = new Map<string, number>();

  constructor(public xml: string) {}

  private items(list: string, item: string): string[] {
    return elementsOf(elementsOf(this.xml, list)[0] ?? "", item);
  }

  /** Gives the place of this item in its list, where it is added unless it is there. */
  private placeOf(list: string, item: string, markup: string): number {
    const items = this.items(list, item);
    if (items.includes(markup)) return items.indexOf(markup);
    this.xml = withAttribute(withChild(this.xml, list, markup), list, "count", items.length + 1);
    return items.length;
  }

  private formatId(code: string): number {
    if (code === "@") return TEXT_FORMAT;
    const idOf = (format: string): number => Number(attributeOf(format, "numFmtId"));
    const same = this.items("numFmts", "numFmt").find(
      (each) => decodeEntities(attributeOf(each, "formatCode") ?? "") === code,
    );
    if (same) return idOf(same);
    const id = Math.max(FIRST_CUSTOM_FORMAT - 1, ...elementsOf(this.xml, "numFmt").map(idOf)) + 1;
    if (!this.xml.includes("<numFmts")) this.xml = this.xml.replace(/<styleSheet\b[^>]*>/, '$&<numFmts count="0"/>');
    this.placeOf("numFmts", "numFmt", `<numFmt numFmtId="${id}" formatCode="${escapeXml(code)}"/>`);
    return id;
  }

  private cellStyle(format: number, font = 0, fill = 0): number {
    const ids = `numFmtId="${format}" fontId="${font}" fillId="${fill}" borderId="0" xfId="0"`;
    return this.placeOf("cellXfs", "xf", `<xf ${ids} applyNumberFormat="1" applyFont="1" applyFill="1"/>`);
  }

  withFormat(code: string): number {
    if (!this.known.has(code)) this.known.set(code, this.cellStyle(this.formatId(code)));
    return this.known.get(code) ?? 0;
  }

  header(): number {
    const { ink, fill } = PAINTS.header;
    const font = `<font><b/><sz val="11"/><color rgb="FF${ink}"/><name val="Calibri"/></font>`;
    const paint = `<fill><patternFill patternType="solid"><fgColor rgb="FF${fill}"/></patternFill></fill>`;
    return this.cellStyle(0, this.placeOf("fonts", "font", font), this.placeOf("fills", "fill", paint));
  }
}
