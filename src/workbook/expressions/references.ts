// From a reference in a formula to its cells: A1, a name, or a part of a table.
import { areaAt, overlap, parseReference } from "../areas";
import type { Area, CellAddress, Table, Workbook } from "../workbook";

type Reader = Pick<Workbook, "tables" | "findName" | "read">;

const STRUCTURED = /^([\p{L}\p{N}_.]*)\[(.*)\]$/su;
const NAME = /^[\p{L}_\\][\p{L}\p{N}_.]*$/u;

/** `[#This Row],[Miles]` as its items. `@Miles` is short for that. */
function itemsOf(inner: string): string[] {
  if (inner.startsWith("@")) return ["#This Row", ...itemsOf(inner.slice(1))];
  const items = inner.trim().startsWith("[")
    ? [...inner.matchAll(/\[((?:'.|[^[\]'])*)\]/gs)].map(([, item]) => item)
    : [inner];
  return items.filter((item): item is string => Boolean(item));
}

function rowsOf({ area }: Table, parts: string, cell: CellAddress): Area | undefined {
  const body = { ...area, row: area.row + 1, rows: area.rows - 1 };
  if (parts === "" || parts === "#data") return body;
  if (parts === "#all" || parts === "#headers,#data") return area;
  if (parts === "#headers") return { ...area, rows: 1 };
  return parts === "#this row" ? overlap(body, { ...body, row: cell.row, rows: 1 }) : undefined;
}

async function partOf(workbook: Reader, table: Table, inner: string, cell: CellAddress): Promise<Area | undefined> {
  const items = itemsOf(inner);
  const parts = items.filter((item) => item.startsWith("#"));
  // With a totals row, #All is more than the table's area.
  if (/#all/i.test(parts.join()) && !table.reference.includes("#All")) return undefined;
  const rows = rowsOf(table, parts.join().toLowerCase(), cell);
  const wanted = items.filter((item) => !parts.includes(item)).map((item) => item.replace(/'(.)/g, "$1").toLowerCase());
  if (!rows || wanted.length === 0) return rows;
  const [headings = []] = await workbook.read({ ...table.area, rows: 1 });
  const places = wanted.map((name) => headings.findIndex((heading) => String(heading).toLowerCase() === name));
  const [first, last] = [Math.min(...places), Math.max(...places)];
  return first < 0 ? undefined : { ...rows, column: rows.column + first, columns: last - first + 1 };
}

/** Undefined if the text is no reference, or refers to nothing. */
export async function resolveReference(workbook: Reader, text: string, cell: CellAddress): Promise<Area | undefined> {
  const plain = parseReference(text, cell.sheet);
  if (plain) return plain;
  const tables = await workbook.tables();
  const whole = tables.find(({ reference }) => reference.toLowerCase() === text.toLowerCase());
  if (whole) return whole.area;
  const [, name = text, inner = ""] = STRUCTURED.exec(text) ?? [];
  const table = tables.find((each) =>
    name ? each.name.toLowerCase() === name.toLowerCase() : overlap(each.area, areaAt(cell)),
  );
  if (table) return partOf(workbook, table, inner, cell);
  const named = NAME.test(text) && (await workbook.findName(text));
  return typeof named === "object" ? named : undefined;
}
