import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/node";
import { EMPTY_REGISTER } from "../../src/disputes/register";
import { readRegister } from "../../src/disputes/register/read";
import { MOST_ROWS, planWrites } from "../../src/disputes/register/write";
import { writeXlsx } from "../../src/files/write";
import { checkIntoRegister, reviewRegister } from "../../src/library/register";
import { APRIL, bill, MARCH, MAY, port, switching, TODAY } from "./support";

const add = (rows, file?: Uint8Array) => checkIntoRegister(rows, file, { today: TODAY });
const partsOf = (file) =>
  Object.fromEntries(Object.entries(unzipSync(file)).map(([path, bytes]) => [path, strFromU8(bytes)]));
/** By a reader that is not ours. */
const sheetsOf = async (file) =>
  Object.fromEntries((await readWorkbook(Buffer.from(file))).map(({ sheet, data }) => [sheet, data]));
const text = (at, value) => `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
const [DISPUTES, DISPUTES_TABLE, CHARGES] = [
  "xl/worksheets/sheet1.xml",
  "xl/tables/table1.xml",
  "xl/worksheets/sheet3.xml",
];

/** Edits a file as a spreadsheet would. Each edit must find its place. */
function edit(file, ...edits: [path: string, old: string | RegExp, next: string][]) {
  const parts = partsOf(file);
  for (const [path, old, next] of edits) {
    const before = parts[path] ?? "";
    parts[path] = before.replace(old, next);
    expect(parts[path]).not.toBe(before);
  }
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
const endOfRow = (row) => new RegExp(`(<row r="${row}".*?)</row>`);
const cellAt = (at) => new RegExp(`<c r="${at}".*?</c>`);

let march: Uint8Array;
beforeAll(async () => ({ register: march } = await add(MARCH)));

test("the tables read as ordinary sheets, with real dates and amounts", async () => {
  const sheets = await sheetsOf((await add(APRIL, march)).register);
  expect(Object.keys(sheets)).toEqual(["Disputes", "Bills", "Charges", "Credits", "Carriers", "Answers", "Register"]);
  expect(sheets.Disputes.map((row) => [3, 4, 7, 8, 9].map((at) => row[at]))).toEqual([
    ["Invoice", "Claimed", "Credited", "Open", "Status"],
    ["EX-301", 72.7, 50, 22.7, "part credited"],
    ["EX-401", 158.1, 0, 158.1, "to send"],
  ]);
  expect(sheets.Bills[1][4]).toEqual(new Date("2024-04-05"));
  expect(sheets.Register).toEqual([
    ["Claimed", "Recovered", "Open", "Format version"],
    [230.8, 50, 180.8, 1],
  ]);
});

test("a second check changes no byte", async () => {
  expect((await add(MARCH, march)).register).toEqual(march);
});

test("a register of format 1, as LibreOffice saved it with a user's edits, still opens", async () => {
  const kept = readFileSync(join(__dirname, "../fixtures/register-format-1.xlsx"));
  const { report } = await add(MAY, kept);
  expect(report.disputes).toMatchObject([
    { invoice: "EX-301", claimed: "72.70", credited: "72.70", open: "0.00", sent: "2024-04-12", status: "settled" },
    { invoice: "EX-401", claimed: "158.10", open: "158.10", status: "to send" },
  ]);
  expect(report.changes.map(({ kind }) => kind)).toEqual(["volume"]);
});

test("notes, formulas, styles, extra columns and unknown parts survive", async () => {
  const formula = '<c r="Q2"><f>E2*2</f><v>145.4</v></c>';
  const calculated = "RatebookDisputes[[#This Row],[Open]]/2";
  const mine = edit(
    march,
    [DISPUTES, endOfRow(1), `$1${text("P1", "Half")}${text("Q1", "Twice")}</row>`],
    [DISPUTES, /<c r="L2"/, `${text("K2", "Call Pat &amp; Sam")}$&`],
    [DISPUTES, endOfRow(2), `$1${formula}</row>`],
    [DISPUTES, /<c r="H2" s="\d+"/, '<c r="H2" s="1"'],
    [DISPUTES, '<row r="2"', '$& ht="30" customHeight="1"'],
    [DISPUTES, cellAt("I2"), '<c r="I2"><f>E2-H2</f><v>72.7</v></c>'],
    [DISPUTES_TABLE, /A1:O2/g, "A1:P2"],
    [
      DISPUTES_TABLE,
      "</tableColumns>",
      `<tableColumn id="16" name="Half"><calculatedColumnFormula>${calculated}</calculatedColumnFormula></tableColumn>$&`,
    ],
    ["customXml/item1.xml", "", "<mine/>"],
  );
  const { register, report } = await add(APRIL, mine);
  const parts = partsOf(register);
  expect(report.disputes[0]).toMatchObject({ note: "Call Pat & Sam", credited: "50.00", open: "22.70" });
  for (const kept of [
    formula,
    '<c r="H2" s="1"><v>50</v>',
    'ht="30"',
    "<f>E2-H2</f>",
    `<c r="P3"><f>${calculated}</f>`,
  ])
    expect(parts[DISPUTES]).toContain(kept);
  expect(parts[DISPUTES_TABLE].match(/ref="[^"]*"/g)).toEqual(['ref="A1:P3"', 'ref="A1:P3"']);
  expect(parts["customXml/item1.xml"]).toBe("<mine/>");
  expect(parts["xl/workbook.xml"]).toContain('fullCalcOnLoad="1"');
});

test("the register joins a workbook of the user's, whose sheets keep their bytes", async () => {
  const own = await writeXlsx([
    {
      name: "Bills",
      rows: [["Rent", 900]],
      formats: [{ box: { row: 0, column: 1, rows: 1, columns: 1 }, numberFormat: "0.000" }],
    },
  ]);
  const { register, report } = await add(APRIL, (await add(MARCH, own)).register);
  expect(partsOf(register)["xl/worksheets/sheet1.xml"]).toBe(partsOf(own)["xl/worksheets/sheet1.xml"]);
  expect(Object.keys(await sheetsOf(register)).slice(0, 3)).toEqual(["Bills", "Disputes", "Bills (2)"]);
  expect(report.disputes).toHaveLength(2);
});

test("a renamed sheet, a renamed table and a sheet that is a table no more are all found", async () => {
  const mine = edit(
    march,
    ["xl/workbook.xml", 'name="Charges"', 'name="Lines"'],
    ["xl/tables/table2.xml", /RatebookBills/g, "Table9"],
    [DISPUTES, /<tableParts.*<\/tableParts>/, ""],
    ["xl/worksheets/_rels/sheet1.xml.rels", /<Relationship .*?\/>/, ""],
  );
  const { register } = await add(APRIL, mine);
  expect((await add(MAY, register)).report.disputes.map(({ open }) => open)).toEqual(["0.00", "158.10"]);
  expect(Object.keys(await sheetsOf(register))).toHaveLength(7);
});

test("a dispute that the user typed under the table takes its credit", async () => {
  const typed = `<row r="3">${text("A3", "Teliax, Inc.")}${text("B3", "West Virginia")}${text("D3", "EX-101")}${text("E3", "$80.00")}</row>`;
  const mine = edit(march, [DISPUTES, "</sheetData>", `${typed}$&`]);
  const { report } = await add(bill(4, [port(4), { Description: "Credit EX-101", Amount: -30 }]), mine);
  expect(report.disputes[0]).toMatchObject({ invoice: "EX-101", claimed: "80.00", credited: "30.00", open: "50.00" });
});

test("a line that a corrected bill lacks keeps its row where the user wrote beside it", async () => {
  const mine = edit(march, [CHARGES, endOfRow(3), `$1${text("AA3", "Ask why")}</row>`]);
  const { Charges } = await sheetsOf((await add(bill(3, [switching(3)]), mine)).register);
  expect(Charges.slice(1).map((row) => [row[7], row[20], row[26]])).toEqual([
    ["Local Switching", 227.3, null],
    ["Not on the corrected bill: Common Trunk Port", 0, "Ask why"],
  ]);
});

test("a bill's text stays text", async () => {
  const invoice = '=1+1<&"_x0041_';
  const { register } = await add(bill(3, [switching(3, 100_000, 0.003)], { Invoice: invoice }));
  expect(partsOf(register)[DISPUTES]).not.toContain("<f>");
  expect((await reviewRegister(register)).report.disputes[0].invoice).toBe(invoice);
});

test.each<[string, Parameters<typeof edit>[1][], RegExp]>([
  [
    "an amount that is none",
    [[DISPUTES, cellAt("E2"), text("E2", "lots")]],
    /Disputes, row 2: Claimed holds "lots", and must be an amount/,
  ],
  [
    "a date that is none",
    [[DISPUTES, /<c r="H2"/, `${text("F2", "last week")}$&`]],
    /Disputes, row 2: Sent holds "last week", and must be a date/,
  ],
  [
    "a row without its invoice",
    [[CHARGES, cellAt("D3"), ""]],
    /Charges, row 3: Invoice is blank, and must be filled in/,
  ],
  [
    "a row that stands twice",
    [
      [DISPUTES, /<row r="2">(.*?)<\/row>/, "$&<row>$1</row>"],
      [DISPUTES, /(?<=<row>.* r="[A-Z]+)2"/g, '3"'],
    ],
    /Disputes, row 3: row 2 is for the same invoice/,
  ],
  ["a renamed column", [[DISPUTES, ">Credited<", ">Got<"]], /Disputes needs the column "Credited"/],
  ["a lost table", [["xl/workbook.xml", /<sheet [^>]*name="Bills"[^>]*>/, ""]], /The table RatebookBills is gone/],
  [
    "a later format",
    [["xl/worksheets/sheet7.xml", cellAt("D2"), '<c r="D2"><v>2</v></c>']],
    /format version 2.*Use a newer Ratebook/,
  ],
  [
    "a cell in the table's way",
    [[CHARGES, "</sheetData>", `<row r="5">${text("B5", "Mine")}</row>$&`]],
    /Charges needs to grow over B5/,
  ],
  [
    "merged cells in its way",
    [[CHARGES, "</sheetData>", '$&<mergeCells><mergeCell ref="A5:B5"/></mergeCells>']],
    /merged cells A5:B5/,
  ],
  [
    "a total row",
    [[DISPUTES_TABLE, 'ref="A1:O2" totalsRowShown="0"', 'ref="A1:O3" totalsRowCount="1"']],
    /Turn off Table Design > Total Row/,
  ],
  [
    "a protected sheet",
    [[DISPUTES, "</sheetData>", '$&<sheetProtection sheet="1"/>']],
    /The sheet Disputes is protected/,
  ],
  ["dates from 1904", [["xl/workbook.xml", "<bookViews>", '<workbookPr date1904="1"/>$&']], /counts dates from 1904/],
  ["a signature", [["_xmlsignatures/sig1.xml", "", "<Signature/>"]], /digital signature/],
])("%s is refused by name", async (_, edits, message) => {
  await expect(add(APRIL, edit(march, ...edits))).rejects.toThrow(message);
});

test("a file that is no workbook, or is cut short, is refused", async () => {
  await expect(add(APRIL, strToU8("Carrier,State\n"))).rejects.toThrow(/is not an Excel workbook/);
  await expect(add(APRIL, march.subarray(0, march.length - 200))).rejects.toThrow(/damaged or cut short/);
});

test("a table does not grow past its limit", () => {
  const next = { ...EMPTY_REGISTER, charges: new Array(MOST_ROWS + 1) };
  expect(() => planWrites(readRegister({}), next)).toThrow(
    /Charges table would have 100,001 rows, and its limit is 100,000/,
  );
});
