import type { Row } from "../../values/cell";
import { wrapped } from "../../values/wrap";
import type { Format, Look, OutputSheet, Style } from "./sheet";

/** Lays a report out from the top down. */
export class SheetBuilder {
  private readonly rows: Row[] = [];
  private readonly formats: Format[] = [];

  constructor(
    private readonly name: string,
    private readonly columnWidths: readonly number[],
  ) {}

  /** Text in the first column, on as many rows as keep it on the page. A heading gets a blank row above it. */
  text(text: string, style?: Style): this {
    if (style === "heading") this.rows.push([]);
    const width = this.columnWidths.reduce((sum, each) => sum + each, 0);
    const lines = wrapped(text, style === "title" ? width / 1.5 : width);
    if (style) this.format(0, lines.length, 1, { style });
    for (const line of lines) this.rows.push([line]);
    return this;
  }

  /** Lines of text under a heading, or nothing where there are none. */
  list(heading: string, lines: readonly string[]): this {
    if (lines.length > 0) this.text(heading, "heading");
    for (const line of lines) this.text(line);
    return this;
  }

  /** Each column is its header with the look of its cells. */
  table(columns: readonly (readonly [header: string, look?: Look])[], rows: readonly Row[], total?: Row): this {
    const height = rows.length + (total ? 1 : 0);
    this.format(0, 1, columns.length, { style: "header" });
    for (const [at, [, look]] of columns.entries()) {
      if (look?.numberFormat && !look.align) this.format(at, height + 1, 1, { align: "right" });
    }
    this.rows.push(columns.map(([header]) => header));
    for (const [at, [, look]] of columns.entries()) if (look && height > 0) this.format(at, height, 1, look);
    for (const row of rows) this.rows.push(row);
    if (!total) return this;
    this.format(0, 1, columns.length, { style: "total" });
    this.rows.push(columns.map((_, at) => total[at] ?? null));
    return this;
  }

  get sheet(): OutputSheet {
    const { name, rows, formats, columnWidths } = this;
    return { name, rows, formats, columnWidths, hideGridlines: true };
  }

  /** From the next row down. */
  private format(column: number, rows: number, columns: number, look: Look): void {
    this.formats.push({ box: { row: this.rows.length, column, rows, columns }, ...look });
  }
}
