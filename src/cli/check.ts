import { setFlagsFromString } from "node:v8";
import { type Command, InvalidArgumentError } from "commander";
import { type CheckedSheet, hasFindings, type InvoiceCheck } from "../audit/check";
import { INVOICE_COLUMNS, type InvoiceField } from "../bills/columns";
import { CATALOG } from "../catalog/embedded";
import { csvChunks, xlsxChunks } from "../files/write";
import { claimLetter } from "../reports/letter";
import { linesSheet } from "../reports/lines-sheet";
import { reportSheets } from "../reports/report";
import { readOwnRatesFile } from "../review/own-rates-file";
import { checkBill, type Review, reviewCheck } from "../review/review";
import type { ColumnMapping } from "../tables/header";
import type { Day } from "../values/calendar";
import { today } from "../values/clock";
import { readDay } from "../values/dates";
import { badInput, RatebookError } from "../values/errors";
import { formatCents } from "../values/money";
import { listOf, nameKey } from "../values/names";
import { addCallsOptions, type CallsFlags, readCalls, refuseStrayCallsFlags } from "./check-calls";
import { printJson } from "./check-json";
import { checkTarget, writeWhole } from "./check-output";
import { checkSummary } from "./check-summary";
import { fileSource } from "./files";
import { withProgress } from "./progress";

interface CheckFlags extends CallsFlags {
  carrier?: string;
  date?: string;
  invoiceDate?: string;
  ownRates?: string;
  sheet?: string;
  column?: ColumnMapping<InvoiceField>;
  element?: Record<string, string>;
  decimalMark?: string;
  dateOrder?: string;
  out?: string;
  claim?: string;
  today?: Day;
  json?: true;
  strict?: true;
}

const NEEDS_ATTENTION = 1;

const HELP = `
Columns are found by their usual names, in any order and under any title rows.
Element, quantity and amount are required.

Exit status: 0 when the check ran, 1 with --strict when anything needs
attention, 2 for an unusable file or call.

Examples:
  ratebook check march.csv
  ratebook check march.xlsx --carrier Teliax --state WV --date 2024-03-15
  ratebook check march.csv --own-rates rates.csv --out report.xlsx --claim claim.html
  ratebook check march.csv --column quantity=Vol --element "EO SW=local switching"
  ratebook check march.csv --calls calls.csv --direction originating --tolerance 1%`;

/** The flag that mends a refusal, by the refusal's argument. */
const REMEDIES: Readonly<Record<string, string>> = {
  header: "To name a column yourself, use --column FIELD=HEADER.",
  decimalMark: "Use --decimal-mark point or --decimal-mark comma.",
  dateOrder: "Use --date-order mdy or --date-order dmy.",
};

function addColumn(text: string, earlier: CheckFlags["column"]): CheckFlags["column"] {
  const [name = "", ...rest] = text.split("=");
  const field = INVOICE_COLUMNS.fields.find((each) => nameKey(each) === nameKey(name));
  const column = rest.join("=").trim();
  if (field && column) return { ...earlier, [field]: column === "none" ? null : column };
  throw new InvalidArgumentError(`Write field=column, where the field is ${listOf(INVOICE_COLUMNS.fields, "or")}.`);
}

function addElement(text: string, earlier: CheckFlags["element"]): CheckFlags["element"] {
  const [, description, element] = /^(.+)=([^=]+)$/.exec(text) ?? [];
  if (description && element) return { ...earlier, [description]: element };
  throw new InvalidArgumentError('Write description=element, such as "EO SW=local switching".');
}

async function checkFile(path: string, flags: CheckFlags): Promise<InvoiceCheck> {
  try {
    const ownRates =
      flags.ownRates === undefined
        ? undefined
        : await readOwnRatesFile(CATALOG, await fileSource(flags.ownRates), flags);
    const options = { ...flags, ownRates, columns: flags.column, elements: flags.element };
    const source = await fileSource(path);
    return await withProgress("Checking", (monitor) => checkBill(CATALOG, source, options, monitor));
  } catch (error) {
    const remedy = error instanceof RatebookError && REMEDIES[error.argument ?? ""];
    throw remedy ? badInput(`${error.message} ${remedy}`) : error;
  }
}

