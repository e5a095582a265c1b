import { CATALOG } from "../../src/catalog/embedded";
import { readMemory, updateMemory, withMeanings } from "../../src/taskpane/checks/memory";
import { explainSelection } from "../../src/taskpane/formulas/explain-cell";
import { findOwnRates } from "../../src/taskpane/own-rates/table";
import { readPick } from "../../src/taskpane/pick/read";
import { writePick } from "../../src/taskpane/pick/write";
import { addTemplate, TEMPLATES } from "../../src/taskpane/templates";
import { call } from "../support/call";
import { cellsOf, FIRST_RELEASE, restoreFirstRelease } from "../support/first-release";
import { MemoryWorkbook } from "../support/memory-workbook";
import { PICK, pickedWorkbook } from "../taskpane/support";

async function opened() {
  const workbook = new MemoryWorkbook();
  await restoreFirstRelease(workbook, { inExcel: true });
  workbook.changes = 0;
  return workbook;
}

/** The formulas that Explain could not work out by reading, and how many it could. */
async function explainAll(workbook: MemoryWorkbook) {
  const [unexplained, explained] = [[] as unknown[], [] as unknown[]];
  for (const [sheet, rows] of workbook.cells) {
    for (const [row, cells] of rows.slice(0, 22).entries()) {
      for (const column of cells?.keys() ?? []) {
        await workbook.select({ sheet, row, column, rows: 1, columns: 1 });
        const { needsProbe, calls, formula } = await explainSelection(workbook);
        if (needsProbe) unexplained.push(formula);
        else if (calls.length > 0) explained.push(formula);
      }
    }
  }
  return { unexplained, explained: explained.length };
}

test("the named cells are read as they are, and are still the pane's to change", async () => {
  const workbook = await opened();
  expect(await readPick(workbook, { catalog: CATALOG })).toMatchObject({ values: PICK, locked: [], notices: [] });
  expect(workbook.changes).toBe(0);
  await writePick(workbook, { state: "ID" });
  expect(workbook.entries("Ratebook!B2:B4").flat()).toEqual(["Teliax", "ID", PICK.date]);
  expect(await workbook.sheets()).toEqual(["Sheet1", ...Object.keys(FIRST_RELEASE.sheets)]);
});

test("the own-rates table is found with every row, and its rates apply", async () => {
  const workbook = await opened();
  const { grid, rates, refusal } = await findOwnRates(workbook);
  expect([refusal, rates.rows.length, rates.unfilled.length, workbook.changes]).toEqual([undefined, 2, 5, 0]);
  const rate = (carrier, state, traffic) =>
    call("ACCESSRATE", carrier, state, PICK.date, "LS", traffic, null, null, grid);
  expect([rate("Teliax", "WV", "terminating"), rate("Invented Telco", "OH", "originating")]).toEqual([0.0007, 0.004]);
});

test.each(["ratebook.invoice", "ratebook.calls"] as const)(
  "%s is read whole, and is kept when more is saved",
  async (key) => {
    const workbook = await opened();
    const { layouts, descriptions } = Object(FIRST_RELEASE.settings[key]);
    expect(await readMemory(workbook, key)).toMatchObject({ layouts, descriptions });
    const more = (memory) => ({ ...memory, descriptions: withMeanings(memory.descriptions, { New: "ani" }) });
    expect(await updateMemory(workbook, key, more)).toBeUndefined();
    expect(await readMemory(workbook, key)).toMatchObject({ layouts, descriptions: { ...descriptions, New: "ani" } });
  },
);

test("every formula of its templates is explained by reading alone", async () => {
  const formulas = cellsOf(FIRST_RELEASE.sheets).filter(
    ({ value }) => String(value).includes("TARIFF.") && String(value)[0] === "=",
  );
  expect(await explainAll(await opened())).toEqual({ unexplained: [], explained: formulas.length });
});

test.each([false, true])("so is every formula of today's templates, with 1904 dates: %s", async (dates1904) => {
  const workbook = await pickedWorkbook();
  workbook.dates1904 = dates1904;
  for (const template of TEMPLATES) await addTemplate(workbook, template, PICK);
  const { unexplained, explained } = await explainAll(workbook);
  expect(unexplained).toEqual([]);
  expect(explained).toBeGreaterThan(TEMPLATES.length);
});
