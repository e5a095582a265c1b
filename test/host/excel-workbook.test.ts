import { ExcelWorkbook } from "../../src/workbook/excel/excel-workbook";
import { box } from "../../src/workbook/areas";
import type { WorkbookEvent } from "../../src/workbook/workbook";
import { eventually } from "../support/eventually";
import { type NativeHost, PROFILE_NAMES } from "../support/native-host";
import { bootOffice } from "../support/office";

let workbook: ExcelWorkbook;
const area = (a1: string, sheet = "Bill") => ({ sheet, ...box(a1) });
const items = (...list: object[]) => ({ _Items: list.map((item, index) => ({ Id: String(index), ...item })) });
const sent = () => host.statements.join("\n");
let host: NativeHost;

describe.each(PROFILE_NAMES)("%s", (profile) => {
  beforeAll(async () => {
    const office = await bootOffice("", profile);
    host = office.host;
    Object.assign(globalThis, office.globals);
  });
  beforeEach(() => {
    workbook = new ExcelWorkbook();
    Object.assign(host, { statements: [], answers: [], failures: [] });
  });

  test("text that Excel would run or convert is written behind an apostrophe", async () => {
    const texts = ["=cmd", "+1", "-x", "@x", "04997", "TRUE", "March 5", "#N/A", "'quoted"];
    await workbook.write(area("B3"), [texts, ["Teliax", 1.5, false, null, { formula: "=A1" }]]);
    const expected = [texts.map((text) => `'${text}`), ["Teliax", 1.5, false, "", "=A1", "", "", "", ""]];
    expect(sent()).toContain(`GetItem("Bill").GetRangeByIndexes(2,1,2,9).Formulas = ${JSON.stringify(expected)}`);
  });

  test("an empty cell reads as null, and text that starts with = is no formula", async () => {
    host.answers = [["GetRangeByIndexes", { Values: [["", 0, "=cmd", 2]], Formulas: [["", 0, "=cmd", "=1+1"]] }]];
    expect(await workbook.read(area("A1:D1"))).toEqual([[null, 0, "=cmd", 2]]);
    expect(await workbook.readFormulas(area("A1:D1"))).toEqual([[null, null, null, "=1+1"]]);
  });

  test("a new sheet takes a free name and its whole layout", async () => {
    host.answers = [
      ["GetItemOrNull", null],
      ["Worksheets", items({ Name: "claim" })],
    ];
    const long = Array.from({ length: 40 }, (_, index) => `element ${index}`);
    const name = await workbook.createSheet({
      name: "Claim",
      rows: [["Verdict"]],
      columnWidths: [13],
      frozenRows: 1,
      hideGridlines: true,
      formats: [{ box: box("A9"), style: "total", numberFormat: "0.00", wrap: true, align: "right" }],
      highlights: [
        { box: box("A2:A9"), text: "ok", tone: "good" },
        { box: box("A2:D9"), column: 2, text: "claimed", tone: "bad" },
      ],
      charts: [{ title: "Cost", kind: "bar", data: box("A1:B4"), at: box("D1:H9") }],
      dropDowns: [
        { box: box("B2"), choices: ["direct", "tandem"] },
        { box: box("C2"), choices: long },
      ],
    });
    expect(name).toBe("Claim (2)");
    for (const statement of [
      'Worksheets.Add("Claim (2)")',
      "ColumnWidth = 72",
      "FreezeRows(1)",
      "Gridlines = false",
      "Font.Bold = true",
      'NumberFormat = [["0.00"]]',
      "WrapText = true",
      'HorizontalAlignment = "Right"',
      'Rule.Formula = "=A2=\\"ok\\""',
      'Rule.Formula = "=$C2=\\"claimed\\""',
      'Charts.Add("BarClustered",Worksheets.GetItem("Claim (2)").GetRangeByIndexes(0,1,4,1),"Columns")',
      'SetCategoryNames(Worksheets.GetItem("Claim (2)").GetRangeByIndexes(1,0,3,1))',
      '"source":"direct,tandem"',
      'Visibility = "VeryHidden"',
      `"source":"='_RatebookLists'!$A$1:$A$40"`,
    ]) {
      expect(sent()).toContain(statement);
    }
  });

  test("a sheet that cannot be filled is removed", async () => {
    host.failures = [[".Formulas", "RequestPayloadSizeLimitExceeded"]];
    await expect(workbook.createSheet({ name: "Claim", rows: [[1]] })).rejects.toMatchObject({ problem: "tooLarge" });
    expect(sent()).toContain('GetItem("Claim").Delete()');
  });

  test.each([
    ["InvalidOperationInCellEditMode", "Press Enter or Esc"],
    ["AccessDenied", "Unprotect Sheet"],
    ["ItemNotFound", "deleted or renamed"],
    ["GeneralException", "Excel said: GeneralException"],
  ])("%s gets a plain message", async (code, words) => {
    host.failures = [[".Formulas", code]];
    await expect(workbook.write(area("A1"), [[1]])).rejects.toThrow(words);
  });

  test("a refused sheet means a protected workbook", async () => {
    host.failures = [["Worksheets.Add", "AccessDenied"]];
    await expect(workbook.createSheet({ name: "Claim", rows: [] })).rejects.toThrow("Protect Workbook");
  });

  test("a name is missing, broken or found, and is redefined in place", async () => {
    expect(await workbook.findName("TariffDate")).toBe("missing");
    await workbook.defineName("TariffDate", area("B4", "O'Neil"));
    expect(sent()).toContain(`Names.Add("TariffDate","='O''Neil'!$B$4"`);

    host.answers = [
      ["GetRangeOrNullObject", null],
      ["Names", {}],
    ];
    expect(await workbook.findName("TariffDate")).toBe("broken");
    await workbook.defineName("TariffDate", area("B4"));
    expect(sent()).toContain(`.Formula = "='Bill'!$B$4"`);

    host.answers = [["Names", { Address: "'O''Neil!'!B4" }]];
    expect(await workbook.findName("TariffDate")).toEqual(area("B4", "O'Neil!"));
  });

  test("a table's reference has its header and no totals, and rows are added as text", async () => {
    const table = { Name: "OwnRates", ShowHeaders: true, ShowTotals: true };
    host.answers = [
      ["GetRange()", { Address: "Bill!A1:B4" }],
      ["Tables", items(table)],
    ];
    expect(await workbook.tables()).toEqual([
      { name: "OwnRates", area: area("A1:B3"), reference: "OwnRates[[#Headers],[#Data]]" },
    ]);
    expect(await workbook.appendRows("OwnRates", [["=cmd"]])).toEqual(area("A4:B4"));
    expect(sent()).toContain(`Rows.Add(null,[["'=cmd",""]]`);
    expect((await workbook.createTable("OwnRates", area("D1:E2"))).reference).toBe("OwnRates_2[#All]");
  });

  test("an expression is worked out in a name that is removed again, even after a failure", async () => {
    host.answers = [
      ["ArrayValues", { Values: [[12]] }],
      ["GetRangeByIndexes", { Values: [[10]] }],
    ];
    expect(await workbook.evaluate("LOG10(B2)*'Q1'!c$3&\"A1\"", area("A1"), { probe: true })).toEqual([[12]]);
    expect(sent()).toContain(JSON.stringify("=LOG10($B$2)*'Q1'!$c$3&\"A1\""));
    expect(host.statements.at(-1)).toMatch(/\.Delete\(\)$/);

    host.failures = [["ArrayValues", "GeneralException"]];
    host.statements = [];
    await expect(workbook.evaluate("B2^2", area("A1"), { probe: true })).rejects.toThrow("Excel said");
    expect(host.statements.at(-1)).toMatch(/\.Delete\(\)$/);

    Object.assign(host, { failures: [], answers: [["ArrayValues", { Values: null }]] });
    await expect(workbook.evaluate("B2^2", area("A1"), { probe: true })).rejects.toThrow("in a cell of its own");
    expect(host.statements.at(-1)).toMatch(/\.Delete\(\)$/);
  });

  test("the selection, used cells, spills and emptiness are read", async () => {
    expect(await workbook.usedArea("Bill")).toBeUndefined();
    expect(await workbook.spillOrigin(area("A1"))).toBeUndefined();
    host.answers = [
      ["GetSelectedRange", { Address: "Bill!B:C" }],
      ["GetUsedRange", { Address: "Bill!A2:F9" }],
      ["GetSpillParent", { Address: "Bill!C2" }],
      ["CountA", { Value: 1 }],
    ];
    expect(await workbook.selection()).toEqual(area("B:C"));
    expect(await workbook.usedArea("Bill")).toEqual(area("A2:F9"));
    expect(await workbook.spillOrigin(area("C5"))).toMatchObject({ row: 1, column: 2 });
    expect(await workbook.isEmpty(area("C5"))).toBe(false);
    await workbook.select(area("C5"));
    expect(sent()).toContain("GetRangeByIndexes(4,2,1,1).Select()");
  });

  test.each([
    [36_526, false],
    [36_526 - 1462, true],
  ])("a workbook in which 2000-01-01 is %i has 1904 dates: %s", async (serial, expected) => {
    host.answers = [["Date(2000,1,1)", { Value: serial }]];
    expect(await workbook.uses1904Dates()).toBe(expected);
  });

  test("a snapshot keeps formats and widths, and a 1904 workbook's dates as they are shown", async () => {
    const header = { format: { font: { bold: true }, fill: { color: "#107C41" }, horizontalAlignment: "Right" } };
    host.answers = [
      ["GetUsedRange", { Address: "Bill!A1:A3" }],
      ["Date(2000,1,1)", { Value: 36_526 - 1462 }],
      ["GetCellProperties", [[header], [{}], [{}]]],
      ["GetColumnProperties", [{ format: { columnWidth: 72 } }]],
      ["GetRangeByIndexes", { Values: [["Date"], [1], [1]], NumberFormat: [["General"], ["m/d/yy"], ['0 "days"']] }],
    ];
    expect(await workbook.snapshot("Bill")).toEqual({
      name: "Bill",
      rows: [["Date"], [1463], [1]],
      columnWidths: [13],
      formats: [
        { box: box("A1"), style: "header", align: "right" },
        { box: box("A2"), numberFormat: "m/d/yy" },
        { box: box("A3"), numberFormat: '0 "days"' },
      ],
    });
  });

  test("a setting is kept as JSON text", async () => {
    expect(await workbook.readSetting("mapping")).toBeUndefined();
    await workbook.writeSetting("mapping", { version: 1 });
    expect(sent()).toContain('Settings.Add("mapping","{\\"version\\":1}")');
    host.answers = [["Settings", { Value: '{"version":1}' }]];
    expect(await workbook.readSetting("mapping")).toEqual({ version: 1 });
  });

  test("a copy opens as a workbook of its own", async () => {
    await workbook.openCopy("copy.xlsx", Uint8Array.of(0x50, 0x4b, 0xff));
    expect(sent()).toMatch(/CreateWorkbook\("UEv\/"\).Open\(\)|CreateAndOpenWorkbook\("UEv\/"\)/);
  });

  test("an edit is reported with its cells, and a deleted row without", async () => {
    const CHANGED = 10;
    let hear: (event: WorkbookEvent) => void;
    const raise = (changeType: string) =>
      new Promise((resolve) => {
        hear = resolve;
        host.raise(CHANGED, { changeType, worksheetId: "{1}", address: "B2:B4" });
      });
    workbook.subscribe((event) => hear(event));
    await eventually(() => expect(sent()).toContain("RegisterDataChangedEvent"));
    await workbook.sheets(); // The answer to the registration comes before this one.

    host.answers = [['GetItemOrNullObject("{1}")', { Name: "Ratebook" }]];
    expect(await raise("RangeEdited")).toEqual({ kind: "change", area: area("B2:B4", "Ratebook") });
    expect(await raise("RowDeleted")).toEqual({ kind: "change" });
  });
});
