import type { Command } from "commander";
import { sheetsAsRead } from "../files/as-read";
import type { FilesRead, Sheet } from "../files/read";
import { xlsxChunks } from "../files/write";
import { cellsReport } from "../library/read";
import { badInput } from "../values/errors";
import { checkTarget, writeWhole } from "./check-output";
import { passwordOption, readPaths } from "./files";
import { withProgress } from "./progress";

interface ReadFlags {
  out?: string;
  json?: boolean;
  password?: string;
}

/** No control character from a file or a name reaches the terminal. */
function plain(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ");
}

function sheetText(file: string, { name, rows }: Sheet): string {
  const lines = rows.map((row) => row.map((cell) => plain(String(cell ?? ""))).join(" | "));
  return `== ${plain(name === file ? file : `${file}: ${name}`)}\n${lines.join("\n")}\n`;
}

function remarks({ files, failures, skipped }: FilesRead): string[] {
  return [...failures, ...files.flatMap(({ unreadPages }) => unreadPages), ...skipped].map(({ message }) => message);
}

async function read(paths: string[], { out, json, password }: ReadFlags): Promise<void> {
  if (out) checkTarget("--out", out, [".xlsx"], paths);
  const found = await withProgress("Reading", (monitor) => readPaths(paths, password, monitor));
  if (found.files.length === 0) throw badInput(remarks(found).join(" "));
  if (out) await writeWhole(out, xlsxChunks(sheetsAsRead(found.files)));
  if (json) process.stdout.write(`${JSON.stringify(cellsReport(found))}\n`);
  else if (out) process.stdout.write(`Wrote the cells to ${plain(out)}.\n`);
  else
    for (const file of found.files) for (const sheet of file.sheets) process.stdout.write(sheetText(file.name, sheet));
  for (const remark of remarks(found)) process.stderr.write(`ratebook: ${plain(remark)}\n`);
}

export function addReadCommand(program: Command): void {
  program
    .command("read")
    .description("show the cells that Ratebook finds in a file, before it gives them any meaning")
    .argument("<file...>", "PDF, printed text, CSV or xlsx, or a zip or gzip of them; - for standard input")
    .option("--out <file>", "write the cells to an .xlsx file, with a sheet for each page")
    .option("--json", "print the cells as JSON")
    .addOption(passwordOption())
    .action(read);
}
