// The workbook's table of offices, whose coordinates check the billed miles.
import type { InvoiceCheck } from "../../audit/check";
import type { Offices } from "../../audit/offices/offices";
import { OFFICE_COLUMNS, readOffices } from "../../audit/offices/read";
import { nameKey } from "../../values/names";
import { areaAt } from "../../workbook/areas";
import type { Area, Table, Workbook } from "../../workbook/workbook";

export const OFFICES_NAME = "RatebookOffices";

const NOTES = [
  "Give each office its filed V and H, or else its latitude and longitude, with a minus sign for west.",
  "Measured to names the tandem or wire center at the other end. Give that one a row too.",
];

/** A table of the user's may have the name and other columns. */
async function findTable(workbook: Workbook): Promise<Table | undefined> {
  for (const table of (await workbook.tables()).filter(({ name }) => /offices/i.test(name))) {
    const [header = []] = await workbook.read({ ...table.area, rows: 1 });
    if (OFFICE_COLUMNS.filter((heading) => header.includes(heading)).length > 2) return table;
  }
  return undefined;
}

/** Undefined until the workbook has a table with a point in it. Rejects, naming the row, if one cannot be read. */
export async function loadOffices(workbook: Workbook): Promise<Offices | undefined> {
  const table = await findTable(workbook);
  const offices = table && readOffices(await workbook.read(table.area), table.area.row + 1);
  return offices?.all.some(({ point }) => point) ? offices : undefined;
}

/** The offices on the lines that bill miles. */
export function officesWithMiles({ lines }: InvoiceCheck): string[] {
  return [...new Set(lines.flatMap(({ miles, office }) => (miles && office ? [office] : [])))];
}

/** Gives each office a row, in a new table if need be, and gives the cell to fill in first. */
export async function listOffices(workbook: Workbook, names: readonly string[]): Promise<Area> {
  const table = await findTable(workbook);
  if (table) {
    const [header = [], ...rows] = await workbook.read(table.area);
    const at = Math.max(0, header.indexOf("Office"));
    const listed = new Set(rows.map((row) => nameKey(String(row[at] ?? ""))));
    const added = names
      .filter((name) => !listed.has(nameKey(name)))
      .map((name) => header.map((_, column) => (column === at ? name : null)));
    return areaAt(added.length > 0 ? await workbook.appendRows(table.name, added) : table.area);
  }
  const area = { row: 0, column: 0, rows: Math.max(1, names.length) + 1, columns: OFFICE_COLUMNS.length };
  const sheet = await workbook.createSheet({
    name: "Offices",
    rows: [OFFICE_COLUMNS, ...names.map((name) => [name])],
    columnWidths: [16, 16, 8, 8, 12, 12, 3, 90],
    formats: [
      { box: { ...area, row: 1, rows: area.rows - 1 }, style: "input" },
      { box: { row: 1, column: area.columns + 1, rows: NOTES.length, columns: 1 }, style: "note" },
    ],
    frozenRows: 1,
  });
  await workbook.write(
    { sheet, row: 1, column: area.columns + 1 },
    NOTES.map((note) => [note]),
  );
  await workbook.createTable(OFFICES_NAME, { ...area, sheet });
  return areaAt({ sheet, row: 1, column: names.length > 0 ? 1 : 0 });
}
