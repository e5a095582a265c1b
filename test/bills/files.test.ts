import writeXlsxFile from "write-excel-file/node";
import { checkInvoice } from "../../src";
import { rawXlsx } from "../support/xlsx-parts";

const CLEAN = [
  ["Carrier", "State", "From", "To", "Element", "Traffic", "Quantity", "PIU", "Rate", "Amount"],
  [
    "Teliax",
    "WV",
    "2024-03-01",
    "2024-03-31",
    "local switching",
    "originating",
    "1250000",
    "50",
    "0.002273",
    "1420.63",
  ],
  ["Teliax", "WV", "2024-03-17", "2024-03-31", "entrance facility ds1", "", "20", "", "150", "3000"],
  ["Teliax", "WV", "2024-03-01", "2024-03-31", "service order", "", "-1", "", "25", "-25"],
];
const RESULT = ["ok 1420.63 1420.63", "overbilled 3000.00 1500.00", "ok -25.00 -25.00"];

const text = (rows, delimiter = ",", end = "\n") =>
  rows.map((row) => row.map((cell) => (cell.includes(delimiter) ? `"${cell}"` : cell)).join(delimiter)).join(end);
const changed = (change) =>
  CLEAN.map((row, index) => (index === 0 ? row : row.map((cell, at) => change(cell, CLEAN[0][at]))));
const dates = (pattern) => changed((cell) => cell.replace(/^(\d{4})-(\d\d)-(\d\d)$/, pattern));
const money = (amounts) => changed((cell, column) => (column === "Amount" ? amounts.shift() : cell));
const decimalCommas = changed((cell) => cell.replace(".", ","));
const xlsx = (sheets) => writeXlsxFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

async function resultOf(file, options?) {
  const { lines } = await checkInvoice(typeof file === "string" ? Buffer.from(file) : await file, options);
  return lines
    .filter(({ verdict }) => verdict !== "skipped")
    .map((line) => `${line.verdict} ${line.billed} ${line.expected}`);
}

test.each([
  ["plain", text(CLEAN)],
  ["a mark, and CRLF", `\ufeff${text(CLEAN, ",", "\r\n")}`],
  ["UTF-16 with tabs", Buffer.from(`\ufeff${text(CLEAN, "\t")}`, "utf16le")],
  ["Windows-1252", Buffer.from(`Facture \x96 d\xe9tail\n${text(CLEAN)}`, "latin1")],
  ["semicolons and decimal commas", text(decimalCommas, ";")],
  [
    "titles, blanks, a repeated header and a total",
    text([["Access bill"], [], CLEAN[0], CLEAN[1], [], CLEAN[0], CLEAN[2], CLEAN[3], ["Total"]]),
  ],
  ["columns in another order", text(CLEAN.map((row) => [...row].reverse()))],
  [
    "two exports joined, each in its own order",
    text([CLEAN[0], CLEAN[1], ...[0, 2, 3].map((at) => [...CLEAN[at]].reverse())]),
  ],
  [
    "the trade's names",
    text([
      ["LEC", "ST", "From Date", "Thru Date", "Rate Element", "Dir", "MOU", "PIU %", "Unit Price", "Billed Amount ($)"],
      ...CLEAN.slice(1),
    ]),
  ],
  ["capitals and padding", text(CLEAN.map((row) => row.map((cell) => ` ${cell.toUpperCase()} `)))],
  ["accounting money", text(money(["$1,420.63", "$ 3,000.00", "($25.00)"]))],
  ["credits marked CR", text(money(["USD 1420.63", "3000.", "25.00 CR"]))],
  ["full-width digits", text(money(["１４２０．６３", "３０００", "-２５"]))],
  ["US dates", text(dates("$2/$3/$1"))],
  ["dates that prove the day is first", text(dates("$3.$2.$1"))],
  ["compact dates", text(dates("$1$2$3"))],
  ["a later sheet of a workbook", xlsx({ Cover: [["Amount due", 4395.63]], Detail: CLEAN })],
])("%s gives the clean file's result", async (_, file) => {
  expect(await resultOf(file)).toEqual(RESULT);
});

