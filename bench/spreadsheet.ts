// What users do today: SUMIFS over a table of dated rates, then ROUND, variance and verdict columns.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Cell } from "../src/values/cell";
import { parseDay } from "../src/values/dates";
import type { Line } from "./invoices";
import { race } from "./timing";

const RUNS = 3;
const DATED_RATES = 300;
const KEYS = ["Carrier", "State", "Element", "Traffic"];
const NAMESPACES = ["office", "table", "text"]
  .map((name) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
  .join(" ");

type Entry = Cell | { formula: string };

function cell(entry: Entry): string {
  if (typeof entry === "number") return `<table:table-cell office:value-type="float" office:value="${entry}"/>`;
  if (entry !== null && typeof entry === "object") return `<table:table-cell table:formula='of:=${entry.formula}'/>`;
  return `<table:table-cell office:value-type="string"><text:p>${entry}</text:p></table:table-cell>`;
}

function workbook(sheets: Record<string, Entry[][]>): string {
  const tables = Object.entries(sheets).map(
    ([name, rows]) =>
      `<table:table table:name="${name}">${rows.map((row) => `<table:table-row>${row.map(cell).join("")}</table:table-row>`).join("\n")}</table:table>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<office:document ${NAMESPACES} xmlns:of="urn:oasis:names:tc:opendocument:xmlns:of:1.2" office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
<office:body><office:spreadsheet>${tables.join("")}</office:spreadsheet></office:body></office:document>`;
}

const keyOf = (line: Line) => KEYS.map((name) => line[name] || "any");

/** Each kind of line's rate, then its superseded periods, until the table is full. */
function rateTable(lines: readonly Line[]): Entry[][] {
  const kinds = [...new Map(lines.map((line) => [keyOf(line).join(), line])).values()];
  const first = lines.reduce((earliest, line) => Math.min(earliest, parseDay(line.From)), Infinity);
  return Array.from({ length: DATED_RATES }, (_, index) => {
    const [line, age] = [kinds[index % kinds.length], Math.floor(index / kinds.length)];
    return [...keyOf(line), first - 365 * age, age === 0 ? 99_999 : first - 365 * (age - 1) - 1, Number(line.Rate)];
  });
}

function formulas(row: number): Entry[] {
  const rates = (column: string) => `[$Rates.$${column}$1:.$${column}$${DATED_RATES}]`;
  const at = (column: string) => `[.${column}${row}]`;
  const keys = ["A", "B", "C", "D"].map((column) => `${rates(column)};${at(column)}`).join(";");
  return [
    `SUMIFS(${rates("G")};${keys};${rates("E")};"&lt;="&amp;${at("E")};${rates("F")};"&gt;="&amp;${at("E")})`,
    `ROUND(${at("F")}*(1-${at("G")}/100)*(1-${at("H")}/100)*${at("I")}*${at("K")};2)`,
    `${at("J")}-${at("L")}`,
    `IF(ABS(${at("M")})&lt;0.005;"ok";IF(${at("M")}&gt;0;"overbilled";"underbilled"))`,
  ].map((formula) => ({ formula }));
}

/** The seconds that headless Calc spends on the formulas: a run with them, less a run with values in their place. */
export async function spreadsheetSeconds(lines: readonly Line[], folder: string): Promise<number> {
  const inputs = lines.map((line) => [
    ...keyOf(line),
    parseDay(line.From),
    ...["Quantity", "PIU", "PVU"].map((name) => Number(line[name])),
    Number(line.Miles) || 1,
    Number(line.Amount),
  ]);
  const rates = rateTable(lines);
  writeFileSync(
    join(folder, "live.fods"),
    workbook({ Lines: inputs.map((row, index) => [...row, ...formulas(index + 1)]), Rates: rates }),
  );
  writeFileSync(
    join(folder, "plain.fods"),
    workbook({ Lines: inputs.map((row) => [...row, 0.002273, 284.13, 0, "ok"]), Rates: rates }),
  );
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  const convert = (name: string) => () =>
    execFileSync("soffice", [profile, "--headless", "--convert-to", "csv", `${name}.fods`], {
      cwd: folder,
      stdio: "ignore",
    });

  // The first run also creates Calc's profile.
  convert("plain")();
  const [live, plain] = await race(RUNS, convert("live"), convert("plain"));
  const judged = readFileSync(join(folder, "live.csv"), "utf8").match(/,(ok|overbilled|underbilled)$/gm) ?? [];
  if (judged.length !== lines.length || !judged.includes(",ok"))
    throw new Error("Calc did not work out a verdict for every line.");
  return live - plain;
}
