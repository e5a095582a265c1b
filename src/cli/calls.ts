import { availableParallelism } from "node:os";
import { type Command, InvalidArgumentError } from "commander";
import { CALL_FIELDS, type CallField } from "../calls/column-names";
import { type CallFileOptions, countCallFiles } from "../calls/count-file";
import { DURATION_UNITS } from "../calls/fields/durations";
import type { CallMapping } from "../calls/options";
import type { CallTotals } from "../calls/totals";
import { callReport } from "../reports/json/calls";
import { badInput, RatebookError } from "../values/errors";
import { listOf } from "../values/names";
import { callsSummary, optionHint } from "./calls-summary";
import { WorkerThreads } from "./calls-threads";
import { fileSources } from "./files";
import { withProgress } from "./progress";

export interface CountFlags extends Omit<CallFileOptions, "columns"> {
  column?: CallMapping | undefined;
  threads?: number | undefined;
}

/** Less than this is read before another thread has started. A packed file holds several times as much. */
const BYTES_FOR_THREADS = 8_000_000;
/** One thread counts what the others read, and cannot keep up with more. */
const MOST_USEFUL_THREADS = 6;

const HELP = `
Records from Acme Packet, Asterisk, Bandwidth, BroadWorks, Cisco CUCM, Flowroute, FreePBX, FreeSWITCH,
Kamailio, OpenSIPS, Ribbon, Sansay, Telnyx, 3CX and Twilio are recognised, and so are EMI and any table
with the usual headers. For any other, name the columns by header, letter or number, or as "none":

${Object.entries(CALL_FIELDS)
  .map(([field, meaning]) => `  ${field.padEnd(13)}${meaning}`)
  .join("\n")}

Examples:
  ratebook calls march.csv --state WV --direction originating
  ratebook calls cdr-*.csv.gz --state WV --direction originating --stamps-in UTC
  ratebook calls march.csv --state WV --column calling=Ours --column called=D --json`;

/** Adds one `--column field=column` to those before it. */
export function parseColumn(text: string, earlier: CallMapping | undefined): CallMapping {
  const [, name = "", column = ""] = /^\s*(\w+)\s*=\s*(.+)$/.exec(text) ?? [];
  const fields = Object.keys(CALL_FIELDS) as CallField[];
  const field = fields.find((each) => each.toLowerCase() === name.toLowerCase());
  if (!field) throw new InvalidArgumentError(`Write field=column, where the field is ${listOf(fields, "or")}.`);
  return { ...earlier, [field]: column === "none" ? null : column };
}

function parseThreads(text: string): number {
  if (!/^[1-9]\d?$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1 to 99.");
  return Number(text);
}

/** The options that every command which reads call records shares. */
export function addRecordOptions(command: Command): Command {
  return command
    .option("--direction <direction>", "originating or terminating, for records that do not say")
    .option("--time-zone <zone>", "the zone whose months count (default: the state's main one)")
    .option("--measure <measure>", "talk, from the answer (default), or seizure, from the start of the attempt")
    .option("--stamps-in <zone>", "the zone of stamps that state none, such as UTC")
    .option("--duration-unit <unit>", listOf(DURATION_UNITS.names, "or"))
    .option("--termination <meaning>", 'outbound or inbound: what "termination" means in a direction column');
}

/** All that `countPaths` takes but --state. */
export function addCountOptions(command: Command): Command {
  return addRecordOptions(command)
    .option("--date-order <order>", "mdy or dmy, where no date in the records shows it")
    .option("--sheet <name>", "one sheet of a workbook (default: every visible sheet with call records)")
    .option("--column <field=column>", "which column holds a field; may be repeated", parseColumn)
    .option("--threads <count>", "how many threads read a large file (default: one for each core)", parseThreads);
}

export async function countPaths(paths: readonly string[], flags: CountFlags): Promise<CallTotals> {
  const sources = await fileSources(paths);
  const bytes = sources.reduce((total, { name, size }) => total + size * (/\.(?:gz|zip)$/i.test(name) ? 5 : 1), 0);
  const count =
    flags.threads ?? (bytes < BYTES_FOR_THREADS ? 1 : Math.min(availableParallelism(), MOST_USEFUL_THREADS));
  const threads = count > 1 ? new WorkerThreads(count - 1) : undefined;
  const options = { ...flags, columns: flags.column };
  try {
    return await withProgress("Reading call records", (monitor) => countCallFiles(sources, options, monitor, threads));
  } catch (error) {
    throw error instanceof RatebookError ? badInput(error.message + optionHint(error.argument), error.argument) : error;
  } finally {
    threads?.stop();
  }
}

async function run(paths: string[], flags: CountFlags & { json?: true }): Promise<void> {
  const totals = await countPaths(paths, flags);
  process.stdout.write(`${flags.json ? JSON.stringify(callReport(totals)) : callsSummary(totals)}\n`);
}

export function addCallsCommand(program: Command): void {
  const command = program
    .command("calls")
    .description("total the minutes in call records by month, traffic and jurisdiction")
    .argument("<files...>", "call records as text or xlsx, in gzip or zip too, or - for standard input")
    .requiredOption("--state <state>", "the state whose minutes are billed");
  addCountOptions(command).option("--json", "print the result as JSON").addHelpText("after", HELP).action(run);
}
