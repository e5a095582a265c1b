// The libraries that write xlsx hold the whole sheet as one string and zip it in a worker. This one streams.
import { Zip, ZipDeflate } from "fflate";
import { formatNumber } from "../../values/decimal";
import { badInput } from "../../values/errors";
import { type Monitor, stage } from "../../values/pause";
import { printTitlesXml } from "./page-setup";
import type { OutputSheet, Rows } from "./sheet";
import { freeTabName } from "./tab-name";
import { sheetChunks } from "./xlsx-sheet";
import { Styles } from "./xlsx-styles";
import { escapeXml, SPREADSHEET_XMLNS, XML_START } from "./xml";

const MOST_ROWS = 1_048_576;
const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
/** A fixed stamp makes the same sheets give the same bytes. */
const STAMP = new Date(2000, 0, 1);

function tabNames(sheets: readonly OutputSheet<Rows>[]): string[] {
  return sheets.reduce<string[]>((taken, { name }) => [...taken, freeTabName(name, taken)], []);
}

function relationships(targets: readonly (readonly [type: string, path: string])[]): string {
  const items = targets.map(
    ([type, path], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join("")}</Relationships>`;
}

const sheetPath = (index: number): string => `worksheets/sheet${index + 1}.xml`;

/** The parts that say what the file holds, by path. */
function contents(sheets: readonly OutputSheet<Rows>[]): Record<string, string> {
  const names = tabNames(sheets).map(escapeXml);
  const parts = [...names.map((_, at) => ["worksheet", sheetPath(at)] as const), ["styles", "styles.xml"] as const];
  const types = [["sheet.main", "workbook.xml"], ...parts].map(
    ([type, path]) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const rels = '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>';
  const tabs = names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`);
  return {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types">${rels}<Default Extension="xml" ContentType="application/xml"/>${types.join("")}</Types>`,
    "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook ${SPREADSHEET_XMLNS} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${tabs.join("")}</sheets>${printTitlesXml(sheets, names)}</workbook>`,
    "xl/_rels/workbook.xml.rels": relationships(parts),
  };
}

/** A workbook of values, in pieces. */
export async function* xlsxChunks(sheets: readonly OutputSheet<Rows>[], monitor?: Monitor): AsyncGenerator<Uint8Array> {
  if (sheets.some(({ rows }) => rows.length > MOST_ROWS)) {
    throw badInput(`A worksheet holds ${formatNumber(MOST_ROWS)} rows, and this has more. Write a CSV file instead.`);
  }
  const zipped: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    zipped.push(chunk);
  });
  const open = (path: string): ZipDeflate => {
    const part = Object.assign(new ZipDeflate(path, { level: 1 }), { mtime: STAMP });
    zip.add(part);
    return part;
  };
  const add = (path: string, xml: string): void => open(path).push(new TextEncoder().encode(xml), true);

  for (const [path, xml] of Object.entries(contents(sheets))) add(path, XML_START + xml);
  const styles = new Styles();
  const allRows = sheets.reduce((count, { rows }) => count + rows.length, 0);
  let written = 0;
  for (const [index, sheet] of sheets.entries()) {
    const part = open(`xl/${sheetPath(index)}`);
    const writing = stage(monitor, written / allRows, (written + sheet.rows.length) / allRows);
    for await (const chunk of sheetChunks(sheet, styles, writing)) {
      part.push(chunk);
      yield* zipped.splice(0);
    }
    part.push(new Uint8Array(), true);
    written += sheet.rows.length;
  }
  add("xl/styles.xml", styles.toXml());
  zip.end();
  yield* zipped;
}
