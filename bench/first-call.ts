// The hard case: functions.js has just been loaded, a third of the lines are wrong or unverified, and Calc has the
// quickest sheet that a user would write.
import { isPerMinute, type Element } from "../src/catalog/elements";
import type { Grid } from "../src/values/cell";
import type { Call } from "../test/support/native-host";
import { bootDispatcher } from "./dispatcher";
import { byName, invoiceOf } from "./invoices";
import { count, type Figure, timesAsFast, timesAsLong } from "./report";
import { joinedKeySheets, spreadsheetSeconds } from "./spreadsheet";
import { median, race } from "./timing";

const LINES = 100_000;
const RUNS = 5;

/** The usual invoice, with every third of Teliax's lines of minutes turned into terminating, whose rate is federal. */
export function hardInvoice(): Grid {
  const [header, ...rows] = invoiceOf(LINES);
  const [carrier, element, traffic] = ["Carrier", "Element", "Traffic"].map((name) => header.indexOf(name));
  const isFederal = (row: Grid[0], at: number) =>
    at % 3 === 0 && row[carrier] === "Teliax" && isPerMinute(row[element] as Element);
  return [header, ...rows.map((row, at) => (isFederal(row, at) ? row.with(traffic, "terminating") : row))];
}

export async function firstCallSeconds(call: Call, result: Grid): Promise<[ours: number, dispatcher: number]> {
  const [ours, floors]: number[][] = [[], []];
  for (let run = 0; run < RUNS; run++) {
    const fresh = await bootDispatcher();
    ours.push(...(await race(1, () => fresh([call]))));
    const idle = await bootDispatcher();
    await idle([["KEEP", [result]]]);
    floors.push(...(await race(1, () => idle([["REPLAY", call[1]]]))));
  }
  return [median(ours), median(floors)];
}

export async function* firstCallFigures(folder: string): AsyncGenerator<Figure> {
  const invoice = hardInvoice();
  const call: Call = ["CHECK_INVOICE", [invoice, null, null, null, null]];
  const [result] = await (await bootDispatcher())([call]);
  const checked = byName(result);
  const notOk = Math.round((100 * checked.filter(({ Verdict }) => Verdict !== "ok").length) / LINES);
  const calc = await spreadsheetSeconds(joinedKeySheets(byName(invoice)), checked, folder);
  const [ours, carried] = await firstCallSeconds(call, result);
  const what = `CHECK_INVOICE, first call, ${count(LINES)} lines, ${notOk}% wrong or unverified`;
  yield timesAsFast(what, ours, "Calc, one joined key", calc, 8);
  yield timesAsLong("The same", ours, "the dispatcher alone", carried, 1.5);
}
