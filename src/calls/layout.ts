import { LIMITS } from "../files/limits";
import { DateReader } from "../tables/date-reader";
import { headerCandidates, mappedIndex, MOST_TITLE_ROWS } from "../tables/header";
import { type Grid, isBlank, quote, type Row } from "../values/cell";
import { type Attempt, badInput, type RatebookError } from "../values/errors";
import { listOf } from "../values/names";
import { type CallColumns, type CallField, columnsNamedBy } from "./column-names";
import { parseStamp } from "./fields/stamps";
import { headerlessLayout, isStampAt, vendorOf } from "./layouts/known";
import { type CallMapping, DIRECTIONS } from "./options";

export interface Layout {
  /** "Asterisk cdr_csv", "Bandwidth", or "table" for any other. */
  name: string;
  columns: CallColumns;
  /** Empty where there is none. */
  header: Row;
  /** The index of the first row after the titles and the header. */
  firstRecord: number;
  isUtc: boolean;
}

const EVIDENCE_ROWS = 50;
const STAMP_FIELDS: readonly CallField[] = ["start", "date", "answer", "end"];
const DURATION_FIELDS: readonly CallField[] = ["talk", "minutes", "duration", "seizure"];

export function isBlankRow(row: Row): boolean {
  return row.every((cell) => isBlank(cell));
}

/** A name can mislead: "Answered" may hold Y and N, and "Type" anything at all. */
function canHold(field: CallField, index: number, header: Row, below: Grid): boolean {
  const cells = below.map((row) => row[index] ?? null).filter((cell) => !isBlank(cell));
  if (field === "direction" && /type|traffic/i.test(String(header[index]))) {
    return cells.filter((cell) => DIRECTIONS.find(cell)).length * 2 > cells.length;
  }
  if (field === "seizure") return !below.some((row) => isStampAt(row, index));
  if (!STAMP_FIELDS.includes(field)) return true;
  const isFlagOrCount = cells.length > 0 && cells.every((cell) => /^(?:[a-z]{1,5}|\d{1,4})$/i.test(String(cell)));
  return !isFlagOrCount || cells.every((cell) => parseStamp(cell, new DateReader(false)) === null);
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
  const overruled = [...Object.keys(mapping), ...("minutes" in own || "duration" in own ? ["talk"] : [])];
  const kept = Object.entries(found).filter(([field, index]) => {
    return !overruled.includes(field) && !Object.values(own).includes(index);
  });
  return { ...Object.fromEntries(kept), ...own };
}

/** What a table still needs before it can be counted. */
function lacking(columns: CallColumns, mapping: CallMapping): string[] {
  const has = (...fields: readonly CallField[]): boolean => fields.some((field) => field in columns);
  const needs = {
    "the start time": has(...STAMP_FIELDS),
    "the calling number": has("calling", "jip") || mapping.calling === null,
    "the called number": has("called", "lrn") || mapping.called === null,
    "the duration": has(...DURATION_FIELDS) || (has("end") && has("answer", "start")),
  };
  return Object.entries(needs).flatMap(([need, isMet]) => (isMet ? [] : [need]));
}

function startsRecord(row: Row | undefined, columns: CallColumns): boolean {
  return STAMP_FIELDS.some((field) => isStampAt(row, columns[field]));
}

/** The layout that has this row as its header, complete or not. */
function underHeader(rows: Grid, at: number, mapping: CallMapping): Layout | undefined {
  const header = rows[at] ?? [];
  const below = rows.slice(at + 1, at + EVIDENCE_ROWS);
  const found = columnsNamedBy(header, (field, index) => canHold(field, index, header, below));
  const vendor = vendorOf(header);
  if (vendor && found.duration !== undefined) {
    found.talk = found.duration;
    delete found.duration;
  }
  const columns = withMapping(found, mapping, header);
  if (!columns || startsRecord(header, columns)) return undefined;
  const isNamed = Object.values(mapping).some(
    (column) => column && mappedIndex(column, [], LIMITS.columns) === undefined,
  );
  if (!isNamed && Object.keys(found).length < 2 && !startsRecord(below[0], columns)) return undefined;
  return { name: vendor?.name ?? "table", columns, header, firstRecord: at + 1, isUtc: vendor?.isUtc ?? false };
}

/** The layout that a row in the middle of the records starts, as where two exports were joined. */
export function layoutStartedBy(row: Row, mapping: CallMapping): Layout | undefined {
  const layout = underHeader([row], 0, mapping);
  return layout && lacking(layout.columns, mapping).length === 0 ? layout : undefined;
}

function withoutHeader(rows: Grid, mapping: CallMapping): Layout | undefined {
  const known = headerlessLayout(rows.filter((row) => !isBlankRow(row)).slice(0, MOST_TITLE_ROWS + EVIDENCE_ROWS));
  const columns = withMapping(known?.columns ?? {}, mapping, []);
  if (!columns || lacking(columns, mapping).length > 0) return undefined;
  // A damaged first record is still a record, where a title has few cells.
  const firstRecord = rows.findIndex((row) => {
    return startsRecord(row, columns) || (known && row.filter((cell) => !isBlank(cell)).length > 5);
  });
  return firstRecord < 0 ? undefined : { name: known?.name ?? "table", columns, header: [], firstRecord, isUtc: false };
}

function notFound(nearest: Layout | undefined, mapping: CallMapping): RatebookError {
  const advice = "Use headers such as Start, Calling Number, Called Number and Seconds, or say which column is which.";
  if (nearest) {
    const needs = listOf(lacking(nearest.columns, mapping), "or");
    return badInput(
      `The call records' header, in row ${nearest.firstRecord}, has no column for ${needs}. ${advice}`,
      "header",
    );
  }
  const named = Object.values(mapping).flatMap((column) => (column ? [quote(column)] : []));
  if (named.length > 0) return badInput(`The call records were not found with the columns ${listOf(named, "and")}.`);
  return badInput(`No call records were found: no header row, and no Asterisk or FreeSWITCH layout. ${advice}`);
}

/** How the records are laid out, from a sheet's first rows. */
export function findLayout(rows: Grid, mapping: CallMapping): Attempt<Layout> {
  let nearest: Layout | undefined;
  const headerless = withoutHeader(rows, mapping);
  const end = headerless ? headerless.firstRecord + 1 : rows.length;
  for (const at of headerCandidates(rows, end)) {
    const layout = underHeader(rows, at, mapping);
    if (!layout) continue;
    const needs = lacking(layout.columns, mapping).length;
    if (needs === 0) return layout;
    if (!nearest || needs < lacking(nearest.columns, mapping).length) nearest = layout;
  }
  return headerless ?? notFound(nearest, mapping);
}
