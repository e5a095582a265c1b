// Reads what a line bills for: the carrier, state, period, element, traffic, jurisdiction and zone.
import { ELEMENTS, isMonthly } from "../../catalog/elements";
import { knowsCarrier, type RateBook } from "../../catalog/find-rate";
import { JURISDICTIONS, TRAFFIC } from "../../catalog/vocabulary";
import { columnLabel } from "../../tables/header";
import { addMonths, type Day } from "../../values/calendar";
import { type Cell, isBlank, missing, type Row, unreadable } from "../../values/cell";
import { attempt, type Attempt, badInput, orThrow, RatebookError } from "../../values/errors";
import { type State, STATES } from "../../values/states";
import type { Item, Period, Service } from "../entry";
import type { Settings } from "../options";
import { type Cells, isUnstated } from "./cells";
import { combine, type Description, type Qualifiers, readQualifiers } from "./descriptions";
import { usualState } from "./parties";
import { readPeriod } from "./period";

type Stated = Omit<Item, "service">;

/** What a bill must give, or else the user. */
export type Essential = "carrier" | "state" | "date";

/** What holds for a line that does not say otherwise: from its headings, the bill's heading or the selection. */
export interface Given {
  qualifiers: Qualifiers;
  period: Period | undefined;
  /** The period is the whole bill's, which says nothing of the days that a circuit was in service. */
  isBillPeriod: boolean;
  invoiceDate: Day | undefined;
  /** As the bill names it. */
  carrier: string | undefined;
  state: State | undefined;
  /** Told of each essential that a line lacks. */
  lacking: Set<Essential>;
}

function lacks({ lacking }: Given, essential: Essential, label: string): RatebookError {
  lacking.add(essential);
  return badInput(`${label} is missing: fill it in, or give the check a ${essential}.`, essential);
}

function givenPeriod(cells: Cells, { element }: Description, given: Given, { date }: Settings): Period {
  if (given.period) return given.isBillPeriod && isMonthly(element) ? { ...given.period, isSpan: false } : given.period;
  if (date !== undefined) return { from: date, to: date, isSpan: false, isAssumed: true };
  const { invoiceDate } = given;
  if (invoiceDate === undefined) throw lacks(given, "date", cells.label(cells.header.columns.from ? "from" : "date"));
  // Usage is billed in arrears. A rate that changes anywhere in these days leaves the line unverified.
  return { from: addMonths(invoiceDate, -2), to: invoiceDate, isSpan: false, isAssumed: true };
}

/** Alone it means originating. Beside "terminating" it adds nothing. */
const NOT_TOLL_FREE = /^\W*non\W?(?:8yy|8xx|800|toll\W?free)\W*$/i;

function jurisdictionIn(cells: Cells, row: Row, { catalog }: RateBook): Qualifiers {
  const cell = cells.at(row, "jurisdiction");
  if (isUnstated(cell)) return {};
  const told = readQualifiers(catalog, cell);
  return told?.jurisdiction ? told : { jurisdiction: JURISDICTIONS.read(cell, cells.label("jurisdiction")) };
}

function trafficIn(cells: Cells, row: Row, { catalog }: RateBook): Attempt<Qualifiers> {
  let found: Qualifiers = {};
  // Direction and call type may each have a column: "Orig" beside "8YY".
  const isTerminating = cells.columns("traffic").some((at) => TRAFFIC.find(row[at] ?? null) === "terminating");
  for (const [rank, at] of cells.columns("traffic").entries()) {
    const cell = row[at] ?? null;
    if (isUnstated(cell) || (isTerminating && NOT_TOLL_FREE.test(String(cell)))) continue;
    const traffic = TRAFFIC.find(cell);
    const told = traffic ? { traffic } : readQualifiers(catalog, cell);
    if (!told && rank === 0) return unreadable(cells.label("traffic"), cell, `is not known. ${TRAFFIC.advice(cell)}`);
    const both = combine(found, told ?? {});
    if (!both)
      return unreadable(columnLabel(cells.header.cells, at), cell, "disagrees with the line's other traffic column.");
    found = both;
  }
  return found;
}

