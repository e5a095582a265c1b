// From a formula that lacks a rate to the own-rates row that would give it one.
import { CATALOG } from "../../catalog/embedded";
import { TRAFFIC } from "../../catalog/vocabulary";
import { asGrid } from "../../functions/parameters";
import type { Cell } from "../../values/cell";
import { parseDay } from "../../values/dates";
import { attempt } from "../../values/errors";
import { STATES } from "../../values/states";
import { OWN_RATES_PARAMETER } from "../formulas/call";
import type { ExplainedCall } from "../formulas/explain-cell";
import type { TariffPick } from "../pick/pick";
import type { Area, Workbook } from "../../workbook/workbook";
import { connectArea } from "./connect";
import { addRows, ensureOwnRates, missingRows, openOwnRate } from "./edit";
import { rowThatSettles, type WantedRow } from "./rows";

function given({ call, values }: ExplainedCall, kindOrName: string): Cell {
  const at = call.fn.parameters.findIndex(({ kind, name }) => name === kindOrName || kind === kindOrName);
  return asGrid(values[at])[0]?.[0] ?? null;
}

function tariffOf(explained: ExplainedCall): TariffPick | undefined {
  const carrier = attempt(() => CATALOG.readCarrier(given(explained, "carrier"), "carrier"));
  const [state, date] = [STATES.find(given(explained, "state")), parseDay(given(explained, "date"))];
  return typeof carrier === "string" && state && date ? { carrier, state, date } : undefined;
}

/** The rows for the rates that the working found no figure for: each such step is labelled with its element. */
export function rowsLacking(explained: ExplainedCall): WantedRow[] {
  const tariff = tariffOf(explained);
  const tableAt = explained.call.fn.parameters.findIndex(({ name }) => name === OWN_RATES_PARAMETER);
  const hasRanges = explained.values.some((value, at) => at !== tableAt && asGrid(value).flat().length > 1);
  if (!tariff || tableAt < 0 || hasRanges) return [];
  const traffic = TRAFFIC.find(given(explained, "traffic"));
  return explained.working.flatMap(({ kind, label, value }) => {
    const element = kind === "step" && typeof value === "string" ? CATALOG.elements.find(label) : undefined;
    if (!element || value === "" || value === "formula") return [];
    return [rowThatSettles(CATALOG, { ...tariff, day: tariff.date, element, traffic }, value === "federal")];
  });
}

/** Makes sure of the table and those rows, passes the table to the formula, and selects the first rate to enter. */
export async function remedy(
  workbook: Workbook,
  explained: ExplainedCall,
  formulaCell: Area,
): Promise<Area | undefined> {
  const tariff = tariffOf(explained);
  const table = await ensureOwnRates(workbook, tariff);
  const lacking = rowsLacking(explained);
  const distinct = [...new Map(lacking.map((row) => [[row.state, row.element, row.traffic].join(), row])).values()];
  const missing = missingRows(table, distinct);
  if (missing.length > 0) await addRows(workbook, table, missing);
  await connectArea(workbook, table, formulaCell);
  return lacking[0] && openOwnRate(workbook, lacking[0], tariff);
}
