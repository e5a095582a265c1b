import type { Command } from "commander";
import { CATALOG } from "../catalog/embedded";
import { csvChunks, xlsxChunks } from "../files/write";
import { ratesReport } from "../library/rates";
import { type DraftRate, onlyTariff, readFiler, readTariff, type TariffReading } from "../rate-pages";
import { changesAgainstCatalog } from "../rate-pages/changes";
import { ownRatesSheet } from "../rate-pages/table";
import { datesText, draftName, priceText, readingSummary } from "../rate-pages/wording";
import { checkTarget, writeWhole } from "./check-output";
import { passwordOption, readPaths } from "./files";
import { printable } from "./layout";
import { withProgress } from "./progress";

interface RatesFlags {
  carrier: string;
  state: string;
  out?: string;
  json?: true;
  password?: string;
}

const HELP = `
The rates are a draft: compare them with their pages before you rely on them. A figure that is in
doubt gets a row without a rate, and a note.

Examples:
  ratebook rates tariff.pdf --carrier "Example Telephone" --state NE --out rates.xlsx
  ratebook check bill.pdf --own-rates rates.xlsx`;

function draftLines(draft: DraftRate): string[] {
  const { rate, source, note } = draft;
  const price = rate === undefined ? "" : `: ${[priceText(draft, rate), datesText(draft)].filter(Boolean).join(", ")}`;
  return [`  ${draftName(draft)}${price} (${source})`, ...(note ? [`    ${note}`] : [])];
}

function summary(reading: TariffReading, out: string | undefined): string {
  const titled = (title: string, drafts: readonly DraftRate[]): string[] =>
    drafts.length > 0 ? [title, ...drafts.flatMap(draftLines)] : [];
  const against = changesAgainstCatalog(CATALOG, reading);
  const next = out
    ? `Wrote the table to ${out}. Compare it with the pages, then pass it to ratebook check with --own-rates.`
    : "Add --out rates.xlsx to save the table.";
  return printable([
    [readingSummary(reading), ...reading.unreadPages.map(({ message }) => message)],
    against ? [against.summary, ...against.changes.map(({ text }) => `  ${text}`)] : [],
    titled(
      "Rates",
      reading.drafts.filter(({ rate }) => rate !== undefined),
    ),
    titled(
      "Without a rate",
      reading.drafts.filter(({ rate }) => rate === undefined),
    ),
    reading.drafts.length > 0 ? [next] : [],
  ]);
}

async function run(path: string, { carrier, state, out, json, password }: RatesFlags): Promise<void> {
  const filer = readFiler(CATALOG, carrier, state);
  if (out) checkTarget("--out", out, [".xlsx", ".csv"], [path]);
  const file = onlyTariff(await withProgress("Reading the tariff", (monitor) => readPaths([path], password, monitor)));
  const reading = await readTariff(CATALOG, file, filer);
  if (out)
    await writeWhole(
      out,
      /\.csv$/i.test(out) ? csvChunks(ownRatesSheet(reading)) : xlsxChunks([ownRatesSheet(reading)]),
    );
  process.stdout.write(json ? `${JSON.stringify(ratesReport(reading))}\n` : summary(reading, out));
}

export function addRatesCommand(program: Command): void {
  program
    .command("rates")
    .description("read a tariff's rate pages into a draft table of own rates")
    .argument("<file>", "the tariff as PDF or text, or - for standard input")
    .requiredOption("--carrier <carrier>", "the carrier's name, as its bills give it")
    .requiredOption("--state <state>", "the tariff's state, or FCC for a federal tariff")
    .option("--out <file>", "write the table to an .xlsx or .csv file")
    .option("--json", "print the table as JSON")
    .addOption(passwordOption())
    .addHelpText("after", HELP)
    .action(run);
}
