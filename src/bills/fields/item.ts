// Reads what a line bills for: the carrier, state, period, element, traffic, jurisdiction and zone.
import { ELEMENTS } from "../../catalog/elements";
import type { RateBook } from "../../catalog/find-rate";
import { JURISDICTIONS, TRAFFIC } from "../../catalog/vocabulary";
import { columnLabel } from "../../tables/header";
import { type Cell, isBlank, missing, type Row, unreadable } from "../../values/cell";
import { attempt, type Attempt, RatebookError } from "../../values/errors";
import { STATES } from "../../values/states";
import type { Item, Service } from "../entry";
import type { Settings } from "../options";
import { type Cells, isUnstated } from "./cells";
import { combine, type Description, type Qualifiers, readQualifiers } from "./descriptions";
import { readPeriod } from "./period";

type Stated = Omit<Item, "service">;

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

function readStated(cells: Cells, row: Row, description: Description, { book, date }: Settings): Stated {
  const period = readPeriod(cells, row, date);
  const agreed = (known: Description, more: Qualifiers, field: "traffic" | "jurisdiction"): Description => {
    const both = combine(known, more);
    if (both) return both;
    throw unreadable(cells.label(field), cells.at(row, field), "disagrees with the line's description.");
  };
  const placed = agreed(description, jurisdictionIn(cells, row, book), "jurisdiction");
  const stated = trafficIn(cells, row, book);
  const all = stated instanceof RatebookError ? placed : agreed(placed, stated, "traffic");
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
function readCarrier(cell: Cell, label: string, { catalog, ownRates }: RateBook): string {
  if (isBlank(cell)) throw missing(label, "fill it in, or give the check a carrier");
  const carrier = catalog.readCarrier(cell, label);
  if (catalog.carriers.find(carrier) || ownRates?.names(carrier)) return carrier;
  const nearest = catalog.carriers.nearest(carrier);
  if (nearest)
    throw unreadable(label, cell, `is not known. Did you mean ${nearest}? If not, add it to your own rates.`);
  if (!/^[^#]*\p{L}/u.test(carrier)) throw unreadable(label, cell, "is not a carrier's name.");
  return carrier;
}

function readService(cells: Cells, row: Row, stated: Stated, settings: Settings): Attempt<Service> {
  return attempt(() => {
    const [carrierCell, stateCell] = [cells.at(row, "carrier"), cells.at(row, "state")];
    const carrier = readCarrier(
      isBlank(carrierCell) ? settings.carrier : carrierCell,
      cells.label("carrier"),
      settings.book,
    );
    const state = isBlank(stateCell) ? settings.state : STATES.read(stateCell, cells.label("state"));
    if (!state) throw missing(cells.label("state"), "fill it in, or give the check a state");
    const { from, to, element, traffic, jurisdiction = "intrastate", zone } = stated;
    const known = typeof traffic === "string" ? traffic : undefined;
    return { carrier, state, from, to, element, traffic: known, jurisdiction, zone };
  });
}

export function readItem(cells: Cells, row: Row, description: Description, settings: Settings): Item {
  const stated = readStated(cells, row, description, settings);
  return { ...stated, service: readService(cells, row, stated, settings) };
}
