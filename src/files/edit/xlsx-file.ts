// A workbook that is edited in place: cells of its tables change, and everything else is kept as it is.
import { type Grid, isEmpty, type Row } from "../../values/cell";
import { damaged } from "../read/archive/zip";
import { cannotRead, containerOf } from "../read/format";
import { type ByteSource, bytesSource } from "../read/source";
import { SharedStrings, WorkbookPart } from "../read/xlsx-parts";
import { SheetRows } from "../read/xlsx-rows";
import { decodeEntities } from "../read/xml";
import { writeXlsx } from "../write";
import { freeTabName } from "../write/tab-name";
import { escapeXml } from "../write/xml";
import { attributeOf, boxOf, elementsOf, RELATIONS, withChild } from "./markup";
import { type NewTable, sheetXml, tableXml, withTablePart } from "./new-table";
import { folderOf, Package } from "./package";
import { StyleSheet } from "./styles";
import { editTable, type FoundTable } from "./table";
import type { TableEdit } from "./table-edit";

interface Tab {
  name: string;
  path: string;
  tables: { path: string; xml: string }[];
}

const AFTER_CALCULATION =
  /<(?:oleSize|customWorkbookViews|pivotCaches|smartTagPr|smartTagTypes|webPublishing|fileRecoveryPr|webPublishObjects|extLst)\b|<\/workbook>/;

export class XlsxFile {
  private styles: StyleSheet | undefined;
  private readonly grids = new Map<Tab, Grid>();

  private constructor(
    private readonly parts: Package,
    private readonly paths: { workbook: string; styles: string },
    private readonly tabs: Tab[],
    private readonly strings: readonly string[],
  ) {}

  /** A workbook that has no sheet yet. */
  static async create(name: string): Promise<XlsxFile> {
    return XlsxFile.open(bytesSource(name, await writeXlsx([])));
  }

  static async open(source: ByteSource): Promise<XlsxFile> {
    const notXlsx = cannotRead(
      source,
      "is not an Excel workbook (.xlsx), or has a password",
      "Name a workbook without one, or a file that does not exist yet.",
    );
    if ((await containerOf(source)) !== "zip") throw notXlsx;
    const parts = await Package.open(source);
    const workbook = (await parts.linksOf("")).pathOf("officeDocument");
    if (!workbook?.endsWith("workbook.xml")) throw notXlsx;
    const [{ tabs: listed, is1904 }, links] = [
      await parts.scan(workbook, new WorkbookPart()),
      await parts.linksOf(workbook),
    ];
    if (is1904)
      throw parts.refusal("It counts dates from 1904, so every date would show four years late. Use a new workbook.");

    const tabs: Tab[] = [];
    for (const { name, id } of listed) {
      const path = links.links.find((link) => link.id === id)?.path;
      if (path === undefined || !parts.paths.includes(path)) throw damaged(source);
      const linked = (await parts.linksOf(path)).links.filter(({ type }) => type === "table");
      const tables = await Promise.all(
        linked.map(async (link) => ({ path: link.path, xml: (await parts.text(link.path)) ?? "" })),
      );
      tabs.push({ name, path, tables });
    }
    const { strings } = await parts.scan(links.pathOf("sharedStrings"), new SharedStrings());
    return new XlsxFile(
      parts,
      { workbook, styles: links.pathOf("styles") ?? `${folderOf(workbook)}styles.xml` },
      tabs,
      strings,
    );
  }

  /** Numbers come as they are stored, whatever their format. */
  private async gridOf(tab: Tab): Promise<Grid> {
    const book = { source: this.parts.source, workbook: new WorkbookPart(), kinds: [], strings: this.strings };
    const grid = this.grids.get(tab) ?? (await this.parts.scan(tab.path, new SheetRows(book, tab.name))).rows;
    this.grids.set(tab, grid);
    return grid;
  }

