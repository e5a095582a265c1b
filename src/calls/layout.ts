import { LIMITS } from "../files/limits";
import { headerCandidates, mappedIndex } from "../tables/header";
import { type Grid, isBlank, quote, type Row } from "../values/cell";
import { type Attempt, badInput, type RatebookError } from "../values/errors";
import { listOf } from "../values/names";
import { type CallColumns, type CallField, columnsNamedBy } from "./column-names";
import { isEventWord } from "./events";
import { DateReader } from "./fields/date-reader";
import { isStampAt, parseStamp } from "./fields/stamps";
import type { Vendor } from "./layouts/vendor";
import { type CallMapping, DIRECTIONS } from "./options";
import {
  cutLabels,
  fitsShape,
  type FoundType,
  mostly,
  recordsIn,
  vendorByHeader,
  vendorByShape,
  vendorColumns,
} from "./recognise";

export interface Layout {
  vendor: Vendor | undefined;
  columns: CallColumns;
  /** Those that the vendor's data file names, whatever the user has changed. */
  vendorColumns: CallColumns;
  types: FoundType[];
  /** Empty where there is none. */
  header: Row;
  /** What each column is called, with any unit from the row under the header. */
  labels: Row;
  /** From 1. */
  headerRow: number | null;
  /** The index of the first row after the titles, the header and the units. */
  firstRecord: number;
}

/** What a layout is sought with. */
export interface Sought {
  mapping: CallMapping;
  vendors: readonly Vendor[];
}

const EVIDENCE_ROWS = 150;
const STAMP_FIELDS: readonly CallField[] = ["start", "date", "answer", "end"];
const DURATION_FIELDS: readonly CallField[] = ["talk", "minutes", "duration", "seizure"];
const UNIT =
  /^\W*(?:(?:in )?(?:\w*sec(?:ond)?s?|m?s|min(?:ute)?s?|\w+ths|utc|gmt|local)\b|h+:mm|yyyy|mm\/dd|mmmm|integer|varchar)/i;

export function isBlankRow(row: Row): boolean {
  return row.every((cell) => isBlank(cell));
}

