// What users do today: SUMIFS over a table of dated rates, then ROUND, variance and verdict columns.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Element, isPerMile } from "../src/catalog/elements";
import { calculate } from "../src";
import type { Cell } from "../src/values/cell";
import { parseDay } from "../src/values/dates";
import { type Line, MOST_MILES } from "./invoices";
import { race } from "./timing";

const RUNS = 3;
const DATED_RATES = 300;
const KEYS = ["Carrier", "State", "Element", "Traffic", "Zone"];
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

/** A kind of line's filed rate in each of its mileage bands, as [over, to, rate]. */
function bandsOf({ Carrier, State, From, Element, Traffic, Zone }: Line): number[][] {
  const bands: number[][] = [];
  for (let miles = 1; miles <= MOST_MILES; miles++) {
    const rate = Number(calculate("ACCESSRATE", Carrier, State, From, Element, Traffic, miles, Zone));
    if (bands.at(-1)?.[2] !== rate) bands.push([miles - 1, miles, rate]);
    bands.at(-1)[1] = miles;
  }
  return bands;
}

/** The rates in force, then invented earlier periods of each, until the table is full. */
function rateTable(lines: readonly Line[]): Entry[][] {
  const kinds = [...new Map(lines.map((line) => [keyOf(line).join(), line])).values()];
  const rates = kinds.flatMap((line) => bandsOf(line).map((band) => [...keyOf(line), ...band]));
  const first = lines.reduce((earliest, line) => Math.min(earliest, parseDay(line.From)), Infinity);
  return Array.from({ length: DATED_RATES }, (_, index) => {
    const age = Math.floor(index / rates.length);
    return [...rates[index % rates.length], first - 365 * age, age === 0 ? 99_999 : first - 365 * (age - 1) - 1];
  });
}

/** Columns A to L. */
function inputsOf(line: Line): Entry[] {
  const miles = Number(line.Miles) || 1;
  const figures = ["Quantity", "PIU", "PVU", "Amount"].map((name) => Number(line[name]));
  return [...keyOf(line), parseDay(line.From), miles, isPerMile(line.Element as Element) ? miles : 1, ...figures];
}

/** Columns M to P: rate, expected, variance and verdict. */
function formulas(row: number): Entry[] {
  const rates = (column: string) => `[$Rates.$${column}$1:.$${column}$${DATED_RATES}]`;
  const at = (column: string) => `[.${column}${row}]`;
  const where = (column: string, sign: string, value: string) => `${rates(column)};"${sign}"&amp;${at(value)}`;
  const criteria = [
    ...["A", "B", "C", "D", "E"].map((column) => `${rates(column)};${at(column)}`),
    ...[where("F", "&lt;", "G"), where("G", "&gt;=", "G"), where("I", "&lt;=", "F"), where("J", "&gt;=", "F")],
  ];
  return [
    `SUMIFS(${rates("H")};${criteria.join(";")})`,
    `ROUND(${at("I")}*(1-${at("J")}/100)*(1-${at("K")}/100)*${at("H")}*${at("M")};2)`,
    `${at("L")}-${at("N")}`,
    `IF(ABS(${at("O")})&lt;0.005;"ok";IF(${at("O")}&gt;0;"overbilled";"underbilled"))`,
  ].map((formula) => ({ formula }));
}

/** Each line's inputs, the formulas beside the line in a row, and the table that they look rates up in. */
export interface Sheets {
  inputs: Entry[][];
  formulas: (row: number) => Entry[];
  Rates: Entry[][];
}

export function manyKeySheets(lines: readonly Line[]): Sheets {
  return { inputs: lines.map(inputsOf), formulas, Rates: rateTable(lines) };
}

/**
 * One SUMIFS on one key. Calc is given each line's key ready made, with its mileage band and its rate's first day, and
 * is told that terminating lines are unverified.
 */
export function joinedKeySheets(lines: readonly Line[]): Sheets {
  const table = rateTable(lines.filter(({ Traffic }) => Traffic !== "terminating"));
  const joined = (rate: Entry[]) => [...rate.slice(0, 7), rate[8]].join("/");
  const inputs = lines.map(inputsOf).map((cells) => {
    const isItsRate = (rate: Entry[]) =>
      KEYS.every((_, at) => rate[at] === cells[at]) &&
      Number(rate[5]) < Number(cells[6]) &&
      Number(cells[6]) <= Number(rate[6]);
    return cells.with(0, joined(table.find(isItsRate) ?? cells));
  });
  const column = (letter: string) => `[$Rates.$${letter}$1:.$${letter}$${DATED_RATES}]`;
  return {
    inputs,
    Rates: table.map((rate) => [joined(rate), rate[7]]),
    formulas(row) {
      const [, expected, variance, verdict] = formulas(row) as { formula: string }[];
      const unlessFederal = { formula: `IF([.D${row}]="terminating";"unverified";${verdict.formula})` };
      return [{ formula: `SUMIFS(${column("B")};${column("A")};[.A${row}])` }, expected, variance, unlessFederal];
    },
  };
}

/**
 * The seconds that headless Calc spends on the formulas: a run with them, less a run with values in their place.
 * It fails unless Calc reaches the checked lines' verdicts, give or take a rounding.
 */
export async function spreadsheetSeconds(
  { inputs, formulas, Rates }: Sheets,
  checked: readonly Line[],
  folder: string,
): Promise<number> {
  if (spawnSync("soffice", ["--version"]).error) {
    throw new Error("The baseline needs LibreOffice Calc, with soffice on the PATH.");
  }
  const write = (name: string, results: (row: number) => Entry[]) =>
    writeFileSync(
      join(folder, `${name}.fods`),
      workbook({ Lines: inputs.map((row, index) => [...row, ...results(index + 1)]), Rates }),
    );
  write("live", formulas);
  write("plain", () => [0.002273, 284.13, 0, "ok"]);
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  const convert = (name: string) => () =>
    execFileSync("soffice", [profile, "--headless", "--convert-to", "csv", `${name}.fods`], {
      cwd: folder,
      stdio: "ignore",
    });

  // The first run also creates Calc's profile.
  convert("plain")();
  const [live, plain] = await race(RUNS, convert("live"), convert("plain"));
  const verdicts = readFileSync(join(folder, "live.csv"), "utf8").match(/\w+$/gm) ?? [];
  const others = checked.filter(({ Verdict }, index) => Verdict !== verdicts[index]).length;
  if (others > inputs.length / 1_000)
    throw new Error(`Calc gave ${others} lines another verdict, so it is no fair peer.`);
  return live - plain;
}
