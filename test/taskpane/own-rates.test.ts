import { CATALOG } from "../../src/catalog/embedded";
import { OWN_RATE_COLUMNS } from "../../src/catalog/read-own-rates";
import { explainSelection } from "../../src/taskpane/formulas/explain-cell";
import { checkOwnRates } from "../../src/taskpane/own-rates/check";
import { connectWorkbook } from "../../src/taskpane/own-rates/connect";
import { addRows, ensureOwnRates, missingRows, openOwnRate } from "../../src/taskpane/own-rates/edit";
import { remedy, rowsLacking } from "../../src/taskpane/own-rates/remedy";
import { interstateRows, referredRows } from "../../src/taskpane/own-rates/rows";
import { findOwnRates } from "../../src/taskpane/own-rates/table";
import type { Grid } from "../../src/values/cell";
import { MemoryWorkbook } from "../support/memory-workbook";
import { NAMES, PICK, pickedWorkbook } from "./support";

const INTRADO = { ...PICK, carrier: "Intrado", state: "CO" } as const;

async function withTable(rows: Grid, name = "OwnRates") {
  const workbook = new MemoryWorkbook();
  await workbook.write(workbook.area("C3"), rows);
  await workbook.createTable(name, { ...workbook.area("C3"), rows: rows.length, columns: rows[0]!.length });
  return workbook;
}

const tableOf = async (workbook: MemoryWorkbook) => (await findOwnRates(workbook))!;

describe("the table", () => {
  test("starts with exactly what the tariff refers elsewhere, with no rate and no source", async () => {
    const { grid, rates } = await ensureOwnRates(new MemoryWorkbook(), PICK);
    expect(grid[0]).toEqual(OWN_RATE_COLUMNS);
    expect(grid.slice(1).map((row) => row.filter((cell) => cell !== null).join())).toEqual([
      "Teliax,FCC,local switching,terminating",
      "Teliax,FCC,common trunk port,terminating",
      "Teliax,FCC,tandem switching,terminating",
      "Teliax,FCC,transport termination,terminating",
      "Teliax,FCC,transport facility,terminating",
      "Teliax,WV,direct-trunked transport",
    ]);
    expect(rates?.rows).toEqual([]);
  });

  test("is made once, and takes only the rows that it lacks", async () => {
    const workbook = new MemoryWorkbook();
    await ensureOwnRates(workbook, PICK);
    const table = await ensureOwnRates(workbook, INTRADO);
    expect(await workbook.tables()).toHaveLength(1);
    expect(missingRows(table, referredRows(CATALOG, PICK))).toEqual([]);
    // Five elements for originating and toll-free minutes, and the query.
    const wanted = interstateRows(CATALOG, PICK);
    expect(missingRows(table, wanted)).toHaveLength(11);
    await addRows(workbook, table, missingRows(table, wanted));
    expect(missingRows(await tableOf(workbook), wanted)).toEqual([]);
  });

  test("uses its one empty row first", async () => {
    const workbook = new MemoryWorkbook();
    const row = { carrier: "Citynet", state: "FCC", element: "local switching" } as const;
    expect(await openOwnRate(workbook, row, { ...PICK, carrier: "Citynet" })).toEqual(workbook.area("'Own rates'!J2"));
    expect((await tableOf(workbook)).grid).toHaveLength(2);
  });

  test("is found under another name, and an invoice is not taken for it", async () => {
    expect(await findOwnRates(await withTable([OWN_RATE_COLUMNS, []], "Contracts"))).toBeDefined();
    expect(await findOwnRates(await withTable([["Carrier", "State", "Element", "Rate"], []], "Bills"))).toBeUndefined();
  });

  test("a row is jumped to, or added in the user's order of columns", async () => {
    const workbook = await withTable([
      ["Rate", "Element", "State", "Carrier", "Traffic"],
      [null, "LS", "federal", "Teliax Inc", "term"],
    ]);
    const row = { carrier: "Teliax", state: "FCC", element: "local switching", traffic: "terminating" } as const;
    expect(await openOwnRate(workbook, row, PICK)).toEqual(workbook.area("C4"));
    await openOwnRate(workbook, { ...row, traffic: "8yy" }, PICK);
    expect(await workbook.selection()).toEqual(workbook.area("C5"));
    expect(workbook.entries("C5:G5")).toEqual([[null, "local switching", "FCC", "Teliax", "8yy"]]);
  });
});

