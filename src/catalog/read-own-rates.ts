import { formatDay } from "../values/calendar";
import { type Cell, type Grid, isBlank, isEmpty, quote, type Row, unreadable } from "../values/cell";
import { readDay } from "../values/dates";
import { type Attempt, attempt, badInput, orThrow, RatebookError } from "../values/errors";
import { listOf, nameKey, Vocabulary } from "../values/names";
import { parseNumber, readNonNegative } from "../values/numbers";
import type { Catalog } from "./catalog";
import { ELEMENTS } from "./elements";
import { type NearMiss, type OwnRate, OwnRates } from "./own-rates";
import { FEDERAL, TERRITORIES, TRAFFIC } from "./vocabulary";

const HEADERS = {
  Carrier: ["carrier name", "company", "vendor"],
  State: ["ST"],
  Element: ["rate element"],
  Traffic: ["traffic type", "direction"],
  Zone: ["rate zone"],
  "Miles Over": ["over miles", "mileage over"],
  "Miles To": ["to miles", "miles up to", "mileage to"],
  From: [
    "from date",
    "effective",
    "effective date",
    "effective from",
    "start",
    "start date",
    "valid from",
    "date from",
    "begin date",
  ],
  To: [
    "to date",
    "thru",
    "through",
    "until",
    "effective to",
    "end",
    "end date",
    "valid to",
    "valid until",
    "valid through",
    "date to",
    "thru date",
    "through date",
    "expires",
    "expiry",
    "expiry date",
    "expiration",
    "expiration date",
    "term date",
    "termination date",
  ],
  Rate: ["unit rate", "price"],
  Source: ["reference", "citation"],
} as const;

export type OwnRateColumn = keyof typeof HEADERS;
type Fields = Readonly<Record<OwnRateColumn, Cell>>;

const COLUMNS = new Vocabulary<OwnRateColumn>(HEADERS);
export const OWN_RATE_COLUMNS = COLUMNS.names;

const REQUIRED: readonly OwnRateColumn[] = ["Carrier", "State", "Element", "Rate"];
const ANY = new Set(["any", "all"]);
const MOST_TITLE_ROWS = 20;
const MOST_ROWS = 20_000;
const ARGUMENT = "ownRates";

/** A table's good rows, and a message for each bad one. */
export interface OwnRatesReading {
  rates: OwnRates;
  problems: { row: number; message: string }[];
}

function findHeader(table: Grid): { index: number; columns: (OwnRateColumn | undefined)[] } {
  const candidates = table.slice(0, MOST_TITLE_ROWS).map((row, index) => {
    const columns = row.map((cell) => COLUMNS.find(cell));
    return { index, row, columns, lacking: REQUIRED.filter((name) => !columns.includes(name)) };
  });
  const { index, row, columns, lacking } = candidates.reduce((a, b) => (b.lacking.length < a.lacking.length ? b : a));
  if (lacking.length > 0) {
    throw badInput(
      `${ARGUMENT} has no column ${listOf(lacking, "or")}. Give the table with its header row: ${OWN_RATE_COLUMNS.join(", ")}.`,
      ARGUMENT,
    );
  }
  const twice = columns.find((name, at) => name !== undefined && columns.indexOf(name) < at);
  if (twice) throw badInput(`${ARGUMENT} has two columns for ${twice}. Keep one.`, ARGUMENT);
  // Ignoring a misspelt column would make its rows apply to everything.
  for (const [at, cell] of row.entries()) {
    const meant = columns[at] === undefined && !isBlank(cell) ? COLUMNS.misspelt(cell) : undefined;
    if (meant && !columns.includes(meant))
      throw unreadable(`${ARGUMENT} column`, cell, `is not known. Did you mean ${meant}?`);
  }
  return { index, columns };
}

/** A blank can arrive as 0, so a rate of 0 counts only beside a source. */
function isUnfilled({ Rate, Source }: Fields): boolean {
  return isEmpty(Rate) || (isBlank(Source) && parseNumber(Rate)?.isZero() === true);
}

