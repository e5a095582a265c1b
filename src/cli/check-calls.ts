import type { Command } from "commander";
import type { InvoiceCheck } from "../audit/check";
import { DEFAULT_TOLERANCE } from "../audit/usage/reconcile";
import { countCallFile } from "../calls/count-file";
import type { CallMapping } from "../calls/options";
import { RECORD_OUTCOMES } from "../calls/totals";
import type { DisputeOptions } from "../review/review";
import { type Decimal, formatNumber } from "../values/decimal";
import { badInput } from "../values/errors";
import { countOf, listOf } from "../values/names";
import { formatPercent, readPercent, scaleOf } from "../values/percent";
import { parseColumn } from "./calls";
import { fileSource } from "./files";
import { withProgress } from "./progress";

export interface CallsFlags {
  state?: string;
  calls?: string;
  tolerance?: Decimal;
  piu?: Decimal;
  direction?: string;
  timeZone?: string;
  measure?: string;
  callsSheet?: string;
  callsColumn?: CallMapping;
  recordsComplete?: true;
  claimLowerBound?: true;
}

const NEED_CALLS = [
  "tolerance",
  "piu",
  "direction",
  "timeZone",
  "measure",
  "callsSheet",
  "callsColumn",
  "recordsComplete",
  "claimLowerBound",
] as const;

/** A bare 1 is a hundred percent by the usual rule, which nobody means by a tolerance. */
function readTolerance(text: string): Decimal {
  if (Number(text) === 1) throw badInput("--tolerance 1 could mean 1% or 100%. Write it with a % sign.");
  return readPercent(text, "--tolerance", scaleOf([text]));
}

export function addCallsOptions(command: Command): Command {
  return command
    .optionsGroup("Call records:")
    .option("--calls <file>", "compare the billed minutes and queries with these call records")
    .option(
      "--tolerance <percent>",
      `how far the bill may exceed them (default: ${formatPercent(DEFAULT_TOLERANCE)})`,
      readTolerance,
    )
    .option("--piu <percent>", "your reported PIU, for lines that show none", (text) =>
      readPercent(text, "--piu", scaleOf([text])),
    )
    .option("--direction <direction>", "originating or terminating, for records that do not say")
    .option("--time-zone <zone>", "the zone whose months count (default: the state's main one)")
    .option("--measure <measure>", "talk or seizure, where the tariff does not say")
    .option("--calls-sheet <name>", "one sheet of the call records' workbook")
    .option("--calls-column <field=column>", "as --column in ratebook calls", parseColumn)
    .option("--records-complete", "the records hold every call, though they have gaps")
    .option("--claim-lower-bound", "claim even where the records give only a lower bound");
}

export function refuseStrayCallsFlags(flags: CallsFlags): void {
  const stray = flags.calls === undefined && NEED_CALLS.find((name) => flags[name] !== undefined);
  if (stray) throw badInput(`--${stray.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)} needs --calls FILE.`);
}

/** Adds to the check's notes how the records were read. */
export async function readCalls(
  check: InvoiceCheck,
  path: string,
  flags: CallsFlags,
): Promise<DisputeOptions["calls"]> {
  const states = [...new Set(check.bills.map(({ state }) => state))];
  const state = flags.state ?? (states.length === 1 ? states[0] : undefined);
  if (state === undefined) {
    throw badInput(`The invoice covers ${listOf(states, "and") || "no state"}. Give --state for the call records.`);
  }
  const { direction, timeZone, measure, callsSheet: sheet, callsColumn: columns } = flags;
  const source = await fileSource(path);
  const calls = await withProgress("Reading call records", (monitor) =>
    countCallFile(source, { state, direction, timeZone, measure, sheet, columns }, monitor),
  );
  const outcomes = RECORD_OUTCOMES.map((outcome) => `${formatNumber(calls[outcome])} ${outcome}`);
  check.notes.push(
    `${source.name} has ${countOf(calls.records, "call record")}: ${outcomes.join(", ")}.`,
    ...calls.notes,
  );
  return { ...flags, totals: calls };
}
