import type { FormulaDataModel, FWorkbook, FWorksheet, ILayoutService } from "@univerjs/preset-sheets-core";
import type { FUniver, ICellData, IRange, Nullable } from "@univerjs/presets";
import { type Box, contains } from "../files/write/sheet";
import { download } from "../taskpane/download";
import { areaAt, overlap, parseReference, toReference } from "../workbook/areas";
import { ChunkedWorkbook, freeTableName } from "../workbook/chunked-workbook";
import { isFormula } from "../workbook/entries";
import type { Look } from "../workbook/styles";
import { WorkbookError } from "../workbook/workbook";
import type * as W from "../workbook/workbook";
import type { Grid } from "../values/cell";
import type { Monitor } from "../values/pause";
import { inSlices } from "../values/work";
import { areaOf, fromCellData, mapCells, rangeGrown, rangeWithin, toCellData } from "./cells";
import { subscribe } from "./events";
import { applyLayout, fromStyle } from "./layout";
import { isPaintedOnce, sheetData } from "./sheet-data";
import * as Univer from "./univer";

/** A table is a defined name with this comment: Univer keeps a name's cells right when rows and sheets change. */
const TABLE_MARK = "Table";
const EDIT_POLL_MS = 100;
const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/* eslint-disable @typescript-eslint/require-await -- Univer answers at once, and its failures must still reject. */
export class UniverWorkbook extends ChunkedWorkbook implements W.Workbook {
  /** Univer works on the page's own thread. */
  protected override readonly cellsPerWrite = 3_000;
  private readonly api: FUniver;
  private readonly formulas: FormulaDataModel;
  private readonly page: ILayoutService;
  /** Settles once the formulas that we last wrote have their values. */
  private calculated: Promise<unknown> = Promise.resolve();

  constructor(
    { univer, univerAPI }: Univer.Spreadsheet,
    private readonly book: FWorkbook,
    /** As JSON, by key. */
    private readonly settings: Map<string, string>,
    private readonly onSetting: () => void,
  ) {
    super();
    this.api = univerAPI;
    this.formulas = univer.__getInjector().get(Univer.FormulaDataModel);
    this.page = univer.__getInjector().get(Univer.ILayoutService);
    this.subscribe((event) => {
      if (event.kind === "change" && event.area) void this.growTables(event.area);
    });
  }

  async host(): Promise<W.Host> {
    return { name: "The browser workbook", version: navigator.userAgent, canDownload: true, canPrint: true };
  }

  async sheets(): Promise<string[]> {
    return this.book.getSheets().map((sheet) => sheet.getSheetName());
  }

  protected async addSheet(spec: W.SheetSpec, monitor: Monitor): Promise<W.SheetSpec> {
    this.refuseWhileEditing();
    const styles = this.book.getWorkbook().getStyles();
    const sheet = await inSlices(
      sheetData(spec, (style) => styles.setValue(style) ?? undefined),
      monitor,
    );
    const active = this.book.getActiveSheet();
    this.api.syncExecuteCommand("sheet.command.insert-sheet", { unitId: this.book.id, sheet });
    active.activate();
    return {
      ...spec,
      columnWidths: undefined,
      highlights: spec.highlights?.filter((each) => !isPaintedOnce(each, spec)),
      rows: spec.rows.slice(0, spec.rows.map((row) => row.some(isFormula)).lastIndexOf(true) + 1),
      formats: spec.formats?.flatMap(({ box, wrap }) => (wrap ? [{ box, wrap }] : [])),
    };
  }

  async deleteSheet(name: string): Promise<void> {
    for (const table of await this.tables()) if (table.area.sheet === name) await this.deleteName(table.name);
    this.book.deleteSheet(this.sheet(name));
  }

  async format(sheet: string, layout: W.Layout, monitor?: Monitor): Promise<void> {
    // A wrapped row is measured once, by the values that it then has.
    if (layout.formats?.some(({ wrap }) => wrap)) await this.calculated;
    await applyLayout(this.api, this.sheet(sheet), layout, monitor);
  }

  async usedArea(name: string): Promise<W.Area | undefined> {
    await this.calculated;
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    this.eachFilledCell(this.sheet(name), (row, column) => {
      [top, bottom] = [Math.min(top, row), Math.max(bottom, row)];
      [left, right] = [Math.min(left, column), Math.max(right, column)];
    });
    return bottom < 0 ? undefined : areaAt({ sheet: name, row: top, column: left }, bottom - top + 1, right - left + 1);
  }