describe("its check", () => {
  const HEADER = ["Carrier", "State", "Element", "Traffic", "From", "To", "Rate", "Source"];
  const check = async (rows: Grid, dates1904 = false) =>
    checkOwnRates(await tableOf(await withTable([HEADER, ...rows])), dates1904);
  const finding = (row: number, pattern: RegExp) => ({ row, text: expect.stringMatching(pattern) });

  test("names every bad, doubtful and unfilled row by its number", async () => {
    expect(
      await check([
        ["Teliax", "FCC", "local swiching", null, null, null, 0.001],
        ["Teliax", "FCC", "CTP", null, null, null, "cheap"],
        ["Telax", "WV", "LS", null, null, null, 0.001],
        ["Teliax", "FCC", "TS", "terminating", null, null, null, "FCC No. 1"],
        ["Teliax", "FCC", "TT", null, null, null, 0],
      ]),
    ).toEqual({
      filled: 1,
      errors: [finding(2, /Did you mean local switching/), finding(3, /not a number/)],
      warnings: [finding(4, /Did you mean Teliax/), finding(5, /reads as a rate of 0/), finding(6, /gives a Source/)],
      unfilled: [finding(5, /tandem switching · terminating/), finding(6, /transport termination/)],
    });
  });

  test("finds rows that clash where they overlap, and no others", async () => {
    const { errors } = await check([
      ["Teliax", "FCC", "LS", "terminating", "2023-01-01", "2023-12-31", 0.001],
      ["Teliax", "FCC", "LS", "terminating", "2024-01-01", "2024-12-31", 0.002],
      ["Teliax", "FCC", "LS", "originating", "2023-01-01", "2024-12-31", 0.003],
      ["Teliax", "FCC", "LS", null, null, null, 0.004],
      ["Teliax", "FCC", "LS", "terminating", "2024-12-31", "2025-12-31", 0.005],
    ]);
    expect(errors).toEqual([finding(6, /clashes with row 3/)]);
  });

  test("warns of serial dates in a 1904 workbook", async () => {
    const { warnings } = await check([["Teliax", "FCC", "LS", null, 43904, null, 0.001]], true);
    expect(warnings).toEqual([finding(2, /1904/)]);
  });
});

describe("a formula that was written before the table", () => {
  async function explained(formula: string) {
    const workbook = await pickedWorkbook();
    await workbook.write(workbook.area("A1"), [[{ formula }]]);
    return { workbook, call: (await explainSelection(workbook)).calls[0]! };
  }

  test("gets the table, and the user gets the cell for its rate", async () => {
    const { workbook, call } = await explained(`=TARIFF.ACCESSRATE(${NAMES}, "TS", "terminating")`);
    expect(await remedy(workbook, call, workbook.area("A1"))).toEqual(workbook.area("'Own rates'!J4"));
    await workbook.write(await workbook.selection(), [[0.0007]]);
    await workbook.select(workbook.area("A1"));
    const { formula, calls } = await explainSelection(workbook);
    expect(formula).toBe(`=TARIFF.ACCESSRATE(${NAMES}, "TS", "terminating", , , OwnRates[#All])`);
    expect(calls[0]?.result).toEqual([[0.0007]]);
  });

  test("a rate from before the first page ends where the filed one starts", async () => {
    const { call } = await explained('=TARIFF.ACCESSRATE("Teliax", "WV", "2022-01-15", "LS", "originating")');
    // The day before 2022-08-02.
    expect(rowsLacking(call)).toMatchObject([{ state: "WV", element: "local switching", to: 44774 }]);
  });

  test("a bill lacks its interstate rates, and a priced rate lacks none", async () => {
    const bill = await explained(`=TARIFF.ACCESS_BILL(${NAMES}, 1000, "originating", "direct")`);
    expect(rowsLacking(bill.call)).toMatchObject([
      { state: "FCC", element: "local switching", traffic: "originating" },
    ]);
    expect(rowsLacking((await explained(`=TARIFF.ACCESSRATE(${NAMES}, "LS", "O")`)).call)).toEqual([]);
  });

  test("all such formulas can get it at once, but for those inside it", async () => {
    const rate = { formula: `=TARIFF.ACCESSRATE(${NAMES}, "LS", "O")` };
    const { workbook } = await explained(rate.formula);
    await workbook.write(workbook.area("B1"), [[{ formula: "=1+1" }, rate.formula]]);
    const table = await ensureOwnRates(workbook, PICK);
    await workbook.write(workbook.area("'Own rates'!J2"), [[rate]]);
    expect(await connectWorkbook(workbook, table)).toBe(1);
    expect(await connectWorkbook(workbook, table)).toBe(0);
    expect(workbook.entries("B1:C1")).toEqual([[{ formula: "=1+1" }, rate.formula]]);
  });
});