test("a 1904 workbook gives the same dates", async () => {
  const texts = (cells) => cells.map((cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`).join("");
  // 2024-03-17 and 2024-03-31, counted from 1904.
  const line = `${texts(["entrance facility ds1", "1", "75"])}<c s="1"><v>43906</v></c><c s="1"><v>43920</v></c>`;
  const sheets = { Bill: `<row>${texts(["Element", "Qty", "Amount", "From", "To"])}</row><row>${line}</row>` };
  const file = rawXlsx({ sheets, formats: [14], settings: '<workbookPr date1904="1"/>' });
  expect(await resultOf(file, { carrier: "Teliax", state: "WV" })).toEqual(["ok 75.00 75.00"]);
});

describe("what is truly ambiguous is refused by name, until the user says which", () => {
  const HEADER = "Element;Date;Quantity;Rate;Amount\n";
  const WV = { carrier: "Teliax", state: "WV" };

  test("1,234 in a file with decimal commas", async () => {
    const file = `${HEADER}Orig LS;2024-03-15;1,234;0,002273;2,80`;
    await expect(resultOf(file, WV)).rejects.toThrow('Quantity "1,234" in row 2 is ambiguous');
    expect(await resultOf(file, { ...WV, decimalMark: "point" })).toEqual(["ok 2.80 2.80"]);
  });

  test("a date that reads either way", async () => {
    const file = `${HEADER}Orig LS;01.09.2022;1234;0,002273;2,80`;
    await expect(resultOf(file, WV)).rejects.toThrow('"01.09.2022" in row 2 is ambiguous');
    expect(await resultOf(file, { ...WV, dateOrder: "dmy" })).toEqual(["ok 2.80 2.80"]);
    expect(await resultOf(file, { ...WV, dateOrder: "mdy" })).toEqual(["unverified 2.80 null"]);
  });
});

test.each([
  ["no amount column", text(CLEAN.map((row) => row.slice(0, -1))), "no column for amount"],
  ["two amount columns", text(CLEAN.map((row) => [...row, row.at(-1)])), "two columns"],
  ["a PDF", "%PDF-1.7\n", "PDF"],
])("%s is refused", async (_, file, mention) => {
  await expect(resultOf(file)).rejects.toThrow(mention);
});

test("an unquoted comma spoils its own line, and leaves no wrong amount", async () => {
  expect(await resultOf(text(CLEAN).replace("1420.63", "1,420.63"))).toEqual([
    "unreadable null null",
    ...RESULT.slice(1),
  ]);
});

test("the user can name a column and say what a description means", async () => {
  const file = text(CLEAN).replace("Quantity", "Vol").replace("local switching", "ZQ9 X");
  const columns = { quantity: "Vol" };
  expect((await checkInvoice(Buffer.from(file), { columns })).unknownDescriptions).toMatchObject([
    { description: "ZQ9 X" },
  ]);
  expect(await resultOf(file, { columns, elements: { "zq9 x": "LS" } })).toEqual(RESULT);
});

test("a header with nothing under it is noted", async () => {
  expect((await checkInvoice([CLEAN[0]])).notes).toEqual(["The invoice has no charges under its header."]);
});

describe("columns", () => {
  const WV = { carrier: "Teliax", state: "WV", date: "2024-03-15" };
  const notesOf = async (file) => (await checkInvoice(Buffer.from(file), WV)).notes;

  test.each(["% Interstate", "Interstate Pct", "Billed PIU", "VoIP %", "Reported PVU Factor"])(
    "%s is a factor",
    async (name) => {
      expect(await resultOf(`Element,Qty,${name},Amount\nOrig LS,100000,40%,227.30`, WV)).toEqual([
        "overbilled 227.30 136.38",
      ]);
    },
  );

  test.each(["Bill From,Bill To", "Start,Stop", "Svc From Dt,Svc Thru Dt"])("%s are a period", async (names) => {
    expect(await resultOf(`${names},Element,Qty,Amount\n3/10/2024,3/19/2024,EF DS1,1,50`, WV)).toEqual([
      "ok 50.00 50.00",
    ]);
  });

  test("Bill To alone is the customer", async () => {
    expect(await resultOf("Bill To,Element,Qty,Amount\nExample Inc,EF DS1,1,150", WV)).toEqual(["ok 150.00 150.00"]);
  });

  test("factors apply to the total minutes, and not again to the billed ones", async () => {
    const file = "Element,Total MOU,PIU,Billed MOU,Amount\nOrig LS,100000,40,60000,136.38";
    expect(await resultOf(file, WV)).toEqual(["ok 136.38 136.38"]);
  });

  test("one that looks like a factor and was not read is noted, and so is a lone 1 beside points", async () => {
    expect(await notesOf("Element,Qty,Q1 PIU,Amount\nOrig LS,1,40,0")).toEqual([
      expect.stringContaining('"Q1 PIU" was not read'),
    ]);
    expect(await notesOf("Element,Qty,PIU,PVU,Amount\nOrig LS,1,40,1,0")).toEqual([
      expect.stringContaining("PVU 1 was read as 100%"),
    ]);
  });

  test("a direction and a call type are read together", async () => {
    const file = "Element,Direction,Call Type,Qty,Amount\nLS,Term,Non-8YY,100000,227.30\nLS,Orig,8YY,100000,0";
    expect(await resultOf(file, { ...WV, carrier: "Clear Rate" })).toEqual([
      "overbilled 227.30 0.00",
      "underbilled 0.00 227.30",
    ]);
  });

  test("an empty last one does not hide an unquoted comma, and a trailing comma is none", async () => {
    const [header, good] = ["Element,Qty,Rate,Amount,Notes", "EF DS1,1,150,160,"];
    for (const split of ["Orig LS,1000000,.002273,2,273.00,", "Orig LS,1,000,.002273,2.27,"]) {
      expect((await resultOf([header, split, good].join("\n"), WV))[0]).toBe("unreadable null null");
    }
    expect(await resultOf(`${header}\n${good},`, WV)).toEqual(["overbilled 160.00 150.00"]);
  });
});
