// Tells which vendor wrote some rows, and finds in them the columns that its data file names.
import { usualWidth } from "../files/usual-width";
import { type Grid, isBlank, type Row } from "../values/cell";
import { nameKey } from "../values/names";
import type { CallColumns } from "./column-names";
import { readNumber } from "./fields/phone-numbers";
import { isStampAt } from "./fields/stamps";
import type { RecordTraits, Vendor, VendorColumn, VendorColumns } from "./layouts/vendor";

const POSITIONS = /\{(\d+)-?(\d*)\}/g;

/** Whether most of a column's filled cells pass a test. */
export function mostly(rows: Grid, index: number, test: (cell: string) => unknown): boolean {
  const cells = rows.flatMap((row) => (isBlank(row[index]) ? [] : String(row[index])));
  return cells.filter(test).length * 2 > cells.length;
}

/** The records in a row, as the vendor meant them. Some systems write fixed-width records with no line between. */
export function recordsIn(row: Row, { cut, continues }: Vendor): Row[] {
  if (cut) {
    const line = row.join(",");
    const parts = line.length % cut.width ? [] : (line.match(new RegExp(`.{${cut.width}}`, "g")) ?? []);
    return (parts.length > 1 && parts.every((part) => /^(?:11|20)\d{10}/.test(part)) ? parts : [line]).map((text) => {
      const piece = (_: string, from: string, to: string): string => text.slice(Number(from) - 1, Number(to || from));
      return /[^\s,]/.test(text) ? cut.cells.map((cell) => cell.replace(POSITIONS, piece)) : [];
    });
  }
  const cells = [...row];
  for (let at = 0; continues && at < cells.length - 1;) {
    if (continues.test(String(cells[at]))) cells.splice(at, 2, cells.slice(at, at + 2).join(","));
    else at++;
  }
  return [cells];
}

/** What a message calls each cell of a fixed-width record. */
export function cutLabels({ cut }: Vendor): Row | undefined {
  return cut?.cells.map(
    (cell) => `Position ${[...cell.matchAll(POSITIONS)].map(([span]) => span.slice(1, -1)).join(" ")}`,
  );
}

export function fitsShape(row: Row, { shape }: Vendor): boolean {
  return Object.entries(shape ?? { 0: "stamp" as const }).every(([position, test]) => {
    const index = Number(position) < 0 ? row.length + Number(position) : Number(position) - 1;
    return test === "stamp" ? isStampAt(row, index) : test.test(String(row[index] ?? ""));
  });
}

/** The switch whose records these are. Most rows decide, since a shifted row of one layout looks like another. */
export function vendorByShape(rows: Grid, vendors: readonly Vendor[]): Vendor | undefined {
  let [best, most]: [Vendor | undefined, number] = [undefined, 1];
  for (const vendor of vendors.filter(({ shape }) => shape)) {
    const votes = rows.filter((row) => recordsIn(row, vendor).some((record) => fitsShape(record, vendor))).length;
    // A shape that adds to an earlier one need not fit the rows of failed calls.
    const isRefinement = best && vendor.name.startsWith(best.name);
    if (votes >= (isRefinement ? 1 : most)) [best, most] = [vendor, Math.max(most, votes)];
  }
  return best;
}

export function vendorByHeader(header: Row, vendors: readonly Vendor[]): Vendor | undefined {
  const keys = header.map((cell) => nameKey(String(cell)));
  return vendors.find(({ marks }) => marks?.every((mark) => keys.includes(nameKey(mark))));
}

/** A type of record, with its columns as indexes. */
export interface FoundType extends RecordTraits {
  when: (readonly [index: number, test: RegExp])[];
  columns: CallColumns | undefined;
}

/** `names` is the header, or the vendor's own order. A column that these records lack is left out. */
export function vendorColumns(vendor: Vendor, names: Row, rows: Grid): { columns: CallColumns; types: FoundType[] } {
  const fitting = rows.filter((row) => fitsShape(row, vendor));
  const width = usualWidth(fitting.map((row) => row.length));
  const indexOf = (column: VendorColumn): number => {
    const position = Number(column);
    if (position) return position < 0 ? width + position : position - 1;
    const nth = /^#(\d)/.exec(String(column))?.[1];
    if (!nth) return names.findIndex((name) => nameKey(String(name)) === nameKey(String(column)));
    const numbers = Array.from({ length: width }, (_, at) => at).filter((at) =>
      mostly(fitting, at, (cell) => readNumber(cell)),
    );
    return (numbers.length > 1 ? numbers[Number(nth) - 1] : undefined) ?? -1;
  };
  const found = (columns: VendorColumns = {}): CallColumns => {
    const indexes = Object.entries(columns).map(([field, column]) => [field, indexOf(column)] as const);
    return Object.fromEntries(indexes.filter(([, index]) => index >= 0));
  };
  const types = (vendor.types ?? []).map((type) => ({
    ...type,
    when: Object.entries(type.when).map(([column, test]) => [indexOf(column), test] as const),
    columns: type.columns && found(type.columns),
  }));
  return { columns: found(vendor.columns), types: types.filter(({ when }) => when.every(([index]) => index >= 0)) };
}
