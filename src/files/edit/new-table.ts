// The parts of a sheet that holds one table from A1.
import type { Grid } from "../../values/cell";
import { escapeXml, SPREADSHEET_XMLNS, XML_START } from "../write/xml";
import { referenceOf, RELATIONS } from "./markup";
import { type SheetWrites, withCells } from "./sheet-cells";
import type { StyleSheet } from "./styles";

export interface NewTable {
  name: string;
  /** Numbered if it is taken. */
  sheet: string;
  /** The width is in characters. */
  columns: readonly { heading: string; width: number; numberFormat?: string | undefined }[];
  /** At least one, if only a blank one. */
  rows: Grid;
}

const referenceTo = ({ columns, rows }: NewTable): string =>
  referenceOf({ row: 0, column: 0, rows: rows.length + 1, columns: columns.length });

export function tableXml(table: NewTable, id: number): string {
  const [name, reference] = [escapeXml(table.name), referenceTo(table)];
  const columns = table.columns.map(({ heading }, at) => `<tableColumn id="${at + 1}" name="${escapeXml(heading)}"/>`);
  return (
    `${XML_START}<table ${SPREADSHEET_XMLNS} id="${id}" name="${name}" displayName="${name}" ref="${reference}" totalsRowShown="0">` +
    `<autoFilter ref="${reference}"/><tableColumns count="${columns.length}">${columns.join("")}</tableColumns>` +
    '<tableStyleInfo name="TableStyleLight1" showFirstColumn="0" showLastColumn="0" showRowStripes="1" showColumnStripes="0"/></table>'
  );
}

export function sheetXml(table: NewTable, styles: StyleSheet): string {
  const formats = table.columns.map(({ numberFormat }) => (numberFormat ? styles.withFormat(numberFormat) : 0));
  const columns = table.columns.map(
    ({ width }, at) =>
      `<col min="${at + 1}" max="${at + 1}" width="${width}" style="${formats[at] ?? 0}" customWidth="1"/>`,
  );
  const frozen = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  const empty =
    `${XML_START}<worksheet ${SPREADSHEET_XMLNS} xmlns:r="${RELATIONS}"><dimension ref="${referenceTo(table)}"/>` +
    `<sheetViews><sheetView workbookViewId="0">${frozen}</sheetView></sheetViews><cols>${columns.join("")}</cols><sheetData/></worksheet>`;
  const style = styles.header();
  const writes: SheetWrites = new Map([
    [0, new Map(table.columns.map(({ heading }, at) => [at, { value: heading, style }]))],
  ]);
  table.rows.forEach((row, down) =>
    writes.set(down + 1, new Map(row.map((value, at) => [at, { value, style: formats[at] ?? 0 }]))),
  );
  return withCells(empty, writes);
}

export function withTablePart(sheet: string, id: string): string {
  return `${sheet.slice(0, -"</worksheet>".length)}<tableParts count="1"><tablePart r:id="${id}"/></tableParts></worksheet>`;
}
