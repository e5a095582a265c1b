import type { Command } from "commander";
import type { InvoiceCheck } from "../audit/check";
import { DEFAULT_TOLERANCE } from "../audit/usage/reconcile";
import type { CallMapping } from "../calls/options";
import { RECORD_OUTCOMES } from "../calls/totals";
import type { DisputeOptions } from "../review/review";
import { type Decimal, formatNumber } from "../values/decimal";
import { badInput } from "../values/errors";
import { countOf, listOf } from "../values/names";
import { formatPercent, readPercent, scaleOf } from "../values/percent";
import { addRecordOptions, countPaths, parseColumn } from "./calls";

export interface CallsFlags {
  state?: string;
  calls?: string;
  tolerance?: Decimal;
  piu?: Decimal;
  direction?: string;
  timeZone?: string;
  measure?: string;
  stampsIn?: string;
  durationUnit?: string;
  termination?: string;
  callsDateOrder?: string;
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
  "stampsIn",
  "durationUnit",
  "termination",
  "callsDateOrder",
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
  command
    .optionsGroup("Call records:")
    .option("--calls <file>", "compare the billed minutes and queries with these call records")
    .option(
      "--tolerance <percent>",
      `how far the bill may exceed them (default: ${formatPercent(DEFAULT_TOLERANCE)})`,
      readTolerance,
    )
    .option("--piu <percent>", "your reported PIU, for lines that show none", (text) =>
      readPercent(text, "--piu", scaleOf([text])),
    );
  return addRecordOptions(command)
    .option("--calls-date-order <order>", "as --date-order in ratebook calls")
    .option("--calls-sheet <name>", "one sheet of the call records' workbook")
    .option("--calls-column <field=column>", "as --column in ratebook calls", parseColumn)
    .option("--records-complete", "the records hold every call, though a few days are empty")
    .option("--claim-lower-bound", "claim even where the records give only a lower bound");
}

export function refuseStrayCallsFlags(flags: CallsFlags): void {
  const stray = flags.calls === undefined && NEED_CALLS.find((name) => flags[name] !== undefined);
  if (stray) throw badInput(`--${stray.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)} needs --calls FILE.`);
}

/** Adds to the check's notes how the records were read. */
export async function readCalls(
  check: InvoiceCheck,
  given: string | readonly string[],
  flags: CallsFlags,
): Promise<DisputeOptions["calls"]> {
  const paths = [given].flat();
  const states = [...new Set(check.bills.map(({ state }) => state))];
  const state = flags.state ?? (states.length === 1 ? states[0] : undefined);
  if (state === undefined) {
    throw badInput(`The invoice covers ${listOf(states, "and") || "no state"}. Give --state for the call records.`);
  }
  const { callsSheet: sheet, callsColumn: column, callsDateOrder: dateOrder } = flags;
  const calls = await countPaths(paths, { ...flags, state, sheet, column, dateOrder });
  const outcomes = RECORD_OUTCOMES.map((outcome) => `${formatNumber(calls[outcome])} ${outcome}`);
  check.notes.push(
    `${listOf(paths, "and")} ${paths.length > 1 ? "have" : "has"} ${countOf(calls.records, "call record")}: ${outcomes.join(", ")}.`,
    ...calls.notes,
  );
  return { ...flags, totals: calls };
}