/** Gives a line about each file that it wrote. */
async function writeFiles(review: Review, { out, claim }: CheckFlags): Promise<string[]> {
  const isWorkbook = out?.toLowerCase().endsWith(".xlsx") ?? false;
  const { check, claims } = review;
  const written: string[] = [];
  if (out !== undefined) {
    await withProgress("Writing", (monitor) =>
      writeWhole(
        out,
        isWorkbook
          ? xlsxChunks(reportSheets(review), monitor)
          : csvChunks(linesSheet(check.sheets[0] as CheckedSheet), monitor),
      ),
    );
    written.push(`Wrote ${out}.`);
  }
  if (claim !== undefined) {
    await writeWhole(claim, claimLetter(claims));
    const amounts = claims.map(({ carrier, state, total }) => `${formatCents(total)} from ${carrier} ${state}`);
    written.push(`Wrote ${claim}, a draft that claims ${listOf(amounts, "and") || "nothing"}.`);
  }
  return written;
}

async function run(path: string, flags: CheckFlags): Promise<void> {
  // The invoice is held whole. With memory to spare, V8 would let garbage pile up to several times its size.
  setFlagsFromString("--heap-growing-percent=25");
  refuseStrayCallsFlags(flags);
  const inputs = [path, flags.ownRates, flags.calls].filter((input) => input !== undefined);
  if (flags.out !== undefined) checkTarget("--out", flags.out, [".xlsx", ".csv"], inputs);
  if (flags.claim !== undefined) checkTarget("--claim", flags.claim, [".html", ".htm"], inputs);
  const check = await checkFile(path, flags);
  const calls = flags.calls === undefined ? undefined : await readCalls(check, flags.calls, flags);
  const review = await reviewCheck(CATALOG, check, { today: flags.today ?? today(), calls });
  const { usage } = review;
  const written = await writeFiles(review, flags);
  const isAboveRecords = usage?.findings.some(({ difference, status }) => difference > 0 && status !== "agrees");
  if (flags.strict && (hasFindings(check) || isAboveRecords)) process.exitCode = NEEDS_ATTENTION;
  if (flags.json) await printJson(check, usage);
  else process.stdout.write(checkSummary(path === "-" ? "Standard input" : path, review, written));
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .description("check each line of an invoice against its tariff")
    .argument("<file>", "the invoice as CSV, TSV or xlsx, or - for standard input")
    .option("--carrier <carrier>", "for lines that name no carrier")
    .option("--state <state>", "for lines that name no state")
    .option("--date <date>", "the day of service, for lines that have no dates")
    .option("--invoice-date <date>", "for the deadline, where the file does not give it")
    .option("--own-rates <file>", "your federal and contract rates, as CSV, TSV or xlsx")
    .option("--out <file>", "write a report (.xlsx), or the checked lines (.csv)")
    .option("--claim <file>", "write a draft claim as a printable letter (.html)")
    .option("--today <date>", "the date of the claim and the report (default: today)", (text) =>
      readDay(text, "--today"),
    )
    .option("--json", "print the result as JSON")
    .option("--strict", "exit with status 1 if anything needs attention")
    .helpOption("-h, --help", "display help for command")
    .optionsGroup("Reading the file:")
    .option("--sheet <name>", "the invoice's sheet (default: the one most like an invoice)")
    .option("--column <field=column>", 'a field\'s header, letter or "none"; may be repeated', addColumn)
    .option("--element <description=element>", 'what a description means, or "skip"; may be repeated', addElement)
    .option("--decimal-mark <mark>", "point or comma, where the numbers do not show which")
    .option("--date-order <order>", "mdy or dmy, where the dates do not show which");
  addCallsOptions(command).addHelpText("after", HELP).action(run);
}
