import type { Cell } from "../../values/cell";
import { formatNumber } from "../../values/decimal";
import { LIMITS, pastLimit } from "../limits";
import type { ByteSource } from "./source";
import { numberCell, type NumberKind } from "./xlsx-numbers";
import { TextCollector, type WorkbookPart } from "./xlsx-parts";
import type { Attributes, XmlListener } from "./xml";
import { damaged } from "./archive/zip";

/** What a sheet's cells refer to. */
export interface Book {
  source: ByteSource;
  workbook: WorkbookPart;
  strings: readonly string[];
  kinds: readonly NumberKind[];
}

/** "C7" is column 3. */
function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return column;
}

/** Turns a worksheet's XML into rows. Cells that hold only a format take no room. */
export class SheetRows implements XmlListener {
  /** The rows that are complete. The reader empties this as it goes. */
  readonly rows: Cell[][] = [];
  private readonly value = new TextCollector();
  private row: Cell[] = [];
  private cell: Attributes = {};
  private formula: string | undefined;
  private inFormula = false;
  private rowNumber = 0;
  private column = 0;
  private rowsGiven = 0;

  constructor(
    private readonly book: Book,
    private readonly name: string,
  ) {}

  open(name: string, attributes: () => Attributes): void {
    this.value.open(name);
    if (name === "c") {
      this.cell = attributes();
      this.column = columnOf(this.cell.r ?? "") || this.column + 1;
      this.formula = undefined;
    } else if (name === "f") {
      this.formula = "";
      this.inFormula = true;
    } else if (name === "row") {
      this.rowNumber = Number(attributes().r) || this.rowNumber + 1;
      this.column = 0;
    }
  }

  text(text: string): void {
    if (this.inFormula) this.formula = text;
    else this.value.text(text);
  }

  close(name: string): void {
    this.value.close(name);
    this.inFormula = false;
    if (name === "c") this.place(this.read(this.value.take()));
    else if (name === "row" && this.row.length > 0) this.endRow();
  }

  private read(text: string): Cell {
    const { t: type = "n", s: style = "0" } = this.cell;
    const { strings, kinds, workbook } = this.book;
    if (this.formula !== undefined && type !== "str") {
      // A formula that was never calculated is shown as such: it must not pass for a blank or a zero.
      if (text === "" || (text === "0" && workbook.awaitsCalculation)) return `=${this.formula}`;
    }
    if (text === "") return null;
    if (type === "n") return numberCell(text, kinds[Number(style)] ?? "number", workbook.is1904);
    if (type === "b") return text === "1" || text === "true";
    // A cell's date has no zone, whatever the writer appended.
    if (type === "d") return text.replace(/(?:T00:00:00(?:\.0+)?)?Z?$/, "");
    if (type !== "s") return text;
    const shared = strings[Number(text)];
    if (shared === undefined) throw damaged(this.book.source);
    return shared;
  }

  private place(cell: Cell): void {
    if (cell === null || cell === "") return;
    if (this.column > LIMITS.columns) this.refuse(`past column ${formatNumber(LIMITS.columns)}`);
    if (this.rowNumber - this.rowsGiven > LIMITS.blankRowsInSequence) {
      this.refuse(`after more than ${formatNumber(LIMITS.blankRowsInSequence)} blank rows`);
    }
    while (this.row.length < this.column) this.row.push(null);
    this.row[this.column - 1] = cell;
  }

  private endRow(): void {
    if (this.rowNumber <= this.rowsGiven) throw damaged(this.book.source);
    while (++this.rowsGiven < this.rowNumber) this.rows.push([]);
    this.rows.push(this.row);
    this.row = [];
  }

  private refuse(where: string): never {
    const subject = `Sheet "${this.name}" of ${this.book.source.name}`;
    const address = this.cell.r ?? `row ${this.rowNumber}`;
    throw pastLimit(subject, `has a cell at ${address}, ${where}`, "Delete that cell, or save the table alone as CSV.");
  }
}
