import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { bytesSource, readSheets } from "../../src/files/read";
import { writeCsv, writeXlsx } from "../../src/files/write";
import { DATE_FORMAT, MONEY_FORMAT } from "../../src/files/write/sheet";

const RISKY = ["=cmd|' /C calc'!A0", "+1", "@x", "-x", "\tx", "<img src=x>"];
const column = (at) => ({ row: 0, column: at, rows: 9, columns: 1 });
const FORMATS = [
  { box: column(0), numberFormat: DATE_FORMAT },
  { box: column(1), numberFormat: MONEY_FORMAT },
];
const csv = async (rows, formats = []) => new TextDecoder().decode(await writeCsv({ name: "x", rows, formats }));
const reread = async (sheets) => readSheets(bytesSource("x.xlsx", await writeXlsx(sheets)));

describe("CSV", () => {
  test("text that a spreadsheet would run gets an apostrophe, and a negative amount does not", async () => {
    expect(await csv([RISKY, ["-12.50", -3]])).toBe(
      `'=cmd|' /C calc'!A0,'+1,'@x,'-x,"'\tx",<img src=x>\r\n-12.50,-3\r\n`,
    );
  });

  test("quotes what needs it, and writes dates, money and small numbers plainly", async () => {
    expect(await csv([[45366, 12.5, 2e-7, 'a "b", c', null, true]], FORMATS)).toBe(
      '2024-03-15,12.50,0.0000002,"a ""b"", c",,TRUE\r\n',
    );
  });
});

describe("xlsx", () => {
  test("users' text stays text", async () => {
    const bytes = await writeXlsx([{ name: "x", rows: [RISKY] }]);
    expect(strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"])).not.toMatch(/<f>|<img/);
    expect((await readSheets(bytesSource("x.xlsx", bytes)))[0].rows).toEqual([RISKY]);
  });

  test("any text comes back as it went in", async () => {
    const odd = fc.constantFrom("\0", "\r", "\n", "\ud800", "\uffff", "_x0041_", "&", " ", "é", "😀");
    const text = fc.string({ unit: fc.oneof(odd, fc.string()) }).map((rest) => `a${rest}z`);
    await fc.assert(
      fc.asyncProperty(fc.array(text, { minLength: 1 }), async (row) => {
        expect((await reread([{ name: "x", rows: [row] }]))[0].rows).toEqual([row]);
      }),
      { numRuns: 30 },
    );
  });

  test("keeps several sheets, their formats and legal names", async () => {
    const sheets = await reread([
      { name: "a/b", rows: [[45366, 12.5]], formats: FORMATS, columnWidths: [12], frozenRows: 1 },
      { name: "A B", rows: [["x".repeat(40_000)]] },
    ]);
    expect(sheets.map(({ name }) => name)).toEqual(["a b", "A B (2)"]);
    expect(sheets[0].rows).toEqual([["2024-03-15", 12.5]]);
    expect(sheets[1].rows[0][0]).toHaveLength(32_767);
    expect(sheets[1].rows[0][0]).toMatch(/too long for a cell]$/);
  });

  test("a long sheet is written in slices, and can be cancelled", async () => {
    const rows = Array.from({ length: 30_000 }, (_, at) => [at, `line ${at}`]);
    expect((await reread([{ name: "x", rows }]))[0].rows).toEqual(rows);
    const controller = new AbortController();
    const monitor = { signal: controller.signal, onProgress: () => controller.abort() };
    await expect(writeXlsx([{ name: "x", rows }], monitor)).rejects.toMatchObject({ name: "AbortError" });
  });

  test("refuses more rows than a worksheet holds", async () => {
    await expect(writeXlsx([{ name: "x", rows: new Array(1_048_577) }])).rejects.toThrow(/CSV file instead/);
  });
});