  async isEmpty(area: W.Area): Promise<boolean> {
    await this.calculated;
    let empty = true;
    this.eachFilledCell(
      this.sheet(area.sheet),
      (row, column) => {
        empty &&= !contains(area, row, column);
      },
      area,
    );
    return empty;
  }

  protected async readChunk(area: W.Area): Promise<Grid> {
    await this.calculated;
    const sheet = this.sheet(area.sheet);
    const [typed, spilled] = [sheet.getSheet().getCellMatrix(), this.spilledCells(sheet)];
    return mapCells(
      area,
      (row, column) => fromCellData(typed.getValue(row, column)) ?? fromCellData(spilled[row]?.[column]),
    );
  }

  protected async readLooks(area: W.Area): Promise<Look[][]> {
    const [cells, styles] = [this.sheet(area.sheet).getSheet().getCellMatrix(), this.book.getWorkbook().getStyles()];
    return mapCells(area, (row, column) => fromStyle(styles.getStyleByCell(cells.getValue(row, column)) ?? {}));
  }

  protected async readPixelWidths(area: W.Area): Promise<number[]> {
    const sheet = this.sheet(area.sheet);
    return mapCells(area, (_, column) => sheet.getColumnWidth(column)).flat();
  }

  async readFormulas(area: W.Area): Promise<(string | null)[][]> {
    const sheetId = this.sheet(area.sheet).getSheetId();
    return mapCells(
      area,
      (row, column) => this.formulas.getFormulaStringByCell(row, column, sheetId, this.book.id) ?? null,
    );
  }

  async spillOrigin({ sheet, row, column }: W.CellAddress): Promise<W.CellAddress | undefined> {
    await this.calculated;
    const spills = this.formulas.getArrayFormulaRange()[this.book.id]?.[this.sheet(sheet).getSheetId()] ?? {};
    const spill = Object.values(spills as Record<number, Record<number, IRange>>)
      .flatMap((ranges) => Object.values(ranges))
      .find(
        (each) => each.startRow <= row && row <= each.endRow && each.startColumn <= column && column <= each.endColumn,
      );
    return spill && { sheet, row: spill.startRow, column: spill.startColumn };
  }

  protected async writeChunk(area: W.Area, rows: W.CellInputs): Promise<void> {
    this.refuseWhileEditing();
    rangeGrown(this.sheet(area.sheet), area).setValues(rows.map((row) => row.map(toCellData)));
    if (rows.some((row) => row.some(isFormula))) {
      this.calculated = this.api
        .getFormula()
        .onCalculationResultApplied()
        .catch(() => undefined);
    }
  }

  protected async compute(expression: string, { sheet, row, column }: W.CellAddress): Promise<Grid> {
    await this.calculated;
    const [bookId, sheetId] = [this.book.id, this.sheet(sheet).getSheetId()];
    const request = { [bookId]: { [sheetId]: { [row]: { [column]: [`=${expression}`] } } } };
    const answers = await this.api.getFormula().executeFormulas(request);
    const value = answers[bookId]?.[sheetId]?.[row]?.[column]?.[0]?.value ?? null;
    return Array.isArray(value) ? value : [[value]];
  }

  async selection(): Promise<W.Area> {
    return areaOf(this.book.getActiveRange() ?? this.book.getActiveSheet().getRange(0, 0));
  }

  async select(area: W.Area): Promise<void> {
    this.refuseWhileEditing();
    const sheet = this.sheet(area.sheet).activate();
    (rangeWithin(sheet, area) ?? rangeGrown(sheet, areaAt(area))).activate();
    await this.api.executeCommand("sheet.command.scroll-to-cell", {
      range: sheet.getRange(area.row, area.column).getRange(),
    });
  }

  async focusGrid(): Promise<boolean> {
    this.page.focus();
    return true;
  }

  async deleteName(name: string): Promise<void> {
    this.book.deleteDefinedName(name);
  }

  async findName(name: string): Promise<W.NamedArea> {
    const defined = this.book.getDefinedName(name);
    if (!defined) return "missing";
    const area = parseReference(defined.getFormulaOrRefString().replace(/^=/, ""), "");
    return area && this.book.getSheetByName(area.sheet) ? area : "broken";
  }

  async defineName(name: string, area: W.Area): Promise<void> {
    const defined = this.book.getDefinedName(name);
    if (defined) defined.setRef(toReference(area));
    else this.book.insertDefinedName(name, toReference(area));
  }

  async tables(): Promise<W.Table[]> {
    const tables: W.Table[] = [];
    for (const defined of this.book.getDefinedNames().filter((each) => each.getComment() === TABLE_MARK)) {
      const name = defined.getName();
      const area = await this.findName(name);
      if (typeof area === "object") tables.push({ name, area, reference: name });
    }
    return tables;
  }

