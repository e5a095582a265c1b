import type { Cell, Grid } from "../../values/cell";
import { areaAt, toReference } from "../areas";
import { ChunkedWorkbook, freeTableName } from "../chunked-workbook";
import type { Look } from "../styles";
import { WorkbookError } from "../workbook";
import type * as W from "../workbook";
import { areaIfAny, areaOf, batch, halvingIfTooLarge, inPlainWords, patiently, rangeOf } from "./batch";
import { formulasOf, fromExcel, toBase64, toExcel } from "./cells";
import { listen } from "./events";
import { describeHost } from "./host";
import { applyLayout, LISTS_SHEET, readLooks, readPixelWidths } from "./layout";
import { probe } from "./probe";

const NEW_YEAR_2000 = 36_526;

/** The open workbook in Excel. It needs ExcelApi 1.12, for spills, and manifest.xml says so. */
export class ExcelWorkbook extends ChunkedWorkbook implements W.Workbook {
  private readonly listeners = new Set<(event: W.WorkbookEvent) => void>();
  private listening?: Promise<void>;
  private dates1904?: Promise<boolean>;

  host(): Promise<W.Host> {
    return Promise.resolve(describeHost());
  }

  sheets(): Promise<string[]> {
    return batch(async (book, sync) => {
      const sheets = book.worksheets.load("items/name");
      await sync();
      return sheets.items.map(({ name }) => name).filter((name) => name !== LISTS_SHEET);
    });
  }

  protected async addSheet(spec: W.SheetSpec): Promise<W.SheetSpec> {
    await batch((book) => void book.worksheets.add(spec.name), "protectedWorkbook");
    return spec;
  }

  deleteSheet(name: string): Promise<void> {
    return batch((book) => book.worksheets.getItem(name).delete(), "protectedWorkbook");
  }

  format(sheet: string, layout: W.Layout): Promise<void> {
    return batch((book) => applyLayout(book, sheet, layout));
  }

  usedArea(sheet: string): Promise<W.Area | undefined> {
    return batch((book) => areaIfAny(book.worksheets.getItem(sheet).getUsedRangeOrNullObject(true)));
  }

  protected async readChunk(area: W.Area): Promise<Grid> {
    const parts = await halvingIfTooLarge(area, (part) =>
      batch(async (book, sync) => {
        const range = rangeOf(book, part).load("values");
        await sync();
        return fromExcel(range.values as Cell[][]);
      }),
    );
    return parts.flat();
  }

  protected readLooks(area: W.Area): Promise<Look[][]> {
    return batch((book) => readLooks(rangeOf(book, area)));
  }

  protected readPixelWidths(area: W.Area): Promise<number[]> {
    return batch((book) => readPixelWidths(rangeOf(book, area)));
  }

  readFormulas(area: W.Area): Promise<(string | null)[][]> {
    return batch(async (book, sync) => {
      const range = rangeOf(book, area).load("formulas, values");
      await sync();
      return formulasOf(range.formulas as Cell[][], range.values as Cell[][]);
    });
  }

  spillOrigin(cell: W.CellAddress): Promise<W.CellAddress | undefined> {
    return batch((book) => areaIfAny(rangeOf(book, areaAt(cell)).getSpillParentOrNullObject()));
  }

  isEmpty(area: W.Area): Promise<boolean> {
    // COUNTA counts spilled cells, and formulas that give "".
    return batch(async (book) => (await valueOf(book.functions.countA(rangeOf(book, area)))) === 0);
  }

  protected async writeChunk(area: W.Area, rows: W.CellInputs): Promise<void> {
    await halvingIfTooLarge(area, (part) =>
      batch((book) => {
        const first = part.row - area.row;
        rangeOf(book, part).formulas = toExcel(rows.slice(first, first + part.rows));
      }),
    );
  }

  protected compute(expression: string, cell: W.CellAddress, mayWrite: boolean): Promise<Grid> {
    return mayWrite ? probe(expression, cell) : Promise.reject(new WorkbookError("needsProbe"));
  }

  selection(): Promise<W.Area> {
    return batch(async (book) => {
      const area = await areaIfAny(book.getSelectedRange());
      if (!area) throw new WorkbookError("noSelection");
      return area;
    });
  }

  select(area: W.Area): Promise<void> {
    return batch((book) => {
      book.worksheets.getItem(area.sheet).activate();
      rangeOf(book, area).select();
    });
  }

