// What the help pages and the function reference both say.
import { type Argument, NAMESPACE, type WorksheetFunction } from "../../src/functions";

type Example = WorksheetFunction["examples"][number];

export function signature({ id, parameters }: WorksheetFunction): string {
  const names = parameters.map(({ name, optional, repeating }) =>
    repeating ? `${name}…` : optional ? `[${name}]` : name,
  );
  return `${NAMESPACE}.${id}(${names.join(", ")})`;
}

function literal(value: Argument): string {
  if (value === null) return "";
  if (typeof value === "object")
    return `{${value.map((row) => row.map((cell) => literal(cell ?? "")).join(",")).join("; ")}}`;
  return typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : String(value).toUpperCase();
}

export function exampleFormula({ id }: WorksheetFunction, { args }: Example): string {
  return `=${NAMESPACE}.${id}(${args.map(literal).join(", ")})`;
}

export function exampleRows({ result }: Example): string[][] {
  return (typeof result === "object" ? result : [[result]]).map((row) => row.map(String));
}

export function resultNote(fn: WorksheetFunction): string {
  if (fn.result === "row") return `One row: ${fn.columns.join(", ")}.`;
  return {
    table: "A table that spills.",
    rate: "Dollars for each unit, not rounded.",
    money: "Dollars, to the cent.",
    percent: "A fraction: format the cell as a percentage.",
    number: "A number.",
    date: "A date serial: format the cell as a date.",
    text: "Text.",
  }[fn.result];
}

export function byGroup(functions: readonly WorksheetFunction[]): [string, WorksheetFunction[]][] {
  const groups = [...new Set(functions.map(({ group }) => group))];
  return groups.map((group) => [group, functions.filter((fn) => fn.group === group)]);
}

/** What holds for every function. Backticks mark what is typed. */
export const CONVENTIONS: readonly (readonly [topic: string, text: string])[] = [
  [
    "Names",
    "Case, spacing, punctuation and company suffixes are ignored. A state is its code, name or usual abbreviation. An element is its name, the tariff's own wording or the trade's abbreviation (`LS`, `CTP`, `TSF`). A near miss gets a suggestion, never a guess.",
  ],
  [
    "Dates",
    "A date cell, ISO text (`2024-03-15`) or a US spelling, month first. The time of day is dropped. A function cannot tell that a workbook uses the 1904 date system: there, pass dates as ISO text, and subtract 1462 from a date that it returns.",
  ],
  ["Numbers", "Numbers may be text: `1,234.50`, `$0.002273`, `(12.00)`, `12.00 CR`. Miles round up to a whole mile."],
  [
    "Percentages",
    "`40%`, `0.4` and `40` all mean forty percent. Bare numbers share one scale within a call: fractions if none is above 1, else points. A mix such as 40 with 0.1 is refused.",
  ],
  [
    "Blank cells",
    'Excel on the desktop passes a blank cell as 0. Where text or a date belongs that is read as blank, but where a number belongs it is zero. Pass an optional number as `A1&""`, so that a blank PIU means the default and not 0%.',
  ],
  [
    "Ranges",
    "Where the result is one value, any argument can be a range and the result spills. Single values repeat, a row against a column makes a grid, and a bad row spoils only its own cell. One call on a column is much faster than a column of calls.",
  ],
  [
    "Errors",
    "`#VALUE!` means that an argument is wrong or missing. `#N/A` means that the tariff gives no figure. Both carry the reason, and `TARIFF.EXPLAIN` or `TARIFF.RATE_SOURCE` gives it as text. An unknown rate is never 0.",
  ],
  ["Money", "Decimals are exact, with one rounding at the end of a line: to the cent, half away from zero."],
];