  /**
   * The table of that name, or else what stands from A1 on the sheet of that name, if `isHeader` knows its first row.
   * Rows and columns that touch a table count as its own: only Excel widens a table by itself.
   */
  async findTable(name: string, sheet: string, isHeader: (row: Row) => boolean): Promise<FoundTable | undefined> {
    const tagOf = (xml: string): string => /<(?:\w+:)?table\b[^>]*>/.exec(xml)?.[0] ?? "";
    const isNamed = ({ xml }: { xml: string }): boolean =>
      decodeEntities(attributeOf(tagOf(xml), "displayName") ?? "").toLowerCase() === name.toLowerCase();
    const tab = this.tabs.find(({ tables }) => tables.some(isNamed)) ?? this.tabs.find((each) => each.name === sheet);
    if (!tab) return undefined;
    const grid = await this.gridOf(tab);
    const isAtTop = ({ xml }: { xml: string }): boolean => attributeOf(tagOf(xml), "ref")?.startsWith("A1:") ?? false;
    const part = tab.tables.find(isNamed) ?? tab.tables.find(isAtTop);
    if (!tab.tables.some(isNamed) && !isHeader(grid[0] ?? [])) return undefined;
    const box = boxOf(attributeOf(tagOf(part?.xml ?? ""), "ref")) ?? {
      row: 0,
      column: 0,
      rows: grid.length,
      columns: 1,
    };
    const hasTotals = Number(attributeOf(tagOf(part?.xml ?? ""), "totalsRowCount")) > 0;

    const { row, column } = box;
    let [right, bottom] = [column + box.columns, row + box.rows - Number(hasTotals)];
    while (!isEmpty(grid[row]?.[right])) right++;
    const cellsOf = (at: number): Row => grid[at]?.slice(column, right) ?? [];
    while (!hasTotals && !cellsOf(bottom).every(isEmpty)) bottom++;
    const rows = Array.from(
      { length: Math.max(0, bottom - row - 1) },
      (_, at) => grid[row + 1 + at]?.slice(column) ?? [],
    );
    return {
      sheet: tab.name,
      row,
      column,
      header: cellsOf(row),
      rows,
      stored: { path: tab.path, part: part?.path, box, hasTotals, grid },
    };
  }

  private async styleSheet(): Promise<StyleSheet> {
    return (this.styles ??= new StyleSheet(await this.parts.editable(this.paths.styles, "styleSheet")));
  }

  /** Throws where the edit would harm something of the user's. */
  async editTable(table: FoundTable, edit: TableEdit): Promise<void> {
    await editTable(this.parts, await this.styleSheet(), table, edit);
  }

  /** Adds a table on a new last sheet. */
  async addTable(table: NewTable): Promise<void> {
    const { parts, paths, tabs } = this;
    const name = freeTabName(
      table.sheet,
      tabs.map((tab) => tab.name),
    );
    const ids = tabs.flatMap(({ tables }) =>
      tables.map(({ xml }) => Number(/<(?:\w+:)?table\b[^>]*?\sid=["'](\d+)/.exec(xml)?.[1] ?? 0)),
    );
    const xml = tableXml(table, Math.max(0, ...ids) + 1);
    const cells = sheetXml(table, await this.styleSheet());
    const sheet = await parts.add(paths.workbook, "worksheet", cells);
    const part = await parts.add(sheet.path, "table", xml);
    parts.set(sheet.path, withTablePart(cells, part.id));
    tabs.push({ name, path: sheet.path, tables: [{ path: part.path, xml }] });

    const workbook = await parts.editable(paths.workbook, "workbook");
    const sheetId =
      Math.max(0, ...elementsOf(workbook, "sheet").map((each) => Number(attributeOf(each, "sheetId")))) + 1;
    const tag = `<sheet xmlns:r="${RELATIONS}" name="${escapeXml(name)}" sheetId="${sheetId}" r:id="${sheet.id}"/>`;
    parts.set(paths.workbook, withChild(workbook, "sheets", tag));
  }

  async toBytes(): Promise<Uint8Array> {
    const { parts, paths, styles } = this;
    if (parts.paths.some((path) => path.startsWith("_xmlsignatures/")))
      throw parts.refusal("It has a digital signature, which any change would break. Use a copy without one.");
    if (styles) parts.set(paths.styles, styles.xml);
    // The user's formulas may depend on what was written.
    const workbook = await parts.editable(paths.workbook, "workbook");
    const calculated = workbook.includes("<calcPr") ? workbook : workbook.replace(AFTER_CALCULATION, "<calcPr/>$&");
    parts.set(
      paths.workbook,
      calculated.replace(/\sfullCalcOnLoad\s*=\s*(["']).*?\1/, "").replace("<calcPr", '$& fullCalcOnLoad="1"'),
    );
    return parts.toBytes();
  }
}