function readRow(catalog: Catalog, fields: Fields, row: number): OwnRate {
  const optional = <T>(column: OwnRateColumn, read: (cell: Cell, name: string) => T): T | undefined => {
    const cell = fields[column];
    return isBlank(cell) || ANY.has(nameKey(String(cell))) ? undefined : read(cell, column);
  };
  const readBound = (cell: Cell, name: string): number | undefined =>
    readNonNegative(cell, name).toNumber() || undefined;
  const readText = (cell: Cell): string => String(cell).trim();

  const carrier = catalog.readCarrier(fields.Carrier, "Carrier");
  const state = TERRITORIES.read(fields.State, "State");
  const element = catalog.elements.read(fields.Element, "Element");
  const traffic = optional("Traffic", (cell, name) => [TRAFFIC.read(cell, name)]);
  const [milesOver, milesTo] = [optional("Miles Over", readBound), optional("Miles To", readBound)];
  const [from, to] = [optional("From", readDay), optional("To", readDay)];
  if ((milesOver ?? 0) >= (milesTo ?? Infinity)) throw badInput("Miles To must be above Miles Over.");
  if ((from ?? 0) > (to ?? Infinity)) throw badInput("To is before From.");

  const ownSource = isBlank(fields.Source) ? undefined : readText(fields.Source);
  const text = `Your own rates, row ${row} (${ownSource ?? "no source given"})${from === undefined ? "" : `, effective ${formatDay(from)}`}`;
  const citation = { text, caveats: [], ownSource };
  const isReferred = state !== FEDERAL && TERRITORIES.find(fields.Rate) === FEDERAL;
  const reason = `Row ${row} of your own rates refers ${element} to the federal tariff. Add that rate, with the state FCC.`;
  return {
    row,
    carrier,
    state,
    element,
    traffic: ELEMENTS[element].tollFreeOnly ? undefined : traffic,
    zone: optional("Zone", readText),
    milesOver,
    milesTo,
    from,
    to,
    rate: isReferred
      ? { status: "federal", reason, citation }
      : { status: "priced", value: readNonNegative(fields.Rate, "Rate"), origin: "own", orMore: false, citation },
  };
}

/** Not refused, since a row may name a carrier or a zone that the catalog lacks. */
function nearMissIn(catalog: Catalog, { row, carrier, state, zone }: OwnRate): NearMiss | undefined {
  const meant = catalog.carriers.find(carrier) ? undefined : catalog.carriers.nearest(carrier);
  if (meant)
    return { row, carrier: meant, text: `${quote(carrier)} counts as a carrier of its own. Did you mean ${meant}?` };
  const zones = catalog.find(carrier, state)?.zones;
  if (zone === undefined || !zones?.names.length || zones.find(zone)) return undefined;
  return { row, carrier, text: `${quote(zone)} is none of the tariff's zones. ${zones.advice(zone)}` };
}

/** Reads every row, for a check that lists all that is wrong. Throws only if the header is unusable. */
export function inspectOwnRates(catalog: Catalog, table: Grid): OwnRatesReading {
  const [rows, unfilled, problems]: [OwnRate[], number[], OwnRatesReading["problems"]] = [[], [], []];
  const used = table.flatMap((cells, at) => (cells.every(isBlank) ? [] : [{ cells, row: at + 1 }]));
  if (used.length === 0) return { rates: new OwnRates([], []), problems };
  if (used.length > MOST_ROWS) throw badInput(`${ARGUMENT} has more than ${MOST_ROWS} rows.`, ARGUMENT);
  const { index, columns } = findHeader(table);
  const places = OWN_RATE_COLUMNS.map((name) => [name, columns.indexOf(name)] as const);
  for (const { cells, row } of used.filter((line) => line.row > index + 1)) {
    const fields = Object.fromEntries(places.map(([name, at]) => [name, cells[at] ?? null])) as Fields;
    if (COLUMNS.find(fields.Rate) === "Rate" && COLUMNS.find(fields.Element) === "Element") continue;
    const read = isUnfilled(fields) ? undefined : attempt(() => readRow(catalog, fields, row));
    if (read === undefined) unfilled.push(row);
    else if (read instanceof RatebookError) problems.push({ row, message: read.message });
    else rows.push(read);
  }
  return {
    rates: new OwnRates(
      rows,
      unfilled,
      rows.flatMap((row) => nearMissIn(catalog, row) ?? []),
    ),
    problems,
  };
}

function parse(catalog: Catalog, table: Grid): OwnRates {
  const { rates, problems } = inspectOwnRates(catalog, table);
  const [first] = problems;
  if (!first) return rates;
  const others = problems.length > 1 ? ` ${problems.length - 1} more of its rows are bad.` : "";
  throw badInput(`${ARGUMENT} row ${first.row} (counting the header): ${first.message}${others}`, ARGUMENT);
}

function sameRow(a: Row, b: Row | undefined): boolean {
  if (a.length !== b?.length) return false;
  for (let column = 0; column < a.length; column++) if (a[column] !== b[column]) return false;
  return true;
}

const TABLES_KEPT = 8;
const recent: { catalog: Catalog; table: Grid; rates: Attempt<OwnRates> }[] = [];

/**
 * The user's table, refused whole if a row is bad: a skipped row would let another rate stand in for it.
 * Excel sends each cell its own copy of the table, so recent tables are recognised by their contents.
 */
export function readOwnRates(catalog: Catalog, table: Grid): OwnRates {
  const known = recent.find(
    (entry) =>
      entry.catalog === catalog &&
      entry.table.length === table.length &&
      entry.table.every((row, at) => sameRow(row, table[at])),
  );
  if (known) return orThrow(known.rates);
  const rates = attempt(() => parse(catalog, table));
  recent.unshift({ catalog, table: table.map((row) => [...row]), rates });
  recent.splice(TABLES_KEPT);
  return orThrow(rates);
}
