import { CATALOG } from "../../src/catalog/embedded";
import { evaluate, findFunction, type Result } from "../../src/functions";
import { RatebookError } from "../../src/values/errors";

export const MARCH = "2024-03-15";

/** A result as the cells show it, with an error as { error, message }. */
export function asSeen(result: Result) {
  return result.map((row) =>
    row.map((cell) => (cell instanceof RatebookError ? { error: cell.code, message: cell.message } : cell)),
  );
}

function asCells(result: Result) {
  const rows = asSeen(result);
  return rows.length === 1 && rows[0].length === 1 ? rows[0][0] : rows;
}

export function callerOf(catalog = CATALOG) {
  return (id: string, ...args) => {
    // Work turns into a promise once its time is up, as it would on a busy machine. So the clock stands still.
    const [{ now }, stopped] = [Date, Date.now()];
    Date.now = () => stopped;
    try {
      return asCells(evaluate(findFunction(id), args, { catalog }) as Result);
    } finally {
      Date.now = now;
    }
  };
}

export const call = callerOf();

/** For a function that may answer with a promise. */
export async function callLater(id: string, ...args) {
  return asCells(await evaluate(findFunction(id), args));
}

/** A spilled table as objects keyed by its header row. */
export function table(id: string, ...args) {
  const [header, ...rows] = call(id, ...args) as unknown[][];
  return rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])));
}

/** All the text of a call's explanation. */
export function working(id: string, ...args) {
  return (call("EXPLAIN", id, ...args) as unknown[][]).map((row) => row.join(" | ")).join("\n");
}

export const badInput = (mentions = "") => ({ error: "#VALUE!", message: expect.stringContaining(mentions) });
export const noFigure = (mentions = "") => ({ error: "#N/A", message: expect.stringContaining(mentions) });

/** Excel's serial for an ISO date. */
export function serial(iso: string) {
  return (Date.parse(iso) - Date.parse("1899-12-30")) / 86_400_000;
}

const COLUMNS = [
  "Carrier",
  "State",
  "Element",
  "Traffic",
  "Zone",
  "Miles Over",
  "Miles To",
  "From",
  "To",
  "Rate",
  "Source",
];

/** An own-rates table. Each row is for Teliax WV local switching unless it says otherwise. */
export function ownRates(...rows: Record<string, unknown>[]) {
  const usual = { Carrier: "Teliax", State: "WV", Element: "local switching", Source: "invented" };
  return [COLUMNS, ...rows.map((row) => COLUMNS.map((name) => ({ ...usual, ...row })[name] ?? null))];
}