/** Units, formats or Cisco's column types. */
export function isUnitsRow(row: Row): boolean {
  const texts = row.filter((cell) => !isBlank(cell)).map(String);
  return texts.some((text) => UNIT.test(text)) && !texts.some((text) => /^[\s+(]*\d+(?![a-z\d -]*digit)/i.test(text));
}

/** A name can mislead: "Answered" may hold Y and N, and "Type" anything at all. */
function canHold(field: CallField, index: number, names: Row, below: Grid): boolean {
  if (field === "direction" && /type|traffic/i.test(String(names[index]))) return mostly(below, index, DIRECTIONS.find);
  if (field === "event") return mostly(below, index, isEventWord);
  if (field === "seizure") return !below.some((row) => isStampAt(row, index));
  if (!STAMP_FIELDS.includes(field)) return true;
  const cells = below.map((row) => row[index] ?? null).filter((cell) => !isBlank(cell));
  const isFlagOrCount = cells.length > 0 && cells.every((cell) => /^(?:[a-z]{1,5}|\d{1,4})$/i.test(String(cell)));
  return !isFlagOrCount || cells.every((cell) => parseStamp(cell, new DateReader(false)) === null);
}

/** A column holds one field, so one that is named again leaves its old field empty. */
function overlaid(found: CallColumns, own: CallColumns, overruled: readonly string[] = []): CallColumns {
  const kept = Object.entries(found).filter(
    ([field, at]) => !overruled.includes(field) && !Object.values(own).includes(at),
  );
  return { ...Object.fromEntries(kept), ...own };
}

/** The user's columns over those that were found. Undefined if one of theirs is not in this header. */
function withMapping(found: CallColumns, mapping: CallMapping, header: Row): CallColumns | undefined {
  const own: CallColumns = {};
  for (const [field, column] of Object.entries(mapping) as [CallField, CallMapping[CallField]][]) {
    if (column === null || column === undefined) continue;
    const index = mappedIndex(column, header, LIMITS.columns);
    if (index === undefined) return undefined;
    own[field] = index;
  }
  const outranking = {
    talk: "minutes" in own || "duration" in own,
    sentCalling: "calling" in own,
    sentCalled: "called" in own,
  };
  const overruled = Object.entries(outranking).flatMap(([field, isOverruled]) => (isOverruled ? field : []));
  return overlaid(found, own, [...Object.keys(mapping), ...overruled]);
}

const NEEDS = {
  start: "the start time",
  calling: "the calling number",
  called: "the called number",
  talk: "the duration",
};

/** What a table still needs before it can be counted. */
function lacking({ columns }: Layout, mapping: CallMapping): (keyof typeof NEEDS)[] {
  const has = (...fields: readonly CallField[]): boolean => fields.some((field) => field in columns);
  const met = {
    start: has(...STAMP_FIELDS),
    calling: has("calling", "sentCalling", "jip") || mapping.calling === null,
    called: has("called", "sentCalled", "lrn") || mapping.called === null,
    talk: has(...DURATION_FIELDS) || (has("end") && has("answer", "start")) || (has("event") && has("id", "call")),
  };
  return (Object.keys(met) as (keyof typeof NEEDS)[]).filter((need) => !met[need]);
}

function startsRecord(row: Row | undefined, columns: CallColumns): boolean {
  return STAMP_FIELDS.some((field) => isStampAt(row, columns[field]));
}

type Columns = Pick<Layout, "vendor" | "columns" | "vendorColumns" | "types">;

function columnsOf(vendor: Vendor | undefined, names: Row, records: Grid): Columns {
  const named = columnsNamedBy(names, (field, index) => canHold(field, index, names, records));
  const { columns: own, types } = vendor ? vendorColumns(vendor, names, records) : { columns: {}, types: [] };
  const columns = overlaid(named, own);
  if (vendor?.idLike && !mostly(records, columns.id ?? -1, (cell) => vendor.idLike?.test(cell))) delete columns.id;
  return { vendor, columns, vendorColumns: own, types };
}

/** The layout that has this row as its header, complete or not. */
function underHeader(rows: Grid, at: number, { mapping, vendors }: Sought): Layout | undefined {
  const header = rows[at] ?? [];
  const next = rows.findIndex((row, index) => index > at && !isBlankRow(row));
  const units = isUnitsRow(rows[next] ?? []) ? rows[next] : undefined;
  const firstRecord = (units ? next : at) + 1;
  const below = rows.slice(firstRecord, firstRecord + EVIDENCE_ROWS);
  const found = columnsOf(vendorByHeader(header, vendors), header, below);
  const columns = withMapping(found.columns, mapping, header);
  if (!columns || startsRecord(header, columns)) return undefined;
  const isNamed = Object.values(mapping).some(
    (column) => column && mappedIndex(column, [], LIMITS.columns) === undefined,
  );
  if (!isNamed && Object.keys(found.columns).length < 2 && !startsRecord(below[0], columns)) return undefined;
  const labels = header.map((name, index) => (!found.vendor && units?.[index] ? `${name} ${units[index]}` : name));
  return { ...found, columns, header, labels, headerRow: at + 1, firstRecord };
}

/** The layout that a row in the middle of the records starts, as where two exports were joined. */
export function layoutStartedBy(row: Row, sought: Sought): Layout | undefined {
  const layout = row.some((cell) => cell && /^\W*\d/.test(String(cell))) ? undefined : underHeader([row], 0, sought);
  return layout && lacking(layout, sought.mapping).length === 0 ? layout : undefined;
}

function withoutHeader(rows: Grid, { mapping, vendors }: Sought): Layout | undefined {
  const top = rows.filter((row) => !isBlankRow(row)).slice(0, EVIDENCE_ROWS);
  const vendor = vendorByShape(top, vendors);
  const records = vendor ? top.flatMap((row) => recordsIn(row, vendor)) : top;
  const names = vendor?.order?.split(" ").slice(0, Math.max(...records.map((row) => row.length))) ?? [];
  const found = columnsOf(vendor, names, records);
  const columns = withMapping(found.columns, mapping, []);
  if (!columns) return undefined;
  // A damaged first record is still a record, where a title has few cells.
  const firstRecord = rows.findIndex((row) => {
    if (vendor?.cut) return /^\d{6}/.test(String(row[0]));
    return (
      startsRecord(row, columns) ||
      (vendor && (fitsShape(row, vendor) || row.filter((cell) => !isBlank(cell)).length > 5))
    );
  });
  if (firstRecord < 0) return undefined;
  return { ...found, columns, header: [], labels: (vendor && cutLabels(vendor)) ?? [], headerRow: null, firstRecord };
}

/** Its argument is the first field that lacks a column, where the records came that near. */
function notFound(nearest: Layout | undefined, mapping: CallMapping): RatebookError {
  const advice = "Use headers such as Start, Calling Number, Called Number and Seconds, or say which column is which.";
  if (nearest) {
    const needs = lacking(nearest, mapping);
    const subject = nearest.headerRow
      ? `The call records' header, in row ${nearest.headerRow}, has`
      : "The call records have no header, and";
    const missing = listOf(
      needs.map((need) => NEEDS[need]),
      "or",
    );
    return badInput(`${subject} no column for ${missing}. ${advice}`, needs[0]);
  }
  const named = Object.values(mapping).flatMap((column) => (column ? [quote(column)] : []));
  if (named.length > 0)
    return badInput(`The call records were not found with the columns ${listOf(named, "and")}.`, "columns");
  return badInput(
    `No call records were found: there is no header row, and no switch's known layout. ${advice}`,
    "start",
  );
}

/** How the records are laid out, from a sheet's first rows. */
export function findLayout(rows: Grid, sought: Sought): Attempt<Layout> {
  const { mapping } = sought;
  const needs = (layout: Layout | undefined): number => (layout ? lacking(layout, mapping).length : Infinity);
  const headerless = withoutHeader(rows, sought);
  let nearest = headerless;
  for (const at of headerCandidates(
    rows,
    headerless && !needs(headerless) ? headerless.firstRecord + 1 : rows.length,
  )) {
    const layout = underHeader(rows, at, sought);
    if (layout && needs(layout) === 0) return layout;
    if (needs(layout) < needs(nearest)) nearest = layout;
  }
  return nearest && needs(nearest) === 0 ? nearest : notFound(nearest, mapping);
}
