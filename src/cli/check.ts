import { type Command, InvalidArgumentError } from "commander";
import { hasFindings, type InvoiceCheck } from "../audit/check";
import { INVOICE_COLUMNS, type InvoiceField } from "../bills/columns";
import { CATALOG } from "../catalog/embedded";
import { type Register, rememberedLeftOut } from "../disputes/register";
import type { FilesRead } from "../files/read";
import { csvChunks, xlsxChunks } from "../files/write";
import { aboutFile } from "../reports/remarks";
import { checkedLinesSheet, reportSheets } from "../reports/report";
import { checkFiles } from "../review/inputs";
import { readOfficesFile } from "../review/offices-file";
import { readOwnRatesFile } from "../review/own-rates-file";
import { type Review, reviewCheck } from "../review/review";
import type { ColumnMapping } from "../tables/header";
import type { Day } from "../values/calendar";
import { today } from "../values/clock";
import { readDay } from "../values/dates";
import { badInput, RatebookError } from "../values/errors";
import { listOf, nameKey } from "../values/names";
import { addCallsOptions, type CallsFlags, readCalls, refuseStrayCallsFlags } from "./check-calls";
import { printJson } from "./check-json";
import {
  addNoticeOptions,
  checkAnswers,
  checkDetails,
  checkNoticeTargets,
  type NoticeFlags,
  withDetails,
  writeNotices,
} from "./check-notices";
import { checkTarget, writeWhole } from "./check-output";
import { checkSummary } from "./check-summary";
import { fileSource, passwordOption, readPaths } from "./files";
import { complain, UNUSABLE } from "./layout";
import { withProgress } from "./progress";
import { withRegisterFile } from "./register-file";
import { holdHeapDown } from "./heap";

interface CheckFlags extends CallsFlags, NoticeFlags {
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
  password?: string;
  register?: string;
  offices?: string;
  today?: Day;
  json?: true;
  strict?: true;
}

const NEEDS_ATTENTION = 1;

