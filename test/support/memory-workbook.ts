import { looksOf } from "../../src/files/write/sheet";
import { areaAt, overlap, parseReference } from "../../src/workbook/areas";
import { ChunkedWorkbook, freeTableName } from "../../src/workbook/chunked-workbook";
import { isFormula } from "../../src/workbook/entries";
import { lookOf, widthInPixels } from "../../src/workbook/styles";
import { WorkbookError } from "../../src/workbook/workbook";
import type * as W from "../../src/workbook/workbook";
import type { Cell } from "../../src/values/cell";

/** A workbook for the pane's unit tests. It does not calculate: a formula's value is whatever `calculate` gives. */
export class MemoryWorkbook extends ChunkedWorkbook implements W.Workbook {
  readonly cells = new Map<string, W.CellInput[][]>([["Sheet1", []]]);
  readonly layouts = new Map<string, W.Layout[]>();
  readonly names = new Map<string, W.NamedArea>();
  readonly settings = new Map<string, string>();
  readonly copies: { fileName: string; xlsx: Uint8Array }[] = [];
  /** Set it to make every change fail, as on a protected sheet. */
  refusal?: W.WorkbookProblem;
  /** How many changes were made, settings included. */
  changes = 0;
  dates1904 = false;
  about: W.Host = { name: "A workbook in memory", version: "1", canDownload: true, canPrint: true };
  calculate: (formula: string) => Cell = () => "#N/A";
  private selected = areaAt({ sheet: "Sheet1", row: 0, column: 0 });
  private tableList: W.Table[] = [];
  private readonly listeners = new Set<(event: W.WorkbookEvent) => void>();

  /** `area("Ratebook!B2:B4")`; Sheet1 if no sheet is named. */
  area(reference: string) {
    const area = parseReference(reference, "Sheet1");
    if (!area) throw new Error(`${reference} is not a range`);
    return area;
  }

