// The state behind the stand-in: sheets, names, tables and settings, under the names that office.js sends. Of formulas
// it calculates only a bare call to a TARIFF function. It is our reading of Excel's documentation, and no evidence of more.
import { areaAt, overlap, parseReference, toA1 } from "../../src/workbook/areas";
import type { Area } from "../../src/workbook/workbook";
import { type Calculator, type Fault, ModelCells, type Typed } from "./model-cells";
import type { NativeHost } from "./native-host";

const [CHANGED, ADDED, DELETED] = [10, 13, 15];

function found<T>(item: T | null | undefined): T {
  if (!item) throw new Error("ItemNotFound");
  return item;
}

function collection<T extends { load(): object }>(keys: () => Iterable<string>, item: (key: string) => T) {
  const GetItemOrNullObject = (key: string) => ([...keys()].includes(key) ? item(key) : null);
  return {
    GetItemOrNullObject,
    GetItem: (key: string) => found(GetItemOrNullObject(key)),
    load: () => ({ _Items: [...keys()].map((key) => item(key).load()) }),
  };
}

export class ExcelModel {
  readonly faults = new Set<Fault>();
  readonly cells: ModelCells;
  readonly settings = new Map<string, string>();
  dates1904 = false;
  selected = areaAt({ sheet: "Sheet1", row: 0, column: 0 });

  constructor(
    private readonly host: NativeHost,
    calculator?: Calculator,
  ) {
    this.cells = new ModelCells(this.faults, host.blank, calculator);
    host.workbook = this.workbook();
  }

  /** The user types in a cell, and presses Enter. */
  type(reference: string, typed: Typed) {
    this.enter(parseReference(reference, this.selected.sheet)!, [[typed]]);
  }

  /** The user clicks a cell. */
  click(reference: string) {
    this.selected = parseReference(reference, this.selected.sheet)!;
    this.host.raiseSelection();
  }

  private raise(type: number, worksheetId: string, details: object = {}) {
    if (!this.faults.has("no events")) setTimeout(() => this.host.raise(type, { worksheetId, ...details }));
  }

  private enter(area: Area, rows: Typed[][]) {
    this.cells.enter(area, rows);
    this.raise(CHANGED, area.sheet, { changeType: "RangeEdited", address: toA1(area) });
  }

  private range(area: Area) {
    const { cells } = this;
    const orNull = (other: Area | undefined) => (other ? this.range(other) : null);
    const each =
      <T>(value: T) =>
      () =>
        cells.values(area).map((row) => row.map(() => value));
    return {
      area,
      load: () => ({
        Address: `'${area.sheet.replaceAll("'", "''")}'!${toA1(area)}`,
        ...(area.rows * area.columns < 100_000 && {
          Values: cells.values(area),
          Formulas: cells.formulas(area),
          NumberFormat: each("General")(),
        }),
      }),
      setFormulas: (rows: Typed[][]) => this.enter(area, rows),
      // Office.js sets a long range in pieces, which it names with these.
      GetRow: (down: number) => this.range({ ...area, row: area.row + down, rows: 1 }),
      GetBoundingRect: ({ area: last }: { area: Area }) =>
        this.range({ ...area, rows: last.row + last.rows - area.row }),
      GetCellProperties: each({}),
      GetColumnProperties: () => Array(area.columns).fill({ format: { columnWidth: 48 } }),
      GetSpillParentOrNullObject: () => orNull(cells.spillParent(area)),
      Select: () => void (this.selected = area),
      Delete: () => {
        const [name, table] = found([...cells.tables].find(([, other]) => overlap(other, area)));
        const below = { ...area, row: area.row + area.rows, rows: table.row + table.rows - area.row - area.rows };
        this.enter(area, [...cells.formulas(below), ...each("")()]);
        cells.tables.set(name, { ...table, rows: table.rows - area.rows });
      },
    };
  }

  private sheet(sheet: string) {
    return {
      load: () => ({ Id: sheet, Name: sheet }),
      GetRangeByIndexes: (row: number, column: number, rows: number, columns: number) =>
        this.range({ sheet, row, column, rows, columns }),
      GetUsedRangeOrNullObject: () => {
        const used = this.cells.used(sheet);
        return used ? this.range(used) : null;
      },
      Delete: () => {
        this.cells.deleteSheet(sheet);
        this.raise(DELETED, sheet);
      },
    };
  }

  private table(name: string) {
    const { tables } = this.cells;
    return {
      load: () => ({ Id: name, Name: name, ShowHeaders: true, ShowTotals: false }),
      GetRange: () => this.range(tables.get(name)!),
      setName: (next: string) => void (tables.set(next, tables.get(name)!) && tables.delete(name)),
      Rows: {
        Add: (_index: null, rows: Typed[][]) => {
          const area = tables.get(name)!;
          if (!this.faults.has("tables do not grow")) tables.set(name, { ...area, rows: area.rows + rows.length });
          this.enter({ ...area, row: area.row + area.rows, rows: rows.length }, rows);
        },
      },
    };
  }

  private workbook() {
    const { cells, settings } = this;
    const define = (name: string, formula: string) => void cells.names.set(name, parseReference(formula.slice(1), "")!);
    const result = (Value: number) => ({ load: () => ({ Value }) });
    const name = (key: string) => ({
      load: () => ({ Name: key }),
      setFormula: (formula: string) => define(key, formula),
      GetRangeOrNullObject: () =>
        cells.sheets.has(cells.names.get(key)!.sheet) ? this.range(cells.names.get(key)!) : null,
      Delete: () => void cells.names.delete(key),
    });
    const setting = (key: string) => ({
      load: () => ({ Key: key, Value: settings.get(key) }),
      Delete: () => void settings.delete(key),
    });
    return {
      GetSelectedRange: () => this.range(this.selected),
      Worksheets: {
        ...collection(
          () => cells.sheets.keys(),
          (key) => this.sheet(key),
        ),
        Add: (sheet: string) => {
          cells.sheets.set(sheet, new Map());
          this.raise(ADDED, sheet);
          return this.sheet(sheet);
        },
      },
      Names: { ...collection(() => cells.names.keys(), name), Add: define },
      Tables: {
        ...collection(
          () => cells.tables.keys(),
          (key) => this.table(key),
        ),
        Add: ({ area }: { area: Area }) => cells.tables.set("Table1", area) && this.table("Table1"),
      },
      Settings: {
        ...collection(() => settings.keys(), setting),
        Add: (key: string, value: string) =>
          void settings.set(key, this.faults.has("settings are lost") ? "null" : value),
      },
      Functions: {
        Date: () => result(this.dates1904 ? 35_064 : 36_526),
        CountA: (given: { area: Area }[] | { area: Area }) =>
          result(
            cells
              .formulas([given].flat()[0].area)
              .flat()
              .filter((cell) => cell !== "").length,
          ),
      },
    };
  }
}