const HELP = `
A bill may be a PDF, printed text, CSV or xlsx file, or a zip or gzip of them.
What a bill says of its own carrier, state and dates outranks the flags.

Exit status: 0 when the check ran, 1 with --strict when anything needs
attention, 2 for an unusable file or call. The other files are still checked.

Examples:
  ratebook check march.pdf
  ratebook check april.zip --register register.xlsx --notices letters
  ratebook check march.xlsx --carrier Teliax --state WV --date 2024-03-15
  ratebook check march.csv --own-rates rates.csv --out report.xlsx --claim notice.docx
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

/** A cover letter in an archive is no fault, as a file that the user named would be. */
function isAnyUnusable(paths: readonly string[], read: FilesRead, { failures, sheets }: InvoiceCheck): boolean {
  const isUnused = (path: string): boolean => !sheets.some(({ origin }) => origin.file === path);
  return read.failures.length > 0 || failures.some(({ file }) => paths.includes(file) && isUnused(file));
}

async function reviewFiles(paths: readonly string[], flags: CheckFlags): Promise<Review> {
  const ownRates =
    flags.ownRates === undefined ? undefined : await readOwnRatesFile(CATALOG, await fileSource(flags.ownRates), flags);
  const offices = flags.offices === undefined ? undefined : await readOfficesFile(await fileSource(flags.offices));
  const reading = { ...flags, ownRates, columns: flags.column, elements: flags.element };
  const read = await withProgress("Reading", (monitor) => readPaths([...new Set(paths)], flags.password, monitor));
  const check = await withProgress("Checking", (monitor) => checkFiles(CATALOG, read, reading, monitor));
  for (const { file, message } of check.failures) complain(aboutFile(file, message));
  if (isAnyUnusable(paths, read, check)) process.exitCode = UNUSABLE;
  checkDetails(check.bills, flags);
  const calls = flags.calls === undefined ? undefined : await readCalls(check, flags.calls, flags);
  const review = async (earlier?: Register): Promise<Review> => {
    const register = earlier && withDetails(earlier, check.bills, flags);
    const leftOut = [...(register ? rememberedLeftOut(register) : []), ...(flags.leaveOut ?? [])];
    const options = {
      today: flags.today ?? today(),
      calls,
      offices,
      answers: flags.answer,
      leftOut,
      minimum: flags.minimum,
      register,
    };
    const reviewed = await reviewCheck({ catalog: CATALOG, ownRates }, check, options);
    checkAnswers(reviewed, flags);
    return reviewed;
  };
  return flags.register === undefined ? review() : withRegisterFile(flags.register, review);
}

function withRemedy(error: unknown): never {
  const remedy = error instanceof RatebookError && REMEDIES[error.argument ?? ""];
  throw remedy ? badInput(`${error.message} ${remedy}`) : error;
}

async function writeReport(review: Review, out: string | undefined): Promise<string[]> {
  if (out === undefined) return [];
  const isWorkbook = out.toLowerCase().endsWith(".xlsx");
  await withProgress("Writing", (monitor) =>
    writeWhole(
      out,
      isWorkbook ? xlsxChunks(reportSheets(review), monitor) : csvChunks(checkedLinesSheet(review), monitor),
    ),
  );
  return [`Wrote ${out}.`];
}

/** A question with no dollars at stake, such as a missing invoice date, does not count. */
function needsAttention({ check, toDispute, questions, usage }: Review): boolean {
  const isAsked = questions.some(({ answer, amount }) => answer === undefined && amount > 0);
  const isAboveRecords = usage?.findings.some(({ isExcess }) => isExcess) ?? false;
  return toDispute > 0 || isAsked || isAboveRecords || hasFindings(check) || check.failures.length > 0;
}

async function run(paths: string[], flags: CheckFlags): Promise<void> {
  holdHeapDown();
  refuseStrayCallsFlags(flags);
  const inputs = [...paths, flags.ownRates, flags.offices, flags.calls].flat().filter((input) => input !== undefined);
  if (flags.register !== undefined) checkTarget("--register", flags.register, [".xlsx", ".xlsm"], inputs);
  const kept = flags.register === undefined ? inputs : [...inputs, flags.register];
  if (flags.out !== undefined) checkTarget("--out", flags.out, [".xlsx", ".csv"], kept);
  checkNoticeTargets(flags, kept);
  const review = await reviewFiles(paths, flags).catch(withRemedy);
  const written = [...(await writeReport(review, flags.out)), ...(await writeNotices(review, flags))];
  if (flags.strict && needsAttention(review)) process.exitCode ??= NEEDS_ATTENTION;
  if (flags.json) await printJson(review);
  else process.stdout.write(checkSummary(review, [written]));
}

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .description("check bills against their tariffs, and find what to dispute")
    .argument("<files...>", "the bills as the carriers sent them, or - for standard input")
    .option("--carrier <carrier>", "for lines that name no carrier")
    .option("--state <state>", "for lines that name no state")
    .option("--date <date>", "the day of service, for lines that have no dates")
    .option("--invoice-date <date>", "for the deadline, where the file does not give it")
    .option("--own-rates <file>", "your federal and contract rates, as CSV, TSV or xlsx")
    .option("--register <file>", "keep the bills and disputes in this workbook (.xlsx), from month to month")
    .option("--offices <file>", "your offices with their V&H, or latitude and longitude, to check the billed miles")
    .option("--out <file>", "write a report (.xlsx), or the checked lines (.csv)")
    .option("--today <date>", "the date of the claim and the report (default: today)", (text) =>
      readDay(text, "--today"),
    )
    .option("--json", "print the result as JSON")
    .option("--strict", "exit with status 1 if anything needs attention")
    .helpOption("-h, --help", "display help for command")
    .optionsGroup("Reading the file:")
    .option("--sheet <name>", "one sheet of a workbook (default: every sheet that holds a bill)")
    .addOption(passwordOption())
    .option("--column <field=column>", 'a field\'s header, letter or "none"; may be repeated', addColumn)
    .option("--element <description=element>", 'what a description means, or "skip"; may be repeated', addElement)
    .option("--decimal-mark <mark>", "point or comma, where the numbers do not show which")
    .option("--date-order <order>", "mdy or dmy, where the dates do not show which");
  addCallsOptions(addNoticeOptions(command)).addHelpText("after", HELP).action(run);
}