  async createTable(wanted: string, area: W.Area): Promise<W.Table> {
    const name = freeTableName(
      wanted,
      this.book.getDefinedNames().map((defined) => defined.getName()),
    );
    await this.defineName(name, area);
    this.book.getDefinedName(name)?.setComment(TABLE_MARK);
    await this.format(area.sheet, { formats: [{ box: { ...area, rows: 1 }, style: "header" }] });
    return { name, area, reference: name };
  }

  protected async addRows({ name, area }: W.Table, rows: W.CellInputs): Promise<void> {
    this.refuseWhileEditing();
    const added = { ...area, row: area.row + area.rows, rows: rows.length };
    if (!(await this.isEmpty(added))) await this.shiftCells("insert-range-move-down", added);
    await this.defineName(name, { ...area, rows: area.rows + rows.length });
    await this.write(added, rows);
  }

  protected async removeRows({ name, area }: W.Table, rows: W.Area): Promise<void> {
    this.refuseWhileEditing();
    await this.shiftCells("delete-range-move-up", rows);
    await this.defineName(name, { ...area, rows: area.rows - rows.rows });
  }

  async readSetting(key: string): Promise<unknown> {
    const json = this.settings.get(key);
    return json === undefined ? undefined : JSON.parse(json);
  }

  async writeSetting(key: string, value: W.Json): Promise<void> {
    this.settings.set(key, JSON.stringify(value));
    this.onSetting();
  }

  async deleteSetting(key: string): Promise<void> {
    this.settings.delete(key);
    this.onSetting();
  }

  subscribe(listener: (event: W.WorkbookEvent) => void): () => void {
    return subscribe(this.api, listener);
  }

  async editingEnded(): Promise<void> {
    while (this.book.isCellEditing()) await new Promise((resolve) => setTimeout(resolve, EDIT_POLL_MS));
  }

  async uses1904Dates(): Promise<boolean> {
    return false;
  }

  async openCopy(fileName: string, xlsx: Uint8Array): Promise<"downloaded"> {
    download(fileName, new Blob([new Uint8Array(xlsx)], { type: XLSX }));
    return "downloaded";
  }

  /** Univer shifts the cells of the sheet that is shown, whichever sheet the range is from. */
  private async shiftCells(command: string, area: W.Area): Promise<void> {
    const [shown, sheet] = [this.book.getActiveSheet(), this.sheet(area.sheet)];
    const range = rangeGrown(sheet, area).getRange();
    sheet.activate();
    const shifted = await this.api
      .executeCommand(`sheet.command.${command}`, { range })
      .finally(() => shown.activate());
    if (!shifted) throw new WorkbookError("blocked");
  }

  /** As in Excel, a table takes in what is entered right below it. */
  private async growTables(changed: W.Area): Promise<void> {
    for (const { name, area } of await this.tables()) {
      const below = { ...area, row: area.row + area.rows, rows: 1 };
      if (!overlap(changed, below)) continue;
      const entered = await this.read({ ...below, rows: changed.row + changed.rows - below.row });
      const gap = entered.findIndex((row) => row.every((cell) => cell === null));
      if (gap !== 0) await this.defineName(name, { ...area, rows: area.rows + (gap < 0 ? entered.length : gap) });
    }
  }

  private eachFilledCell(sheet: FWorksheet, visit: (row: number, column: number) => void, rowsOf?: Box): void {
    for (const cells of [sheet.getSheet().getCellMatrix().getMatrix(), this.spilledCells(sheet)]) {
      for (const [row, columns] of Object.entries(cells)) {
        if (rowsOf && !contains(rowsOf, Number(row), rowsOf.column)) continue;
        for (const [column, cell] of Object.entries(columns as Record<string, Nullable<ICellData>>)) {
          if (cell?.f || cell?.si || fromCellData(cell) !== null) visit(Number(row), Number(column));
        }
      }
    }
  }

  private spilledCells(sheet: FWorksheet): Record<number, Record<number, Nullable<ICellData>>> {
    return this.formulas.getArrayFormulaCellData()[this.book.id]?.[sheet.getSheetId()] ?? {};
  }

  private sheet(name: string): FWorksheet {
    const sheet = this.book.getSheets().find((each) => each.getSheetName().toLowerCase() === name.toLowerCase());
    if (!sheet) throw new WorkbookError("missing");
    return sheet;
  }

  private refuseWhileEditing(): void {
    if (this.book.isCellEditing()) throw new WorkbookError("editing");
  }
}