  async focusGrid(): Promise<boolean> {
    if (!Office.context.requirements.isSetSupported("ExcelApiDesktop", "1.1")) return false;
    return batch((book) => book.focus()).then(
      () => true,
      () => false,
    );
  }

  findName(name: string): Promise<W.NamedArea> {
    return batch(async (book, sync) => {
      const item = book.names.getItemOrNullObject(name);
      await sync();
      return item.isNullObject ? "missing" : ((await areaIfAny(item.getRangeOrNullObject())) ?? "broken");
    });
  }

  defineName(name: string, area: W.Area): Promise<void> {
    return batch(async (book, sync) => {
      const item = book.names.getItemOrNullObject(name);
      await sync();
      if (item.isNullObject) book.names.add(name, `=${toReference(area)}`);
      else item.formula = `=${toReference(area)}`;
    }, "protectedWorkbook");
  }

  deleteName(name: string): Promise<void> {
    return batch((book) => book.names.getItem(name).delete(), "protectedWorkbook");
  }

  tables(): Promise<W.Table[]> {
    return batch(async (book, sync) => {
      const tables = book.tables.load("items/name, items/showHeaders, items/showTotals");
      await sync();
      const withHeaders = tables.items.filter((table) => table.showHeaders);
      const found = withHeaders.map((table) => ({ table, range: table.getRange().load("address") }));
      await sync();
      return found.map(({ table, range }) => describeTable(table.name, areaOf(range), table.showTotals));
    });
  }

  createTable(wanted: string, area: W.Area): Promise<W.Table> {
    return batch(async (book, sync) => {
      const [tables, names] = [book.tables.load("items/name"), book.names.load("items/name")];
      await sync();
      const name = freeTableName(
        wanted,
        [...tables.items, ...names.items].map((item) => item.name),
      );
      book.tables.add(rangeOf(book, area), true).set({ name, style: "TableStyleLight1" });
      return describeTable(name, area, false);
    });
  }

  protected addRows({ name }: W.Table, rows: W.CellInputs): Promise<void> {
    return batch((book) => void book.tables.getItem(name).rows.add(undefined, toExcel(rows)));
  }

  protected removeRows(_table: W.Table, rows: W.Area): Promise<void> {
    return batch((book) => rangeOf(book, rows).delete("Up"));
  }

  readSetting(key: string): Promise<unknown> {
    return batch(async (book, sync) => {
      const setting = book.settings.getItemOrNullObject(key).load("value");
      await sync();
      return setting.isNullObject ? undefined : (JSON.parse(setting.value as string) as unknown);
    });
  }

  writeSetting(key: string, value: W.Json): Promise<void> {
    // As text, since office.js turns some strings within an object into dates.
    return batch((book) => void book.settings.add(key, JSON.stringify(value)), "protectedWorkbook");
  }

  deleteSetting(key: string): Promise<void> {
    return batch((book) => book.settings.getItem(key).delete(), "protectedWorkbook");
  }

  subscribe(listener: (event: W.WorkbookEvent) => void): () => void {
    this.listeners.add(listener);
    this.listening ??= listen((event) => this.listeners.forEach((each) => each(event))).catch(() => {
      // The next listener tries again.
      this.listening = undefined;
    });
    return () => void this.listeners.delete(listener);
  }

  editingEnded(): Promise<void> {
    return patiently((book) => book.load("name").context.sync());
  }

  uses1904Dates({ remembered = false } = {}): Promise<boolean> {
    const known = this.dates1904;
    if (remembered && known) return known;
    const ask = async (book: Excel.Workbook): Promise<boolean> =>
      (await valueOf(book.functions.date(2000, 1, 1))) !== NEW_YEAR_2000;
    // A read-only file may refuse the question. Nearly every workbook counts from 1900.
    this.dates1904 = (remembered ? patiently(ask) : batch(ask)).catch(() => known ?? false);
    return this.dates1904;
  }

  async openCopy(_fileName: string, xlsx: Uint8Array): Promise<"opened"> {
    try {
      await Excel.createWorkbook(toBase64(xlsx));
    } catch (error) {
      throw await inPlainWords(error, "protectedWorkbook");
    }
    return "opened";
  }
}

async function valueOf(result: Excel.FunctionResult<number>): Promise<number> {
  await result.load("value").context.sync();
  return result.value;
}

function describeTable(name: string, whole: W.Area, hasTotals: boolean): W.Table {
  if (!hasTotals) return { name, area: whole, reference: `${name}[#All]` };
  return { name, area: { ...whole, rows: whole.rows - 1 }, reference: `${name}[[#Headers],[#Data]]` };
}