  /** What was written to the cells, formulas included. */
  entries(where: W.Area | string) {
    const { sheet, row, column, rows, columns } = typeof where === "string" ? this.area(where) : where;
    const cells = this.sheet(sheet);
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => cells[row + down]?.[column + across] ?? null),
    );
  }

  async host() {
    return this.about;
  }

  async editingEnded() {
    while (this.refusal === "editing") await new Promise((resolve) => setTimeout(resolve, 5));
  }

  async sheets() {
    return [...this.cells.keys()];
  }

  protected async addSheet(spec: W.SheetSpec) {
    this.change();
    this.cells.set(spec.name, []);
    this.emit({ kind: "change" });
    return spec;
  }

  async deleteSheet(name: string) {
    this.cells.delete(name);
    this.layouts.delete(name);
    this.tableList = this.tableList.filter(({ area }) => area.sheet !== name);
    for (const [key, area] of this.names) {
      if (typeof area === "object" && area.sheet === name) this.names.set(key, "broken");
    }
    this.emit({ kind: "change" });
  }

  async format(sheet: string, layout: W.Layout) {
    this.change();
    this.layouts.set(sheet, [...(this.layouts.get(sheet) ?? []), layout]);
  }

  async usedArea(sheet: string) {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    this.sheet(sheet).forEach((cells, row) =>
      cells.forEach((entry, column) => {
        if (entry === null) return;
        [top, left, bottom, right] = [Math.min(top, row), Math.min(left, column), row, Math.max(right, column)];
      }),
    );
    return bottom < 0 ? undefined : areaAt({ sheet, row: top, column: left }, bottom - top + 1, right - left + 1);
  }

  protected async readChunk(area: W.Area) {
    return this.entries(area).map((row) => row.map((cell) => (isFormula(cell) ? this.calculate(cell.formula) : cell)));
  }

  protected async writeChunk(area: W.Area, rows: W.CellInputs) {
    this.change();
    const cells = this.sheet(area.sheet);
    rows.forEach((row, down) =>
      row.forEach((entry, across) => {
        (cells[area.row + down] ??= [])[area.column + across] = entry === "" ? null : entry;
      }),
    );
    this.emit({ kind: "change", area });
  }

  protected async readLooks(area: W.Area) {
    const formats = (this.layouts.get(area.sheet) ?? []).flatMap((layout) => layout.formats ?? []);
    const looksInRow = looksOf(formats);
    return this.entries(area).map((cells, down) =>
      cells.map((_, across) => lookOf({ ...looksInRow(area.row + down)(area.column + across), box: area })),
    );
  }

  protected async readPixelWidths(area: W.Area) {
    const widths = this.layouts.get(area.sheet)?.findLast((layout) => layout.columnWidths)?.columnWidths;
    return Array.from({ length: area.columns }, (_, column) => widthInPixels(widths?.[column] ?? 8));
  }

  async readFormulas(area: W.Area) {
    return this.entries(area).map((row) => row.map((entry) => (isFormula(entry) ? entry.formula : null)));
  }

  async spillOrigin(): Promise<W.CellAddress | undefined> {
    return undefined;
  }

  async isEmpty(area: W.Area) {
    const used = await this.usedArea(area.sheet);
    const shared = used && overlap(used, area);
    return !shared || this.entries(shared).every((row) => row.every((entry) => entry === null));
  }

  protected async compute(expression: string, _cell: W.CellAddress, mayWrite: boolean) {
    if (!mayWrite) throw new WorkbookError("needsProbe");
    return [[this.names.get(expression) === "broken" ? "#REF!" : this.calculate(`=${expression}`)]];
  }

  async selection() {
    return this.selected;
  }

  async select(area: W.Area) {
    this.sheet(area.sheet);
    this.selected = area;
    this.emit({ kind: "selection" });
  }

  async focusGrid() {
    return true;
  }

  async deleteName(name: string) {
    this.change();
    this.names.delete(name);
  }

  async deleteSetting(key: string) {
    this.change();
    this.settings.delete(key);
  }

  async findName(name: string) {
    return this.names.get(name) ?? "missing";
  }

  async defineName(name: string, area: W.Area) {
    this.change();
    this.names.set(name, area);
  }

  async tables() {
    return this.tableList.map((table) => ({ ...table }));
  }

  async createTable(wanted: string, area: W.Area) {
    this.change();
    const name = freeTableName(wanted, [...this.names.keys(), ...(await this.tables()).map((table) => table.name)]);
    const table = { name, area, reference: `${name}[#All]` };
    this.tableList.unshift(table);
    return { ...table };
  }

  protected async addRows({ name, area }: W.Table, rows: W.CellInputs) {
    this.change();
    const added = { ...area, row: area.row + area.rows, rows: rows.length };
    this.sheet(added.sheet).splice(added.row, 0, ...rows.map(() => []));
    this.resize(name, rows.length);
    await this.write(added, rows);
  }

  protected async removeRows({ name }: W.Table, { sheet, row, rows }: W.Area) {
    this.change();
    this.sheet(sheet).splice(row, rows);
    this.resize(name, -rows);
    this.emit({ kind: "change" });
  }

  /** Whole rows of the sheet come and go, so the tables below move. */
  private resize(name: string, more: number) {
    const table = this.tableList.find((each) => each.name === name)!;
    const { sheet, row, rows } = table.area;
    table.area = { ...table.area, rows: rows + more };
    for (const other of this.tableList.filter(({ area }) => area.sheet === sheet && area.row > row)) {
      other.area = { ...other.area, row: other.area.row + more };
    }
  }

  async readSetting(key: string): Promise<unknown> {
    const json = this.settings.get(key);
    return json === undefined ? undefined : JSON.parse(json);
  }

  async writeSetting(key: string, value: W.Json) {
    this.change();
    this.settings.set(key, JSON.stringify(value));
  }

  subscribe(listener: (event: W.WorkbookEvent) => void) {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  async uses1904Dates() {
    return this.dates1904;
  }

  async openCopy(fileName: string, xlsx: Uint8Array) {
    this.copies.push({ fileName, xlsx });
    return "downloaded" as const;
  }

  private sheet(name: string) {
    const cells = this.cells.get(name);
    if (!cells) throw new WorkbookError("missing");
    return cells;
  }

  private change() {
    if (this.refusal) throw new WorkbookError(this.refusal);
    this.changes++;
  }

  private emit(event: W.WorkbookEvent) {
    for (const listener of this.listeners) listener(event);
  }
}
