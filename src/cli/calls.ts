import { type Command, InvalidArgumentError } from "commander";
import { countCallFile } from "../calls/count-file";
import { CALL_FIELDS, type CallField } from "../calls/column-names";
import type { CallMapping } from "../calls/options";
import { callReport } from "../reports/json/calls";
import { listOf } from "../values/names";
import { callsSummary } from "./calls-summary";
import { fileSource } from "./files";
import { withProgress } from "./progress";

interface CallsFlags {
  state: string;
  direction?: string;
  timeZone?: string;
  measure?: string;
  sheet?: string;
  column?: CallMapping;
  json?: true;
}

const HELP = `
Asterisk, FreeSWITCH, Cisco CUCM, Bandwidth and Telnyx exports are recognised, and so is any table
with the usual headers. For any other, name the columns by header, letter or number, or as "none":

${Object.entries(CALL_FIELDS)
  .map(([field, meaning]) => `  ${field.padEnd(11)}${meaning}`)
  .join("\n")}

Examples:
  ratebook calls march.csv --state WV --direction originating
  ratebook calls march.csv --state WV --column calling=Ours --column called=D --json`;

/** Adds one `--column field=column` to those before it. */
export function parseColumn(text: string, earlier: CallMapping | undefined): CallMapping {
  const [, field = "", column = ""] = /^\s*(\w+)\s*=\s*(.+)$/.exec(text) ?? [];
  if (!Object.hasOwn(CALL_FIELDS, field.toLowerCase())) {
    throw new InvalidArgumentError(`Write field=column, where the field is ${listOf(Object.keys(CALL_FIELDS), "or")}.`);
  }
  return { ...earlier, [field.toLowerCase() as CallField]: column === "none" ? null : column };
}

async function run(path: string, flags: CallsFlags): Promise<void> {
  const source = await fileSource(path);
  const options = { ...flags, columns: flags.column };
  const totals = await withProgress("Reading call records", (monitor) => countCallFile(source, options, monitor));
  process.stdout.write(`${flags.json ? JSON.stringify(callReport(totals)) : callsSummary(totals)}\n`);
}

export function addCallsCommand(program: Command): void {
  program
    .command("calls")
    .description("total the minutes in call records by month, traffic and jurisdiction")
    .argument("<file>", "call records as CSV, TSV or xlsx, or - for standard input")
    .requiredOption("--state <state>", "the state whose minutes are billed")
    .option("--direction <direction>", "originating or terminating, for records that do not say")
    .option("--time-zone <zone>", "the zone whose months count (default: the state's main one)")
    .option("--measure <measure>", "talk, from the answer (default), or seizure, from the start of the attempt")
    .option("--sheet <name>", "one sheet of a workbook (default: every visible sheet with call records)")
    .option("--column <field=column>", "which column holds a field; may be repeated", parseColumn)
    .option("--json", "print the result as JSON")
    .addHelpText("after", HELP)
    .action(run);
}
