// All that is wrong or doubtful in the own-rates table, row by row.
import { CATALOG } from "../../catalog/embedded";
import { findRate } from "../../catalog/find-rate";
import { type OwnRate, OwnRates } from "../../catalog/own-rates";
import { inBand, inForce } from "../../catalog/rate";
import { inspectOwnRates } from "../../catalog/read-own-rates";
import { FIRST_DAY } from "../../values/calendar";
import { type Cell, isBlank, isEmpty } from "../../values/cell";
import { attempt, RatebookError } from "../../values/errors";
import { plannedRows } from "./edit";
import { columnOf, type OwnRatesTable } from "./table";

export interface RowFinding {
  /** Counting the header as 1. */
  row: number;
  text: string;
}

export interface OwnRatesCheck {
  filled: number;
  /** Formulas that meet these give #VALUE!. */
  errors: RowFinding[];
  warnings: RowFinding[];
  unfilled: RowFinding[];
}

/** Asks for a rate that both rows could give, so that the lookup itself says whether they clash. */
function clash(a: OwnRate, b: OwnRate): boolean {
  if (a.state !== b.state) return false;
  const day = Math.max(a.from ?? FIRST_DAY, b.from ?? FIRST_DAY);
  const miles = Math.floor(Math.max(a.milesOver ?? -1, b.milesOver ?? -1)) + 1;
  if (![a, b].every((row) => inForce(row, day) && inBand(row, miles))) return false;
  const query = { ...a, day, miles, traffic: (a.traffic ?? b.traffic)?.[0] ?? "8yy", zone: a.zone ?? b.zone };
  const rate = attempt(() => findRate({ catalog: CATALOG, ownRates: new OwnRates([a, b], []) }, query));
  return rate instanceof RatebookError && rate.argument === "ownRates";
}

function clashes(rates: OwnRates): RowFinding[] {
  return rates.rows.flatMap((own) => {
    const rival = rates.ratesOf(own.carrier, own.element).find((other) => other.row < own.row && clash(other, own));
    const text = `It clashes with row ${rival?.row ?? ""}, which gives another rate for ${own.element}. Narrow or remove one.`;
    return rival ? [{ row: own.row, text }] : [];
  });
}

/** Cells that a function would not receive as they look. */
function misread(table: OwnRatesTable, dates1904: boolean): RowFinding[] {
  const [rate, source, from, to] = ["Rate", "Source", "From", "To"].map((heading) => columnOf(table, heading));
  return table.grid.slice(1).flatMap((cells, index) => {
    const at = (column = -1): Cell | undefined => cells[column];
    const texts = [
      at(rate) !== undefined &&
        isEmpty(at(rate)) &&
        !isBlank(at(source)) &&
        "It has a source and no rate, which Excel on the desktop reads as a rate of 0. Enter the rate or clear the source.",
      at(rate) === 0 && isBlank(at(source)) && "A rate of 0 counts only once the row gives a Source.",
      dates1904 &&
        [at(from), at(to)].some((cell) => typeof cell === "number") &&
        "In this 1904 workbook its dates would be read four years early. Enter them as text, such as '2024-03-15.",
    ];
    return texts.flatMap((text) => (text ? [{ row: index + 2, text }] : []));
  });
}

function describeRow({ carrier, state, element, traffic, zone }: OwnRate): string {
  return [`${carrier} ${state}`, element, traffic?.[0], zone].filter(Boolean).join(" · ");
}

export function checkOwnRates(table: OwnRatesTable, dates1904: boolean): OwnRatesCheck {
  const reading = attempt(() => inspectOwnRates(CATALOG, table.grid));
  if (reading instanceof RatebookError) {
    return { filled: 0, errors: [{ row: 1, text: reading.message }], warnings: [], unfilled: [] };
  }
  const { rates, problems } = reading;
  const planned = new Map(plannedRows(table).map((own) => [own.row, describeRow(own)]));
  const byRow = (findings: RowFinding[]): RowFinding[] => findings.sort((a, b) => a.row - b.row);
  return {
    filled: rates.rows.length,
    errors: byRow([...problems.map(({ row, message }) => ({ row, text: message })), ...clashes(rates)]),
    warnings: byRow([...rates.nearMisses.map(({ row, text }) => ({ row, text })), ...misread(table, dates1904)]),
    unfilled: rates.unfilled.map((row) => ({ row, text: planned.get(row) ?? "Incomplete" })),
  };
}
