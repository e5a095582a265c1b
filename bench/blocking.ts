// How long our code holds the runtime at a stretch, without the dispatcher's own copying.
import { readFileSync } from "node:fs";
import { countCalls } from "../src/calls/count";
import { CATALOG } from "../src/catalog/embedded";
import { checkBills, reviewCheck } from "../src/review/review";
import type { Grid } from "../src/values/cell";
import { chargeArguments } from "./dispatcher";
import { byName } from "./invoices";
import { count, type Figure, within } from "./report";
import { median } from "./timing";

const RUNS = 3;

function loadFunctions(): Map<string, (...args: unknown[]) => unknown> {
  const handlers = new Map();
  const CustomFunctions = {
    associate: (id: string, handler: unknown) => handlers.set(id, handler),
    Error: class {},
    ErrorCode: {},
  };
  new Function("CustomFunctions", readFileSync("dist/functions.js", "utf8"))(CustomFunctions);
  return handlers;
}

async function longestStretch(work: () => unknown): Promise<number> {
  globalThis.gc?.();
  let [last, longest] = [performance.now(), 0];
  const beat = () => ([last, longest] = [performance.now(), Math.max(longest, performance.now() - last)]);
  const heart = setInterval(beat, 1);
  await work();
  beat();
  clearInterval(heart);
  return longest;
}

async function blockingFigure(what: string, id: string, args: readonly unknown[]): Promise<Figure> {
  const stretches = [];
  // Each run starts cold, as a first recalculation does.
  for (let run = 0; run < RUNS; run++) {
    const handler = loadFunctions().get(id);
    stretches.push(await longestStretch(() => handler(...args)));
  }
  return within(`Longest block: ${what}`, median(stretches), 200, "ms");
}

export async function* blockingFigures(invoice: Grid): AsyncGenerator<Figure> {
  const lines = byName(invoice);
  const size = count(lines.length);
  const calls = lines.map((line, index) => [`${line.From} 12:00:00`, 3_045_550_100, 3_045_550_101, index]);
  yield blockingFigure(`CHECK_INVOICE, ${size} lines`, "CHECK_INVOICE", [invoice]);
  yield blockingFigure(`CHARGE, ${size} rows`, "CHARGE", chargeArguments(lines));
  const records = [["Start", "From", "To", "Seconds"], ...calls];
  yield blockingFigure(`CALL_MINUTES, ${size} records`, "CALL_MINUTES", [records, "WV", "originating"]);

  const totals = await countCalls(records, { state: "WV", direction: "originating" });
  const check = await checkBills(CATALOG, [{ name: "", sheets: [{ name: "", hidden: false, rows: invoice }] }]);
  const claim = () => reviewCheck({ catalog: CATALOG }, check, { today: 45_658, calls: { totals } });
  const stretches = [await longestStretch(claim), await longestStretch(claim), await longestStretch(claim)];
  yield within("Longest block: comparing the two, and drafting the claims", median(stretches), 200, "ms");
}
