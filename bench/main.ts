// Prints the table of docs/performance.md. Name some parts to run only those: npm run bench -- calls check
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { blockingFigures } from "./blocking";
import { callFigures, checkFigures } from "./commands";
import { bootDispatcher, rangeFigures, singleCallFigures } from "./dispatcher";
import { exactnessFigure } from "./exactness";
import { firstCallFigures } from "./first-call";
import { gridFigures } from "./grid";
import { byName, invoiceOf } from "./invoices";
import { pdfFigures } from "./pdf";
import { registerFigures } from "./register";
import { asRow, type Figure, HEADER } from "./report";
import { manyKeySheets, spreadsheetSeconds } from "./spreadsheet";

const LINES = 100_000;

const PARTS: Record<string, (folder: string) => AsyncIterable<Figure>> = {
  async *ranges(folder) {
    const invoice = invoiceOf(LINES);
    const dispatch = await bootDispatcher();
    const [result] = await dispatch([["CHECK_INVOICE", [invoice, null, null, null, null]]]);
    yield* rangeFigures(
      dispatch,
      invoice,
      await spreadsheetSeconds(manyKeySheets(byName(invoice)), byName(result), folder),
    );
    yield exactnessFigure(byName(invoice), result);
  },
  first: firstCallFigures,
  async *cells() {
    yield* singleCallFigures(await bootDispatcher());
  },
  blocking: () => blockingFigures(invoiceOf(LINES)),
  check: checkFigures,
  calls: callFigures,
  pdf: pdfFigures,
  grid: gridFigures,
  register: registerFigures,
};

async function main(names: readonly string[]): Promise<void> {
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown) throw new Error(`There is no part "${unknown}". Use ${Object.keys(PARTS).join(", ")}.`);
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  console.log(`${cpus().length} × ${cpus()[0].model}, ${memory}, Node ${process.versions.node}\n\n${HEADER}`);
  const folder = mkdtempSync(join(tmpdir(), "ratebook-bench-"));
  try {
    for (const name of names.length > 0 ? names : Object.keys(PARTS)) {
      for await (const figure of PARTS[name](folder)) console.log(asRow(figure));
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
