// The built functions.js, called through Microsoft's office.js as Excel would call it.
import { readFileSync } from "node:fs";
import type { Cell, Grid } from "../src/values/cell";
import type { Call } from "../test/support/native-host";
import { ownRates } from "../test/support/call";
import { bootOffice } from "../test/support/office";
import { byName, type Line, unknownInvoiceOf } from "./invoices";
import { count, type Figure, timesAsFast, timesAsLong } from "./report";
import { race } from "./timing";

const SINGLE_CALLS = 10_000;
const OWN_RATE_ROWS = 200;
const RUNS = 5;
const UNKNOWN_WORDINGS = 500;
/** What the dispatcher costs by itself. A replay answers with the function's last result, and calculates nothing. */
const PEERS = `CustomFunctions.associate("NOTHING", () => [[0]]);
  let kept;
  CustomFunctions.associate("KEEP", (result) => ((kept = result), 0));
  CustomFunctions.associate("REPLAY", () => kept);`;

export async function bootDispatcher() {
  const { host } = await bootOffice(`${readFileSync("dist/functions.js", "utf8")};${PEERS}`);
  return async (calls: Call[]) =>
    (await host.call(calls)).map((answer) => {
      if ("errorCode" in answer) throw new Error(answer.message);
      return answer.value as Cell[][];
    });
}

type Dispatch = Awaited<ReturnType<typeof bootDispatcher>>;

export function chargeArguments(lines: readonly Line[]): (Grid | null)[] {
  return [
    ...["Carrier", "State", "From", "Element", "Quantity", "Traffic", "Miles", "Zone"].map((name) =>
      lines.map((line) => [line[name]]),
    ),
    null,
  ];
}

/** The seconds that a call takes, and those that the dispatcher takes to carry its arguments and its result. */
async function withFloor(dispatch: Dispatch, [id, args]: Call): Promise<number[]> {
  await dispatch([["KEEP", await dispatch([[id, args]])]]);
  return race(
    RUNS,
    () => dispatch([[id, args]]),
    () => dispatch([["REPLAY", args]]),
  );
}

export async function* rangeFigures(dispatch: Dispatch, invoice: Grid, spreadsheet: number): AsyncGenerator<Figure> {
  const size = invoice.length - 1;
  const check = (lines: number): Call => ["CHECK_INVOICE", [invoice.slice(0, lines + 1), null, null, null, null]];
  const [whole, carried] = await withFloor(dispatch, check(size));
  const [tenth] = await race(RUNS, () => dispatch([check(size / 10)]));
  yield timesAsFast(`CHECK_INVOICE, ${count(size)} lines`, whole, "Calc", spreadsheet, 10);
  yield timesAsLong("The same", whole, "the dispatcher alone", carried, 1.5);
  yield timesAsLong("The same", whole, "a tenth of the lines", tenth, 12);
  const strange = unknownInvoiceOf(size, UNKNOWN_WORDINGS);
  const [unknown] = await race(RUNS, () => dispatch([["CHECK_INVOICE", [strange, null, null, null, null]]]));
  yield timesAsLong("The same, with unknown descriptions", unknown, "known ones", whole, 3);
  const [charge, sent] = await withFloor(dispatch, ["CHARGE", chargeArguments(byName(invoice))]);
  yield timesAsFast(`CHARGE, ranges of ${count(size)} rows`, charge, "Calc", spreadsheet, 25);
  yield timesAsLong("The same", charge, "the dispatcher alone", sent, 1.5);
}

export async function* singleCallFigures(dispatch: Dispatch): AsyncGenerator<Figure> {
  const elements = ["local switching", "common trunk port", "tandem switching", "transport facility"];
  const table = ownRates(
    ...Array.from({ length: OWN_RATE_ROWS }, (_, row) => {
      const from = 45_292 + 8 * Math.floor(row / elements.length);
      return {
        State: "FCC",
        Element: elements[row % elements.length],
        Traffic: "terminating",
        From: from,
        To: from + 7,
        Rate: (row + 1) / 1e6,
      };
    }),
  );
  for (const own of [null, table]) {
    const traffic = own ? ["originating", "8yy", "terminating"] : ["originating", "8yy"];
    const argsOf = (index: number) => [
      ...["Teliax", "WV", 45_292 + (index % 366), elements[index % 4], traffic[index % traffic.length]].map((value) => [
        [value],
      ]),
      null,
      null,
      own,
    ];
    const calls = (id: string) => () =>
      dispatch(Array.from({ length: SINGLE_CALLS }, (_, index): Call => [id, argsOf(index)]));
    const [ours, nothing] = await race(own ? 3 : RUNS, calls("ACCESSRATE"), calls("NOTHING"));
    yield timesAsLong(
      `${count(SINGLE_CALLS)} ACCESSRATE calls${own ? `, with ${OWN_RATE_ROWS} own rates` : ""}`,
      ours,
      "a function that does nothing",
      nothing,
      1.5,
    );
  }
}
