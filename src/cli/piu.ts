import { extname } from "node:path";
import type { Command } from "commander";
import { CATALOG } from "../catalog/embedded";
import { carrierDetails } from "../disputes/register";
import { piuReportOf } from "../disputes/register/piu";
import { piuJson } from "../reports/json/register";
import { NOTICE_FORMATS, noticeFile } from "../reports/notice/file";
import { noticeText } from "../reports/notice/text";
import { piuLetter } from "../reports/piu-letter";
import type { Day } from "../values/calendar";
import { today } from "../values/clock";
import { readDay } from "../values/dates";
import { addCountOptions, type CountFlags, countPaths } from "./calls";
import { checkTarget, writeWhole } from "./check-output";
import { printable } from "./layout";
import { readRegisterFile } from "./register-file";

interface PiuFlags extends CountFlags {
  carrier: string;
  register?: string;
  out?: string;
  today?: Day;
  json?: true;
}

async function run(paths: string[], flags: PiuFlags): Promise<void> {
  const { out, today: day = today() } = flags;
  if (out !== undefined)
    checkTarget(
      "--out",
      out,
      NOTICE_FORMATS.map((format) => `.${format}`),
      paths,
    );
  const register = flags.register === undefined ? undefined : await readRegisterFile(flags.register);
  const report = piuReportOf(CATALOG, flags.carrier, await countPaths(paths, flags), day);
  const letter = piuLetter(report, register ? carrierDetails(register, report) : {}, day);
  const format = NOTICE_FORMATS.find((each) => `.${each}` === extname(out ?? "").toLowerCase());
  if (out !== undefined && format) await writeWhole(out, await noticeFile([letter], format));

  const body = out === undefined ? noticeText(letter).trimEnd().split("\n") : [`Wrote ${out}.`];
  const notes = report.warnings.map((warning) => `Note: ${warning}`);
  process.stdout.write(flags.json ? `${JSON.stringify(piuJson(report))}\n` : printable([body, notes]));
}

export function addPiuCommand(program: Command): void {
  const command = program
    .command("piu")
    .description("draft the PIU report that a carrier is owed, from your call records")
    .argument("<files...>", "the records of the calls exchanged with that carrier")
    .requiredOption("--carrier <name>", "the carrier that gets the report")
    .requiredOption("--state <state>", "the state whose minutes are reported")
    .option("--register <file>", "take your details and the account from this register")
    .option("--out <file>", "write the letter to a file (.docx, .html or .txt)")
    .option("--today <date>", "the date of the letter (default: today)", (text) => readDay(text, "--today"))
    .option("--json", "print the figures as JSON");
  addCountOptions(command).action(run);
}
