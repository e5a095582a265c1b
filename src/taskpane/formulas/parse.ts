// Finds the calls to our functions in a formula.
import { FUNCTIONS, NAMESPACE, type WorksheetFunction } from "../../functions";
import { callOf, OWN_RATES_PARAMETER } from "./call";

export interface Call {
  fn: WorksheetFunction;
  /** The text of each argument; "" for one that is skipped. */
  args: string[];
  /** Where it stands in the formula. */
  start: number;
  end: number;
}

/** Text, quoted sheet names and the brackets of table references, inside which nothing is syntax. */
const OPAQUE = /"(?:[^"]|"")*"|'(?:[^']|'')*'|\[(?:'.|[^[\]']|\[(?:'.|[^[\]'])*\])*\]/gs;
/** Excel spells a function `_xldudf_TARIFF_ID` while the add-in is not loaded. */
const OPENING = new RegExp(`(?:${NAMESPACE}\\.|_xldudf_${NAMESPACE}_)(\\w+)\\(`, "gi");

/** The places of the commas between the arguments that start here, and of the bracket that ends them. */
function boundaries(masked: string, from: number): number[] | undefined {
  const found: number[] = [];
  for (let at = from, depth = 0; at < masked.length; at++) {
    const character = masked.charAt(at);
    if ("({".includes(character)) depth++;
    else if (")}".includes(character) && depth-- === 0) return [...found, at];
    else if (character === "," && depth === 0) found.push(at);
  }
  return undefined;
}

/** In the order in which they open, so an outer call comes before those in its arguments. */
export function findCalls(formula: string): Call[] {
  const masked = formula.replace(OPAQUE, (text) => " ".repeat(text.length));
  return [...masked.matchAll(OPENING)].flatMap(({ 0: opening, 1: id, index: start }) => {
    const fn = FUNCTIONS.find((each) => each.id === id?.toUpperCase());
    const open = start + opening.length - 1;
    const ends = boundaries(masked, open + 1);
    if (!fn || !ends || /[\w.]/.test(masked.charAt(start - 1))) return [];
    const args = ends.map((end, at) => formula.slice((ends[at - 1] ?? open) + 1, end).trim());
    return [{ fn, args: args.join() === "" ? [] : args, start, end: (ends.at(-1) ?? open) + 1 }];
  });
}

/** Whether nothing is done to the call's result. */
export function isWholeFormula(formula: string, { start, end }: Call): boolean {
  return /^[=+\s]*$/.test(formula.slice(0, start) + formula.slice(end));
}

/** Where the call takes own rates, if it does and is not given any. EXPLAIN takes them for the function that it names. */
function vacancy({ fn, args }: Call): number | undefined {
  const explains = fn.parameters.some(({ repeating }) => repeating);
  const named = args[0]?.toUpperCase().replace(`${NAMESPACE}.`, "");
  const taker = explains ? FUNCTIONS.find(({ id }) => named === `"${id}"`) : fn;
  const index = taker?.parameters.findIndex(({ name }) => name === OWN_RATES_PARAMETER) ?? -1;
  const place = index + Number(explains);
  return index < 0 || args[place] ? undefined : place;
}

export function lacksOwnRates(found: Call): boolean {
  return vacancy(found) !== undefined;
}

/** The formula with the table passed to every call that takes own rates and has none. */
export function withOwnRates(formula: string, reference: string): string {
  for (const found of findCalls(formula)) {
    const place = vacancy(found);
    if (place === undefined) continue;
    const args = Array.from({ length: Math.max(found.args.length, place + 1) }, (_, at) => found.args[at] ?? "");
    args[place] = reference;
    return withOwnRates(
      formula.slice(0, found.start) + callOf(found.fn.id, args) + formula.slice(found.end),
      reference,
    );
  }
  return formula;
}
