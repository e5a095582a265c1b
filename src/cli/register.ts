import { existsSync } from "node:fs";
import { type Command, InvalidArgumentError } from "commander";
import { CATALOG } from "../catalog/embedded";
import { editRegister } from "../disputes/register/edits";
import { latestChanges, type Overview, overviewOf } from "../disputes/register/overview";
import { creditDoubt } from "../disputes/register/wording";
import { registerReport } from "../reports/json/register";
import {
  answerText,
  disputeText,
  invoiceName,
  overviewDetail,
  overviewHeadline,
  payText,
  reportName,
  reportText,
  sendText,
} from "../reports/overview";
import type { Day } from "../values/calendar";
import { today } from "../values/clock";
import { readDay } from "../values/dates";
import { badInput } from "../values/errors";
import { formatCents } from "../values/money";
import { listOf } from "../values/names";
import { type Paragraph, printable } from "./layout";
import { readRegisterFile, withRegisterFile } from "./register-file";

interface RegisterFlags {
  sent?: string[];
  answer?: Record<string, string>;
  forget?: string[];
  today?: Day;
  json?: true;
}

const HELP = `
Bills enter the register through ratebook check --register. Without --sent, --answer or --forget,
this command only reads the file.

Examples:
  ratebook register register.xlsx
  ratebook register register.xlsx --sent 1041=2024-04-12`;

function listed<Item>(heading: string, items: readonly Item[], show: (item: Item) => string | string[]): Paragraph {
  return items.length > 0 ? [heading, ...items.flatMap(show).map((line) => `  ${line}`)] : [];
}

function overviewText(overview: Overview): string {
  const { today: day } = overview;
  return printable([
    [`${overviewHeadline(overview)}. ${overviewDetail(overview)}`],
    listed("Credits that name no invoice", overview.credits.map(creditDoubt), ({ id, text, choices }) => [
      text,
      `  Use --answer ${id}= with ${listOf(
        choices.map(({ value, label }) => (label.startsWith(value) ? value : `${value} (${label.toLowerCase()})`)),
        "or",
      )}.`,
    ]),
    listed(
      "Notices to send",
      overview.toSend,
      (row) => `${invoiceName(row)}: ${formatCents(row.open)}. ${sendText(row, day)}`,
    ),
    listed(
      "Bills to pay",
      overview.toPay,
      (row) => `${invoiceName(row)}: ${formatCents(row.amount)}. ${payText(row, day)}`,
    ),
    listed(
      "Open disputes",
      overview.disputes.filter(({ open }) => open > 0),
      (row) => `${invoiceName(row)}, ${row.status}: ${disputeText(row)}`,
    ),
    listed(
      "Changes on the newest bills",
      latestChanges(overview),
      (change) => `${invoiceName(change)}: ${change.text}`,
    ),
    listed("Reports", overview.reports, (row) => `${reportName(row)}, ${row.source}: ${reportText(row, day)}`),
    listed("Remembered answers", overview.answers, ({ question, answer, id }) => [
      question,
      `  ${answerText(answer)} Take it back with --forget ${id}`,
    ]),
  ]);
}

async function run(path: string, flags: RegisterFlags): Promise<void> {
  const { sent, answer: answers, forget, today: day = today() } = flags;
  if (!existsSync(path))
    throw badInput(`There is no ${path}. Start a register with ratebook check BILL --register ${path}.`);
  const days = (sent ?? []).map((text): [string, Day] => {
    const [, invoice = text, date] = /^(.+)=(.+)$/.exec(text) ?? [];
    return [invoice, date === undefined ? day : readDay(date, "--sent")];
  });
  const edits = { sent: Object.fromEntries(days), answers, forget };
  const { register } =
    (sent ?? answers ?? forget)
      ? await withRegisterFile(path, (old) => Promise.resolve({ register: editRegister(CATALOG, old, edits, day) }))
      : { register: await readRegisterFile(path) };
  if (register.summary.length === 0)
    throw badInput(`${path} holds no register. Start one with ratebook check BILL --register ${path}.`);
  const overview = overviewOf(CATALOG, register, day);
  process.stdout.write(flags.json ? `${JSON.stringify(registerReport(overview))}\n` : overviewText(overview));
}

function addAnswer(text: string, earlier: RegisterFlags["answer"]): RegisterFlags["answer"] {
  const [, id, answer] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (id && answer) return { ...earlier, [id.trim()]: answer };
  throw new InvalidArgumentError("Write ID= and the invoice that the credit is for, or ID=accept for none.");
}

export function addRegisterCommand(program: Command): void {
  const another = (text: string, earlier: string[] | undefined): string[] => [...(earlier ?? []), text];
  program
    .command("register")
    .description("show what is claimed, recovered and open, what to pay, and the next deadlines")
    .argument("<file>", "the register's workbook")
    .option("--sent <invoice[=date]>", "mark a dispute as sent (default: today); may be repeated", another)
    .option("--answer <id=invoice>", "say which dispute a credit is for; may be repeated", addAnswer)
    .option("--forget <id>", "take back a remembered answer; may be repeated", another)
    .option("--today <date>", "the day from which deadlines are counted (default: today)", (text) =>
      readDay(text, "--today"),
    )
    .option("--json", "print the result as JSON")
    .addHelpText("after", HELP)
    .action(run);
}
