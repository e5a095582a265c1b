import { type Paint, PAINTS } from "./paints";
import type { Look, Tone } from "./sheet";
import { escapeXml, SPREADSHEET_XMLNS, XML_START } from "./xml";

const FIRST_CUSTOM_FORMAT = 164;

/** Distinct pieces of markup, each known by its place. */
class Listing {
  private readonly places = new Map<string, number>();

  constructor(
    private readonly tag: string,
    ...first: string[]
  ) {
    for (const markup of first) this.placeOf(markup);
  }

  placeOf(markup: string): number {
    if (!this.places.has(markup)) this.places.set(markup, this.places.size);
    return this.places.get(markup) ?? 0;
  }

  toXml(item: (markup: string, place: number) => string = String): string {
    const items = [...this.places.keys()].map(item);
    return items.length > 0 ? `<${this.tag} count="${items.length}">${items.join("")}</${this.tag}>` : "";
  }
}

const fill = (pattern: string, colour = ""): string =>
  `<fill><patternFill patternType="${pattern}">${colour}</patternFill></fill>`;

/** The styles of one workbook, gathered as its cells are written. */
export class Styles {
  private readonly numberFormats = new Listing("numFmts");
  private readonly fonts = new Listing("fonts");
  // Excel reserves the first two fills.
  private readonly fills = new Listing("fills", fill("none"), fill("gray125"));
  private readonly borders = new Listing("borders", "<border/>", '<border><top style="thin"/></border>');
  private readonly cells = new Listing("cellXfs");
  private readonly known = new WeakMap<Look, Partial<Record<Tone | "plain", number>>>();

  constructor() {
    this.add({});
  }

  indexOf(look: Look, tone?: Tone): number {
    let indexes = this.known.get(look);
    if (!indexes) this.known.set(look, (indexes = {}));
    return (indexes[tone ?? "plain"] ??= this.add(look, tone));
  }

  toXml(): string {
    const formats = this.numberFormats.toXml(
      (code, place) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + place}" formatCode="${escapeXml(code)}"/>`,
    );
    const base = '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>';
    const normal = '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>';
    const paints = this.fonts.toXml() + this.fills.toXml() + this.borders.toXml();
    return `${XML_START}<styleSheet ${SPREADSHEET_XMLNS}>${formats}${paints}${base}${this.cells.toXml()}${normal}</styleSheet>`;
  }

  private add({ style, numberFormat, wrap, align }: Look, tone?: Tone): number {
    const paint: Paint = { ...(style && PAINTS[style]), ...(tone && PAINTS[tone]) };
    const { size = 11, ink = "000000" } = paint;
    const font = (paint.bold ? "<b/>" : "") + (paint.italic ? "<i/>" : "");
    const ids = {
      numFmtId: numberFormat ? FIRST_CUSTOM_FORMAT + this.numberFormats.placeOf(numberFormat) : 0,
      fontId: this.fonts.placeOf(`<font>${font}<sz val="${size}"/><color rgb="FF${ink}"/><name val="Calibri"/></font>`),
      fillId: paint.fill ? this.fills.placeOf(fill("solid", `<fgColor rgb="FF${paint.fill}"/>`)) : 0,
      borderId: paint.ruled ? 1 : 0,
    };
    const attributes = Object.entries(ids).map(([name, id]) => `${name}="${id}"`);
    const applied = 'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"';
    // Keeps a figure clear of the text in the next column.
    const indent = align === "right" ? ' indent="1"' : "";
    const alignment = `<alignment horizontal="${align ?? "general"}"${indent} vertical="top" wrapText="${wrap ? 1 : 0}"/>`;
    return this.cells.placeOf(`<xf ${attributes.join(" ")} xfId="0" ${applied}>${alignment}</xf>`);
  }
}