function readStated(cells: Cells, row: Row, description: Description, given: Given, settings: Settings): Stated {
  const { book } = settings;
  const period = readPeriod(cells, row) ?? givenPeriod(cells, description, given, settings);
  const agreed = (known: Description, more: Qualifiers, field: "traffic" | "jurisdiction"): Description => {
    const both = combine(known, more);
    if (both) return both;
    throw unreadable(cells.label(field), cells.at(row, field), "disagrees with the line's description.");
  };
  const placed = agreed(description, jurisdictionIn(cells, row, book), "jurisdiction");
  const stated = trafficIn(cells, row, book);
  const own = stated instanceof RatebookError ? placed : agreed(placed, stated, "traffic");
  const { traffic, jurisdiction, ...others } = given.qualifiers;
  // Where a line disagrees with a heading, the line is right.
  const all = [{ jurisdiction }, stated instanceof RatebookError ? {} : { traffic }, others].reduce<Description>(
    (known, more) => combine(known, more) ?? known,
    own,
  );
  const lacking = (): RatebookError =>
    stated instanceof RatebookError
      ? stated
      : missing(
          cells.label("traffic"),
          `the rate for ${all.element} depends on it. Use originating, 8yy or terminating`,
        );
  const zone = cells.at(row, "zone");
  return {
    ...period,
    ...all,
    traffic: ELEMENTS[all.element].tollFreeOnly ? "8yy" : (all.traffic ?? lacking()),
    zone: isUnstated(zone) ? all.zone : String(zone).trim(),
  };
}

/** A carrier that is not on file is taken as written, unless it looks like a slip for one that is. */
function readCarrier(cell: Cell, label: string, book: RateBook): string {
  const { catalog } = book;
  const carrier = catalog.readCarrier(cell, label);
  if (knowsCarrier(book, carrier)) return carrier;
  const nearest = catalog.carriers.nearest(carrier);
  if (nearest)
    throw unreadable(label, cell, `is not known. Did you mean ${nearest}? If not, add it to your own rates.`);
  if (!/^[^#]*\p{L}/u.test(carrier)) throw unreadable(label, cell, "is not a carrier's name.");
  return carrier;
}

/** Both are asked for at once where both are missing. */
function readParties(cells: Cells, row: Row, given: Given, settings: Settings): Pick<Service, "carrier" | "state"> {
  const [carrierCell, stateCell] = [cells.at(row, "carrier"), cells.at(row, "state")];
  const typed = isBlank(carrierCell) ? (given.carrier ? null : settings.carrier) : carrierCell;
  const carrier = isBlank(typed) ? given.carrier : readCarrier(typed, cells.label("carrier"), settings.book);
  const named = carrier || lacks(given, "carrier", cells.label("carrier"));
  const state = isBlank(stateCell)
    ? (given.state ?? usualState(isBlank(carrierCell) ? given.carrier : carrier, settings))
    : STATES.read(stateCell, cells.label("state"));
  const placed = state ?? lacks(given, "state", cells.label("state"));
  return { carrier: orThrow(named), state: orThrow(placed) };
}

export function readItem(cells: Cells, row: Row, description: Description, given: Given, settings: Settings): Item {
  const parties = attempt(() => readParties(cells, row, given, settings));
  const stated = readStated(cells, row, description, given, settings);
  if (parties instanceof RatebookError) return { ...stated, service: parties };
  const { from, to, element, traffic, jurisdiction = "intrastate", zone } = stated;
  const known = typeof traffic === "string" ? traffic : undefined;
  const { carrier, state } = parties;
  return { ...stated, service: { carrier, state, from, to, element, traffic: known, jurisdiction, zone } };
}
